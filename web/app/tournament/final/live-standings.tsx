import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useMessages } from '../../i18n/language.ts';
import { css, palette } from '../../world/legend/palette.ts';
import { messages } from './messages.ts';
import type { Tally } from './sides.ts';

const MOST_ROWS = 8;
/** Rows that changed places with every picture could not be read. */
const SORTING_MILLISECONDS = 1000;

export function LiveStandings(props: {
  tally: Tally;
  names: string[];
  running: boolean;
}): JSX.Element {
  const { tally, names, running } = props;
  const text = useMessages(messages);
  const shown = useRef({ colonies: tally.colonies, time: 0 });
  if (!running || performance.now() - shown.current.time > SORTING_MILLISECONDS) {
    shown.current = { colonies: tally.colonies, time: performance.now() };
  }
  const { colonies } = shown.current;
  const longest = colonies[0]?.share ?? 1;
  return (
    <>
      <ol class="final-rows">
        {colonies.slice(0, MOST_ROWS).map(({ id, share }) => (
          <li
            key={id}
            style={{ '--colour': css(palette.value.series(id)), '--length': share / longest }}
          >
            <span>{names[id]}</span>
            <b>{text.percent((100 * share).toFixed(share < 0.1 ? 1 : 0))}</b>
          </li>
        ))}
      </ol>
      <small>{colonies.length > MOST_ROWS && text.more(colonies.length - MOST_ROWS)}</small>
    </>
  );
}
