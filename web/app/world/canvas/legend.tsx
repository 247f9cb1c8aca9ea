import type { JSX } from 'preact';
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import { formatNumber, useMessages } from '../../i18n/language.ts';
import { colouringOf, type Group, groupsOf } from '../legend/groups.ts';
import { BRANCH_MARK } from '../legend/names.ts';
import { css, palette, type Rgb } from '../legend/palette.ts';
import { messages } from './messages.ts';
import './canvas.css';

interface LegendProps {
  picture: WorldPicture;
  colouring?: string;
  highlight?: string;
  /** With it each entry is a button, so that a group can be found without telling colours apart. */
  onHighlight?(key: string | undefined): void;
}

export function Swatch({ colour }: { colour: Rgb }): JSX.Element {
  return <i class="world-swatch" style={{ background: css(colour) }} />;
}

/** Short of room, it keeps the number of a branch, which alone tells lines apart. */
export function Label({ text }: { text: string }): JSX.Element {
  const at = text.lastIndexOf(BRANCH_MARK);
  if (at < 0) return <span>{text}</span>;
  return (
    <span class="world-branch">
      <span>{text.slice(0, at)}</span>
      {text.slice(at)}
    </span>
  );
}

/** A world has dozens of living lines, most of them tiny. */
const MOST_LINES = 6;

/** The groups that the legend lists, each with a label. The smallest lines count as others. */
export function legendOf(
  picture: WorldPicture,
  colouring: string | undefined,
  text: typeof messages.en,
  highlight?: string,
): Required<Group>[] {
  const { groups } = groupsOf(picture, colouring, palette.value);
  const lines =
    colouringOf(picture, colouring).kind === 'line' ? groups.filter(({ label }) => label) : [];
  const small = lines
    .sort((a, b) => Number(b.key === highlight) - Number(a.key === highlight) || b.count - a.count)
    .slice(MOST_LINES);
  const inSmall = small.reduce((sum, { count }) => sum + count, 0);
  const { ownCode, copiedCode, remains } = text;
  const others = small.length > 0 ? text.smallerLines : text.others;
  const names: Record<string, string> = { ownCode, copiedCode, others, remains };
  return groups
    .filter((group) => !small.includes(group))
    .map((group) => (group.key === 'others' ? { ...group, count: group.count + inSmall } : group))
    .filter(({ label, count }) => label !== undefined || count > 0)
    .map((group) => ({
      ...group,
      label: group.label ?? names[group.key] ?? '',
    }));
}

/** The colours of a WorldCanvas, with counts. It follows the font size around it. */
export function Legend({ picture, colouring, highlight, onHighlight }: LegendProps): JSX.Element {
  const text = useMessages(messages);
  return (
    <ul class="world-legend" aria-label={text.legend}>
      {legendOf(picture, colouring, text, highlight).map(({ key, label, colour, count }) => {
        // Those keep their own colours on the map.
        const isMixed = key === 'others' && label === text.smallerLines;
        const entry = (
          <>
            {!isMixed && <Swatch colour={colour} />}
            <Label text={label} /> <b>{formatNumber(count)}</b>
          </>
        );
        return (
          <li key={key}>
            {onHighlight && !isMixed ? (
              <button
                type="button"
                title={text.showAlone(label)}
                aria-pressed={key === highlight}
                onClick={() => onHighlight(key === highlight ? undefined : key)}
              >
                {entry}
              </button>
            ) : (
              <div>{entry}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
