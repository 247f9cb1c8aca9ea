import { Fragment, type JSX } from 'preact';
import { useEffect, useId, useMemo, useRef } from 'preact/hooks';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { Assembly, ListingRow } from '../../bridge/program/assembly-types.ts';
import { useMessages } from '../i18n/language.ts';
import { type CellRange, inRange } from '../memory/cells.ts';
import { addressDigits } from '../registers/numbers.ts';
import { classes } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { Arrows } from './arrows.tsx';
import { ListingLine } from './listing-line.tsx';
import { messages } from './messages.ts';
import { bytesText, rowsAsText } from './row-text.ts';
import { holds, shownRows, sourceRows } from './rows.ts';
import './listing.css';

export interface ListingProps {
  snapshot: Snapshot;
  /** Of the program that was loaded. It gives labels, and shows what has been rewritten since. */
  assembly?: Assembly;
  /** Addresses. */
  breakpoints?: readonly number[];
  pointed?: CellRange | null;
  selected?: number;
  /** Where a compiled program ends. What follows is its variables, listed only if it runs there. */
  end?: number;
  /** Of compiled code: the line that an address came from, and a class for that line's colour. */
  sourceLineOf?(address: number): { line: number; class: string } | undefined;
  onPoint?(range: CellRange | null): void;
  onSelect?(address: number): void;
  onToggleBreakpoint?(address: number): void;
}

/** In characters. A row that is far longer is cut, and has a tooltip. */
function columnWidths(rows: ListingRow[]): Record<string, number> {
  const widest = (least: number, most: number, measure: (row: ListingRow) => number): number =>
    Math.min(
      most,
      rows.reduce((width, row) => Math.max(width, measure(row)), least),
    );
  const code = (row: ListingRow): number => (row.text.startsWith('.') ? 0 : row.bytes.length);
  return {
    '--bytes': widest(3, 5, code) * 2.65 + 0.6,
    '--text-width': widest(12, 35, (row) => (code(row) ? row.text.length : 0)),
  };
}

/** Scrolls the listing alone, where `scrollIntoView` would move the whole page too. */
function reveal(scroller: HTMLElement | null, selector: string, linesAfter = 0): void {
  const row = scroller?.querySelector<HTMLElement>(selector);
  if (!scroller || !row) return;
  const top = row.offsetTop - scroller.scrollTop;
  const margin = linesAfter * row.offsetHeight;
  if (top >= 0 && top + row.offsetHeight + margin <= scroller.clientHeight) return;
  scroller.scrollTop = row.offsetTop - scroller.clientHeight / 3;
}

/** What will really run. It fills its parent's height, and follows the font size around it. */
export const Listing = pure((props: ListingProps): JSX.Element => {
  const { snapshot, assembly, pointed, selected, end = Infinity, onPoint, onSelect } = props;
  const text = useMessages(messages);
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { pc = 0, size = 0 } = snapshot.memories[0] ?? {};
  const source = useMemo(() => assembly && sourceRows(assembly), [assembly]);
  const rows = useMemo(
    () =>
      shownRows(snapshot.listing, { pc, size }, source).filter(
        (row) => row.address < end || pc >= end,
      ),
    [snapshot.listing, pc, size, source, end],
  );
  // From the program as loaded, so that the columns hold still while it rewrites itself.
  const sample = assembly?.listing ?? snapshot.listing;
  const widths = useMemo(() => columnWidths(sample), [sample]);
  const spentOn = ({ address, length }: ListingRow): number | undefined =>
    snapshot.energy?.byAddress.slice(address, address + length).reduce((a, b) => a + b, 0);
  const mostSpent = Math.max(1, ...rows.map((row) => spentOn(row) ?? 0));
  const isPointed = (row: ListingRow): boolean =>
    !!pointed && (inRange(pointed, row.address) || holds(row, pointed.address));
  const sourceLines = rows.map((row) => props.sourceLineOf?.(row.address));
  const selectedRow = rows.find((row) => holds(row, selected ?? -1));

  useEffect(() => reveal(scroller.current, '.is-pc', 2), [pc]);
  useEffect(() => reveal(scroller.current, '[aria-selected=true]'), [selected]);
  useEffect(() => {
    if (pointed && !scroller.current?.matches(':hover')) reveal(scroller.current, '.is-pointed');
  }, [pointed]);

  const rowUnder = (event: Event): ListingRow | undefined => {
    const line = (event.target as Element).closest<HTMLElement>('.listing-row');
    return rows.find((row) => String(row.address) === line?.dataset.address);
  };
  const pointAt = (row?: ListingRow): void =>
    onPoint?.(row ? { address: row.address, length: row.length } : null);
  const click = (event: MouseEvent): void => {
    const row = rowUnder(event);
    const inMargin = (event.target as Element).matches('.listing-margin');
    if (row) (inMargin ? props.onToggleBreakpoint : onSelect)?.(row.address);
  };
  const moveSelection = (event: KeyboardEvent): void => {
    const at = rows.findIndex((row) => holds(row, selected ?? pc));
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: rows.length - 1 }[event.key];
    if (to === undefined || !onSelect) return;
    event.preventDefault();
    const row = rows[to];
    if (!row) return;
    onSelect(row.address);
    pointAt(row);
  };

  const addressText = (row: ListingRow): string => addressDigits(row.address, size);
  // The browser would put each column on a line of its own, which no assembler could make out.
  const copyRows = (event: ClipboardEvent): void => {
    const lines = [...(scroller.current?.querySelectorAll('.listing-row') ?? [])];
    const copied = rows.filter(
      (_, at) => lines[at] && getSelection()?.containsNode(lines[at], true),
    );
    if (copied.length < 2) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', rowsAsText(copied, addressText));
  };

  const lit = [pc, ...rows.filter(isPointed).map((row) => row.address)];
  return (
    <div
      class={classes(
        'listing mono',
        snapshot.energy && 'has-energy',
        props.onToggleBreakpoint && 'takes-breakpoints',
      )}
    >
      <div
        ref={scroller}
        class="listing-scroller"
        role="listbox"
        tabIndex={0}
        aria-label={text.listing}
        aria-activedescendant={selectedRow && `${id}-${selectedRow.address}`}
        onPointerOver={(event) => pointAt(rowUnder(event))}
        onPointerLeave={() => pointAt()}
        onBlur={() => pointAt()}
        onClick={click}
        onKeyDown={moveSelection}
        onCopy={copyRows}
      >
        <div class="listing-lines" translate={false} style={widths}>
          <Arrows rows={rows} lit={lit} />
          {rows.map((row, at) => (
            <Fragment key={row.address}>
              {row.label && (
                <div class="listing-label" aria-hidden="true">
                  {row.label}:
                </div>
              )}
              <ListingLine
                id={`${id}-${row.address}`}
                address={row.address}
                addressText={addressText(row)}
                bytes={bytesText(row)}
                text={row.text}
                origin={row.origin}
                sourceLine={
                  props.sourceLineOf &&
                  (sourceLines[at]?.line === sourceLines[at - 1]?.line
                    ? ''
                    : String(sourceLines[at]?.line ?? '·'))
                }
                class={sourceLines[at]?.class}
                cost={row.cost}
                spent={spentOn(row)}
                share={Math.round((100 * (spentOn(row) ?? 0)) / mostSpent)}
                isPc={row.address === pc}
                pointed={isPointed(row)}
                selected={row === selectedRow}
                breakpoint={props.breakpoints?.includes(row.address) ?? false}
              />
            </Fragment>
          ))}
        </div>
      </div>
    </div>
  );
});

/** Names the two energy columns, for the heading of a panel that holds a listing. */
export function EnergyColumns(): JSX.Element {
  const text = useMessages(messages);
  return (
    <span class="listing-columns muted">
      <span title={text.costHint}>{text.cost}</span>
      <span title={text.spentHint}>{text.spent}</span>
    </span>
  );
}
