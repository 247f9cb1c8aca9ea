import { readFileSync } from 'node:fs';
import { scenarioToJson } from '../../bridge/world/scenario.ts';
import type { Command } from '../io/call.ts';
import { table, write } from '../io/terminal.ts';
import { examplePath, listExamples, titleOf } from '../programs/examples.ts';
import { listScenarios, readScenarioOperand } from '../programs/scenarios.ts';

export const examples: Command = {
  operands: '[NAME]',
  summary: 'List the bundled programs and scenarios, or print one',
  options: {},

  async run(call) {
    if (call.operands[0]?.startsWith('scenario:')) {
      return write(`${scenarioToJson(await readScenarioOperand(call.onlyFile()))}\n`);
    }
    if (call.operands.length > 0) {
      return write(readFileSync(examplePath(call.onlyFile().replace(/^example:/, ''))));
    }
    const programs = listExamples().map(({ name, path }) => [`example:${name}`, titleOf(path)]);
    const scenarios = listScenarios().map(({ name, title }) => [`scenario:${name}`, title.en]);
    await write(table([...programs, ...scenarios]));
  },
};
