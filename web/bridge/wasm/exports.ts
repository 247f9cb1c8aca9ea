/**
 * The functions of c-core/wasm. tests/bridge/wasm-interface.test.ts compares each interface here
 * with the C, and prints the line that is missing. A C `bool` comes back as 0 or 1.
 */

/** Copied in, and given to C as two arguments: a pointer and a length. */
export type Bytes = string | Uint8Array;
/** An address in the module's memory; 0 is NULL. */
export type Pointer = number;
/** The function answers in the reply buffer, which `json`, `text` and `bytes` of a Core read. */
export type Reply = 'reply';

/** Every module has these. */
export interface MemoryExports {
  reply_data(): Pointer;
  reply_length(): number;
  allocate(length: number): Pointer;
  release(bytes: Pointer): void;
}

interface AssemblerExports {
  describe(): Reply;
  assemble(source: Bytes): Reply;
  adopt(bytes: Bytes, settings: Bytes): Reply;
  disassemble(bytes: Bytes, settings: Bytes): Reply;
  /** Only Synthetica has it. */
  plain_genome(bytes: Bytes, settings: Bytes): Reply;
}

interface DebuggerExports {
  debugger_create(
    bytes: Bytes,
    settings: Bytes,
    bare: boolean,
    plain: boolean,
    hasNeighbour: boolean,
    neighbourBytes: Bytes,
    neighbourSettings: Bytes,
  ): Pointer;
  debugger_free(session: Pointer): void;
  debugger_set_labels(session: Pointer, text: Bytes): number;
  debugger_steps(session: Pointer): number;
  debugger_aim(session: Pointer, goal: number, address: number): void;
  debugger_run(session: Pointer, budget: number): number;
  debugger_step(session: Pointer): number;
  debugger_seek(session: Pointer, step: number, budget: number): number;
  debugger_clear_breakpoints(session: Pointer): void;
  debugger_add_breakpoint(session: Pointer, address: number): void;
  debugger_clear_watchpoints(session: Pointer): void;
  debugger_watch_memory(
    session: Pointer,
    neighbour: boolean,
    child: boolean,
    address: number,
    reads: boolean,
  ): number;
  debugger_watch_bus(
    session: Pointer,
    unit: Bytes,
    index: number,
    address: number,
    reads: boolean,
  ): number;
  debugger_set_register(session: Pointer, index: number, high: number, low: number): number;
  debugger_set_memory(session: Pointer, memoryId: number, address: number, bytes: Bytes): number;
  debugger_input(session: Pointer, bytes: Bytes): number;
  debugger_close_input(session: Pointer): number;
  debugger_take_output(session: Pointer): Reply;
  debugger_last_write(session: Pointer, memoryId: number, address: number): Reply;
  debugger_peek(session: Pointer): Reply;
  debugger_snapshot(session: Pointer, start: number, cells: number): Reply;
  debugger_timeline(session: Pointer): Reply;
}

/** Only a machine with a world has these; those for files and notes, only one that saves it. */
interface WorldExports {
  world_rules(): Reply;
  world_new(values: Bytes, seed: number): Pointer;
  world_load(bytes: Bytes): Pointer;
  world_load_result(): number;
  world_free(world: Pointer): void;
  world_add_founder(world: Pointer, bytes: Bytes, settings: Bytes, name: Bytes): number;
  world_place(world: Pointer, founder: number, x: number, y: number): number;
  world_set_law(world: Pointer, law: number, value: number): number;
  world_run(world: Pointer, ticks: number, until: number): number;
  world_tick(world: Pointer): number;
  world_population(world: Pointer): number;
  world_body_count(world: Pointer): number;
  world_capacity(world: Pointer): number;
  world_founder_count(world: Pointer): number;
  world_dominant(world: Pointer): number;
  world_summary(world: Pointer): Reply;
  world_audit(world: Pointer): Reply;
  world_history(world: Pointer): Reply;
  world_organism(world: Pointer, bodyId: number): Reply;
  world_line_genome(world: Pointer, lineId: number): Reply;
  world_bodies(world: Pointer): Reply;
  world_units(world: Pointer, x: number, y: number, width: number, height: number): Reply;
  world_fields(world: Pointer): Reply;
  world_set_note(world: Pointer, bytes: Bytes): number;
  world_note(world: Pointer): Reply;
  world_save_piece(world: Pointer, first: boolean): Reply;
  follower_new(world: Pointer, bodyId: number): Pointer;
  follower_free(follower: Pointer): void;
  follower_step(follower: Pointer, mostTicks: number): number;
  follower_snapshot(follower: Pointer): Reply;
}

/** Only a machine with the law `contact` has these. */
interface ContactExports {
  world_place_random(world: Pointer, founder: number, x: number, y: number): number;
  world_infection(world: Pointer, bodyId: number): Reply;
  world_present_genome(world: Pointer, bodyId: number): Reply;
  world_first_replicator(world: Pointer): number;
}

export type MachineExports = AssemblerExports & DebuggerExports & WorldExports & ContactExports;

/** The arguments of an export after the object that it works on. */
export type AfterHandle<Export> = Export extends (handle: Pointer, ...rest: infer Rest) => unknown
  ? Rest
  : never;

/** The C compiler's own module. */
export interface CompilerExports extends MemoryExports {
  compile(source: Bytes, optimise: boolean): Reply;
  header(): Reply;
  describe_c(): Reply;
}
