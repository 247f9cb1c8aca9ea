/** How fast the debugger runs, goes back and describes itself, in wasm, on the ancestor. */

import { Session } from '../../web/bridge/debug/session.ts';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { readProjectFile } from '../support/project.ts';
import { cpuSeconds, report } from './measure.ts';

const machine = await loadMachine();
const { image } = machine.assemble(readProjectFile('tests/cases/ancestor.syn'));

const milliseconds = (work) => 1000 * cpuSeconds(work);

function measureRun(what, options, steps) {
  const session = new Session(machine, image, options);
  session.run(steps / 10);
  report(what, steps / milliseconds(() => session.run(steps)) / 1000, 'M steps/s');
  session.dispose();
}

function measureSeeks(length) {
  const session = new Session(machine, image);
  session.run(length);
  const slowest = (targets) =>
    Math.max(...targets.map((target) => milliseconds(() => session.seek(target))));
  const backwards = Array.from({ length: 50 }, (_, index) => length - 1 - index);
  const scattered = backwards.map((_, index) => Math.floor(((index * 0.618) % 1) * length));
  const after = `after ${length.toLocaleString('en')} steps`;
  report(`step back ${after}, slowest of 50`, slowest(backwards), 'ms');
  report(`seek anywhere ${after}, slowest of 50`, slowest(scattered), 'ms');
  report(`wasm memory ${after}`, machine.core.memoryBytes / 2 ** 20, 'MiB');
  session.dispose();
}

function measureSnapshots(count) {
  const session = new Session(machine, image);
  session.run(20_000);
  const time = milliseconds(() => {
    for (let index = 0; index < count; index++) session.snapshot();
  });
  report('one snapshot', time / count, 'ms');
  session.dispose();
}

export function measureDebugger(): void {
  measureRun('plain run on the bench', { plain: true }, 20_000_000);
  measureRun('run under the debugger', {}, 10_000_000);
  measureSeeks(1_000_000);
  measureSeeks(100_000_000);
  measureSnapshots(500);
}
