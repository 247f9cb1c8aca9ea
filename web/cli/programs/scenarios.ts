/** From an operand to a scenario: `scenario:NAME`, a .json file or a `#/w/` link. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { splitLink } from '../../bridge/links/link-envelope.ts';
import { MAX_LINK_BYTES } from '../../bridge/links/link-error.ts';
import { openScenarioLink } from '../../bridge/links/scenario-link.ts';
import { compileScenario } from '../../bridge/machines/compile-scenario.ts';
import { decodeText } from '../../bridge/program/source-text.ts';
import { type Scenario, scenarioFromJson } from '../../bridge/world/scenario.ts';
import { type ExampleScenario, scenarioOfExample } from '../../bridge/world/scenario-examples.ts';
import { worldMessages } from '../../bridge/world/world-error.ts';
import { blaming, InputError } from '../io/errors.ts';
import { mebibytes, readBytes } from '../io/files.ts';
import { warn } from '../io/terminal.ts';
import { EXAMPLES } from './examples.ts';

const PREFIX = 'scenario:';
/** Whatever a link holds fits, even indented and in UTF-16. */
const MAX_SCENARIO_FILE_BYTES = 8 * MAX_LINK_BYTES;

function readExampleFile(file: string): string {
  return readFileSync(join(EXAMPLES, file), 'utf8');
}

export function listScenarios(): ExampleScenario[] {
  return JSON.parse(readExampleFile('scenarios/index.json'));
}

export function isScenario(operand: string): boolean {
  return operand.startsWith(PREFIX) || /\.json$|#\/w\//i.test(operand);
}

/** Its tick is the one by which what it shows has happened. */
async function bundledScenario(name: string): Promise<Scenario> {
  const examples = listScenarios();
  const example = examples.find((candidate) => candidate.name === name);
  if (example)
    return { ...(await scenarioOfExample(example, readExampleFile)), tick: example.ticks };
  const names = examples.map((each) => each.name).join(', ');
  throw new InputError(`there is no scenario "${name}". Choose from: ${names}`);
}

async function givenScenario(operand: string): Promise<Scenario> {
  if (operand.startsWith(PREFIX)) return bundledScenario(operand.slice(PREFIX.length));
  if (splitLink(operand)?.route === 'w') return openScenarioLink(operand);
  const limit = `a scenario is ${mebibytes(MAX_SCENARIO_FILE_BYTES)}`;
  const bytes = await readBytes(operand, MAX_SCENARIO_FILE_BYTES, limit);
  return blaming(operand, () => scenarioFromJson(decodeText(bytes)));
}

/** With the bytes of its compiled programs, and a warning for each that had to be compiled again. */
export async function readyScenario(given: Scenario): Promise<Scenario> {
  const { scenario, recompiled } = await compileScenario(given);
  for (const name of recompiled) warn(`synthetica: warning: ${worldMessages.en.recompiled(name)}`);
  return scenario;
}

export async function readScenarioOperand(operand: string): Promise<Scenario> {
  const given = await givenScenario(operand);
  return blaming(operand.includes('#') ? 'the link' : operand, () => readyScenario(given));
}
