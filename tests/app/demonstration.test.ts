/** What the captions of Present mode claim, held against the engine. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BenchAct } from '../../web/app/present/bench-act.ts';
import { benchCaption, descendantCaption, worldCaption } from '../../web/app/present/captions.ts';
import { linedUp } from '../../web/app/present/likeness.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { worldRules } from '../../web/bridge/world/world.ts';
import { BODY, BODY_STRIDE } from '../../web/bridge/world/world-frame.ts';
import { FAMILY_SHOT, recordEvolution } from '../../web/experiments/demonstration/evolution.ts';
import { recordSoup } from '../../web/experiments/demonstration/soup.ts';
import { readExample } from '../support/example-worlds.ts';
import { readProjectFile } from '../support/project.ts';

let act: BenchAct;
const last = {};
const family = [];
const at = (scene, progress = 1) => act.snapshotAt(act.stepAt(scene, progress));
const child = ({ memories }) => memories.find(({ role }) => role !== 'own')?.bytes;

test.before(async () => {
  act = new BenchAct(await loadMachine(), readProjectFile('examples/ancestor.syn'));
  for (const frame of recordEvolution(act.machine, act.assembly.image)) {
    last[frame.reel] = frame;
    if (frame.reel === 'family') family.push(frame);
  }
});

test.after(() => act.dispose());

test('it builds a HULL, an ASSEMBLER and a COMPUTER with no program in it', () => {
  const jobs = [1, 3, 5].map((sixths) => at('body', sixths / 6).body.units.find(({ job }) => job));
  assert.equal(
    jobs.map((unit) => unit?.job.kind),
    ['HULL', 'ASSEMBLER', 'COMPUTER'],
  );
  assert.equal(child(at('body')), [...Array(159).fill(0), 1]);
});

test('the copy gains a byte with each turn of the loop, and reaches the last', () => {
  const program = [...act.assembly.image.bytes];
  const start = act.stepAt('copy', 0);
  const written = (turns) =>
    act.snapshotAt(start + turns * act.loopSteps).memories[1].touched.outside.filter(Boolean)
      .length;
  assert.equal([0, 1, 2, 50].map(written), [4, 5, 6, 54]);
  assert.equal(child(at('copy')).slice(2, program.length), program.slice(2));
});

test('the copy ends one byte short, and the first slide’s figures are those of its picture', () => {
  const { bytes } = act.assembly.image;
  const differing = child(at('copy'))
    .slice(0, act.assembly.used)
    .flatMap((byte, address) => (byte === bytes[address] ? [] : address));
  assert.equal(differing, [1]);
  assert.match(benchCaption(act, 'organism', 'en').result, '121 of the 160');
});

test('every member of the family that the class counts is in the picture', () => {
  const { stepsPerCell } = worldRules(act.machine);
  for (const { bodies } of family) {
    for (let at = 0; at < bodies.length; at += BODY_STRIDE) {
      const cells = (column) => bodies[at + BODY[column]] / stepsPerCell;
      const reach = (axis) => Math.abs(cells(axis) - FAMILY_SHOT[axis]) + cells('radius');
      assert.ok(reach('x') < FAMILY_SHOT.across / 2 && reach('y') < (FAMILY_SHOT.across * 3) / 8);
    }
  }
});

test('the birth comes at the very end of its slide, and is exact', () => {
  assert.is(act.snapshotAt(act.stepAt('birth', 1) - 1).body.births, 0);
  assert.is(benchCaption(act, 'birth', 'en').result, 'Tick 1,329: a child is born, an exact copy.');
});

test('the colony runs short of energy, and all its copies are exact', () => {
  const { births, exactBirths, meanClock } = last.colony.summary;
  const energy = (frame) => frame.energy.reduce((sum, cell) => sum + cell, 0);
  assert.ok(energy(last.colony) < energy(last.family) / 10);
  assert.equal([exactBirths, meanClock], [births, 1]);
});

test('radiation is on for evolution and off for the rematch', () => {
  const radiation = Object.values(last).map(({ summary }) => summary.laws.radiation);
  assert.equal(radiation, [0, 0, 1000, 1000, 0]);
});

test('the story comes out as the teacher’s guide tells it', () => {
  const results = Object.entries(last).map(([reel, end]) => worldCaption(reel, end, 'en').result);
  assert.equal(results, [
    'Tick 6,000: 16 are alive, and generation 4 has been born.',
    '252 are alive. Of 805 births, 805 were exact copies.',
    'Of the 223 alive, 98 carry altered instructions.',
    'By generation 67 they are larger, and the mean clock is 3.27.',
    'From 10 of each: ancestor 7, descendant 194.',
  ]);
  assert.ok(last.evolution.summary.meanHull > 2 * last.colony.summary.meanHull);
  assert.is(
    descendantCaption(last.evolution.descendant, 'en').result,
    'A new body: clock 1 → 3, HULL size 32 → 160.',
  );
});

test('the soup is noise to the end of its first slide, and life fills the second', async () => {
  const { scenario } = await readExample('soup');
  const frames = [...recordSoup(act.machine, scenario)];
  const [soup, life] = ['soup', 'life'].map((name) => frames.findLast(({ reel }) => reel === name));
  assert.equal([soup.summary.lifeTick, soup.summary.order < 0.01], [null, true]);
  assert.is(
    worldCaption('life', life, 'en').result,
    'From tick 20,736, copied code took 297 bodies of 320.',
  );
  const shared = (when) =>
    linedUp(life.specimens.slice(0, 8).map((specimen) => specimen[when]))
      .flat()
      .filter((cell) => cell.shared).length;
  assert.equal([shared('before'), shared('after') > 50], [0, true]);
});

test.run();
