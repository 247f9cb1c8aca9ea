/** `run` for a compiled program, which ends when main returns or its stack is full. */
import { CompiledRun } from '../../bridge/debug/compiled-run.ts';
import type { Session } from '../../bridge/debug/session.ts';
import type { DebugInfo } from '../../bridge/program/debug-info.ts';
import { remarkOn } from '../io/diagnostics.ts';
import { InputError, UsageError } from '../io/errors.ts';
import {
  clearProgress,
  formatCount,
  showProgress,
  warn,
  write,
  writeJson,
} from '../io/terminal.ts';
import type { Program } from './program.ts';
import { stateAsJson, stateAsText } from './run-report.ts';

/** Without --steps, a main that has not returned by then is taken never to. */
const PATIENCE_STEPS = 10_000_000;
const STEPS_A_SLICE = 1 << 18;

const STACK_FULL =
  'the stack has reached the variables: calls go too deep for this memory. Stop the recursion sooner, or raise #pragma memory';

interface Options {
  steps?: number;
  /** Runs one instruction, and prints it. */
  trace?(): Promise<unknown>;
  json: boolean;
}

async function advance(run: CompiledRun, session: Session, { steps, trace }: Options) {
  const last = steps ?? PATIENCE_STEPS;
  const pastReturn = steps !== undefined;
  const isOver = () => run.end === 'stackFull' || (run.end === 'returned' && !pastReturn);
  while (trace && session.steps < last && !isOver() && !session.snapshot().stopped) await trace();
  const slice = () => Math.min(last - session.steps, STEPS_A_SLICE);
  for (const _ of run.run(slice, undefined, pastReturn)) {
    if (session.steps >= last) break;
    if (!trace) showProgress(() => `step ${formatCount(session.steps)}`);
  }
  clearProgress();
}

function stackReport(program: Program, pc: number): string {
  const { file, assembly } = program;
  const span = assembly.sourceMap.find(({ address }) => address === pc);
  if (!span) return `${file}: error: ${STACK_FULL}`;
  return remarkOn(program, { ...span, severity: 'error', message: STACK_FULL });
}

export async function runCompiled(
  program: Program,
  session: Session,
  debug: DebugInfo,
  options: Options,
): Promise<void> {
  const run = new CompiledRun(session, debug);
  await advance(run, session, options);
  const { end, returnedValue } = run;
  const snapshot = session.snapshot();
  const isOpenEnded = options.steps === undefined;
  if (isOpenEnded && !end && !snapshot.stopped) {
    throw new UsageError(
      `main has not returned after ${formatCount(PATIENCE_STEPS)} steps, so say how far to run it: --steps N`,
    );
  }
  if (options.json) await writeJson({ ...stateAsJson(program, snapshot), returned: returnedValue });
  else if (!isOpenEnded || !end) await write(stateAsText(program, snapshot));
  else if (returnedValue !== undefined) await write(`${returnedValue}\n`);
  if (end !== 'stackFull') return;
  warn(stackReport(program, session.peek().pc));
  throw new InputError();
}
