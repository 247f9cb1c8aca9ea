import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Assembly, Image, ListingRow } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import {
  type Family,
  familyTicks,
  flipBit,
  flippedInstructions,
  isFertile,
  type Verdict,
} from '../../experiments/mutation.ts';
import type { MutationMap } from '../../worker/mutation-client.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { formatAddress } from '../registers/numbers.ts';
import { Button } from '../ui/index.ts';
import { openProgram } from '../workspace/workspace.ts';
import { BITS, Mark } from './bit-grid.tsx';
import { messages, sterileReason } from './messages.ts';

const MOST_INSTRUCTIONS = 3;

function reason(text: typeof messages.en, mutant: Family, original: Family): string {
  if (!isFertile(mutant)) return sterileReason(text, mutant.line.length);
  if (mutant.second === undefined && original.second !== undefined) return text.onlyChild;
  if (mutant.second !== undefined && original.second === undefined) return text.secondChild;
  // A lesson's check times the child too. The family explains a verdict that the child does not.
  const [ticks = 0, was = 0] = [mutant.line[1], original.line[1]];
  const child = text.childTicks(formatNumber(ticks), formatNumber(was));
  const [family, familyWas] = [familyTicks(mutant), familyTicks(original)];
  if (Math.sign(ticks - was) === Math.sign(family - familyWas)) return child;
  return `${child} ${text.familyTicks(formatNumber(family), formatNumber(familyWas))}`;
}

function Instructions({ label, rows }: { label: string; rows: ListingRow[] }): JSX.Element {
  const text = useMessages(messages);
  const left = rows.length - MOST_INSTRUCTIONS;
  return (
    <>
      <dt class="muted">{label}</dt>
      <dd>
        {rows.slice(0, MOST_INSTRUCTIONS).map((row) => (
          <code key={row.address}>{row.text}</code>
        ))}
        {left > 0 && <span class="muted">{text.more(left)}</span>}
      </dd>
    </>
  );
}

interface FlipDetailsProps {
  machine: Machine;
  assembly: Assembly;
  /** The whole memory. */
  image: Image;
  map?: MutationMap;
  verdicts: (Verdict | undefined)[];
  selected: number;
  onSelect(index: number): void;
}

export function FlipDetails(props: FlipDetailsProps): JSX.Element {
  const { machine, assembly, image, map, verdicts, selected, onSelect } = props;
  const text = useMessages(messages);
  const [address, bit] = [selected >> 3, selected & 7];
  const place = formatAddress(address, image.bytes.length);
  const span = assembly.sourceMap.find(
    (each) => address >= each.address && address < each.address + each.length,
  );
  const { before, after } = useMemo(
    () => flippedInstructions(machine, image, selected, assembly.definitions),
    [machine, image, selected, assembly],
  );
  const mutant = map?.mutants[address]?.[bit];
  const nameOf = (verdict?: Verdict): string => (verdict ? text.verdicts[verdict] : text.untried);

  function open(): void {
    const source = machine.disassemble(flipBit(image, selected));
    openProgram({ machine: machine.id, name: text.mutantName(place, bit), source });
  }

  function drawBit(each: number): JSX.Element {
    const index = address * 8 + each;
    const value = ((image.bytes[address] ?? 0) >> each) & 1;
    return (
      <Button
        key={each}
        small
        class="mono"
        label={text.bit(each, value, nameOf(verdicts[index]))}
        aria-pressed={each === bit}
        onClick={() => onSelect(index)}
      >
        {value}
        <Mark verdict={verdicts[index]} />
      </Button>
    );
  }

  return (
    <>
      <div class="row">
        <strong>{text.byte(place)}</strong>
        {span && <span class="muted">{text['c' in assembly ? 'block' : 'line'](span.line)}</span>}
        <div class="mutation-bits">{BITS.map(drawBit)}</div>
      </div>
      <dl class="mutation-change" aria-live="polite">
        <Instructions label={text.before} rows={before} />
        <Instructions label={text.after} rows={after} />
      </dl>
      <div class="mutation-outcome">
        <p aria-live="polite">
          <Mark verdict={verdicts[selected]} /> <strong>{nameOf(verdicts[selected])}</strong>{' '}
          {map && mutant && reason(text, mutant, map.original)}
        </p>
        <Button small onClick={open}>
          {text.open}
        </Button>
      </div>
    </>
  );
}
