import type { JSX } from 'preact';
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import { formatNumber, useMessages } from '../../i18n/language.ts';
import { type Group, groupsOf } from '../legend/groups.ts';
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

/** The groups that the legend lists, each with a label. */
export function legendOf(
  picture: WorldPicture,
  colouring: string | undefined,
  text: typeof messages.en,
): Required<Group>[] {
  return groupsOf(picture, colouring, palette.value)
    .groups.filter(({ label, count }) => label !== undefined || count > 0)
    .map((group) => ({
      ...group,
      label: group.label ?? (group.key === 'others' ? text.others : text.remains),
    }));
}

/** The colours of a WorldCanvas, with counts. It follows the font size around it. */
export function Legend({ picture, colouring, highlight, onHighlight }: LegendProps): JSX.Element {
  const text = useMessages(messages);
  return (
    <ul class="world-legend" aria-label={text.legend}>
      {legendOf(picture, colouring, text).map(({ key, label, colour, count }) => {
        const entry = (
          <>
            <Swatch colour={colour} />
            <span>{label}</span> <b>{formatNumber(count)}</b>
          </>
        );
        return (
          <li key={key}>
            {onHighlight ? (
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
