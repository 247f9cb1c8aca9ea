/** How long the report takes on what two bundled scenarios evolve. */
import { runMatch } from '../../web/experiments/match/match.ts';
import { answerOf } from '../../web/experiments/why/answer.ts';
import { arenaOf } from '../../web/experiments/why/arena.ts';
import { playRematches } from '../../web/experiments/why/rematch.ts';
import { type Study, study } from '../../web/experiments/why/study.ts';
import { frontEnds } from '../support/contenders.ts';
import { startExample } from '../support/example-worlds.ts';
import { cpuSeconds, report } from './measure.ts';

export async function measureReports(): Promise<void> {
  const [{ machine }] = frontEnds;
  for (const name of ['evolution', 'arms-race']) {
    const { run, ticks } = await startExample(name);
    run.run(ticks);
    const [other, ...company] = run.programs.map((program) => ({ name: program.name, program }));
    const subject = { ...other, name: 'The commonest', genome: run.world.dominant().genome };
    const { laws } = run.world.summary();
    const arena = arenaOf(run.world.rules, laws);
    run.world.dispose();

    let found: Study;
    const first = cpuSeconds(() => {
      found = study(machine, frontEnds, { subject, other, company, laws, language: 'en' }) as Study;
    });
    let [matches, seconds] = [0, 0];
    const outcomes = await playRematches(
      found,
      arena,
      company.length > 0,
      async (all, onResult) => {
        matches += all.length;
        for (const [index, match] of all.entries())
          seconds += cpuSeconds(() => onResult(runMatch(machine, match), index));
      },
    );
    report(`the report on ${name}: ${found.changes.length} changes`, first, 'CPU s', 2);
    report(`  its ${matches} matches`, seconds, 'CPU s');
    const { sentence, notes } = answerOf(found, outcomes, company.length > 0, 'en');
    console.log(`  ${[sentence, ...notes].join(' ')}`);
  }
}
