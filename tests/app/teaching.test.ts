import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { NEW_TOURNAMENT } from '../../web/app/tournament/format.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { runMatch } from '../../web/experiments/match/match.ts';
import { matchesOf } from '../../web/experiments/tournament/rules.ts';
import { standingsOf } from '../../web/experiments/tournament/standings.ts';
import { STUDENTS } from '../support/class.ts';
import { ROOT, readManual, readProjectFile } from '../support/project.ts';

const guide = readManual('teaching');
const japanese = readManual('teaching.ja');

test('both languages give the same commands, addresses and results', () => {
  const facts = (page) =>
    page.match(/^synthetica .*|#\/[a-z/]+|(?<=\| )\d[\d.,:%–→×/() ]*(?= \|)/gm);
  assert.ok(facts(guide).length > 100);
  assert.equal(facts(japanese), facts(guide));
});

test('the scenarios and lessons that it names exist', () => {
  const scenarios = JSON.parse(readProjectFile('examples/scenarios/index.json'));
  const lessons = readdirSync(join(ROOT, 'tutorials')).map((name) => name.replace(/^\d+-/, ''));
  const known = [...scenarios.map(({ name }) => name), ...lessons];
  const named = guide.match(/(?<=#\/world\/|scenario:|#\/lessons\/)[a-z]+/g);
  assert.equal(
    named.filter((name) => !known.includes(name)),
    [],
  );
});

test('a faster clock gets the share of the field of six that the guide gives it', async () => {
  const machine = await loadMachine();
  const entrants = [
    ...STUDENTS.map(({ program }) => program),
    { name: '', source: readProjectFile('examples/ancestor.syn') },
  ]
    .filter(({ name }) => ['Big bud', 'Tiny', 'Speedy', 'Strong', 'Lean', ''].includes(name))
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at)
    .map((program) => ({ name: program.name, origin: '', program }));
  const results = matchesOf(entrants, NEW_TOURNAMENT.rules).map((match) =>
    runMatch(machine, match),
  );
  const standings = standingsOf(
    entrants,
    entrants.map((_, at) => [at]),
    results,
  );
  const { share } = standings.find(({ name }) => name === 'Speedy');
  assert.match(guide, `1 → 3 | 76% | 58–85% | ${(100 * share).toFixed(1)}% |`);
});

test('a smaller memory gets the share that the guide gives it', async () => {
  const machine = await loadMachine();
  const ancestor = readProjectFile('examples/ancestor.syn');
  const entrants = [ancestor.replace('LOAD_IMM 160', 'LOAD_IMM 128'), ancestor].map((source) => ({
    name: '',
    origin: '',
    program: { name: '', source },
  }));
  const results = matchesOf(entrants, NEW_TOURNAMENT.rules).map((match) =>
    runMatch(machine, match),
  );
  const [{ share, worst, best }] = standingsOf(entrants, [[0], [1]], results);
  const percent = (fraction) => Math.round(100 * fraction);
  assert.match(guide, `160 → 128 | ${percent(share)}% | ${percent(worst)}–${percent(best)}% |`);
});

test.run();
