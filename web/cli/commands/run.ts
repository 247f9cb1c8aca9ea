import { Session } from '../../bridge/debug/session.ts';
import type { StopReason } from '../../bridge/debug/session-types.ts';
import type { Call, Command } from '../io/call.ts';
import { cannot, InputError, UsageError } from '../io/errors.ts';
import { mebibytes } from '../io/files.ts';
import {
  clearProgress,
  formatCount,
  showProgress,
  warn,
  write,
  writeJson,
} from '../io/terminal.ts';
import { PROGRAM_OPTIONS, type Program, readProgram } from '../programs/program.ts';
import { runCompiled } from '../programs/run-compiled.ts';
import { faultReport, stateAsJson, stateAsText, traceLine } from '../programs/run-report.ts';

const STEPS_A_SLICE = 1 << 18;
/** One step can print a whole memory, and what is printed is held until its slice ends. */
const STEPS_A_PRINTING_SLICE = 1 << 12;
/** With --json the output is held until the end, and an endless program must not fill the memory. */
const MAX_HELD_OUTPUT = 16 * 2 ** 20;

type Sink = (data: Uint8Array) => unknown;

/** Standard input is touched only when the program asks for some. */
function inputFeeder(session: Session, isUsedUp: boolean): () => Promise<void> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  return async () => {
    if (isUsedUp) return session.closeInput();
    clearProgress();
    chunks ??= process.stdin[Symbol.asyncIterator]();
    const { done, value } = await chunks.next().catch((error) => {
      throw cannot('read standard input', error);
    });
    if (done) session.closeInput();
    else session.input(value);
  };
}

/** The trace gives way on standard output to whatever a script would read there. */
function tracer(call: Call, program: Program, session: Session): () => Promise<StopReason> {
  const isAside = call.has('json') || program.machine.description.has.console;
  let before = session.snapshot();
  return async () => {
    const reason = session.step();
    const after = session.snapshot();
    if (after.step > before.step) {
      const line = traceLine(program, before, after);
      await (isAside ? new Promise((done) => process.stderr.write(line, done)) : write(line));
    }
    before = after;
    return reason;
  };
}

async function execute(
  call: Call,
  program: Program,
  session: Session,
  steps: number,
  output: Sink,
) {
  const feed = inputFeeder(session, call.onlyFile() === '-');
  const trace = call.has('trace') ? tracer(call, program, session) : undefined;
  const slice = program.machine.description.has.console ? STEPS_A_PRINTING_SLICE : STEPS_A_SLICE;
  let isQuiet = !trace;
  while (session.steps < steps) {
    const reason = await (trace?.() ?? session.run(Math.min(steps - session.steps, slice)));
    const printed = session.takeOutput();
    if (printed.length > 0) {
      // Progress would overwrite a line that the program has not finished.
      isQuiet = false;
      await output(printed);
    }
    if (reason === 'ended' || reason === 'fault') return;
    if (reason === 'input') await feed();
    if (isQuiet) showProgress(() => `step ${formatCount(session.steps)}`);
  }
}

function holder(held: Uint8Array[]): Sink {
  let length = 0;
  return (data) => {
    length += data.length;
    if (length <= MAX_HELD_OUTPUT) return held.push(data);
    throw new InputError(
      `the program printed too much: the limit with --json is ${mebibytes(MAX_HELD_OUTPUT)}`,
    );
  };
}

export const run: Command = {
  operands: 'FILE',
  summary: 'Run a program on the bench; C or a guest program, to its end',
  options: {
    steps: { value: 'N', help: 'instructions to run; for a program that can end, the most' },
    bare: { help: 'the COMPUTER alone on its bus, without a body' },
    trace: { help: 'print each instruction and what it did' },
    json: { help: 'print the final state as JSON' },
    ...PROGRAM_OPTIONS,
  },

  async run(call) {
    const steps = call.whole('steps', 0);
    const program = await readProgram(call, call.onlyFile());
    const { machine, image, assembly } = program;
    const hasConsole = machine.description.has.console;
    if (steps === undefined && !hasConsole && !assembly.debug) {
      throw new UsageError('this program has no end, so say how far to run it: --steps N');
    }
    const { definitions } = assembly;
    const session = new Session(machine, image, {
      bare: call.has('bare'),
      plain: !assembly.debug,
      definitions,
    });
    if (assembly.debug) {
      const trace = call.has('trace') ? tracer(call, program, session) : undefined;
      return runCompiled(program, session, assembly.debug, {
        steps,
        trace,
        json: call.has('json'),
      });
    }
    const held: Uint8Array[] = [];
    try {
      await execute(
        call,
        program,
        session,
        steps ?? Infinity,
        call.has('json') ? holder(held) : write,
      );
    } finally {
      process.stdin.destroy();
    }

    const snapshot = session.snapshot();
    if (call.has('json')) {
      const output = hasConsole ? Buffer.concat(held).toString() : undefined;
      await writeJson({ ...stateAsJson(program, snapshot), output });
    } else if (!hasConsole) {
      await write(stateAsText(program, snapshot));
    } else if (!snapshot.stopped) {
      warn(`${program.file}: stopped after ${formatCount(snapshot.step)} steps, before its end`);
    }
    clearProgress();
    if (snapshot.stopped?.reason !== 'fault') return;
    warn(faultReport(program, snapshot));
    throw new InputError();
  },
};
