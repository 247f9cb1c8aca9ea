import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { LineMove } from '../../bridge/debug/compiled-run.ts';
import type { ContactGoal, Goal, Preload, Watchpoint } from '../../bridge/debug/session-types.ts';
import type { Build, FrontEnd } from '../../bridge/program/front-end.ts';
import type { Position, Program } from '../../bridge/program/program.ts';
import { isWatched, watchKey } from '../body/watchpoints.ts';
import { holds } from '../listing/rows.ts';
import { type CellPlace, type CellRange, memoryAt } from '../memory/cells.ts';
import { pageCells } from '../memory/pager.tsx';
import { formatAddress } from '../registers/numbers.ts';
import { useBuild, useReadable, useStable } from './hooks.ts';
import { type Built, SourceLinks } from './source-links.ts';
import { changeSpeed, READABLE_SPEED, speed } from './speed.ts';
import { useBreakpoints } from './use-breakpoints.ts';
import { useMemoryPage } from './use-memory-page.ts';
import { useRun } from './use-run.ts';
import { useShownCode } from './use-shown-code.ts';

export type Debugger = ReturnType<typeof useDebugger>;

export function watchpointOn({ side, ...place }: CellPlace): Watchpoint {
  return { kind: 'memory', role: side, ...place };
}

/** What Run to birth was pressed for. */
interface AwaitedBirth {
  /** The child's, from 1. */
  number: number;
  /** The step at which the wait began. */
  since: number;
  /** The machine had been changed by hand. */
  wasEdited: boolean;
  loaded: Built;
  preload?: Preload;
  /** Which start of the machine it belongs to. */
  start: number;
}

interface DebuggerOptions {
  program: Program;
  preload?: Preload;
  /** The build of a second program, touching the first. Null while it is being fetched. */
  neighbour?: Build | null;
  initialPosition?: Position;
}

/** Everything that the panels of one workbench share, and all that can be done to it. */
export function useDebugger(frontEnd: FrontEnd, options: DebuggerOptions) {
  const { program, preload, neighbour, initialPosition } = options;
  const { machine } = frontEnd;
  const isCompiled = frontEnd.language !== 'asm';
  const edited = useBuild(frontEnd, program.source);
  const run = useRun({ frontEnd, edited, preload, neighbour, initialStep: initialPosition?.step });
  const { session, state, loaded } = run;
  const [awaited, setAwaited] = useState<AwaitedBirth>();
  // Every command clears the remark, and so ends the wait.
  const setRemark: typeof run.setRemark = (remark) => {
    setAwaited(undefined);
    run.setRemark(remark);
  };
  const links = useMemo(() => new SourceLinks(loaded, edited.source), [loaded, edited]);

  const breakpoints = useBreakpoints(links, initialPosition?.breakpoints);
  const [watchpoints, setWatchpoints] = useState<Watchpoint[]>([]);
  const [pointed, setPointed] = useState<{ panel: string; cells: CellRange } | null>(null);
  const [selected, setSelected] = useState<CellPlace | null>(null);
  /** Wherever it was last put: in the editor, or in the listing or memory. */
  const cursor = useRef<{ line: number } | { address: number }>({ line: 1 });

  const stepsPerSecond = speed.value;
  useLayoutEffect(
    () => session.setBreakpoints(breakpoints.addresses, breakpoints.lines),
    [session, breakpoints.addresses],
  );
  useLayoutEffect(() => session.setWatchpoints(watchpoints), [session, watchpoints]);
  useLayoutEffect(() => session.setSpeed(stepsPerSecond), [session, stepsPerSecond]);

  const tooFastToRead = !!state?.running && stepsPerSecond > READABLE_SPEED;
  const readable = useReadable(state, tooFastToRead);
  const readableSnapshot = readable?.snapshot;
  const selectedMemory = state && selected ? memoryAt(state.snapshot, selected) : undefined;
  const stopped = state?.snapshot.stopped?.reason;
  const isOver = stopped === 'ended' || stopped === 'fault' || !!state?.compiled?.end;
  const innermost = readable?.compiled?.calls.findLast(({ file }) => file === 'program');
  const lineAtPc = links.lineOf(readableSnapshot?.memories[0]?.pc);

  const move = (command: () => void): void => {
    if (run.blocked) return;
    setRemark(null);
    command();
  };
  const runFor = (goal?: Goal): void => {
    if (isOver) session.reset();
    session.run(goal);
  };
  const showAddress = useMemoryPage(
    session,
    pageCells(machine.description),
    readableSnapshot?.memories[0],
  );
  const select = (place: CellPlace | null): void => {
    setSelected(place);
    if (place?.side !== 'own' || place.ofNeighbour) return;
    cursor.current = { address: place.address };
    showAddress(place.address);
  };
  /** An operand's cell stands for its instruction. */
  const cursorAddress = (): number | undefined => {
    const place = cursor.current;
    if ('line' in place) return links.addressFrom(place.line);
    return (
      state?.snapshot.listing.find((row) => holds(row, place.address))?.address ?? place.address
    );
  };
  const toggleWatch = (place: Watchpoint): void =>
    setWatchpoints(
      isWatched(watchpoints, place)
        ? watchpoints.filter((other) => watchKey(other) !== watchKey(place))
        : [...watchpoints, place],
    );
  const atCursor = (act: (address: number) => void): void => {
    const address = cursorAddress();
    if (address === undefined) setRemark({ kind: 'noCodeAtCursor' });
    else act(address);
  };
  // One panel may report that it was left after the next has reported that it was entered.
  const pointFrom = (panel: string, cells: CellRange | null): void =>
    setPointed((now) => (cells ? { panel, cells } : now?.panel === panel ? null : now));

  /** The last state of the run before, which stays until the new one's first arrives. */
  const stale = useRef(state);
  useMemo(() => {
    stale.current = state;
  }, [run.starts]);
  const onShownCode = useShownCode({ ...run, setRemark }, edited.source === program.source);
  const forward = useStable({
    runFor,
    runToBirth() {
      // A run that is over, or of code that was just replaced, starts again.
      const now = isOver || state === stale.current ? undefined : state;
      const { step: since = 0, body } = now?.snapshot ?? {};
      const wasEdited = Boolean(now?.timeline.edits.length);
      runFor({ kind: neighbour ? 'eitherBirth' : 'birth' });
      if (loaded)
        setAwaited({
          number: (body?.births ?? 0) + 1,
          since,
          wasEdited,
          loaded,
          preload,
          start: run.starts,
        });
    },
    runToCursor: () => atCursor((address) => runFor({ kind: 'address', address })),
  });

  const byLine = (kind: LineMove['kind']) => () => onShownCode(() => session.moveByLine({ kind }));
  const backByLine = (kind: LineMove['kind']) => () =>
    move(() => session.moveByLine({ kind, backwards: true }));
  const backInstruction = () => move(session.back);
  const stepInstruction = () => onShownCode(session.step);

  const actions = useStable({
    reset: () => run.restart(),
    back: isCompiled ? backByLine('line') : backInstruction,
    step: isCompiled ? byLine('line') : stepInstruction,
    stepOver: isCompiled ? byLine('over') : () => onShownCode(() => session.run({ kind: 'over' })),
    stepInto: byLine('into'),
    stepOut: byLine('out'),
    backOver: backByLine('over'),
    backOut: backByLine('out'),
    stepInstruction,
    backInstruction,
    runOrPause: () => (state?.running ? session.pause() : onShownCode(forward.runFor)),
    runToBirth: () => onShownCode(forward.runToBirth),
    runToCursor: () => onShownCode(forward.runToCursor),
    runToContact: (kind: ContactGoal) => onShownCode(() => forward.runFor({ kind })),
    seek(step: number) {
      const isPast = step <= (state?.timeline.length ?? 0);
      (isPast ? move : onShownCode)(() => session.seek(step));
    },
    slower: () => changeSpeed(-1),
    faster: () => changeSpeed(1),

    setRegister: (name: string, value: bigint) => move(() => session.setRegister(name, value)),
    setSelectedCell(bytes: number[]) {
      if (!selected || !selectedMemory) return;
      move(() => session.setMemory(selectedMemory.id, selected.address, bytes));
    },
    input: (text: string) => move(() => session.input(text)),
    endInput: () => move(session.closeInput),

    pointAtRow: (cells: CellRange | null) => pointFrom('listing', cells),
    pointAtLine: (line: number | null) => pointFrom('source', links.cellsOf(line)),
    pointAtVariable: (cells: CellRange | null) => pointFrom('variables', cells),
    pointAtCell: (address: number | null) =>
      pointFrom('memory', address === null ? null : { address, length: 1 }),
    select,
    selectAddress: (address: number) => select({ side: 'own', address }),
    moveCursorToLine(line: number) {
      cursor.current = { line };
    },

    setBreakpointLines: breakpoints.setLines,
    toggleBreakpoint: breakpoints.toggle,
    breakAtCursor: () => atCursor(breakpoints.toggle),
    setWatchpoints,
    toggleWatch,
    watchSelected: () =>
      selected ? toggleWatch(watchpointOn(selected)) : setRemark({ kind: 'noCellSelected' }),
    async findWriter() {
      if (!selected || !selectedMemory) return setRemark({ kind: 'noCellSelected' });
      session.pause();
      const write = await session.lastWrite(selectedMemory.id, selected.address);
      if (write) session.seek(write.step);
      const place = formatAddress(selected.address, selectedMemory.size);
      setRemark({ kind: 'lastWrite', place, write });
    },
  });

  return {
    ...run,
    frontEnd,
    machine,
    /** It is stepped by lines of its source, not by instructions. */
    isCompiled,
    edited,
    links,
    /** The line of the editor's source that runs next. */
    currentLine: innermost ? links.follow(innermost.line) : lineAtPc,
    /** For panels of text, which cannot be read when they change at every frame. */
    readableSnapshot,
    readableState: readable,
    readableMoment: readable?.compiled,
    tooFastToRead,
    isOver,
    awaitedBirth: awaited?.start === run.starts && state !== stale.current ? awaited : undefined,
    breakpoints,
    watchpoints,
    pointed: pointed?.cells,
    pointedCell: pointed?.panel === 'memory' ? pointed.cells.address : undefined,
    selected,
    selectedMemory,
    actions,
  };
}
