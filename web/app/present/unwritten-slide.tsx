import type { JSX } from 'preact';
import type { Specimen } from '../../experiments/demonstration/reels.ts';
import { useMessages } from '../i18n/language.ts';
import { hexDigits } from '../registers/numbers.ts';
import { classes } from '../ui/index.ts';
import { captions } from './caption-messages.ts';
import type { Film } from './film.ts';
import { linedUp } from './likeness.ts';
import { messages } from './messages.ts';
import { Sheet } from './sheet.tsx';
import { Waiting } from './waiting.tsx';

const MOST_ROWS = 8;

function Memories({ title, rows }: { title: string; rows: Uint8Array[] }): JSX.Element {
  return (
    <figure>
      <figcaption>{title}</figcaption>
      {linedUp(rows).map((cells, row) => (
        <div key={row} class="slide-memory mono">
          {cells.map(({ byte, shared }, column) => (
            <span key={column} class={classes(shared && 'is-shared')}>
              {hexDigits(byte)}
            </span>
          ))}
        </div>
      ))}
    </figure>
  );
}

/** The same bodies' memories, before and after life appeared. */
export function UnwrittenSlide({ film }: { film: Film }): JSX.Element {
  const text = useMessages(messages);
  const { title, lead, result } = useMessages(captions).unwritten;
  const specimens = film.lastOf('life')?.specimens;
  if (!specimens) {
    return (
      <Sheet title={title} lead="">
        <Waiting film={film} />
      </Sheet>
    );
  }
  const shown = specimens.slice(0, MOST_ROWS);
  const rows = (when: keyof Specimen): Uint8Array[] => shown.map((specimen) => specimen[when]);
  return (
    <Sheet title={title} lead={lead(shown.length)} result={result}>
      <div class="slide-specimens">
        <Memories title={text.atFirst} rows={rows('before')} />
        <Memories title={text.now} rows={rows('after')} />
      </div>
    </Sheet>
  );
}
