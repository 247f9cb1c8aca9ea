import type { JSX } from 'preact';
import type { Machine } from '../../bridge/program/machine.ts';
import type { InstructionInfo } from '../../bridge/program/machine-types.ts';
import { hex, opcodeRange } from '../editor/vocabulary.ts';
import { useMessages } from '../i18n/language.ts';
import { moveFocus } from '../ui/arrow-keys.ts';
import { classes } from '../ui/index.ts';
import { referenceAddress } from './address.ts';
import { messages } from './messages.ts';
import './opcode-map.css';

const OPCODES = 256;
const COLUMNS = 16;
const SPREAD_COLUMNS = 4;

/** Neighbouring cells of one row that are the same instruction, or unassigned. */
interface Run {
  instruction?: InstructionInfo;
  opcodes: [number, ...number[]];
}

function runsOf(instructions: InstructionInfo[], variant: number): Run[] {
  const runs: Run[] = [];
  for (let opcode = 0; opcode < OPCODES; opcode++) {
    const instruction = instructions.find(({ opcodes }) => {
      const range = opcodes[variant];
      return range && range[0] <= opcode && opcode <= range[1];
    });
    const last = runs.at(-1);
    if (last && opcode % COLUMNS > 0 && last.instruction === instruction) last.opcodes.push(opcode);
    else runs.push({ instruction, opcodes: [opcode] });
  }
  return runs;
}

const rowOf = ({ opcodes }: Run): number => Math.floor(opcodes[0] / COLUMNS);

/** A row whose names have too little room is spread over several lines. */
function placeOf(run: Run, runs: Run[]): string {
  const cramped = runs.some(
    (other) => other.instruction && other.opcodes.length < 2 && rowOf(other) === rowOf(run),
  );
  const unit = cramped ? SPREAD_COLUMNS : 1;
  const span = `span ${Math.ceil(run.opcodes.length / unit) * unit}`;
  return run.opcodes[0] % COLUMNS === 0 ? `1 / ${span}` : span;
}

interface MapProps {
  machine: Machine;
  variant: number;
  chosen?: string;
  /** The names that a search found. */
  found?: Set<string>;
}

export function OpcodeMap({ machine, variant, chosen, found }: MapProps): JSX.Element {
  const text = useMessages(messages);
  const runs = runsOf(machine.description.instructions, variant);
  const assigned = runs.filter(({ instruction }) => instruction);
  const tabStop = assigned.find(({ instruction }) => instruction?.name === chosen) ?? assigned[0];
  return (
    <nav
      class="opcode-map"
      aria-label={text.parts.map}
      onKeyDown={(event) => moveFocus(event, 'a')}
    >
      {runs.map((run) => {
        const { instruction, opcodes } = run;
        const [first] = opcodes;
        const style = { gridColumn: placeOf(run, runs) };
        const cells = (
          <span class="opcode-cells">
            {opcodes.map((opcode) => (
              <span key={opcode}>{`${hex(opcode)} `}</span>
            ))}
          </span>
        );
        if (!instruction) {
          return (
            <div key={first} style={style} title={text.unassigned}>
              {cells}
            </div>
          );
        }
        const { name } = instruction;
        return (
          <a
            key={first}
            style={style}
            class={classes(
              found && (found.has(name) ? 'is-found' : 'is-passed'),
              opcodes.length < 3 && 'is-narrow',
            )}
            href={referenceAddress(machine.id, name)}
            title={`${opcodeRange([first, first + opcodes.length - 1])} ${name}`}
            aria-current={name === chosen}
            tabIndex={run === tabStop ? 0 : -1}
          >
            {cells}
            <b>{name}</b>
          </a>
        );
      })}
    </nav>
  );
}
