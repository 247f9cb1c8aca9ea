import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/index.ts';
import { cleanImage, hexOf } from '../support/assembly.ts';
import { readManual } from '../support/project.ts';

const machine = await loadMachine();
const page = readManual('language');

test("the manual's table of instructions is the core's", () => {
  const range = (opcodes) => opcodes?.map((opcode) => hexOf([opcode]).toUpperCase()).join('–');
  const rows = machine.description.instructions.map((each) => {
    const cells = [
      `\`${`${each.name} ${each.operands}`.trim()}\``,
      ...each.opcodes.map(range),
      each.effect.replaceAll('|', '\\|'),
      each.flags.join(', '),
      `${each.cost / 100}${each.variable ? '+' : ''}`,
    ];
    return `| ${cells.join(' | ')} |`;
  });
  const table = page.split('| Cost |\n')[1].split('\n\n')[0];
  assert.fixture(table.split('\n').slice(1).join('\n'), rows.join('\n'));
});

test("the manual's programs assemble without a remark", () => {
  const blocks = [...page.matchAll(/```syn\n([^`]*)```/g)];
  assert.equal(
    blocks.map(([, source]) => hexOf(cleanImage(machine, source).bytes)),
    ['e00a00141c30102c68fa60fe', 'a0400068fb'],
  );
});

test.run();
