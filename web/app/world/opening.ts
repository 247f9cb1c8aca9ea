/** The ways in which a world comes to be the page's: a scenario, a link, a file, or Reset. */
import { batch, signal } from '@preact/signals';
import { decodeScenario } from '../../bridge/links/scenario-link.ts';
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { Scenario, ScenarioEvent } from '../../bridge/world/scenario.ts';
import { type ExampleScenario, scenarioOfExample } from '../../bridge/world/scenario-examples.ts';
import type { Laws } from '../../bridge/world/world-types.ts';
import type { WorldSetup } from '../../worker/world-types.ts';
import { loadExample } from '../examples/examples.ts';
import { currentMessages, language } from '../i18n/language.ts';
import { navigate, type Route, route } from '../routing/route.ts';
import { reducedMotion } from '../theme/theme.ts';
import { currentMachine } from '../workspace/workspace.ts';
import { messages } from './messages.ts';
import { restartOf } from './restart.ts';
import * as store from './store.ts';

const { live, state, trouble } = store;

/** A bundled scenario runs fast enough to show its point within this time. */
const PATIENCE_SECONDS = 60;

export interface Origin {
  /** The events that the world was opened with. */
  script: ScenarioEvent[];
  example?: ExampleScenario;
}

export const origin = signal<Origin>({ script: [] });
/** The world that was last replaced or lost, as what replays it. */
export const previous = signal<{ scenario: Scenario; origin: Origin } | undefined>(undefined);

/** The address that the world came from, such as "world/race". Coming back to it opens nothing. */
let address: string | undefined;
let machine: string | undefined;
let lastSeen: Scenario | undefined;

state.subscribe((now) => {
  if (now)
    lastSeen = now.setup.replayable ? { ...now.setup.scenario, tick: now.summary.tick } : undefined;
});

export async function listScenarios(): Promise<ExampleScenario[]> {
  const index = await import('../../../examples/scenarios/index.json');
  return index.default as ExampleScenario[];
}

export const machineOf = (example: ExampleScenario): string => example.machine ?? DEFAULT_MACHINE;

/** Throws, and leaves the old world, if the new one is refused. */
async function replace(open: () => Promise<WorldSetup>, example?: ExampleScenario): Promise<void> {
  const old = lastSeen && { scenario: lastSeen, origin: origin.peek() };
  const { scenario, description } = await open();
  batch(() => {
    if (old && old.scenario.tick > 0) previous.value = old;
    origin.value = { script: scenario.events, example };
    trouble.value = store.placing.value = store.highlight.value = undefined;
    if (store.tab.peek() === 'organism') store.tab.value = 'programs';
    if (machine === scenario.machine) return;
    machine = scenario.machine;
    store.speed.value = description.speed;
    store.layer.value = description.layers[0]?.name;
  });
  store.camera.show();
}

function play(): void {
  if (!reducedMotion.peek()) live.run();
}

/** For a world that no address names. */
function leaveAddress(): void {
  address = 'world/';
  if (['world', 'w'].includes(route.peek().section)) navigate('#/world', { replace: true });
}

export async function openScenario(scenario: Scenario): Promise<void> {
  await replace(() => live.open(scenario));
  store.colouring.value = undefined;
  leaveAddress();
  if (scenario.tick === 0) play();
}

export async function openSaved(saved: Uint8Array): Promise<void> {
  await replace(() => live.load(saved));
  leaveAddress();
}

export async function openPrevious(): Promise<void> {
  const old = previous.peek();
  if (!old) return;
  await replace(() => live.open(old.scenario));
  origin.value = old.origin;
  leaveAddress();
}

async function openExample(example: ExampleScenario): Promise<void> {
  const read = async (file: string): Promise<string> => (await loadExample(file))?.source ?? '';
  const scenario = await scenarioOfExample(example, read, language.peek());
  await replace(() => live.open(scenario), example);
  store.colouring.value = example.colour;
  store.layer.value = example.layer ?? store.layer.peek();
  store.speed.value =
    store.SPEEDS.find((speed) => speed * PATIENCE_SECONDS >= example.ticks) ?? Infinity;
  store.chart.value = example.colour === 'descent' ? 'lineage' : undefined;
  play();
}

/** Back to tick 0, paused, with changes to what can only be set there. */
export async function reset(
  changes: { seed?: number; laws?: Laws; without?: number } = {},
): Promise<void> {
  const { script, example } = origin.peek();
  const scenario = restartOf(await live.scenario(), script, changes.without);
  const { seed = scenario.seed, laws } = changes;
  await replace(
    () => live.open({ ...scenario, seed, laws: { ...scenario.laws, ...laws } }),
    example,
  );
}

async function openAddress({ section, path }: Route): Promise<void> {
  if (section === 'w') {
    const scenario = decodeScenario(path);
    await replace(() => live.open(scenario));
    store.colouring.value = undefined;
    if (scenario.tick === 0) play();
    return;
  }
  const all = await listScenarios();
  // Punctuation may have followed the link.
  const name = path.replace(/[^\w-].*/, '');
  const usual = all.find((each) => machineOf(each) === currentMachine.peek()) ?? all[0];
  const example = name ? all.find((each) => each.name === name) : usual;
  if (!example) throw new Error(currentMessages(messages).noSuchScenario(name));
  await openExample(example);
}

/** Opens what the page's address names, unless the world has come from there already. */
export function followRoute(to: Route): void {
  const wanted = `${to.section}/${to.path}`;
  trouble.value = undefined;
  if (state.peek() && (wanted === address || wanted === 'world/')) return;
  openAddress(to).then(
    () => {
      address = wanted;
    },
    (error) => {
      trouble.value = error;
    },
  );
}

/** Starts it afresh even if it is the one that is open. */
export function chooseScenario({ name }: ExampleScenario): void {
  address = undefined;
  navigate(`#/world/${name}`, { replace: route.peek().path === name });
}
