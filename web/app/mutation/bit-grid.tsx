import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { VERDICTS, type Verdict } from '../../experiments/mutation.ts';
import { useMessages } from '../i18n/language.ts';
import { addressDigits, formatAddress } from '../registers/numbers.ts';
import { classes } from '../ui/index.ts';
import { messages } from './messages.ts';

/** As a byte is written, the highest first. */
export const BITS = [7, 6, 5, 4, 3, 2, 1, 0];
const COLUMNS = 16;

/** Each verdict has a shape as well as a colour. */
export function Mark({ verdict }: { verdict?: Verdict }): JSX.Element {
  return <i class={`mutation-mark is-${verdict ?? 'untried'}`} />;
}

interface BitGridProps {
  /** One for each bit of the memory. */
  verdicts: (Verdict | undefined)[];
  selected?: number;
  onSelect(index: number): void;
}

/** The arrow keys move by bytes, and keep the bit. */
export function BitGrid({ verdicts, selected, onSelect }: BitGridProps): JSX.Element {
  const text = useMessages(messages);
  const id = useId();
  const size = verdicts.length / 8;
  const selectedByte = selected === undefined ? undefined : selected >> 3;

  function move(event: KeyboardEvent): void {
    const from = selectedByte ?? 0;
    const to = {
      ArrowLeft: from - 1,
      ArrowRight: from + 1,
      ArrowUp: from - COLUMNS,
      ArrowDown: from + COLUMNS,
      Home: 0,
      End: size - 1,
    }[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (selected === undefined) onSelect(7);
    else if (to >= 0 && to < size) onSelect(to * 8 + (selected & 7));
  }

  function selectUnder(event: MouseEvent): void {
    const index = (event.target as Element).closest<HTMLElement>('[data-bit]')?.dataset.bit;
    if (index !== undefined) onSelect(Number(index));
  }

  function drawByte(address: number): JSX.Element | null {
    if (address >= size) return null;
    const own = verdicts.slice(address * 8, address * 8 + 8);
    const counts = VERDICTS.filter((verdict) => own.includes(verdict)).map(
      (verdict) => `${text.verdicts[verdict]} ${own.filter((each) => each === verdict).length}`,
    );
    return (
      <td
        key={address}
        id={`${id}-${address}`}
        class={classes(address === selectedByte && 'is-selected')}
        aria-label={`${formatAddress(address, size)}: ${counts.join(', ') || text.untried}`}
      >
        {BITS.map((bit) => (
          <span
            key={bit}
            data-bit={address * 8 + bit}
            class={classes(address * 8 + bit === selected && 'is-selected')}
          >
            <Mark verdict={own[bit]} />
          </span>
        ))}
      </td>
    );
  }

  return (
    <table
      class="mutation-grid mono"
      // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table is how a grid is made
      role="grid"
      tabIndex={0}
      aria-label={text.grid}
      aria-activedescendant={selectedByte === undefined ? undefined : `${id}-${selectedByte}`}
      onKeyDown={move}
      onClick={selectUnder}
    >
      <tbody>
        {Array.from({ length: Math.ceil(size / COLUMNS) }, (_, row) => (
          <tr key={row}>
            <th scope="row">{addressDigits(row * COLUMNS, size)}</th>
            {Array.from({ length: COLUMNS }, (_, column) => drawByte(row * COLUMNS + column))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
