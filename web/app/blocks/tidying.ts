/** What the editor does by itself after an edit. */
import * as Blockly from 'blockly/core';
import { SHAPES } from '../../blocks/shapes.ts';
import { blocklyType, showItems, shownItems, slotName, typeOf } from './definitions.ts';

/** An empty "forever" or "for each" takes in the blocks that it was put above. */
export function wrapFollowers(block: Blockly.Block | null, group: string): void {
  const mouth = block?.inputList.at(-1)?.connection;
  const next = block?.getNextBlock()?.previousConnection;
  const wraps = block && ['forever', 'forEach'].includes(typeOf(block));
  if (!wraps || !mouth || mouth.isConnected() || !next) return;
  Blockly.Events.setGroup(group);
  mouth.connect(next);
  Blockly.Events.setGroup(false);
}

/** Each call gets as many holes as its function has parameters. */
export function matchCalls(workspace: Blockly.Workspace): void {
  const nameOf = (block: Blockly.Block) => block.getFieldValue(slotName(0));
  const definitions = workspace.getBlocksByType(blocklyType('define'));
  for (const call of workspace.getBlocksByType(blocklyType('call'))) {
    const definition = definitions.find((one) => nameOf(one) === nameOf(call));
    const count = definition && shownItems(definition).length;
    if (count === undefined || count === shownItems(call).length) continue;
    showItems(call, count);
    for (const name of shownItems(call)) {
      const hole = call.getInput(name)?.connection;
      if (!hole?.isConnected()) hole?.setShadowState({ type: blocklyType('number') });
    }
  }
}

export function fadeLooseBlocks(workspace: Blockly.WorkspaceSvg): void {
  for (const block of workspace.getAllBlocks()) {
    const isLoose = !block.getParent() && SHAPES[typeOf(block)].role !== 'hat';
    block.getSvgRoot().classList.toggle('is-loose', isLoose);
  }
}

/** A program always has its start. Only a file can bring a second, which may then go. */
export function keepStart(workspace: Blockly.Workspace): void {
  const starts = workspace.getBlocksByType(blocklyType('born'));
  for (const start of starts) start.setDeletable(starts.length > 1);
}
