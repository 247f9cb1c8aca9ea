/** The blocks on offer, with the values that they start with. */
import type * as Blockly from 'blockly/core';
import { type Block, GROUPS, type Group, NEIGHBOUR, SHAPES } from '../../blocks/shapes.ts';
import { currentMessages } from '../i18n/language.ts';
import { readWorkspace, stateOf } from './convert.ts';
import { namesIn } from './fields.ts';
import { messages } from './messages.ts';

type Item = Blockly.utils.toolbox.FlyoutItemInfo;

const itemOf = (block: Block) => ({ kind: 'block', gap: 14, ...stateOf(block) }) as Item;

/** The category that is filled each time it opens. */
export const OWN: Group = 'own';

function everyPreset(): Block[] {
  const { address } = currentMessages(messages).names;
  return [
    ['buildHull', 32, 0],
    ['buildAssembler', 4, 1],
    ['buildComputer', 1, ['memorySize'], 1],
    ['buildDisassembler', 4, 1],
    ['letGo', 1],
    ['repair', 0],
    ['feed', 0, 1],
    ['strip', 4],
    ['swim', ['sense', 'HULL.UPHILL', 0]],
    ['setMemoryOf', 1, 2, 0],
    ['memory', 2],
    ['setMemory', 150, 0],
    ['memoryOf', 1, 2],
    ['programStart'],
    ['programEnd'],
    ['memorySize'],
    ['park', 1],
    ['unpark', 1],
    ['lock', 1],
    ['setMemoryOf', NEIGHBOUR, 2, 0],
    ['memoryOf', NEIGHBOUR, 2],
    ['sense', 'HULL.ENERGY', 0],
    ['sense', 'HULL.TOUCHING', 0],
    ['sense', 'HULL.HEALTH', 0],
    ['sense', 'HULL.UPHILL', 0],
    ['forever', []],
    ['repeat', 10, []],
    ['forEach', address, ['programStart'], ['programEnd'], []],
    ['if', null, []],
    ['ifElse', null, [], []],
    ['while', null, []],
    ['waitUntil', null],
    ['number', 0],
    ['arithmetic', 1, '+', 1],
    ['compare', 0, '<', 100],
    ['and', null, null],
    ['or', null, null],
    ['not', null],
  ];
}

export function ownItems(workspace: Blockly.Workspace): Item[] {
  const { names } = currentMessages(messages);
  const variables = [...new Set([...namesIn(workspace, 'variable'), names.variable])];
  const taken = namesIn(workspace, 'function');
  let fresh = names.function;
  for (let number = 2; taken.includes(fresh); number++) fresh = `${names.function} ${number}`;
  const calls = readWorkspace(workspace, new Map()).flatMap(([, , hat]): Block[] =>
    hat?.[0] === 'define' ? [['call', hat[1], hat[2].map(() => 0)]] : [],
  );
  const blocks: Block[] = [
    ['set', names.variable, 0],
    ...variables.map((name): Block => ['get', name]),
    ['define', fresh, []],
    ...calls,
    ['note', ''],
  ];
  return blocks.map(itemOf);
}

/** All of them, in groups, unless only some are offered. */
export function toolboxOf(offered?: readonly Block[]): Blockly.utils.toolbox.ToolboxInfo {
  if (offered) return { kind: 'flyoutToolbox', contents: offered.map(itemOf) };
  const { groups } = currentMessages(messages);
  const itemsOf = (group: Group) =>
    everyPreset()
      .filter(([type]) => SHAPES[type].group === group)
      .map(itemOf);
  const contents = GROUPS.map((group) => ({
    kind: 'category',
    name: groups[group],
    categorystyle: group,
    ...(group === OWN ? { custom: OWN } : { contents: itemsOf(group) }),
  }));
  return { kind: 'categoryToolbox', contents };
}
