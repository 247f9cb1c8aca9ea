// Reads a running C program through its debug data: where it is, who called whom, and what its
// variables hold. Everything here is a pure function of the registers and the memory.
import type {
  CBody,
  CInstruction,
  CPlace,
  CRange,
  CRegister,
  CStay,
  CVariable,
  DebugInfo,
} from './debug-info.ts';
import { type CValue, describeValue, scalarAt } from './debug-values.ts';

export interface CState {
  pc: number;
  a: number;
  b: number;
  c: number;
  d: number;
  memory: ArrayLike<number>;
}

/** One call that has not returned yet. An inlined call is a frame like any other. */
export interface CFrame {
  name: string;
  /** Its index in `bodies`. */
  body: number;
  /** What it is doing; in an outer frame, the call that it waits for. */
  range: CRange;
  /** It stands for an operator, whose range it has, and has no C of its own. */
  routine: boolean;
  /** The parameters, locals and statics that can be named there, in order of declaration. */
  variables: CValue[];
}

/** A function that is running or waiting, with all that was inlined into it. */
interface Activation {
  instruction: CInstruction;
  /** The lowest address of its frame on the stack. */
  base: number;
  /** It waits for `instruction.call`, which may have changed some of its places. */
  waits: boolean;
}

const covers = (item: { address: number; length: number }, address: number) =>
  address >= item.address && address < item.address + item.length;

/** The instruction that starts at an address. */
export function instructionAt(debug: DebugInfo, address: number): CInstruction | undefined {
  return debug.instructions.find((instruction) => instruction.address === address);
}

/** A body and those that it was inlined into, innermost first, each with its range. */
function chainOf(debug: DebugInfo, instruction: CInstruction) {
  const chain: { index: number; body: CBody; range: CRange }[] = [];
  let { body: index, range } = instruction;
  for (let body = debug.bodies[index]; body; body = debug.bodies[index]) {
    chain.push({ index, body, range });
    if (!body.inlined) break;
    ({ into: index, call: range } = body.inlined);
  }
  return chain;
}

/**
 * The C that a byte of the program belongs to, and then the inlined calls that led to it. Empty
 * for a byte past the program's end.
 */
export function rangesAt(debug: DebugInfo, address: number): CRange[] {
  const instruction = debug.instructions.find((item) => covers(item, address));
  if (instruction) return chainOf(debug, instruction).map(({ range }) => range);
  return debug.data.filter((datum) => covers(datum, address)).map(({ range }) => range);
}

/** The user's own C for a byte: for organism.h's code, the call, if that was inlined. */
export function rangeAt(debug: DebugInfo, address: number): CRange | undefined {
  const ranges = rangesAt(debug, address);
  return ranges.find((range) => range.file === 'program') ?? ranges[0];
}

/** The statements that begin with an instruction, outermost first: where breakpoints belong. */
export function statementsStartedBy(debug: DebugInfo, instruction: CInstruction): CRange[] {
  const calls = instruction.startsCalls.flatMap((body) => debug.bodies[body]?.inlined?.call ?? []);
  return [...calls.reverse(), ...(instruction.startsStatement ? [instruction.range] : [])];
}

export function hasReturned(debug: DebugInfo, state: Pick<CState, 'pc'>): boolean {
  return debug.exits.includes(state.pc);
}

function stackInUse(debug: DebugInfo, state: CState): number {
  return debug.stack ? -(state.memory[debug.stack.pointer] ?? 0) & 0xff : 0;
}

/** Whether the next instruction would take the stack into the variables. */
export function stackOverflows(debug: DebugInfo, state: CState): boolean {
  const growth = debug.stack?.growth.find(({ address }) => address === state.pc);
  if (!debug.stack || !growth) return false;
  return stackInUse(debug, state) + growth.bytes > debug.stack.top - debug.stack.limit;
}

function placeOf(stays: CStay[], { instruction, waits }: Activation): CPlace | undefined {
  const { address, call } = instruction;
  const place = stays.find(({ start, end }) => address >= start && address < end)?.place;
  if (!place || !waits || !call) return place;
  if (place.in === 'register' && !call.keeps.includes(place.register)) return undefined;
  return place.in === 'memory' && call.reenters ? undefined : place;
}

function addressOf(place: CPlace | undefined, base: number): number | undefined {
  if (place?.in === 'memory') return place.address;
  return place?.in === 'stack' ? base + place.offset : undefined;
}

function bytesAt(state: CState, place: CPlace | undefined, base: number, size: number) {
  const registers: Record<CRegister, number> = { A: state.a, B: state.b, C: state.c, D: state.d };
  if (place?.in === 'register') return [registers[place.register]];
  if (place?.in === 'constant') return [place.value];
  const address = addressOf(place, base);
  if (address === undefined || address < 0 || address + size > state.memory.length)
    return undefined;
  return Array.from({ length: size }, (_, offset) => state.memory[address + offset] ?? 0);
}

function readVariable(
  debug: DebugInfo,
  state: CState,
  variable: CVariable,
  within?: Activation,
): CValue {
  const type = debug.types[variable.type] ?? { kind: 'unsigned', name: '', size: 1 };
  const base = within?.base ?? 0;
  // A global with no address has one stay at most: the constant that took its place.
  let place = within ? placeOf(variable.stays, within) : variable.stays[0]?.place;
  if (variable.address !== undefined) place = { in: 'memory', address: variable.address };
  const bytes = bytesAt(state, place, base, type.size);
  return describeValue(debug, variable.name, type, bytes, addressOf(place, base));
}

/** Innermost first. It ends early, and is never wrong, if the program has lost its way. */
function unwind(debug: DebugInfo, state: CState): Activation[] {
  const activations: Activation[] = [];
  let base = (debug.stack?.top ?? 0) - stackInUse(debug, state);
  let instruction = instructionAt(debug, state.pc);
  while (instruction && activations.length < debug.memorySize) {
    const activation = { instruction, base, waits: activations.length > 0 };
    activations.push(activation);
    const own = chainOf(debug, instruction).at(-1);
    const place = placeOf(own?.body.returnAddress ?? [], activation);
    const back = bytesAt(state, place, base, 1)?.[0];
    base += instruction.frameSize;
    instruction = debug.instructions.find(
      ({ call, address, length }) => call && call.body === own?.index && address + length === back,
    );
  }
  return activations;
}

function canBeNamed({ scope, range: declared }: CVariable, at: CRange): boolean {
  if (declared.file !== at.file) return true;
  const isInScope = !scope || (at.from >= scope.from && at.to <= scope.to);
  return isInScope && at.to > declared.from;
}

function variablesOf(debug: DebugInfo, index: number, at: CRange): CVariable[] {
  const name = debug.bodies[index]?.name;
  const seen = debug.variables
    .filter((variable) => variable.body === index || variable.function === name)
    .filter((variable) => variable.kind === 'parameter' || canBeNamed(variable, at))
    .sort((a, b) => a.range.from - b.range.from);
  // An inner variable hides an outer one of its name.
  return seen.filter((outer, i) => !seen.slice(i + 1).some((inner) => inner.name === outer.name));
}

/** Innermost first; empty if the PC is at no instruction of the program. */
export function callStack(debug: DebugInfo, state: CState): CFrame[] {
  const frames = unwind(debug, state).flatMap((activation) =>
    chainOf(debug, activation.instruction).map(({ index, body, range }) => ({
      name: body.name,
      body: index,
      range,
      routine: body.routine,
      variables: (body.routine ? [] : variablesOf(debug, index, range)).map((variable) =>
        readVariable(debug, state, variable, variable.kind === 'static' ? undefined : activation),
      ),
    })),
  );
  const operator = frames.find((frame) => !frame.routine)?.range;
  return frames.map((frame) => (frame.routine && operator ? { ...frame, range: operator } : frame));
}

export function globalVariables(debug: DebugInfo, state: CState): CValue[] {
  return debug.variables
    .filter((variable) => variable.kind === 'global')
    .map((variable) => readVariable(debug, state, variable));
}

/** The variable, element or member that a byte of memory holds now, with its whole name. */
export function variableAt(debug: DebugInfo, state: CState, address: number): CValue | undefined {
  const lasting = debug.variables.filter((variable) => variable.address !== undefined);
  const values = [
    ...lasting.map((variable) => readVariable(debug, state, variable)),
    ...callStack(debug, state).flatMap((frame) => frame.variables),
  ];
  for (const value of values) {
    const found = scalarAt(value, address);
    if (found) return found;
  }
  return undefined;
}
