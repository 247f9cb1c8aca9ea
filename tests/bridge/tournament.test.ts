import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openScenarioLink, scenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { ScenarioRun } from '../../web/bridge/world/scenario-run.ts';
import { runMatch } from '../../web/experiments/match/match.ts';
import {
  matchesOf,
  standingsCsv,
  standingsOf,
} from '../../web/experiments/tournament/standings.ts';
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

const byName = (standings) => standings.map(({ entrant: _, ...rest }) => rest);

test('the faster replicator comes first and the sterile program last', async () => {
  const standings = standingsOf(CLASS, await play(CLASS));
  assert.equal([standings[0].name, standings[0].rank], ['Quick', 1]);
  assert.equal([standings[3].name, standings[3].survivals], ['Idle', 0]);
});

test('the order of the list changes nothing, even between equal programs', async () => {
  const rules = { ...RULES, ticks: 6000 };
  const expected = byName(standingsOf(CLASS, await play(CLASS, rules)));
  for (const list of [CLASS.toReversed(), [...CLASS.slice(1), CLASS[0]]]) {
    assert.equal(byName(standingsOf(list, await play(list, rules))), expected);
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

test('each seed counts equally, equal shares tie, and nobody wins a dead world', () => {
  const results = [
    [300, 100, 0, 0],
    [1, 3, 0, 0],
    [0, 0, 0, 0],
    [5, 5, 0, 10],
  ];
  const rows = standingsOf(CLASS, results).map(({ name, rank, share, best, wins, survivals }) => [
    ...[name, rank, share, best, wins, survivals],
  ]);
  assert.equal(rows, [
    ['Aiko', 1, 0.3125, 0.75, 1, 3],
    ['Ben', 1, 0.3125, 0.75, 1, 3],
    ['Quick', 3, 0.125, 0.5, 1, 1],
    ['Idle', 4, 0, 0, 0, 0],
  ]);
});

test('the CSV has a row for every entry, and names stay text', () => {
  const standings = standingsOf([entrant('=1+1'), entrant('Lee, Sam')], [[1, 2]]);
  const skipped = [{ name: 'Ben', origin: 'ben.syn', cause: 'Cut short.' }];
  assert.equal(standingsCsv(standings, skipped, { ...RULES, seeds: 1 }).split('\r\n'), [
    'rank,name,from,mean share %,worst %,best %,seeds won,seeds survived,alive in seed 1,ticks,founders each,radiation,skipped because',
    '1,"Lee, Sam",chat,66.67,66.67,66.67,1,1,2,16000,3,0,',
    "2,'=1+1,chat,33.33,33.33,33.33,0,1,1,16000,3,0,",
    ',Ben,ben.syn,,,,,,,,,,Cut short.',
    '',
  ]);
});

test.run();
