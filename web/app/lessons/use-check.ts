import { useEffect, useRef, useState } from 'preact/hooks';
import type { Attempt, Verdict } from '../../experiments/exercise/verdict.ts';
import { runInPool } from '../../worker/pool.ts';
import { language } from '../i18n/language.ts';
import { course } from './course/tutorials.ts';
import type { Lesson } from './format/lesson.ts';
import { updateWork } from './progress.ts';
import { bestOf } from './progress-format.ts';

export type CheckState =
  | { status: 'idle' }
  | { status: 'running'; fraction: number }
  | { status: 'broken'; detail: string }
  | { status: 'judged'; source: string; verdict: Verdict };

const spawn = () =>
  new Worker(new URL('../../worker/check.worker.ts', import.meta.url), { type: 'module' });

/** Checks in a worker, and records a pass. */
export function useCheck(lesson: Lesson) {
  const [state, setState] = useState<CheckState>({ status: 'idle' });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function stop(): void {
    running.current?.abort();
    setState({ status: 'idle' });
  }

  async function check(source: string): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    const onProgress = (fraction: number): void => setState({ status: 'running', fraction });
    onProgress(0);
    try {
      const seed = crypto.getRandomValues(new Uint32Array(1))[0];
      const attempts = [course.attempt(lesson, source, seed, language.peek())];
      const [verdict] = await runInPool<Attempt, Verdict>(spawn, attempts, { signal, onProgress });
      if (!verdict) return;
      if (!verdict.failure) {
        const score = (lesson.exercise.scoredBy && verdict.score) || {};
        updateWork(lesson.id, (work) => ({
          ...work,
          passed: source,
          best: bestOf(work.best, score),
        }));
      }
      setState({ status: 'judged', source, verdict });
    } catch (error) {
      if (!signal.aborted) setState({ status: 'broken', detail: (error as Error).message });
    }
  }

  return { state, check, stop };
}
