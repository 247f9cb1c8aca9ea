/** Teaches Blockly each shape of block. A slot's field or input is named by its index. */
import * as Blockly from 'blockly/core';
import { choiceLabel, labels } from '../../blocks/labels.ts';
import { LIMITS } from '../../blocks/read.ts';
import {
  ARITHMETIC,
  type BlockType,
  COMPARISONS,
  type Filled,
  NEIGHBOUR,
  SETTINGS,
  SHAPES,
  type Slot,
} from '../../blocks/shapes.ts';
import { currentMessages, language } from '../i18n/language.ts';
import { ValueDrag } from './dragging.ts';
import { MenuField, NameField, WholeField } from './fields.ts';
import gear from './gear.svg';
import { messages } from './messages.ts';

/** Blockly makes a block's type one of its CSS classes. */
const PREFIX = 'block-';
export const blocklyType = (type: BlockType): string => PREFIX + type;
export const typeOf = (block: Blockly.Block) => block.type.slice(PREFIX.length) as BlockType;

export const slotName = (index: number): string => `slot${index}`;
/** Of a list of parameters or arguments. All that it may have are there, the spare ones hidden. */
export const itemName = (index: number): string => `item${index}`;
export const ITEMS = Array.from({ length: LIMITS.parameters }, (_, index) => itemName(index));

export function shownItems(block: Blockly.Block): string[] {
  return ITEMS.filter((name) => block.getInput(name)?.isVisible());
}

export function showItems(block: Blockly.Block, count: number): void {
  for (const [index, name] of ITEMS.entries()) block.getInput(name)?.setVisible(index < count);
  if (block instanceof Blockly.BlockSvg) block.queueRender();
}

const upTo = (count: number): string[] => Array.from({ length: count }, (_, n) => String(n));

/** As against a beginner's shelf, whose menus say nothing of laws that are off. */
function offersEveryBlock({ workspace }: Blockly.Block): boolean {
  return workspace.options.hasCategories;
}

function fieldFor(block: Blockly.Block, slot: Slot, senses: string[]): Blockly.Field {
  const text = currentMessages(messages);
  const menu = (offered: readonly string[]) =>
    new MenuField(
      offered[0] ?? '',
      () => [...offered],
      (held) => choiceLabel({ slot, held } as Filled, language.peek()),
    );
  switch (slot) {
    case 'byte':
      return new WholeField(255);
    case 'text':
      return new Blockly.FieldTextInput('', (typed) => (typed.length > LIMITS.text ? null : typed));
    case 'variable':
    case 'function':
      return new NameField(block, slot, text.names[slot]);
    case 'parameters': {
      const count = new MenuField(
        '0',
        () => upTo(ITEMS.length + 1),
        (n) => text.inputs(Number(n)),
      );
      count.setValidator((chosen) => void showItems(block, Number(chosen)));
      return count;
    }
    case 'switch':
      return menu(['1', '0']);
    case 'computer':
      return menu(offersEveryBlock(block) ? [...upTo(4), String(NEIGHBOUR)] : upTo(4));
    case 'sense':
      return menu(senses);
    case 'arithmetic':
      return menu(ARITHMETIC);
    case 'comparison':
      return menu(COMPARISONS);
    default:
      return menu(upTo(4));
  }
}

function addBody(block: Blockly.Block): void {
  const text = currentMessages(messages);
  const rows = SETTINGS.map((setting, index) =>
    block
      .appendEndRowInput()
      .appendField(text.settings[setting])
      .appendField(new WholeField(LIMITS.setting), slotName(index)),
  );
  const fold = () => {
    for (const row of rows) row.setVisible(!row.isVisible());
    if (block instanceof Blockly.BlockSvg) block.queueRender();
  };
  block.inputList[0]?.appendField(new Blockly.FieldImage(gear, 28, 28, text.foldBody, fold));
  fold();
}

function addSlots(block: Blockly.Block, type: BlockType, senses: string[]): void {
  let waiting: [Blockly.Field | string, string?][] = [];
  const fill = (input: Blockly.Input) => {
    for (const [field, name] of waiting) input.appendField(field, name);
    waiting = [];
    return input;
  };
  const endRow = () => waiting.length > 0 && fill(block.appendDummyInput());

  for (const part of labels[language.peek()][type].split(/(%\d)/)) {
    const index = Number(part[1]) - 1;
    const slot: Slot | undefined = part[0] === '%' ? SHAPES[type].slots[index] : undefined;
    const name = slotName(index);
    if (!slot) {
      if (part.trim()) waiting.push([part.trim()]);
    } else if (slot === 'value') fill(block.appendValueInput(name));
    // The first check gives the hole its shape, and the second lets any value in.
    else if (slot === 'condition')
      fill(block.appendValueInput(name)).setCheck(['Boolean', 'Number']);
    else if (slot === 'blocks') {
      endRow();
      block.appendStatementInput(name);
    } else if (slot !== 'values') waiting.push([fieldFor(block, slot, senses), name]);
  }
  endRow();
}

function shape(block: Blockly.Block, type: BlockType, senses: string[]): void {
  const { group, role } = SHAPES[type];
  block.setStyle(type === 'note' || role === 'hat' ? type : group);
  block.setInputsInline(true);
  if (role === 'value' || role === 'test') {
    block.setOutput(true, role === 'test' ? 'Boolean' : 'Number');
    if (block instanceof Blockly.BlockSvg) block.setDragStrategy(new ValueDrag(block));
  } else {
    block.setPreviousStatement(role === 'statement');
    block.setNextStatement(true);
  }
  if (type === 'born') {
    block.appendEndRowInput().appendField(labels[language.peek()].born);
    addBody(block);
    return;
  }
  addSlots(block, type, senses);
  ITEMS.forEach((name, index) => {
    const first = `${currentMessages(messages).names.input} ${index + 1}`;
    if (type === 'call') block.appendValueInput(name).setVisible(false);
    if (type === 'define') {
      const field: Blockly.Field = new NameField(block, 'variable', first);
      block.appendDummyInput(name).appendField(field, name).setVisible(false);
    }
  });
}

const CALL_STATE = {
  saveExtraState(this: Blockly.Block) {
    return { count: shownItems(this).length };
  },
  loadExtraState(this: Blockly.Block, { count }: { count: number }) {
    showItems(this, count);
  },
};

export function defineBlocks(senses: string[]): void {
  for (const type of Object.keys(SHAPES) as BlockType[]) {
    Blockly.Blocks[blocklyType(type)] = {
      init(this: Blockly.Block) {
        shape(this, type, senses);
      },
      ...(type === 'call' && CALL_STATE),
    };
  }
}
