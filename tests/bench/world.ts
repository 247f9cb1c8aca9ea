/** Worlds of ancestors with every law on, in wasm. */
import { Machine } from '../../web/bridge/machine.ts';
import synthetica from '../../web/bridge/machines/synthetica/index.ts';
import { World } from '../../web/bridge/world.ts';
import { readProjectFile } from '../support/project.ts';
import { cpuSeconds, medianOf, report } from './measure.ts';

/** By then the founders are dead and the colony is at its plateau. */
const SETTLING_TICKS = 20_000;

/** In a wasm instance of its own, so that its memory can be measured. */
async function colony(laws, founders: number): Promise<World> {
  const machine = await Machine.load('synthetica', synthetica);
  const world = World.create(machine, { laws: { ...laws, radiation: 500 } });
  world.addFounder(machine.assemble(readProjectFile('examples/ancestor.syn')).image, 'ancestor');
  for (let copy = 0; copy < founders; copy++) world.place(0);
  return world;
}

async function measureCrowd(side: number, ticks: number): Promise<number> {
  const world = await colony({ width: side, height: side, springs: 4 }, side ** 2 / 3);
  world.run(SETTLING_TICKS);
  const rate = medianOf(5, () => {
    const before = world.population;
    const seconds = cpuSeconds(() => world.run(ticks));
    return (((before + world.population) / 2) * ticks) / seconds / 1e6;
  });
  const { population } = world;
  report(`world of ${population.toLocaleString('en')} organisms`, rate, 'M organism-ticks/s');
  // The colony overshoots before it settles, and wasm memory never shrinks.
  const peak = Math.max(...world.history().samples.map(({ founders }) => founders[0]));
  const each = world.machine.core.memoryBytes / peak;
  report(`  all wasm memory, over the peak of ${peak.toLocaleString('en')}`, each, 'bytes each', 0);
  console.log(`  hash ${world.audit().hash}`);
  return rate;
}

export async function measureWorlds(bareRate?: number): Promise<void> {
  await measureCrowd(35, 20_000);
  const large = await measureCrowd(134, 3000);
  if (bareRate) report('  bare interpreter over this', bareRate / large);
  report('  over the rate with 10,000', (await measureCrowd(424, 200)) / large, '', 2);
}

/** The module's memory never shrinks and grows in large steps, so the save's size is shown too. */
export async function measureEndurance(): Promise<void> {
  const world = await colony({}, 1);
  for (let millions = 1; millions <= 5; millions++) {
    world.run(1e6);
    const when = `${millions} M ticks of evolution, ${world.population} organisms`;
    report(`${when}: wasm memory`, world.machine.core.memoryBytes / 2 ** 20, 'MiB');
    report('  saved', world.save().length / 2 ** 10, 'KiB', 0);
  }
}
