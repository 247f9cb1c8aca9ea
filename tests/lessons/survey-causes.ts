// node --import tsx tests/lessons/survey-causes.ts [seed] [mutants a lesson] [bench]
// Prints each mutant whose message misses the change, then the shares that docs/debugger.md gives.
import { shareOf, surveyCauses } from '../support/cause-survey.ts';

const [seed = '1', each = '10', only] = process.argv.slice(2);
const rows = await surveyCauses(Number(seed), Number(each), { benchOnly: only === 'bench' });

for (const { id, mutant, miss, cause } of rows.filter(({ points }) => !points)) {
  const lines = mutant.source.split('\n');
  const show = (line) => `${line} «${lines[line - 1]?.trim().replace(/\s+/g, ' ')}»`;
  const found = cause ? `${cause.code} ${show(cause.line)}` : 'no cause';
  console.log(
    `${id}: ${mutant.kind} «${mutant.code}» ${mutant.lines.map(show)}: ${miss.kind}, ${found}`,
  );
}
const summary = (some) => ({
  mutants: some.length,
  points: some.filter(({ points }) => points).length,
  share: shareOf(some),
  byLineAlone: some.filter(({ cause, mutant }) => mutant.lines.includes(cause?.line)).length,
  noCause: some.filter(({ cause }) => !cause).length,
});
const groups = [...new Set(rows.map(({ group }) => group))];
console.table({
  ...Object.fromEntries(
    groups.map((name) => [name, summary(rows.filter(({ group }) => group === name))]),
  ),
  All: summary(rows),
});
