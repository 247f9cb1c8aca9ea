/** Between our blocks and Blockly's. */
import type * as Blockly from 'blockly/core';
import {
  type Block,
  blocksOf,
  type Script,
  SHAPES,
  type Slot,
  type Socket,
  slotsOf,
} from '../../blocks/shapes.ts';
import { blocklyType, itemName, shownItems, slotName, typeOf } from './definitions.ts';

type State = Blockly.serialization.blocks.State;
type Connection = Blockly.serialization.blocks.ConnectionState;

/** Blockly's id for each of our blocks. */
export type Ids = Map<Block, string>;

let idsGiven = 0;

function socketState(held: Socket, slot: Slot, ids?: Ids): Connection {
  const typed = (value: number) => ({ shadow: stateOf(['number', value]) });
  if (held === null) return {};
  if (!Array.isArray(held)) return typed(held);
  // So that taking the block out leaves somewhere to type.
  return { ...(slot !== 'condition' && typed(0)), block: stateOf(held, ids) };
}

function stackState(blocks: Block[], ids?: Ids): Connection {
  return blocks.reduceRight<Connection>(
    (next, block) => ({ block: { ...stateOf(block, ids), ...(next.block && { next }) } }),
    {},
  );
}

/** With `ids`, every block gets one, and it is noted there. */
export function stateOf(block: Block, ids?: Ids): State {
  const fields: Record<string, string> = {};
  const inputs: Record<string, Connection> = {};
  const state: State = { type: blocklyType(block[0]), fields, inputs };
  if (ids) {
    state.id = `loaded-${++idsGiven}`;
    ids.set(block, state.id);
  }
  slotsOf(block).forEach(({ slot, held }, index) => {
    const name = slotName(index);
    if (slot === 'value' || slot === 'condition') inputs[name] = socketState(held, slot, ids);
    else if (slot === 'blocks') inputs[name] = stackState(held, ids);
    else if (slot === 'values') {
      state.extraState = { count: held.length };
      for (const [at, value] of held.entries()) {
        inputs[itemName(at)] = socketState(value, slot, ids);
      }
    } else if (slot === 'parameters') {
      fields[name] = String(held.length);
      for (const [at, parameter] of held.entries()) fields[itemName(at)] = parameter;
    } else fields[name] = String(held);
  });
  return state;
}

export function scriptState(script: Script, ids: Ids): State {
  return { ...(stackState(blocksOf(script), ids).block as State), x: script[0], y: script[1] };
}

const NUMBERS: Slot[] = ['byte', 'setting', 'hull', 'computer', 'index', 'switch'];

function readStack(first: Blockly.Block | null, ids: Ids): Block[] {
  const blocks: Block[] = [];
  for (let at = first; at; at = at.getNextBlock()) blocks.push(readBlock(at, ids));
  return blocks;
}

function readBlock(drawn: Blockly.Block, ids: Ids): Block {
  const socket = (name: string): Socket => {
    const inner = drawn.getInputTargetBlock(name);
    if (inner?.isShadow()) return Number(inner.getFieldValue(slotName(0)));
    return inner && readBlock(inner, ids);
  };
  const type = typeOf(drawn);
  const held = SHAPES[type].slots.map((slot: Slot, index) => {
    const name = slotName(index);
    if (slot === 'value' || slot === 'condition') return socket(name);
    if (slot === 'blocks') return readStack(drawn.getInputTargetBlock(name), ids);
    if (slot === 'values') return shownItems(drawn).map(socket);
    if (slot === 'parameters') return shownItems(drawn).map((item) => drawn.getFieldValue(item));
    return NUMBERS.includes(slot) ? Number(drawn.getFieldValue(name)) : drawn.getFieldValue(name);
  });
  const block = [type, ...held] as Block;
  ids.set(block, drawn.id);
  return block;
}

/** Functions go by name, so that moving one about changes no byte. */
function rankOf([, , first]: Script): string {
  if (first?.[0] === 'born') return '0';
  return first?.[0] === 'define' ? `1${first[1]}` : '2';
}

export function readWorkspace(workspace: Blockly.Workspace, ids: Ids): Script[] {
  const scripts = workspace.getTopBlocks(true).map((top): Script => {
    const { x, y } = top.getRelativeToSurfaceXY();
    return [Math.round(x), Math.round(y), ...readStack(top, ids)];
  });
  return scripts.sort((a, b) => Number(rankOf(a) > rankOf(b)) - Number(rankOf(a) < rankOf(b)));
}
