import { loadMachine, ScenarioRun } from '../../web/bridge/index.ts';
import { scenarioOfExample } from '../../web/bridge/world/scenario-examples.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { readProjectFile } from './project.ts';

export const machine = await loadMachine();
const examples = JSON.parse(readProjectFile('examples/scenarios/index.json'));

/** A bundled scenario at tick 0, and its length. Changed laws are added to its own. */
export async function startExample(name, { laws = {}, ...changes } = {}) {
  const given = examples.find((each) => each.name === name);
  const example = { ...given, ...changes, laws: { ...given.laws, ...laws } };
  const scenario = await scenarioOfExample(example, (file) => readProjectFile(`examples/${file}`));
  return { run: ScenarioRun.start(machine, scenario), ticks: example.ticks };
}

/** Of the living that are not infected, those whose last byte refuses writes. */
export function lockedShare(world) {
  const bodies = world.bodies();
  const locks = [];
  for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
    if (bodies[at + BODY.generation] === -1 || bodies[at + BODY.infected] === 1) continue;
    const { bytes, settings } = world.presentGenome(bodies[at + BODY.id]);
    locks.push((bytes[settings.memory - 1] ?? 0) === 0);
  }
  return locks.filter(Boolean).length / locks.length;
}

/** By whose code each body runs: the virus is the second founder. */
export function hostsAndVirus(world) {
  const codes = world.bodies().filter((_, at) => at % BODY_STRIDE === BODY.code);
  const running = (founder) => codes.filter((code) => code === founder).length;
  return { hosts: running(0), virus: running(1) };
}
