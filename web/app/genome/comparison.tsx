import { Fragment, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Image, ListingRow } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { changedSettings, compareGenomes, type Pair } from '../../experiments/genome/alignment.ts';
import type { FounderSource } from '../../experiments/genome/founder.ts';
import { language, useMessages } from '../i18n/language.ts';
import { hexDigits } from '../registers/numbers.ts';
import { pure } from '../ui/pure.ts';
import { messages } from './messages.ts';
import './genome.css';

export interface GenomeComparisonProps {
  machine: Machine;
  before: Image;
  after: Image;
  /** The headings of the two columns. */
  beforeName: string;
  afterName: string;
  /** How many unchanged instructions to keep round each change. By default all are shown. */
  context?: number;
  /** Leaves out changes of bytes that leave the instruction as it was. */
  hideSilent?: boolean;
  /** For its labels, and for the line of it that each change hit. */
  founder?: FounderSource;
}

const MARKS = { same: '', silent: '≈', changed: '≠', added: '+', removed: '−' };
/** A longer run of one instruction, such as unused memory that was lost, is cut short. */
const LONGEST_RUN = 2;

/** The pairs to show, with a count in place of each stretch that is left out. */
function excerpt(
  pairs: Pair[],
  differs: (pair: Pair) => boolean,
  context: number,
): (Pair | number)[] {
  const key = (pair?: Pair): string => [pair?.kind, pair?.before?.text, pair?.after?.text].join();
  const shown: (Pair | number)[] = [];
  pairs.forEach((pair, at) => {
    const near = pairs.slice(Math.max(0, at - context), at + context + 1).some(differs);
    const repeats =
      at >= LONGEST_RUN &&
      pairs.slice(at - LONGEST_RUN, at).every((other) => key(other) === key(pair));
    const last = shown.at(-1);
    if (context === Infinity || (near && !repeats)) shown.push(pair);
    else if (typeof last === 'number') shown[shown.length - 1] = last + 1;
    else shown.push(1);
  });
  return shown;
}

function Side({ row, other }: { row?: ListingRow; other?: ListingRow }): JSX.Element {
  return (
    <td>
      {row?.text}{' '}
      <small>
        {row?.bytes.map((byte, at) =>
          other && other.bytes[at] !== byte ? (
            <mark key={at}>{hexDigits(byte)}</mark>
          ) : (
            <span key={at}>{hexDigits(byte)}</span>
          ),
        )}
      </small>
    </td>
  );
}

/** One genome against another. It follows the font size around it. */
export const GenomeComparison = pure((props: GenomeComparisonProps): JSX.Element => {
  const { machine, before, after, context = Infinity, hideSilent } = props;
  const text = useMessages(messages);
  const pairs = useMemo(() => compareGenomes(machine, before, after), [machine, before, after]);
  const count = (...kinds: Pair['kind'][]): number =>
    pairs.filter(({ kind }) => kinds.includes(kind)).length;
  const differs = ({ kind }: Pair): boolean =>
    kind !== 'same' && !(hideSilent && kind === 'silent');
  const settings = changedSettings(before, after);
  const labels = new Map(
    props.founder?.build.listing.map(({ address, label }) => [address, label]),
  );
  const facts = (['changed', 'added', 'removed', 'silent'] as const)
    .filter((kind) => count(kind) > 0 && differs({ kind }))
    .map((kind) => `${MARKS[kind]} ${text.counts[kind](count(kind))}`);

  const line = (pair: Pair | number, at: number): JSX.Element => {
    if (typeof pair === 'number') {
      return (
        <tr key={at} class="genome-gap">
          <td colSpan={4}>{text.more(pair)}</td>
        </tr>
      );
    }
    const address = (pair.after ?? pair.before)?.address ?? 0;
    const hit = differs(pair) && pair.before && props.founder?.lineAt(address, language.value);
    return (
      <Fragment key={at}>
        <tr class={`is-${pair.kind}`}>
          <th scope="row">
            {hexDigits(address)}
            {labels.get(address) && <small>{labels.get(address)}</small>}
          </th>
          <Side row={pair.before} other={pair.after} />
          <td class="genome-mark" title={text.kinds[pair.kind]}>
            <span aria-hidden="true">{MARKS[pair.kind]}</span>
            <span class="visually-hidden">{text.kinds[pair.kind]}</span>
          </td>
          <Side row={pair.after} other={pair.before} />
        </tr>
        {hit && (
          <tr class={`genome-origin is-${pair.kind}`}>
            <td colSpan={4}>
              <small>
                {hit.number === undefined
                  ? text.inHeader
                  : text[hit.isBlock ? 'inBlock' : 'onLine'](hit.number)}
              </small>{' '}
              <code>{hit.text}</code>
            </td>
          </tr>
        )}
      </Fragment>
    );
  };

  return (
    <div class="genome">
      <ul class="genome-facts">
        {facts.length + settings.length === 0 && (
          <li>{count('silent') > 0 ? text.alike : text.identical}</li>
        )}
        {settings.map(({ name, from, to }) => (
          <li key={name} class="mono">{`${name} ${from ?? ''} → ${to}`}</li>
        ))}
        {facts.map((fact) => (
          <li key={fact}>{fact}</li>
        ))}
      </ul>
      {(facts.length > 0 || context === Infinity) && (
        <table>
          <thead>
            <tr>
              <th scope="col">
                <span class="visually-hidden">{text.address}</span>
              </th>
              <th scope="col">{props.beforeName}</th>
              <th scope="col">
                <span class="visually-hidden">{text.difference}</span>
              </th>
              <th scope="col">{props.afterName}</th>
            </tr>
          </thead>
          <tbody class="mono">{excerpt(pairs, differs, context).map(line)}</tbody>
        </table>
      )}
    </div>
  );
});
