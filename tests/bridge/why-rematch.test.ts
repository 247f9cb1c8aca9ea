import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { World, worldRules } from '../../web/bridge/world/world.ts';
import { runMatch } from '../../web/experiments/match/match.ts';
import { answerOf } from '../../web/experiments/why/answer.ts';
import { arenaOf, LATE_TICK, rematchOf } from '../../web/experiments/why/arena.ts';
import { effectOf, lineupOf, playRematches, SEEDS } from '../../web/experiments/why/rematch.ts';
import { study } from '../../web/experiments/why/study.ts';
import { titleOf } from '../../web/experiments/why/summary.ts';
import { ANCESTORS, example, frontEnds, PLANTED } from '../support/contenders.ts';

const [{ machine }] = frontEnds;
const RULES = worldRules(machine);
const ANCESTOR = { ...ANCESTORS[0], name: 'Ancestor' };
const SMALL = { width: 24, height: 20 };
const TINY = { width: 12, height: 10 };

const studied = (subject, { other = ANCESTOR, laws = {}, company = [] } = {}) =>
  study(machine, frontEnds, { subject, other, company, laws, language: 'en' });

/** `score` stands in for a match, where only the bookkeeping is under test. */
async function report(subject, options, score = (match) => runMatch(machine, match)) {
  const found = studied(subject, options);
  const withCompany = found.company.length > 0;
  const outcomes = await playRematches(
    found,
    arenaOf(RULES, options.laws ?? {}),
    withCompany,
    async (matches, onResult) => {
      for (const [index, match] of matches.entries()) onResult(score(match), index);
    },
  );
  const effects = found.changes.map((change, at) => [
    titleOf(change, 'en'),
    effectOf(found, outcomes, at),
  ]);
  return {
    outcomes,
    effects: Object.fromEntries(effects),
    ...answerOf(found, outcomes, withCompany, 'en'),
  };
}

test('a helpful, a harmful and a neutral change are each found as such', async () => {
  const { effects, sentence } = await report(PLANTED, { laws: SMALL });
  assert.equal(effects, {
    'HULL size 32 → 96': 'helps',
    'memory 160 → 190': 'hurts',
    '1 → 9 in line 64': 'unclear',
  });
  assert.is(sentence, '“Mine” beats “Ancestor” because of one change: HULL size 32 → 96.');
});

test('a twin gets no cause, and nor does a change that does nothing', async () => {
  const twin = await report({ ...ANCESTOR, name: 'Twin' }, { laws: TINY });
  assert.equal([twin.effects, twin.outcomes.main.lead], [{}, 'tie']);
  assert.match(twin.sentence, 'they are the same program');
  const idle = await report(example('ancestor.syn', ['build:  LOAD_IMM 1', 'build:  LOAD_IMM 9']), {
    laws: TINY,
  });
  assert.equal(Object.values(idle.effects), ['unclear']);
  assert.match(idle.sentence, 'is not clearly better');
});

test('a change that stops breeding, or that breeding needs, is named so', async () => {
  const sterile = example('ancestor.syn', ['HULL[1], DETACH', 'HULL[1], INTAKE']);
  const lost = await report(sterile, { laws: TINY });
  assert.equal(Object.values(lost.effects), ['sterilises']);
  assert.is(
    lost.sentence,
    '“Mine” is not better: it loses to “Ancestor” because “Mine” has no child.',
  );
  const won = await report(ANCESTOR, { other: sterile, laws: TINY });
  assert.equal(Object.values(won.effects), ['essential']);
  assert.match(
    (await report(sterile, { other: example('virus.syn'), laws: { ...TINY, lifespan: 500 } }))
      .sentence,
    'both die out',
  );
});

test('a close rematch gets more seeds, and a plain or hopeless one does not', async () => {
  const seedsFor = async (lead, noise) => {
    const score = ({ scenario }) => [500 + lead + (scenario.seed % 2 ? noise : -noise), 500];
    const { main } = (await report(ANCESTORS[1], {}, score)).outcomes;
    return [main.seeds, main.lead, main.isFinal];
  };
  assert.equal(await seedsFor(200, 50), [SEEDS.first, 'ahead', true]);
  assert.equal(await seedsFor(60, 50), [SEEDS.most, 'ahead', true]);
  assert.equal(await seedsFor(5, 50), [SEEDS.first, 'tie', true]);
});

test('what is measured is the line that breeds true', () => {
  const { subject, other } = studied(
    example('ancestor.syn', [/LOAD_IMM 1 +; clock/, 'LOAD_IMM 2']),
  );
  assert.equal(
    [other.breeding.kind, other.breeding.isUnlike, other.breeding.child.ticks],
    ['true', false, 1329],
  );
  assert.equal(
    [subject.breeding.kind, subject.breeding.isUnlike, subject.breeding.child.ticks],
    ['true', true, 827],
  );
  assert.is(subject.breeding.child.image.settings.clock, 2);
  assert.is(studied(example('virus.syn')).subject.breeding.kind, 'childless');
  assert.is(
    studied(example('ancestor.syn', ['LOAD_IMM 160', 'LOAD_IMM 60'])).subject.breeding.kind,
    'barren',
  );
  assert.equal(studied(example('ancestor.syn', ['RET', 'RETURN 1 2'])), { broken: 'Mine' });
});

test("a child's energy is its price, and the instructions run meanwhile", () => {
  const { subject, other } = studied(
    example('ancestor.syn', ['.memory 160', '.memory 128'], ['LOAD_IMM 160', 'LOAD_IMM 128']),
  );
  const { energy, ticks } = other.breeding.child;
  // The prices are those of docs/world.md. The parent and its parked child each run one instruction a tick.
  const running = energy - (48 * 1.05 + 160 * 1.5 + 850.4 * 1.2);
  assert.ok(running > 0.1 * ticks && running < 1.5 * ticks, `${running}`);
  const saved = energy - subject.breeding.child.energy - 32 * 5 * 1.2;
  assert.ok(saved > 0 && saved < 1.5 * (ticks - subject.breeding.child.ticks), `${saved}`);
});

test("the arena keeps a world's laws but radiation, and cuts a large one down", () => {
  const own = { ...SMALL, springs: 5, flow: 60, sunlight: 0, lifespan: 4000 };
  const { laws, isShrunk } = arenaOf(RULES, { ...own, radiation: 500 });
  assert.equal([laws, isShrunk], [{ ...laws, ...own, radiation: 0 }, false]);
  for (const large of [
    { width: 1024, height: 1024, springs: 16 },
    { width: 1024, height: 4 },
    { width: 4, height: 1024 },
    { sunlight: 1000 },
  ]) {
    const arena = arenaOf(RULES, large);
    assert.ok(
      arena.isShrunk && arena.laws.width * arena.laws.height * arena.laws.sunlight < 45_000,
    );
    World.create(machine, { laws: arena.laws }).dispose();
  }
});

test('under contact a virus arrives once there are hosts', () => {
  const found = studied(example('backwards.syn'), { company: [example('virus.syn')] });
  const arrivals = (laws) =>
    rematchOf(arenaOf(RULES, laws), lineupOf(found, true), 1).scenario.events.map(
      ({ tick, add }) => [tick, add.name],
    );
  assert.equal(arrivals({ contact: 1 }), [[LATE_TICK, 'virus.syn']]);
  assert.equal(arrivals({}), []);
});

test('the answer says when the result depends on the company', async () => {
  const score = ({ order, scenario }) => [(order.length > 2 ? 900 : 100) + scenario.seed, 100];
  const { notes } = await report(ANCESTORS[1], { company: [example('virus.syn')] }, score);
  assert.equal(notes.slice(0, 2), [
    'It ends with 90% of their survivors.',
    'With the two alone, that is 51%, so it matters whether “virus.syn” is there.',
  ]);
});

test('a rewrite whose parts need each other is placed by its comments', async () => {
  const { sentence, effects } = await report(example('backwards.syn'), {}, ({ scenario }) => [
    900 + scenario.seed,
    10,
  ]);
  assert.equal(new Set(Object.values(effects)), new Set(['essential']));
  assert.match(sentence, /because of 3 changes that work only together, under “Copy/);
});

test('a virus that holds on is not said to lose for want of a child', async () => {
  const { sentence } = await report(example('virus.syn'), {}, ({ scenario }) => [
    30 + scenario.seed,
    70,
  ]);
  assert.is(sentence, '“virus.syn” is not better: it loses to “Ancestor”.');
});

test.run();
