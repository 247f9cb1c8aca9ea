import { loadMachine, ScenarioRun } from '../../web/bridge/index.ts';
import { bodyRecords, columnOf } from '../../web/bridge/world/body-records.ts';
import { scenarioOfExample } from '../../web/bridge/world/scenario-examples.ts';
import { readProjectFile } from './project.ts';

export const machine = await loadMachine();
const examples = JSON.parse(readProjectFile('examples/scenarios/index.json'));

/** A bundled scenario, and its entry in the index. Changed laws are added to its own. */
export async function readExample(name, { laws = {}, ...changes } = {}) {
  const given = examples.find((each) => each.name === name);
  const example = { ...given, ...changes, laws: { ...given.laws, ...laws } };
  const scenario = await scenarioOfExample(example, (file) => readProjectFile(`examples/${file}`));
  return { example, scenario };
}

/** At tick 0, with its length. */
export async function startExample(name, changes) {
  const { example, scenario } = await readExample(name, changes);
  return { run: ScenarioRun.start(machine, scenario), ticks: example.ticks };
}

/** Of the living that are not infected, those whose last byte refuses writes. */
export function lockedShare(world) {
  const locks = bodyRecords(world.bodies())
    .filter(({ generation, infected }) => generation !== -1 && infected !== 1)
    .map(({ id }) => {
      const { bytes, settings } = world.presentGenome(id);
      return (bytes[settings.memory - 1] ?? 0) === 0;
    });
  return locks.filter(Boolean).length / locks.length;
}

/** By whose code each body runs: the virus is the second founder. */
export function hostsAndVirus(world) {
  const codes = columnOf(world.bodies(), 'code');
  const running = (founder) => codes.filter((code) => code === founder).length;
  return { hosts: running(0), virus: running(1) };
}
