/** A worker's end of `runInPool`. */
import type { Port } from './protocol.ts';
import { serve } from './serve.ts';

export interface TaskCalls<Task, Result> {
  run(task: Task): Promise<Result>;
}

const REPORT_MILLISECONDS = 100;

/** A long task tells `report` how far it is, from 0 to 1, as often as it likes. */
export function serveTasks<Task, Result>(
  port: Port,
  run: (task: Task, report: (fraction: number) => void) => Result | Promise<Result>,
): void {
  serve<TaskCalls<Task, Result>, never, number>(port, (host) => {
    let lastReport = -Infinity;
    function report(fraction: number): void {
      if (performance.now() - lastReport < REPORT_MILLISECONDS) return;
      lastReport = performance.now();
      host.send(fraction);
    }
    return { run: async (task) => run(task, report) };
  });
}
