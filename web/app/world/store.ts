/** The page's one world, and how it is being looked at. It outlives the view, for trips to the editor. */
import { batch, computed, signal } from '@preact/signals';
import { LinkError, linkMessages } from '../../bridge/links/link-error.ts';
import type { Look } from '../../bridge/links/scenario-link.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import type { WorldDescription } from '../../bridge/world/any-world.ts';
import { WorldError, worldMessages } from '../../bridge/world/world-error.ts';
import type { Laws } from '../../bridge/world/world-types.ts';
import { WorkerLostError } from '../../worker/client.ts';
import { createWorldClient } from '../../worker/world-client.ts';
import type { PauseRules, WorldState } from '../../worker/world-types.ts';
import { currentMessages } from '../i18n/language.ts';
import { toast } from '../ui/index.ts';
import { Camera } from './canvas/camera.ts';
import { messages } from './messages.ts';

/** Ticks a second. */
export const SPEEDS = [1, 3, 10, 30, 100, 300, 1000, 3000, 10_000, Infinity];
const READABLE_MILLISECONDS = 200;

/** Changes at every frame. */
export const state = signal<WorldState | undefined>(undefined);
/** The same, no faster than text can be read. */
export const readableState = signal<WorldState | undefined>(undefined);
export const setup = computed(() => state.value?.setup);
/** Why there is no world to show. */
export const trouble = signal<unknown>(undefined);

export const camera = new Camera();
export const colouring = signal<string | undefined>(undefined);
export const layer = signal<string | undefined>(undefined);
export const highlight = signal<string | undefined>(undefined);
export const chart = signal<string | undefined>(undefined);
export const look = computed<Look>(() => ({
  colouring: colouring.value,
  layer: layer.value,
  chart: chart.value,
}));
export const tab = signal<'programs' | 'organism' | 'laws'>('programs');
/** The founder of which a click on the map places a copy. */
export const placing = signal<number | undefined>(undefined);
/** While the dialog for releasing programs is open: the one that it starts with, if any. */
export const releasing = signal<{ program?: NamedProgram } | undefined>(undefined);
export const speed = signal(1000);
export const pauseRules = signal<PauseRules>({ extinction: true, life: true });
/** What has been typed for tick 0. It waits here until the world is started again. */
export const beginning = signal<{ seed?: number; laws?: Laws }>({});
/** What the world was doing when the view was left, until the view is back. */
export const waiting = signal<
  Pick<WorldState, 'setup' | 'running' | 'goal' | 'seeking'> | undefined
>(undefined);

export function setLook(wanted: Look, { layers }: WorldDescription): void {
  const isKnown = wanted.layer === '' || layers.some(({ name }) => name === wanted.layer);
  colouring.value = wanted.colouring;
  layer.value = isKnown ? wanted.layer : layers[0]?.name;
  chart.value = wanted.chart;
}

export function explain(error: unknown): string {
  if (error instanceof WorldError)
    return currentMessages(worldMessages)[error.code](...error.values);
  if (error instanceof LinkError) return currentMessages(linkMessages)[error.code];
  if (error instanceof WorkerLostError) return currentMessages(messages).workerLost;
  return error instanceof Error ? error.message : String(error);
}

/** A worker's death is told of where it is noticed, not by each call that it cut off. */
export function report(error: unknown): void {
  if (!(error instanceof WorkerLostError)) toast(explain(error), { tone: 'error' });
}

let readableAt = 0;

function receive(next: WorldState): void {
  const shown = readableState.peek();
  const now = performance.now();
  const isNews =
    !next.running ||
    !shown?.running ||
    next.setup !== shown.setup ||
    next.followed?.organism.id !== shown.followed?.organism.id;
  batch(() => {
    state.value = next;
    if (isNews || now - readableAt >= READABLE_MILLISECONDS) {
      readableState.value = next;
      readableAt = now;
    }
    const rules = pauseRules.peek();
    if (next.stop === 'birth' && rules.birth && shown?.stop !== 'birth') {
      pauseRules.value = { ...rules, birth: false };
    }
  });
}

function lose(): void {
  batch(() => {
    state.value = readableState.value = undefined;
    trouble.value = new WorkerLostError();
  });
}

export const live = createWorldClient({
  onState: receive,
  onRestart() {
    if (setup.peek()?.replayable)
      toast(currentMessages(messages).workerRestarted, { tone: 'error' });
    else lose();
  },
  onError: (error) => (error instanceof WorkerLostError ? lose() : report(error)),
});

speed.subscribe(live.setSpeed);
pauseRules.subscribe(live.setPauseRules);
