import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Button, Dialog } from '../ui/index.ts';
import { keptId } from './keeper.ts';
import type { KeptWorld } from './kept/format.ts';
import { keptWorlds, MOST_KEPT, readShelf, THIS_TAB } from './kept/shelf.ts';
import { messages } from './messages.ts';
import { bringBack } from './opening.ts';
import { report } from './store.ts';

/** Newest first, but this tab's before the others'. A component that calls it stays current. */
export function earlierWorlds(): KeptWorld[] {
  const others = keptWorlds.value.filter(({ id }) => id !== keptId.value);
  return others.sort((a, b) => Number(b.tab === THIS_TAB) - Number(a.tab === THIS_TAB));
}

export function EarlierWorldsDialog({ onClose }: { onClose(): void }): JSX.Element {
  const text = useMessages(messages);
  const time = new Intl.DateTimeFormat(language.value, { dateStyle: 'medium', timeStyle: 'short' });
  useEffect(() => void readShelf(), []);
  const choose = (world: KeptWorld): void => {
    onClose();
    bringBack(world).catch(report);
  };
  return (
    <Dialog title={text.earlier} onClose={onClose}>
      <div class="stack">
        <ul class="world-earlier">
          {earlierWorlds().map((world) => (
            <li key={world.id}>
              <Button variant="quiet" onClick={() => choose(world)}>
                <strong>{world.scenario.name || text.untitled}</strong>
                <small class="muted">
                  {text.tick} {formatNumber(world.scenario.tick)} · {time.format(world.changed)}
                </small>
              </Button>
            </li>
          ))}
        </ul>
        <p class="muted">{text.earlierKept(MOST_KEPT)}</p>
      </div>
    </Dialog>
  );
}
