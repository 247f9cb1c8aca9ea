import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Session } from '../../web/bridge/debug/session.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { readProjectFile } from '../support/project.ts';
import { debug } from '../support/session.ts';

const machine = await loadMachine();
const ANCESTOR = readProjectFile('tests/cases/ancestor.syn');
const pcOf = (session) => session.snapshot().memories[0].pc;

function runTo(session, goal) {
  session.aim(goal);
  return session.run(100_000);
}

test("the child's memory appears, fills from outside, and is still shown once born", () => {
  const { session, labels } = debug(machine, ANCESTOR);
  assert.is(session.snapshot().memories.length, 1);
  runTo(session, { kind: 'address', address: labels.copy });
  const parked = session.snapshot().memories[1];
  assert.equal([parked.role, parked.bytes.slice(0, 3)], ['child', [0x60, 0xfe, 0]]);

  assert.is(runTo(session, { kind: 'birth' }), 'goal');
  const { memories, body, step, tick } = session.snapshot();
  assert.equal([memories[1].role, memories[1].id], ['born', parked.id]);
  assert.equal(memories[1].bytes, memories[0].bytes);
  assert.ok(memories[1].touched.outside.slice(0, labels.end).every((when) => when > 0));
  assert.ok(memories[1].touched.run.some((when) => when > 0));
  assert.equal(
    body.shelf.map((child) => [child.number, child.exact, child.step, child.tick]),
    [[1, true, step, tick]],
  );
  assert.equal(session.timeline().births, [step]);

  session.seek(step - 1);
  assert.is(session.snapshot().body.births, 0);
  assert.is(session.snapshot().memories[1].role, 'child');
  assert.is(runTo(session, { kind: 'birth' }), 'goal');
  assert.equal(session.timeline().births, [step]);
});

test('a plain session reaches the same birth, and refuses what it cannot do', () => {
  const { session: watched } = debug(machine, ANCESTOR);
  const { session: plain } = debug(machine, ANCESTOR, { plain: true });
  for (const session of [watched, plain]) {
    session.run(5000);
    runTo(session, { kind: 'birth' });
    session.step();
  }
  for (const part of ['step', 'tick', 'registers', 'body', 'last']) {
    assert.equal(plain.snapshot()[part], watched.snapshot()[part], part);
  }
  assert.throws(() => plain.seek(0), /A plain session cannot seek/);
  assert.throws(() => plain.setBreakpoints([0]), /cannot have breakpoints/);
});

test('a breakpoint stops a run before its instruction, each time round, but not a seek', () => {
  const { session, labels } = debug(machine, 'INC_A\nhere: INC_D\nJMP_ABS 0');
  session.setBreakpoints([labels.here]);
  assert.equal([session.run(100), session.steps], ['breakpoint', 1]);
  assert.equal([session.run(100), session.steps], ['breakpoint', 4]);
  assert.equal([session.seek(50), session.steps], ['goal', 50]);
  session.setBreakpoints([]);
  assert.equal([session.run(100), session.steps], ['budget', 150]);
});

test('step over runs a whole call, unless a breakpoint is in it', () => {
  const source = 'INC_A\nCALL sub\nback: JMP -2\nsub: INC_D\ninner: INC_D\nRET';
  const { session, labels } = debug(machine, source);
  assert.equal([runTo(session, { kind: 'over' }), session.steps], ['goal', 1]);
  assert.equal([runTo(session, { kind: 'over' }), session.steps], ['goal', 5]);
  assert.is(pcOf(session), labels.back);
  session.seek(1);
  session.setBreakpoints([labels.inner]);
  assert.equal([runTo(session, { kind: 'over' }), pcOf(session)], ['breakpoint', labels.inner]);
});

test('watchpoints stop on own memory, on the child and on the bus', () => {
  const stopsAt = (watchpoint) => {
    const { session } = debug(machine, ANCESTOR);
    session.setWatchpoints([watchpoint]);
    if (session.run(3000) !== 'watchpoint') return null;
    const { code, args } = session.snapshot().last.explanation;
    return [code, ...args].join(' ');
  };
  assert.is(stopsAt({ kind: 'memory', role: 'child', address: 2 }), 'writeMemory child 1 2 224');
  assert.is(stopsAt({ kind: 'memory', role: 'own', address: 2 }), null);
  assert.is(
    stopsAt({ kind: 'memory', role: 'own', address: 2, reads: true }),
    'LOAD_IND 2 224 2 0',
  );
  const detach = { kind: 'bus', unit: 'HULL', index: 1, address: 8 };
  assert.is(stopsAt(detach), 'writeRegister HULL 1 DETACH 8 1');
  assert.is(stopsAt({ ...detach, index: 0 }), null);
  const status = { kind: 'bus', unit: 'ASSEMBLER', index: 0, address: 0 };
  assert.is(stopsAt(status), null);
  assert.is(stopsAt({ ...status, reads: true }), 'readRegister ASSEMBLER 0 STATUS 0 1');
  assert.throws(() => stopsAt({ ...status, unit: 'ENGINE' }), /There is no unit "ENGINE"/);
});

test('who last wrote a byte: the program, a hand or nobody, as of the present step', () => {
  const source = 'top: INC_A\nwriter: STORE_A cell\nJMP top\ncell: .byte 0';
  const { session, labels } = debug(machine, source);
  session.run(7);
  assert.equal(session.lastWrite(0, labels.cell), {
    step: 5,
    by: 'program',
    address: labels.writer,
  });
  session.setMemory(0, labels.cell, [9]);
  assert.equal(session.lastWrite(0, labels.cell), { step: 7, by: 'hand' });
  assert.equal(session.timeline(), { length: 7, births: [], writes: [2, 5], edits: [7] });
  session.seek(4);
  assert.is(session.lastWrite(0, labels.cell).step, 2);
  session.seek(1);
  assert.is(session.lastWrite(0, labels.cell), null);
});

test('a child that writes to its parent is seen doing so', () => {
  const { session, labels } = debug(machine, ANCESTOR);
  runTo(session, { kind: 'address', address: labels.copy });
  session.run(200); // by now the child has gone round its ring to the parking place
  const child = session.snapshot().memories[1];
  assert.is(session.lastWrite(child.id, 1).by, 'program');
  const vandal = machine.assemble('LOAD_IMM 77\nUNIT_MEM_WRITE COMPUTER[1], 150').image.bytes;
  session.setMemory(0, 159, [1]);
  session.setMemory(child.id, 0, vandal);
  session.setWatchpoints([{ kind: 'memory', role: 'own', address: 150 }]);
  assert.is(session.run(10), 'watchpoint');
  const own = session.snapshot().memories[0];
  assert.equal([own.bytes[150], own.touched.outside[150]], [77, session.steps]);
  assert.equal(session.lastWrite(0, 150), { step: session.steps, by: 'other' });
});

test('energy by address adds up, and a polling loop is one line of the bus log', () => {
  const { session, labels } = debug(machine, ANCESTOR);
  session.run(20);
  const { energy, bus } = session.snapshot();
  assert.is(
    energy.byAddress.reduce((sum, spent) => sum + spent),
    energy.spent,
  );
  assert.equal(
    bus.map(({ name, count }) => `${name} ${count}`),
    ['KIND 1', 'PARAM1 1', 'PLACE 1', 'START 1', 'STATUS 5'],
  );
  assert.is(energy.byAddress[labels.wait], 5 * 130);
});

test('a search shows its scan and its match', () => {
  const searchOf = (source) => {
    const { session } = debug(machine, `.memory 16\n${source}`);
    session.step();
    return session.snapshot().last.search;
  };
  const rest = '\n.template 11\n.byte 0xFF, 0xFF, 0xFF';
  const found = { from: 4, distance: 3, backwards: false, length: 2, match: 6 };
  assert.equal(searchOf(`SEARCH_F${rest}`), found);
  const behind = { from: 15, distance: 1, backwards: true, length: 2, match: 14 };
  assert.equal(searchOf(`SEARCH_B${rest}`), behind);
  const failed = { from: 5, distance: 2, backwards: false, length: 2 };
  assert.equal(searchOf(`SEARCH_F_MAX 2${rest}`), failed);
});

test('the listing follows self-modification and jumps into an instruction', () => {
  const source = 'LOAD_IMM 0x24\nSTORE_A patch\npatch: INC_A\nJMP 1\nhide: LOAD_IMM 0x28';
  const { session, labels } = debug(machine, source);
  const rowAt = (at) => session.snapshot().listing.find(({ address }) => address === at);
  assert.equal([rowAt(labels.patch).text, rowAt(labels.patch).label], ['INC_A', 'patch']);
  assert.is(rowAt(labels.hide + 1), undefined);
  session.run(4);
  assert.is(rowAt(labels.patch).text, 'INC_D');
  assert.is(rowAt(labels.hide + 1).text, 'DEC_A');
});

const SUICIDE = `.disassembler 255
  LOAD_IMM 1
  UNIT_MEM_WRITE DISASSEMBLER[0], TARGET_MODE
  LOAD_IMM COMPUTER
  UNIT_MEM_WRITE DISASSEMBLER[0], TARGET_UNIT
  LOAD_IMM 255
  UNIT_MEM_WRITE DISASSEMBLER[0], EFFORT
  again: UNIT_MEM_WRITE DISASSEMBLER[0], STRIP
  JMP again`;

test('a COMPUTER that destroys itself ends the run, is shown as it was, and can be rewound', () => {
  const { session: plain } = debug(machine, SUICIDE, { plain: true });
  const { session } = debug(machine, SUICIDE);
  assert.equal([session.run(1000), plain.run(1000), session.step()], ['ended', 'ended', 'ended']);
  const end = session.snapshot();
  assert.equal([end.stopped.notice.code, end.registers[0]], ['gone', '255']);
  assert.equal(plain.snapshot().registers, end.registers);
  session.seek(3);
  assert.is(session.snapshot().stopped, undefined);
  assert.is(session.seek(1000), 'ended');
  assert.equal(session.snapshot(), end);
});

test('timeline marks stay bounded and spread over the whole run', () => {
  const { session } = debug(machine, 'top: STORE_A 10\nJMP top');
  session.run(300_000);
  const { writes, length } = session.timeline();
  assert.ok(writes.length >= 256 && writes.length <= 512);
  assert.ok(writes.every((step) => step % 2 === 1));
  assert.ok(writes[0] === 1 && writes.at(-1) > length * 0.99);
});

test('a preload is in place at step 0; bad places and images are named', () => {
  const preload = { registers: { a: 3, B: -1, PC: 17 }, memory: [{ address: 14, bytes: [7, 8] }] };
  const { session } = debug(machine, '.memory 16\nNOP0\nADD_AB', { preload });
  session.step();
  assert.is(session.snapshot().registers[0], '2');
  session.seek(0);
  const { registers, memories } = session.snapshot();
  assert.equal([registers[1], memories[0].pc, memories[0].bytes[15]], ['255', 1, 8]);
  assert.throws(() => session.setRegister('X', 1), /There is no register "X"/);
  assert.throws(() => session.setMemory(0, 15, [1, 2]), /no room for 2 bytes at 15/);
  assert.throws(() => session.setMemory(5, 0, [1]), RangeError);
  assert.throws(() => session.run(Number.NaN), RangeError);
  assert.is(session.timeline().length, 1);
  session.dispose();
  assert.throws(() => session.step(), /disposed/);
  const image = { bytes: new Uint8Array(4), settings: { isa: 3 } };
  assert.throws(
    () => new Session(machine, image),
    (error) => error.name === 'ImageError',
  );
});

test('after any runs, seeks and edits, the state is that of a straight run with the edits kept', () => {
  const action = fc.record({
    to: fc.nat(40_000),
    edit: fc.option(fc.tuple(fc.nat(159), fc.nat(255))),
  });
  const property = fc.property(fc.array(action, { minLength: 2, maxLength: 6 }), (actions) => {
    const { session } = debug(machine, ANCESTOR);
    let edits = [];
    for (const { to, edit } of actions) {
      session.seek(to);
      if (!edit) continue;
      session.setMemory(0, edit[0], [edit[1]]);
      edits = [...edits.filter(({ step }) => step <= session.steps), { step: session.steps, edit }];
    }
    const { session: straight } = debug(machine, ANCESTOR);
    for (const { step, edit } of edits.filter(({ step }) => step <= session.steps)) {
      straight.run(step - straight.steps);
      straight.setMemory(0, edit[0], [edit[1]]);
    }
    straight.run(session.steps - straight.steps);
    assert.equal(session.snapshot(), straight.snapshot());
    session.dispose();
    straight.dispose();
  });
  fc.assert(property, { seed: 4, numRuns: 25 });
});

test.run();
