/** The ways in which a world comes to be the page's: a scenario, a link, a file, Reset, or the shelf. */

import { batch, signal } from '@preact/signals';
import type { Look } from '../../bridge/links/scenario-link.ts';
import { compileScenario } from '../../bridge/machines/compile-scenario.ts';
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { Scenario, ScenarioEvent } from '../../bridge/world/scenario.ts';
import { type ExampleScenario, scenarioOfExample } from '../../bridge/world/scenario-examples.ts';
import { WorldError, worldMessages } from '../../bridge/world/world-error.ts';
import { leadsTo } from '../../worker/world-checkpoint.ts';
import type { WorldSetup } from '../../worker/world-types.ts';
import { loadExample } from '../examples/examples.ts';
import { currentMessages, language } from '../i18n/language.ts';
import { navigate, type Route, route } from '../routing/route.ts';
import { newId } from '../storage/stored.ts';
import { reducedMotion } from '../theme/theme.ts';
import { toast } from '../ui/index.ts';
import { keptId, openAndKeep } from './keeper.ts';
import type { KeptWorld } from './kept/format.ts';
import { checkpointOf, THIS_TAB } from './kept/shelf.ts';
import { messages } from './messages.ts';
import { restartOf } from './restart.ts';
import * as store from './store.ts';

const { live, trouble } = store;

/** A bundled scenario runs fast enough to show its point within this time. */
const PATIENCE_SECONDS = 60;

/** Of a world that no address names. */
export const BARE_ADDRESS = 'world/';
export const addressOf = ({ section, path }: Route): string => `${section}/${path}`;

export interface Origin {
  /** The address that the world came from, such as "world/race". */
  address: string;
  /** The events that the world was opened with. */
  script: ScenarioEvent[];
  example?: ExampleScenario;
  /** It was kept, and has been brought back. */
  isBack?: boolean;
}

export const origin = signal<Origin>({ address: BARE_ADDRESS, script: [] });
let machine: string | undefined;

export async function listScenarios(): Promise<ExampleScenario[]> {
  const index = await import('../../../examples/scenarios/index.json');
  return index.default as ExampleScenario[];
}

export const machineOf = (example: ExampleScenario): string => example.machine ?? DEFAULT_MACHINE;

/** Makes this entry of the history lead back to the page's world, if its address is the world's. */
export function markHistory(): void {
  if (addressOf(route.peek()) === origin.peek().address)
    history.replaceState({ world: keptId.peek() }, '');
}

interface Arrival extends Partial<Origin> {
  /** What it is kept under, unless it is new. */
  id?: string;
  /** The tick that it replays to. */
  goal?: number;
  /** Without it, the look stays as it is. */
  look?: Look;
}

/** Throws, and leaves the old world, if the new one is refused. */
async function replace(open: () => Promise<WorldSetup>, arrival: Arrival): Promise<void> {
  const { id = newId(), goal, look, address = BARE_ADDRESS, example, isBack } = arrival;
  const scriptOf = ({ scenario }: WorldSetup) => arrival.script ?? scenario.events;
  const setup = await openAndKeep({
    open,
    goal,
    identify: (opened) => ({ id, address, script: scriptOf(opened), example: example?.name }),
  });
  const { scenario, description } = setup;
  batch(() => {
    origin.value = { address, script: scriptOf(setup), example, isBack };
    trouble.value = store.placing.value = store.highlight.value = undefined;
    store.beginning.value = {};
    if (store.tab.peek() === 'organism') store.tab.value = 'programs';
    const isOtherMachine = machine !== scenario.machine;
    machine = scenario.machine;
    if (isOtherMachine) store.speed.value = description.speed;
    if (look || isOtherMachine) store.setLook(look ?? {}, description);
  });
  store.camera.show();
  const isOnView = ['world', 'w'].includes(route.peek().section);
  if (isOnView && !arrival.address) navigate('#/world', { replace: true });
  markHistory();
}

async function compileAndOpen(given: Scenario): Promise<WorldSetup> {
  const { scenario, recompiled } = await compileScenario(given);
  const setup = await live.open(scenario);
  for (const name of recompiled)
    toast(currentMessages(worldMessages).recompiled(name), { tone: 'warning' });
  return setup;
}

function play(): void {
  if (!reducedMotion.peek()) live.run();
}

export async function openScenario(
  scenario: Scenario,
  from: Pick<Arrival, 'address' | 'look' | 'example'> = {},
): Promise<void> {
  await replace(() => compileAndOpen(scenario), { look: {}, ...from, goal: scenario.tick });
  if (scenario.tick === 0) play();
}

export function openSaved(saved: Uint8Array): Promise<void> {
  return replace(() => live.load(saved), {});
}

/** A soup runs flat out: there is nothing to see until life appears, and there it pauses. */
function speedFor({ programs, ticks }: ExampleScenario): number {
  if (programs.some(({ random }) => random)) return Infinity;
  return store.SPEEDS.find((speed) => speed * PATIENCE_SECONDS >= ticks) ?? Infinity;
}

export async function openExample(example: ExampleScenario, address: string): Promise<void> {
  const read = async (file: string): Promise<string> => (await loadExample(file))?.source ?? '';
  const scenario = await scenarioOfExample(example, read, language.peek());
  const look = { colouring: example.colour, layer: example.layer, chart: example.chart };
  await replace(() => compileAndOpen(scenario), { address, example, look });
  store.speed.value = speedFor(example);
  play();
}

/** From its checkpoint where that lies on the way, and else from tick 0. */
async function resume(kept: KeptWorld): Promise<WorldSetup> {
  const { scenario, replayable } = kept;
  const past = { script: kept.script, end: kept.end ?? scenario.tick };
  const checkpoint = await checkpointOf(kept);
  try {
    if (checkpoint && leadsTo(checkpoint.scenario, scenario))
      return await live.resume(checkpoint, scenario, past);
    // A duplicate of this tab has gone another way since.
    if (checkpoint && !replayable)
      return await live.resume(checkpoint, checkpoint.scenario, { ...past, end: 0 });
  } catch (error) {
    if (!(error instanceof WorldError && replayable)) throw error;
  }
  if (!replayable) throw new Error(currentMessages(messages).notKept);
  return live.open(scenario, past);
}

/** Paused where it was. Without `address`, the page's address no longer names a world. */
export async function bringBack(kept: KeptWorld, address?: string): Promise<void> {
  const { script, look, scenario } = kept;
  const examples = kept.example ? await listScenarios() : [];
  const example = examples.find(({ name }) => name === kept.example);
  const id = kept.tab === THIS_TAB ? kept.id : undefined;
  const arrival = { id, address, script, example, look, goal: scenario.tick, isBack: true };
  await replace(() => resume(kept), arrival);
  store.speed.value = kept.speed ?? Infinity;
}

/** Back to tick 0, paused, with what has been set for the beginning. */
export async function reset(changes: { seed?: number; without?: number } = {}): Promise<void> {
  const { address, script, example } = origin.peek();
  const scenario = restartOf(await live.scenario(), script, changes.without);
  const { seed = scenario.seed, laws } = { ...store.beginning.peek(), ...changes };
  const changed = { ...scenario, seed, laws: { ...scenario.laws, ...laws } };
  await replace(() => live.open(changed), { address, example });
}
