import { threadId } from 'node:worker_threads';
import { serveTasks } from '../../web/worker/pool-worker.ts';

serveTasks(self, ({ value, act, gate }, report) => {
  if (act === 'throw') throw new RangeError(`${value} is refused`);
  if (act === 'die') process.exit(1);
  if (gate) {
    report(0.5);
    Atomics.wait(gate, 0, 0);
  }
  return { square: value * value, threadId };
});
