import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFrontEnd } from '../../web/bridge/index.ts';
import { openScenarioLink, scenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { ScenarioRun } from '../../web/bridge/world/scenario-run.ts';
import { duelOf } from '../../web/experiments/match/duel.ts';
import { runMatch } from '../../web/experiments/match/match.ts';
import { estimateOf } from '../../web/experiments/match/statistics.ts';
import { standingsCsv } from '../../web/experiments/tournament/csv.ts';
import { matchesOf } from '../../web/experiments/tournament/rules.ts';
import {
  standingsOf,
  surpriseOf,
  typicalMatch,
  verdictOf,
} from '../../web/experiments/tournament/standings.ts';
import { imageKey, teamsOf } from '../../web/experiments/tournament/teams.ts';
import { runInPool } from '../../web/worker/pool.ts';
import { readProjectFile } from '../support/project.ts';
import { spawnerOf } from '../support/threads.ts';

const ancestor = readProjectFile('examples/ancestor.syn');
const entrant = (name, source = ancestor) => ({ name, origin: 'chat', program: { name, source } });
const CLASS = [
  entrant('Aiko'),
  { ...entrant('Aiko'), name: 'Ben', origin: 'Ben' },
  entrant('Idle', 'loop: JMP loop'),
  entrant('Quick', ancestor.replace('LOAD_IMM 1              ; clock', 'LOAD_IMM 3')),
];
const RULES = { seeds: 3, ticks: 16_000, copies: 3, radiation: 0 };

async function play(entrants, rules = RULES) {
  const machine = await loadMachine();
  return matchesOf(entrants, rules).map((match) => runMatch(machine, match));
}

/** As if no two were the same program. */
const rank = (entrants, results) =>
  standingsOf(
    entrants,
    entrants.map((_, at) => [at]),
    results,
  );
const repeated = (times, ...results) =>
  Array.from({ length: times }, (_, at) => results[at % results.length]);

const byName = (standings) => standings.map(({ entrant: _, ...rest }) => rest);

test('the faster replicator comes first and the sterile program last', async () => {
  const standings = rank(CLASS, await play(CLASS));
  assert.equal([standings[0].name, standings[0].rank], ['Quick', 1]);
  assert.equal([standings[3].name, standings[3].survivals], ['Idle', 0]);
});

test('the order of the list changes nothing, even between equal programs', async () => {
  const rules = { ...RULES, ticks: 6000 };
  const expected = byName(rank(CLASS, await play(CLASS, rules)));
  for (const list of [CLASS.toReversed(), [...CLASS.slice(1), CLASS[0]]]) {
    assert.equal(byName(rank(list, await play(list, rules))), expected);
  }
});

test('renaming an entrant changes nothing', () => {
  const renamed = CLASS.with(0, { ...CLASS[0], name: 'Zoe' });
  const orders = (list) => matchesOf(list, { ...RULES, seeds: 20 }).map(({ order }) => order);
  assert.equal(orders(renamed), orders(CLASS));
});

test('every entrant is released in every place about equally often', () => {
  const matches = matchesOf(CLASS, { ...RULES, seeds: 4000 });
  for (const who of CLASS.keys()) {
    for (const place of CLASS.keys()) {
      const times = matches.filter(({ order }) => order[place] === who).length;
      // Four standard deviations of a fair draw.
      assert.ok(Math.abs(times - 1000) < 110, `${who} came ${times} times in place ${place}`);
    }
  }
});

test('a seed’s link replays the world that was scored', async () => {
  const machine = await loadMachine();
  const match = matchesOf(CLASS, { ...RULES, ticks: 6000, radiation: 500 })[1];
  const run = ScenarioRun.start(machine, openScenarioLink(scenarioLink(match.scenario, '')));
  run.run(match.ticks);
  const { founders, laws } = run.world.summary();
  run.world.dispose();
  const watched = CLASS.map(({ name }) => founders.find((one) => one.name === name).population);
  assert.equal(watched, runMatch(machine, match));
  assert.is(laws.radiation, 500);
});

test('workers give what one thread does', async () => {
  const rules = { ...RULES, ticks: 4000 };
  const spawn = spawnerOf('web/worker/match.worker.ts');
  const pooled = await runInPool(spawn, matchesOf(CLASS, rules), { workers: 2 });
  assert.equal(pooled, await play(CLASS, rules));
});

test('the same bytes and body are one team, whatever the language and comments', async () => {
  const machine = await loadMachine();
  const compiler = await loadFrontEnd({ machine: 'synthetica', language: 'c' });
  const compiled = compiler.build(readProjectFile('examples/ancestor-c.c'));
  const sources = [
    ancestor,
    compiled.assembly,
    `; Mine\n${ancestor.replace('LOAD_IMM 160', 'LOAD_IMM 0xA0')}\n.byte 0`,
    ancestor.replace('.hull 32', '.hull 33'),
  ];
  const images = [...sources.map((source) => machine.assemble(source).image), compiled.image];
  assert.equal(teamsOf(images.map(imageKey)), [[0, 2], [1, 4], [3]]);
});

test('a team shares one score and rank, however its members fared', () => {
  const standings = standingsOf(
    CLASS,
    [[0, 1], [2], [3]],
    repeated(8, [80, 0, 0, 20], [70, 12, 0, 18]),
  );
  assert.equal(
    standings.map(({ name, rank, isTied, share, twins }) => [
      name,
      rank,
      isTied,
      share.toFixed(3),
      twins,
    ]),
    [
      ['Aiko', 1, true, '0.405', ['Ben']],
      ['Ben', 1, true, '0.405', ['Aiko']],
      ['Quick', 3, false, '0.190', []],
      ['Idle', 4, false, '0.000', []],
    ],
  );
  assert.is(verdictOf(standings), 'clear');
});

test('each seed counts equally, luck parts nobody, and nobody wins a dead world', () => {
  const standings = rank(CLASS, [
    [300, 100, 0, 0],
    [1, 3, 0, 0],
    [0, 0, 0, 0],
    [5, 5, 0, 10],
  ]);
  assert.equal(
    standings.map(({ name, rank, share, best, wins, survivals }) => [
      name,
      rank,
      share,
      best,
      wins,
      survivals,
    ]),
    [
      ['Aiko', 1, 0.3125, 0.75, 1, 3],
      ['Ben', 1, 0.3125, 0.75, 1, 3],
      ['Quick', 1, 0.125, 0.5, 1, 1],
      ['Idle', 4, 0, 0, 0, 0],
    ],
  );
  assert.is(typicalMatch(standings), 3);
});

test('the verdict says whether more seeds can help', () => {
  const verdict = (...pattern) => verdictOf(rank(CLASS.slice(0, 2), repeated(...pattern)));
  assert.is(verdict(5, [9, 1]), 'needsSeeds');
  assert.is(verdict(6, [9, 1]), 'clear');
  assert.is(verdict(8, [65, 35], [47, 53]), 'needsSeeds');
  assert.is(verdict(40, [65, 35], [47, 53]), 'clear');
  assert.is(verdict(8, [60, 40], [41, 59]), 'tooClose');
  assert.is(verdict(100, [60, 40], [41, 59]), 'outOfSeeds');
  assert.is(verdict(8, [0, 0]), 'allDied');
  assert.is(verdictOf(standingsOf(CLASS.slice(0, 2), [[0, 1]], repeated(8, [9, 1]))), 'unopposed');
});

test('equal entries seldom get a clear winner, and a range seldom misses, however often one looks', () => {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const LOOKS = [8, 16, 24, 32, 48, 64, 100];
  for (const [size, contests] of [
    [2, 300],
    [25, 40],
  ]) {
    const entrants = Array.from({ length: size }, (_, at) => entrant(`${at}`));
    const draw = () => entrants.map(() => Math.ceil(-30 * Math.log(random() * random())));
    const looks = Array.from({ length: contests }, () => {
      const results = Array.from({ length: 100 }, draw);
      return LOOKS.map((seeds) => rank(entrants, results.slice(0, seeds)));
    });
    const partWith = (fault) => looks.filter((each) => each.some(fault)).length / contests;
    assert.ok(partWith((standings) => verdictOf(standings) === 'clear') <= 0.05);
    const misses = (standings) => {
      const { low, high } = estimateOf(standings.find(({ entrant }) => entrant === 0).shares);
      return low > 1 / size || high < 1 / size;
    };
    assert.ok(partWith(misses) <= 0.1);
  }
});

test('an entry that beats the ancestor and fails in the field is a surprise, and so is the reverse', () => {
  const [first, , , last] = rank(CLASS, repeated(8, [70, 15, 14, 1], [72, 13, 13, 2]));
  const [won, lost] = [duelOf(repeated(8, [76, 24], [70, 30])), duelOf(repeated(8, [2, 9]))];
  assert.equal(
    [
      surpriseOf(last, won, 4),
      surpriseOf(first, lost, 4),
      surpriseOf(first, won, 4),
      surpriseOf(last, lost, 4),
    ],
    ['onlyAlone', 'onlyInField', undefined, undefined],
  );
});

test('a virus scores the bodies that it has taken, and a forager wins only where it can swim', async () => {
  const against = (name, rules) =>
    play([entrant(name, readProjectFile(`examples/${name}.syn`)), CLASS[0]], {
      ...RULES,
      seeds: 1,
      copies: 30,
      ...rules,
    });
  const [[[alone]], [[infected]]] = [
    await against('virus', {}),
    await against('virus', { contact: true }),
  ];
  assert.ok(infected > alone && infected > 30, `${alone} without contact, ${infected} with`);
  const [[still, rival]] = await against('forager', { ticks: 24_000 });
  const [[swimmers, sitters]] = await against('forager', { ticks: 24_000, swimming: true });
  assert.ok(still < rival && swimmers > 3 * sitters, `${[still, rival, swimmers, sitters]}`);
});

test('the CSV has a row for every entry, and names stay text', () => {
  const [first, second] = rank([entrant('=1+1'), entrant('Lee, Sam')], [[1, 2]]);
  const rows = [{ ...first, duel: duelOf([[3, 1]]), changes: 'clock 1 → 3' }, second];
  const skipped = [{ name: 'Ben', origin: 'ben.syn', cause: 'Cut short.' }];
  assert.equal(
    standingsCsv(rows, skipped, { ...RULES, seeds: 1, contact: true })
      .slice(1)
      .split('\r\n'),
    [
      'rank,name,from,mean share %,worst %,best %,seeds won,seeds survived,alive in seed 1,ticks,founders each,radiation,skipped because,likely from %,likely to %,same program as,against the ancestor %,changes,contact,swimming',
      '1,"Lee, Sam",chat,66.67,66.67,66.67,1,1,2,16000,3,0,,0,100,,75,clock 1 → 3,1,0',
      "1,'=1+1,chat,33.33,33.33,33.33,0,1,1,16000,3,0,,0,100,,,,1,0",
      ',Ben,ben.syn,,,,,,,,,,Cut short.,,,,,,,',
      '',
    ],
  );
});

test.run();
