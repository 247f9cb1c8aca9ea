/** Turns the compiler's debug data into that of blocks, in which organism.h does not show. */
import type { CInstruction, CRange, DebugInfo } from '../bridge/program/debug-info.ts';

/** The innermost call that the user wrote, for an instruction of an inlined header function. */
function outOfHeader({ bodies }: DebugInfo, instruction: CInstruction): CInstruction {
  const isOwn = (index: number) => bodies[index]?.range.file === 'program';
  let { body, range, startsStatement } = instruction;
  for (let at = bodies[body]?.inlined; at && !isOwn(body); at = bodies[body]?.inlined) {
    startsStatement = instruction.startsCalls.includes(body);
    ({ into: body, call: range } = at);
  }
  const startsCalls = instruction.startsCalls.filter(isOwn);
  return {
    ...instruction,
    body,
    range,
    startsCalls,
    startsStatement: startsStatement && isOwn(body),
  };
}

/**
 * Every range of the program gets its block's number as its line; `from` and `to` stay in the C,
 * where they tell scopes apart. What is left of the header becomes routines, which a step passes.
 */
export function debugOfBlocks(
  debug: DebugInfo,
  blockOfLine: (line: number) => number,
  names: Map<string, string>,
): DebugInfo {
  const moved = (range: CRange): CRange =>
    range.file === 'program' ? { ...range, line: blockOfLine(range.line) } : range;
  return {
    ...debug,
    instructions: debug.instructions
      .map((instruction) => outOfHeader(debug, instruction))
      .map((instruction) => ({ ...instruction, range: moved(instruction.range) })),
    data: debug.data.map(({ variable: _, ...datum }) => ({ ...datum, range: moved(datum.range) })),
    bodies: debug.bodies.map((body) => ({
      ...body,
      name: (body.range.file === 'program' && !body.routine && names.get(body.name)) || body.name,
      range: moved(body.range),
      routine: body.routine || body.range.file === 'header',
      inlined: body.inlined && { ...body.inlined, call: moved(body.inlined.call) },
    })),
    variables: debug.variables.flatMap((variable) => {
      const name = variable.range.file === 'program' && names.get(variable.name);
      return name ? [{ ...variable, name, range: moved(variable.range) }] : [];
    }),
  };
}

/** The block that a byte belongs to. Code that several blocks share goes to the first to call it. */
export function blockAt(debug: DebugInfo, address: number): number | undefined {
  const holds = (item: { address: number; length: number }) =>
    address >= item.address && address < item.address + item.length;
  const range = debug.data.find(holds)?.range;
  if (range) return range.file === 'program' ? range.line : undefined;
  const seen = new Set<CInstruction>();
  let at = debug.instructions.find(holds);
  while (at && !seen.has(at)) {
    if (at.range.file === 'program') return at.range.line;
    seen.add(at);
    const { body } = at;
    at = debug.instructions.find(({ call }) => call?.body === body);
  }
  return undefined;
}
