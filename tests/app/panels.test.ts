import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { followLines, SourceLinks } from '../../web/app/debugger/source-links.ts';
import { shownRows, sourceRows } from '../../web/app/listing/rows.ts';
import { formatValue, NUMBER_FORMATS, parseValue } from '../../web/app/registers/numbers.ts';
import { Session } from '../../web/bridge/debug/session.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';

function listingAfter(machine, assembly, steps) {
  const session = new Session(machine, assembly.image, { bare: true });
  session.seek(steps);
  const { listing, memories } = session.snapshot();
  session.dispose();
  return { rows: shownRows(listing, memories[0], sourceRows(assembly)), memory: memories[0] };
}

test('a value typed as it is shown stays the same, up to 64 bits', () => {
  const property = fc.property(
    fc.constantFrom(8, 32, 64),
    fc.bigInt(0n, 2n ** 64n - 1n),
    fc.constantFrom(...NUMBER_FORMATS),
    (bits, any, format) => {
      const value = BigInt.asUintN(bits, any);
      return parseValue(formatValue(value, bits, format), bits, format) === value;
    },
  );
  fc.assert(property, { seed: 1, examples: [[32, 0x0b000001n, 'hex']] });
});

test('prefixes and full-width digits are read, and what does not fit is refused', () => {
  const typed = ['0x1f', '0b101', '－１', '-128', '255', '256', '-129', '1f', '', '-', '1.5'];
  assert.equal(
    typed.map((text) => parseValue(text, 8, 'decimal')),
    [31n, 5n, 255n, 128n, 255n, null, null, null, null, null, null],
  );
});

test('lines are followed through edits in several places', () => {
  const before = ['a', 'b', 'c', 'd', 'e', 'f'].join('\n');
  const after = ['new', 'a', 'b', 'C', 'd', 'e', 'new', 'f'].join('\n');
  assert.equal(followLines(before, after), [1, 2, undefined, 4, 5, 7]);
});

test('the running code is tied to the lines where its source has moved', async () => {
  const source = 'LOAD_IMM 1\nloop:\nJMP loop';
  const assembly = (await loadMachine()).assemble(source);
  const links = new SourceLinks({ source, build: assembly }, `INC_A\n${source}`);
  assert.equal([links.lineOf(2), links.lineOf(3), links.lineOf(5)], [2, 4, null]);
  assert.equal([links.cellsOf(1), links.cellsOf(4)], [null, { address: 3, length: 2 }]);
  assert.is(links.addressFrom(3), 3);
});

test('data does not hide the instructions after it', async () => {
  const machine = await loadMachine();
  const assembly = machine.assemble('JMP go\n.byte 0xE0\ngo: INC_A\nDEC_A');
  const { rows } = listingAfter(machine, assembly, 0);
  assert.equal(
    rows.slice(2, 4).map(({ address, text, origin }) => [address, text, origin]),
    [
      [3, 'INC_A', 'source'],
      [4, 'DEC_A', 'source'],
    ],
  );
});

test('whatever a program does, the rows cover its memory once and one starts at the PC', async () => {
  const machine = await loadMachine();
  const bytes = fc.uint8Array({ minLength: 1, maxLength: 48 });
  const property = fc.property(bytes, fc.nat(200), (binary, steps) => {
    const image = machine.imageOf(binary, { memory: binary.length });
    const assembly = machine.assemble(machine.disassemble(image));
    const { rows, memory } = listingAfter(machine, assembly, steps);
    assert.ok(rows.some((row) => row.address === memory.pc));
    assert.equal(rows.flatMap((row) => row.bytes).slice(0, memory.size), memory.bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('an instruction that runs round the end of memory adds no row, and is not called rewritten', async () => {
  const machine = await loadMachine('synthetica');
  const assembly = machine.assemble(`.memory 16\n${'INC_A\n'.repeat(15)}.byte 0xE0`);
  for (const [steps, length] of [
    [0, 1],
    [15, 3],
  ]) {
    const { rows } = listingAfter(machine, assembly, steps);
    assert.is(rows.at(-1).address, 15);
    assert.is(rows.at(-1).length, length);
    assert.not(rows.some(({ origin }) => origin === 'rewritten'));
  }
});

test.run();
