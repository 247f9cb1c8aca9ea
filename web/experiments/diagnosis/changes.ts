/** Every small change to the instructions that a run went through, the likeliest slips first. */
import type { ListingRow } from '../../bridge/program/assembly-types.ts';
import type { InstructionInfo } from '../../bridge/program/machine-types.ts';
import { opcodeTable, type Recording, spanAt } from './recording.ts';

export type Instruction = Pick<ListingRow, 'bytes' | 'target'>;

/** On coming to `at`, run `instead`, and then go on from `resume`. */
export interface Change {
  code:
    | 'wrongOrder'
    | 'wrongOperand'
    | 'wrongInstruction'
    | 'extraInstruction'
    | 'missingBefore'
    | 'missingAfter';
  at: number;
  instead: Instruction[];
  resume: number;
}

const SMALL_OFFSETS = [0, 1, -1, 2];
const EVERY_BYTE = Array.from({ length: 256 }, (_, byte) => byte);

/** An offset counts from the end of its instruction, so it changes with the place. */
export function placed({ bytes, target }: Instruction, at: number): number[] {
  const [opcode = 0] = bytes;
  const isRelative = target && target.kind !== 'search' && bytes.length === 2;
  return isRelative ? [opcode, (target.address - at - 2) & 0xff] : bytes;
}

/** An instruction with each operand that makes sense in this program. */
function formsOf(
  { build }: Recording,
  { name, length }: InstructionInfo,
  opcode: number,
  numbers: number[],
): Instruction[] {
  const withByte = (byte: number): number[] => [opcode, byte & 0xff, 0].slice(0, length);
  const labels = build.definitions.filter(({ kind }) => kind === 'label').map(({ value }) => value);
  const code = build.sourceMap.filter(({ kind }) => kind === 'code').map(({ address }) => address);
  const aimed = (addresses: number[], kind: 'jump' | 'call' | 'data'): Instruction[] =>
    addresses.map((address) => ({ bytes: withByte(address), target: { address, kind } }));
  if (/^(NOP|SEARCH|UNIT|JMP_)/.test(name)) return [];
  if (length === 1 || name === 'RET') return [{ bytes: withByte(0) }];
  if (name === 'LOAD_IMM')
    return [...labels, ...numbers].map((byte) => ({ bytes: withByte(byte) }));
  if (name.endsWith('_IND')) return SMALL_OFFSETS.map((byte) => ({ bytes: withByte(byte) }));
  if (name === 'CALL') return aimed(labels, 'call');
  return name.startsWith('J') ? aimed(code, 'jump') : aimed(labels, 'data');
}

export function* changesTo(run: Recording): Generator<Change> {
  const { build, acts } = run;
  const table = opcodeTable(run.machine, build);
  // The jump that a compiler puts first is nobody's line.
  const isOwnCode = (address: number): boolean =>
    build.debug ? address > 0 && run.isLearners(address) : spanAt(build, address)?.kind === 'code';
  const rows = run
    .at(0)
    .listing.filter(({ address }) => acts.some(({ pc }) => pc === address) && isOwnCode(address));
  const forms = (info: InstructionInfo, numbers: number[]) =>
    formsOf(run, info, table.indexOf(info), numbers);
  const repertoire = [...new Set(table)].flatMap((info) => forms(info, EVERY_BYTE.slice(0, 33)));
  const lengths = [
    repertoire.filter(({ bytes }) => bytes.length === 1),
    repertoire.filter(({ bytes }) => bytes.length > 1),
  ];
  const change = (code: Change['code'], row: ListingRow, ...instead: Instruction[]): Change => ({
    code,
    at: row.address,
    instead,
    resume: row.address + row.length,
  });
  // What a compiler wrote cannot lack an instruction, or have two the wrong way round.
  const byHand = build.debug ? [] : rows;

  for (const row of byHand) {
    const next = run.at(0).listing.find(({ address }) => address === row.address + row.length);
    if (next) yield { ...change('wrongOrder', row, next, row), resume: next.address + next.length };
  }
  for (const row of rows) {
    const info = table[row.bytes[0] ?? 0];
    const code = build.debug ? 'wrongInstruction' : 'wrongOperand';
    if (info && row.length > 1)
      for (const form of forms(info, EVERY_BYTE)) yield change(code, row, form);
  }
  for (const row of byHand) yield change('extraInstruction', row);
  for (const some of lengths) {
    for (const row of rows) for (const other of some) yield change('wrongInstruction', row, other);
    for (const row of byHand) {
      for (const other of some) {
        if (other.target?.kind !== 'call') yield change('missingBefore', row, other, row);
        yield change('missingAfter', row, row, other);
      }
    }
  }
}
