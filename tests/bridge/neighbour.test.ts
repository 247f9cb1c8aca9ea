/** Two on the bench: the session, the verdicts and the stored forms. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { describeContact, describeOutcome } from '../../web/app/neighbour/sentences.ts';
import { decodeVersioned, encodeVersioned } from '../../web/app/storage/stored.ts';
import { DRAFT } from '../../web/app/workspace/drafts.ts';
import { runToBirth } from '../../web/bridge/debug/birth.ts';
import {
  ImageError,
  loadMachine,
  noticeText,
  openProgramLink,
  Session,
  whoseCode,
} from '../../web/bridge/index.ts';
import { encodeProgram } from '../../web/bridge/links/link.ts';
import { birthReporter } from '../../web/experiments/diagnosis/birth-report.ts';
import { onlyWritesToNeighbour, outlookBeside } from '../../web/experiments/diagnosis/neighbour.ts';
import { readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const ANCESTOR = readProjectFile('examples/ancestor.syn');
const VIRUS = readProjectFile('examples/virus.syn');
const IDLE = 'top: JMP top';

function build(source) {
  const built = machine.assemble(source);
  assert.ok(built.ok, JSON.stringify(built.diagnostics));
  return built;
}

const pair = (own, other, options = {}) =>
  new Session(machine, build(own).image, { neighbour: build(other).image, ...options });

function runTo(session, kind) {
  session.aim({ kind });
  assert.is(session.run(20_000), 'goal');
  return session.snapshot();
}

/** It writes one value to one address, again and again. */
const scribbler = (address, value) =>
  `LOAD_IMM ${value}\ntop: UNIT_MEM_WRITE COMPUTER[15], ${address}\nJMP top`;

test('an infection is the same story from either side, and can be gone back through', () => {
  for (const isHost of [true, false]) {
    const session = isHost ? pair(ANCESTOR, VIRUS) : pair(VIRUS, ANCESTOR);
    const hostOf = (snapshot) => (isHost ? snapshot : snapshot.neighbour);
    const written = runTo(session, 'foreignWrite');
    const [refused, ...rest] = written.neighbour.contacts;
    assert.equal([refused.kind, refused.toChild, refused.byNeighbour], ['refused', false, isHost]);
    assert.ok(refused.count > 50);
    assert.equal(
      rest.map(({ kind, toChild }) => [kind, toChild]),
      [['landed', true]],
    );
    const [parent, child] = hostOf(written).memories;
    assert.equal([parent.locked, parent.foreign, parent.stalled], [true, undefined, undefined]);
    assert.equal(
      [child.locked, child.foreign, child.stalled],
      [undefined, [rest[0].address], true],
    );
    assert.is(session.lastWrite(child.id, rest[0].address).by, isHost ? 'neighbour' : 'program');

    const infected = runTo(session, 'infection');
    assert.is(hostOf(infected).memories[1].infectedAt, infected.step);
    // Not the stray byte or two that a child slides over before it is parked.
    assert.ok(hostOf(infected).memories[1].foreign.length >= 10);
    assert.equal(session.timeline().infections, [infected.step]);

    const born = hostOf(runTo(session, 'eitherBirth'));
    const [offspring] = born.body.shelf;
    assert.equal(
      offspring.stranger.addresses,
      Array.from({ length: 15 }, (_, at) => at + 2),
    );
    assert.equal(offspring.genome.slice(0, 17), [...build(VIRUS).image.bytes]);
    assert.is(whoseCode(machine, offspring), 'stranger');
    const report = birthReporter(machine, build(ANCESTOR).image)(born);
    assert.equal(report.copy, { code: 'stranger', runs: 'stranger' });
    assert.is(
      describeOutcome(offspring, report, !isHost, 'en'),
      isHost
        ? 'It runs the neighbour’s code, not your program’s.'
        : 'It runs your program’s code, not the neighbour’s.',
    );

    session.seek(written.step);
    assert.equal(session.snapshot(), written);
    session.seek(written.step - 1);
    assert.is(hostOf(session.snapshot()).memories[1].foreign, undefined);
    session.dispose();
  }
});

test('the neighbour can be edited and watched, and a lock decides each write', () => {
  const session = pair(scribbler(9, 7), IDLE);
  session.run(2);
  const sentence = () => noticeText(machine.texts.en, session.snapshot().last.explanation);
  const latest = () => describeContact(session.snapshot().neighbour.contacts.at(-1), 'en');
  assert.match(sentence(), 'Could not write 7 to the neighbour’s memory at 0x09');
  assert.is(latest(), 'Your program tried to write at 0x09, but the neighbour is locked.');

  const [{ id, size }] = session.snapshot().neighbour.memories;
  session.setMemory(id, size - 1, [1]);
  // The first names the program's own cell, which nothing writes to.
  session.setWatchpoints([{ kind: 'memory', role: 'own', address: 9 }]);
  assert.is(session.run(10), 'budget');
  session.setWatchpoints([{ kind: 'memory', role: 'own', address: 9, ofNeighbour: true }]);
  assert.is(session.run(10), 'watchpoint');
  assert.is(sentence(), 'Wrote 7 to the neighbour’s memory at 0x09. That stalls it.');
  assert.is(latest(), 'Your program wrote 0x07 into the neighbour at 0x09.');
  session.setMemory(id, 9, [7]);
  assert.equal(session.snapshot().neighbour.memories[0].foreign, []);
  session.dispose();
});

test('a quiet neighbour changes nothing, and alone nothing speaks of one', () => {
  const [alone, beside] = [new Session(machine, build(ANCESTOR).image), pair(ANCESTOR, ANCESTOR)];
  for (const session of [alone, beside]) session.run(3000);
  assert.not.match(
    JSON.stringify([alone.snapshot(), alone.timeline()]),
    /neighbour|locked|stalled|foreign|infect/,
  );
  assert.equal(beside.snapshot().body.shelf, alone.snapshot().body.shelf);
  assert.equal(beside.snapshot().bus, alone.snapshot().bus);
  assert.is(beside.snapshot().neighbour.body.births, 2);
  for (const session of [alone, beside]) session.dispose();
});

test('a neighbour that is eaten is shown as it last was', () => {
  const eater =
    '.disassembler 200\nLOAD_IMM 200\nUNIT_MEM_WRITE DISASSEMBLER[0], EFFORT\ntop: UNIT_MEM_WRITE DISASSEMBLER[0], STRIP\nUNIT_MEM_READ COMPUTER[15], 0\nLOAD_IMM 1\nJMP top';
  const session = pair(eater, IDLE);
  session.run(4000);
  const { neighbour } = session.snapshot();
  assert.equal([neighbour.body.units, neighbour.memories[0].bytes.slice(0, 2)], [[], [0x60, 0xfe]]);
  const eaten = pair(IDLE, eater);
  assert.is(eaten.run(4000), 'ended');
  for (const each of [session, eaten]) each.dispose();
});

test('a child is judged by what the neighbour did to it', () => {
  const verdict = (other) => {
    const session = pair(ANCESTOR, other);
    const child = runToBirth(session, { steps: 20_000 });
    const report = birthReporter(machine, build(ANCESTOR).image)(session.snapshot());
    session.dispose();
    return [report.copy, describeOutcome(child, report, false, 'en')];
  };
  assert.equal(verdict(scribbler(140, 7)), [
    undefined,
    'It runs its parent’s code: the stranger’s writes left it a true copy.',
  ]);
  // Address 9 is the size of the HULL that it builds.
  assert.equal(verdict(scribbler(9, 7))[0], { code: 'stranger', runs: 'both' });
  // Locked before its parent could copy anything into it.
  assert.is(verdict(scribbler('WRITABLE', 0))[0].code, 'stranger');
});

test('no birth is blamed on the program only if it fails alone too', () => {
  const outlook = (own, other) =>
    outlookBeside(machine, { build: build(own), neighbour: build(other).image }, 0, 1);
  assert.equal(outlook(ANCESTOR, VIRUS), { hasBirth: true });
  assert.equal(outlook(VIRUS, ANCESTOR), { hasBirth: true, trouble: undefined });
  assert.equal(outlook(VIRUS, IDLE), { hasBirth: false, trouble: 'barrenHost' });
  const unlocked = `${ANCESTOR}\n.byte ${Array(39).fill(1).join(', ')}`;
  assert.equal(outlook(unlocked, `.clock 2\n${scribbler(140, 7)}`), {
    hasBirth: false,
    trouble: 'prevented',
  });
  // It never builds a child, so its copying reaches the neighbour. That makes it no virus.
  const forgetful = ANCESTOR.replace(/.*START\n/, '');
  assert.is(outlook(forgetful, IDLE).trouble.code, 'neverStarted');
  assert.ok(onlyWritesToNeighbour(machine, { build: build(VIRUS) }));
  assert.not.ok(onlyWritesToNeighbour(machine, { build: build('UNIT_MEM_WRITE COMPUTER[1], 0') }));
});

test('a neighbour that cannot be is refused by name', async () => {
  const { image } = build(IDLE);
  const sandm = await loadMachine('sandm');
  assert.throws(
    () => new Session(sandm, sandm.assemble('').image, { neighbour: image }),
    /Only a Synthetica/,
  );
  assert.throws(() => pair(IDLE, IDLE, { bare: true }), /in a body/);
  const neighbour = { bytes: new Uint8Array(300), settings: {} };
  assert.throws(
    () => new Session(machine, image, { neighbour }),
    (error) => error instanceof ImageError,
  );
});

test('a link and a draft keep their neighbour, in version 2', () => {
  const { program, link, draft } = JSON.parse(readProjectFile('tests/frozen/neighbour-v2.json'));
  assert.equal(openProgramLink(link), program);
  const { value } = decodeVersioned(DRAFT, draft);
  assert.equal(value, { ...program, edited: 1798137600000 });
  const inAssembly = { ...program, neighbour: { ...program, neighbour: undefined } };
  assert.match(encodeProgram(inAssembly), /^2p/);
  assert.match(encodeVersioned(DRAFT, inAssembly), /^{"version":2/);
  assert.match(encodeProgram({ ...program, neighbour: undefined }), /^1p/);
  assert.throws(
    () => encodeProgram({ ...program, neighbour: { name: 'No source' } }),
    /needs a machine/,
  );
});

test.run();
