/** A COMPUTER alone on its bus, in wasm and in the native build. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { buildWithCMake } from '../../scripts/build.js';
import { loadMachine, Session } from '../../web/bridge/index.ts';
import { ROOT, readProjectFile } from '../support/project.ts';
import { cpuSeconds, inTurns, median, medianRatio, report } from './measure.ts';

const machine = await loadMachine();
const workload = [
  machine.binaryOf(machine.assemble(readProjectFile('tests/benchmark/workload.syn')).image),
];
const WORKLOAD_STEPS = 40e6;
const randomMemories = Array.from({ length: 200 }, (_, seed) =>
  createHash('shake128', { outputLength: 256 }).update(String(seed)).digest(),
);
const RANDOM_STEPS = 500e3;

function wasmRate(memories: Uint8Array[], steps: number): number {
  const seconds = cpuSeconds(() => {
    for (const memory of memories) {
      const session = new Session(machine, machine.imageOf(memory), { bare: true, plain: true });
      session.run(steps);
      session.dispose();
    }
  });
  return (memories.length * steps) / seconds / 1e6;
}

function nativeRate(memories: Uint8Array[], steps: number): number {
  const seconds = execFileSync('build/benchmark/tests/benchmark/bare', [String(steps)], {
    cwd: ROOT,
    input: Buffer.concat(memories),
  });
  return (memories.length * steps) / Number(seconds) / 1e6;
}

function compare(what: string, memories: Uint8Array[], steps: number): void {
  const [wasm, native] = inTurns(
    () => wasmRate(memories, steps),
    () => nativeRate(memories, steps),
  );
  report(`bare interpreter, ${what}, wasm`, median(wasm), 'M instructions/s');
  report('  native', median(native), 'M instructions/s');
  report('  wasm over native', medianRatio(wasm, native), '', 2);
}

export const bareRate = () => wasmRate(workload, WORKLOAD_STEPS);
export const randomBytesRate = () => wasmRate(randomMemories, RANDOM_STEPS);

export async function measureInterpreter(): Promise<void> {
  await buildWithCMake('build/benchmark', ['cmake', '-DSYNTHETICA_BENCHMARK=ON']);
  compare('sorting', workload, WORKLOAD_STEPS);
  compare('random bytes', randomMemories, RANDOM_STEPS);
}
