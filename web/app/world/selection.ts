/** What the user has picked out of the world: a colouring, a line, an organism to follow. */
import { batch, computed, signal } from '@preact/signals';
import type { Colouring } from '../../bridge/world/any-world.ts';
import type { Target, WorldState } from '../../worker/world-types.ts';
import { currentMessages, language } from '../i18n/language.ts';
import { toast } from '../ui/index.ts';
import type { Person } from './kin.ts';
import { type Choice, choiceOf } from './offers.ts';
import { organismMessages } from './organism-messages.ts';
import { camera, colouring, highlight, live, report, setup, speed, tab } from './store.ts';

/** Ticks a second. Any faster, and an organism has died before its panel can be read. */
const FASTEST_TO_FOLLOW = 1000;

export const colourChoice = (state: WorldState): Choice<Colouring> =>
  choiceOf(state.setup.description.colourings, colouring.value, state, language.value);

const lineColouring = computed(
  () => setup.value?.description.colourings.find(({ kind }) => kind === 'line')?.name,
);

/** The id of the line that is picked out on the map. */
export const selectedLine = computed(() =>
  colouring.value && colouring.value === lineColouring.value && /^\d+$/.test(highlight.value ?? '')
    ? Number(highlight.value)
    : undefined,
);

/** One that died between the picture that was clicked and the click, in the world of that serial. */
export const missed = signal<{ person: Person; serial?: number } | undefined>(undefined);

export function stopFollowing(): void {
  missed.value = undefined;
  live.follow(null).catch(report);
}

/** Undefined selects none. */
export function selectLine(id: number | undefined): void {
  batch(() => {
    highlight.value = id?.toString();
    if (id === undefined) return;
    colouring.value = lineColouring.peek();
    tab.value = 'organism';
    stopFollowing();
  });
}

/** Given as it was seen, one that has died since is shown as dead, with its relatives. */
export async function follow(wanted: Person | Target): Promise<void> {
  const person = typeof wanted === 'object' ? wanted : undefined;
  if (speed.peek() > FASTEST_TO_FOLLOW) live.pause();
  // The map would dim the very organism that is followed.
  if (person && person.line !== (selectedLine.peek() ?? person.line)) selectLine(undefined);
  const found = await live.follow(typeof wanted === 'object' ? wanted.id : wanted).catch(report);
  if (found === undefined) return;
  if (!found && !person) {
    const text = currentMessages(organismMessages);
    const reasons = { dominant: text.noParents, firstReplicator: text.noReplicator };
    toast(typeof wanted === 'string' ? reasons[wanted] : text.notAlive);
    return;
  }
  if (!found) stopFollowing();
  missed.value = person && !found ? { person, serial: setup.peek()?.serial } : undefined;
  tab.value = 'organism';
  camera.tracked = undefined;
}

/** Paused, since in a running soup its neighbours would write over it before it could be read. */
export function followReplicator(): void {
  live.pause();
  follow('firstReplicator');
}
