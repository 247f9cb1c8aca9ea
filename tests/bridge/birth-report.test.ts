import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Session } from '../../web/bridge/debug/session.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { describeBirth } from '../../web/experiments/diagnosis/birth-messages.ts';
import { birthReporter, reportFirstBirth } from '../../web/experiments/diagnosis/birth-report.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine('synthetica');
const ANCESTOR = readProjectFile('examples/ancestor.syn');
const UNPARK = /LOAD_IMM 0\s+UNIT_MEM_WRITE COMPUTER\[1\], 1\n/;
const NO_CHILD = { code: 'noChild', steps: 50_000 };

function imageWith(...edits) {
  let source = ANCESTOR;
  for (const [from, to] of edits) {
    assert.match(source, from);
    source = source.replace(from, to);
  }
  const { ok, image } = machine.assemble(source);
  assert.ok(ok);
  return image;
}

function flawsWith(...edits) {
  const { copy, breeding } = reportFirstBirth(machine, imageWith(...edits));
  return [copy, breeding];
}

const write = (address, value) => [
  UNPARK,
  `LOAD_IMM ${value}\nUNIT_MEM_WRITE COMPUTER[1], ${address}\n$&`,
];

test('variables after the end, the permission byte and spare memory leave a copy true', () => {
  const counting = ['main:', 'main: LOAD_IMM 9\nSTORE_ABS count\n'];
  for (const edits of [
    [],
    [['LOAD_IMM 160', 'LOAD_IMM 130']],
    [write(150, 7)],
    [counting, [/end:\s*$/, 'count: .byte 0\nend:']],
    [counting, [/end:\s*$/, 'end:\ncount: .byte 3']],
    [[/end:\s*$/, 'end:\n.org 159\n.byte 1']],
  ]) {
    assert.equal(flawsWith(...edits), [undefined, undefined], String(edits));
  }
});

test('each flaw is named, with its figures', () => {
  assert.equal(flawsWith(['LOAD_IMM 160', 'LOAD_IMM 100'])[0], {
    code: 'memoryTooSmall',
    size: 100,
    needed: 121,
  });
  assert.equal(flawsWith([UNPARK, 'LOAD_IMM 0\n']), [
    { code: 'bytesDiffer', count: 1, from: 1 },
    { code: 'parked' },
  ]);
  assert.equal(flawsWith(['LOAD_IMM ASSEMBLER', 'LOAD_IMM DISASSEMBLER']), [
    undefined,
    { code: 'noAssembler' },
  ]);
  assert.equal(flawsWith([/; 4\..*; 6\./s, ';'])[1], { code: 'emptyMemory' });
  const [half, breeding] = flawsWith(['LOAD_IMM end', 'LOAD_IMM 60']);
  assert.equal([half.code, half.from, breeding], ['bytesDiffer', 60, NO_CHILD]);
  // The program's last byte, a 0, lands on the permission byte and locks the parent out early.
  assert.equal(flawsWith(['LOAD_IMM 160', 'LOAD_IMM 121'])[1], { code: 'parked' });
  assert.equal(flawsWith(write(2, 0xe1)), [{ code: 'bytesDiffer', count: 1, from: 2 }, undefined]);
});

test('a byte set by hand belongs to the parent, and no birth gives no report', () => {
  const image = imageWith();
  const session = new Session(machine, image);
  const report = birthReporter(machine, image);
  session.setMemory(0, 2, [0xe1]);
  assert.is(report(session.snapshot()), undefined);
  session.run(2000);
  assert.equal(report(session.snapshot()), { number: 1, copy: undefined, breeding: undefined });
  session.dispose();
});

test('a guest’s child is judged too', async () => {
  const genevol = await loadMachine('genevol');
  const { image } = genevol.assemble(readProjectFile('examples/genevol/breeder.gen'));
  assert.is(
    describeBirth(reportFirstBirth(genevol, image), 'en'),
    'It is a true copy, and can breed.',
  );
});

test('a report reads as sentences', () => {
  const report = {
    number: 1,
    copy: { code: 'bytesDiffer', count: 61, from: 60 },
    breeding: NO_CHILD,
  };
  assert.is(
    describeBirth(report, 'en'),
    'Not a true copy: 61 bytes differ, from address 0x3C. It had no child of its own in 50,000 steps.',
  );
  assert.match(
    describeBirth(report, 'ja'),
    '0x3C 番地以降で 61 バイトが親と違います。50,000 ステップ',
  );
});

test.run();
