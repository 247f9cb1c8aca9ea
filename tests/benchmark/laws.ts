/** What contact and swimming cost, in wasm. */

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadMachine, World } from '../../web/bridge/index.ts';
import { randomBytesRate } from './interpreter.ts';
import { cpuSeconds, inTurns, median, medianRatio, report } from './measure.ts';
import { crowd, LARGE_SIDE, rateOf, release } from './world.ts';

const TICKS_IN_A_TURN = 400;
const SOUP_LAWS = {
  width: 16,
  height: 16,
  contact: 1,
  lifespan: 0,
  sunlight: 1000,
  intake: 16,
  drift: 100,
  radiation: 1e6,
};
const SOUP_FOUNDER = '.memory 16\n.clock 16\n.hull 32\n.assembler 0\nNOP0';

function compare(standard: [string, World], ...others: [string, World][]): void {
  const worlds = [standard, ...others];
  const rates = inTurns(
    ...worlds.map(
      ([, world]) =>
        () =>
          rateOf(world, TICKS_IN_A_TURN),
    ),
  );
  worlds.forEach(([what, { population }], index) => {
    report(
      `${population.toLocaleString('en')} ${what}`,
      median(rates[index]),
      'M organism-ticks/s',
    );
    if (index > 0) report('  over the first', medianRatio(rates[index], rates[0]), '', 2);
  });
}

/** The same colony on the engine of another checkout, which must have been built. */
async function baselineCrowd(root: string): Promise<World> {
  const load = (path: string) => import(pathToFileURL(join(root, 'web/bridge', path)).href);
  return crowd(LARGE_SIDE, {
    engine: { ...(await load('machines/index.ts')), ...(await load('world/world.ts')) },
  });
}

export async function measureLaws(): Promise<void> {
  const epidemic = await crowd(LARGE_SIDE, { laws: { contact: 1 } });
  release(epidemic, 'virus', 450);
  epidemic.run(2000);
  compare(
    ['ancestors, both laws off', await crowd(LARGE_SIDE)],
    ['ancestors, contact=1', await crowd(LARGE_SIDE, { laws: { contact: 1 } })],
    ['hosts and viruses, contact=1', epidemic],
    ['ancestors, swimming=25', await crowd(LARGE_SIDE, { laws: { swimming: 25 } })],
    [
      'foragers, swimming=25',
      await crowd(LARGE_SIDE, { laws: { swimming: 25 }, example: 'forager' }),
    ],
  );
  const { BASELINE } = process.env;
  if (BASELINE) {
    compare(
      ['ancestors, in BASELINE', await baselineCrowd(BASELINE)],
      ['ancestors, here', await crowd(LARGE_SIDE)],
    );
  }
}

function instructionRate(world: World): number {
  const before = world.summary().instructions;
  const seconds = cpuSeconds(() => world.run(2000));
  return (world.summary().instructions - before) / seconds / 1e6;
}

export async function measureSoup(): Promise<void> {
  const machine = await loadMachine();
  const soup = World.create(machine, { laws: SOUP_LAWS });
  soup.addFounder(machine.assemble(SOUP_FOUNDER).image, 'random');
  for (let copy = 0; copy < 320; copy++) soup.place(0, undefined, { random: true });
  soup.run(20_000);
  const [rates, bareRates] = inTurns(() => instructionRate(soup), randomBytesRate);
  report('the soup', median(rates), 'M instructions/s');
  report('  bare interpreter on random bytes meanwhile', median(bareRates), 'M instructions/s');
  report('  the soup over that', medianRatio(rates, bareRates), '', 2);
}
