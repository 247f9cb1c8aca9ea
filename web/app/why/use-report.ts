/** Makes a report in workers: first what can be said at once, then the rematches as they end. */
import { useEffect, useState } from 'preact/hooks';
import type { Match } from '../../experiments/match/match.ts';
import type { Arena } from '../../experiments/why/arena.ts';
import { type Outcomes, playRematches } from '../../experiments/why/rematch.ts';
import type { Broken, Study, StudyTask } from '../../experiments/why/study.ts';
import { runInPool } from '../../worker/pool.ts';

const spawnStudy = (): Worker =>
  new Worker(new URL('../../worker/study.worker.ts', import.meta.url), { type: 'module' });
const spawnMatches = (): Worker =>
  new Worker(new URL('../../worker/match.worker.ts', import.meta.url), { type: 'module' });

interface Progress {
  study?: Study | Broken;
  outcomes: Outcomes;
  /** Of the rematches, from 0 to 1. */
  fraction: number;
  state: 'running' | 'done' | 'stopped' | 'failed';
  error?: string;
}

const START: Progress = { outcomes: { trials: [] }, fraction: 0, state: 'running' };

/** The arguments are read once: give the component a key. */
export function useReport(
  task: StudyTask,
  arena: Arena,
  withCompany: boolean,
): Progress & { stop(): void; restart(): void } {
  const [progress, setProgress] = useState(START);
  const [run, setRun] = useState(() => new AbortController());

  useEffect(() => {
    const { signal } = run;
    const tell = (news: Partial<Progress>): void =>
      setProgress((known) => (signal.aborted ? known : { ...known, ...news }));
    async function report(): Promise<void> {
      const [study] = await runInPool<StudyTask, Study | Broken>(spawnStudy, [task], { signal });
      tell({ study });
      if (!study || 'broken' in study) return;
      await playRematches(
        study,
        arena,
        withCompany,
        (matches, onResult) =>
          runInPool<Match, number[]>(spawnMatches, matches, { signal, onResult }),
        (outcomes, fraction) => tell({ outcomes, fraction }),
      );
    }
    report().then(
      () => tell({ state: 'done' }),
      (error: Error) => tell({ state: 'failed', error: error.message }),
    );
    return () => run.abort();
  }, [run]);

  return {
    ...progress,
    stop() {
      run.abort();
      setProgress((known) => ({ ...known, state: 'stopped' }));
    },
    restart() {
      setProgress(({ study }) => ({ ...START, study }));
      setRun(new AbortController());
    },
  };
}
