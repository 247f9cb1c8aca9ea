/** Worlds of ancestors under springs, wear and radiation, in wasm. */

import { newMachine } from '../../web/bridge/machines/index.ts';
import { World } from '../../web/bridge/world/world.ts';
import { readProjectFile } from '../support/project.ts';
import { bareRate } from './interpreter.ts';
import { cpuSeconds, inTurns, median, medianRatio, report } from './measure.ts';

/** By then the founders are dead and the colony is at its plateau. */
const SETTLING_TICKS = 20_000;

/** Holds about 10,000 ancestors. */
export const LARGE_SIDE = 134;

export function release(world: World, example: string, copies: number): void {
  const { image } = world.machine.assemble(readProjectFile(`examples/${example}.syn`));
  const founder = world.addFounder(image, example);
  for (let copy = 0; copy < copies; copy++) world.place(founder);
}

/** In a wasm instance of its own, so that its memory can be measured. */
async function colony(
  founders: number,
  { laws = {}, example = 'ancestor', engine = { newMachine, World } } = {},
): Promise<World> {
  const world = engine.World.create(await engine.newMachine(), {
    laws: { ...laws, radiation: 500 },
  });
  release(world, example, founders);
  return world;
}

export async function crowd(
  side: number,
  options: Parameters<typeof colony>[1] = {},
): Promise<World> {
  const laws = { ...options.laws, width: side, height: side, springs: 4 };
  const world = await colony(side ** 2 / 3, { ...options, laws });
  world.run(SETTLING_TICKS);
  return world;
}

export function rateOf(world: World, ticks: number): number {
  const before = world.population;
  const seconds = cpuSeconds(() => world.run(ticks));
  return (((before + world.population) / 2) * ticks) / seconds / 1e6;
}

function reportCrowd(world: World, rates: number[]): void {
  report(
    `world of ${world.population.toLocaleString('en')} organisms`,
    median(rates),
    'M organism-ticks/s',
  );
  // The colony overshoots before it settles, and wasm memory never shrinks.
  const peak = Math.max(...world.history().samples.map(({ founders }) => founders[0]));
  const each = world.machine.core.memoryBytes / peak;
  report(`  all wasm memory, over the peak of ${peak.toLocaleString('en')}`, each, 'bytes each', 0);
  console.log(`  hash ${world.audit().hash}`);
}

export async function measureWorlds(): Promise<void> {
  const [small, large, huge] = [await crowd(35), await crowd(LARGE_SIDE), await crowd(424)];
  const [smallRates, bareRates, largeRates, hugeRates] = inTurns(
    () => rateOf(small, 4000),
    bareRate,
    () => rateOf(large, 600),
    () => rateOf(huge, 256),
  );
  reportCrowd(small, smallRates);
  reportCrowd(large, largeRates);
  report('  bare interpreter meanwhile', median(bareRates), 'M instructions/s');
  report('  bare interpreter over this', medianRatio(bareRates, largeRates));
  reportCrowd(huge, hugeRates);
  report('  over the rate with 10,000', medianRatio(hugeRates, largeRates), '', 2);
}

/** The module's memory never shrinks and grows in large steps, so the save's size is shown too. */
export async function measureEndurance(): Promise<void> {
  const world = await colony(1);
  for (let millions = 1; millions <= 5; millions++) {
    world.run(1e6);
    const when = `${millions} M ticks of evolution, ${world.population} organisms`;
    report(`${when}: wasm memory`, world.machine.core.memoryBytes / 2 ** 20, 'MiB');
    report('  saved', world.save().length / 2 ** 10, 'KiB', 0);
  }
}
