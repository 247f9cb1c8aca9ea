import { loadMachine } from '../../bridge/machines/index.ts';
import type { Command } from '../io/call.ts';
import { formatCount, table, write, writeJson } from '../io/terminal.ts';
import { chosenMachine, MACHINE_IDS } from '../programs/program.ts';
import { rulesOf } from '../world/setting.ts';

export const laws: Command = {
  operands: '',
  summary: 'List the laws of the world',
  options: {
    machine: { value: 'ID', help: `whose world (default: ${MACHINE_IDS[0]})` },
    json: { help: 'print them as JSON' },
  },

  async run(call) {
    call.noOperands();
    const rules = rulesOf(await loadMachine(chosenMachine(call)));
    if (call.has('json')) return writeJson(rules.laws);
    const rows = rules.laws.map((law) => [
      law.name,
      formatCount(law.default),
      `${formatCount(law.least)} to ${formatCount(law.most)}`,
      law.fixed ? `${law.unit}; fixed once the world exists` : law.unit,
    ]);
    await write(table([['law', 'default', 'range', 'unit'], ...rows]));
  },
};
