import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Session } from '../../web/bridge/debug/session.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const vectors = readProjectFile('tests/cases/machine-vectors.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function stateOf(session) {
  const { registers, energy, memories } = session.snapshot();
  const state = { energy: energy.spent, memory: Buffer.from(memories[0].bytes).toString('hex') };
  machine.description.registers.forEach(({ name, bits }, index) => {
    state[name.toLowerCase()] = bits === 1 ? registers[index] === '1' : Number(registers[index]);
  });
  return state;
}

for (const plain of [true, false]) {
  test(`every machine vector passes ${plain ? 'in a plain run' : 'under the debugger'}`, () => {
    assert.is(vectors.length, 300);
    vectors.forEach(({ isa, image, steps, expect }, index) => {
      const program = machine.imageOf(Buffer.from(image, 'hex'), { isa });
      const session = new Session(machine, program, { bare: true, plain });
      session.run(steps);
      assert.equal(stateOf(session), expect, `vector ${index + 1}`);
      session.dispose();
    });
  });
}

test.run();
