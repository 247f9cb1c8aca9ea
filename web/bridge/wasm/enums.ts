/**
 * The C enums and constants that cross as numbers, each under its name in C. An enum lists its
 * members in order, without their common prefix. tests/bridge/wasm-interface.test.ts checks them all.
 */

export const SynTokenKind = [
  'mnemonic',
  'directive',
  'label',
  'constant',
  'builtin',
  'number',
  'comment',
] as const;
export const SynStop = [
  'budget',
  'yield',
  'birth',
  'ended',
  'fault',
  'input',
  'noMemory',
  'breakpoint',
  'watchpoint',
  'goal',
] as const;
export const SynGoal = [
  'none',
  'birth',
  'address',
  'over',
  'foreignWrite',
  'infection',
  'eitherBirth',
] as const;
export const SynEditResult = ['done', 'noSuchPlace', 'noMemory'] as const;
export const SynWorldStop = [
  'done',
  'birth',
  'extinct',
  'gone',
  'waiting',
  'full',
  'noMemory',
  'life',
] as const;
export const SynLoadResult = ['ok', 'notAWorld', 'newer', 'damaged', 'noMemory'] as const;
export const SynKind = ['HULL', 'ASSEMBLER', 'DISASSEMBLER', 'COMPUTER'] as const;

export const SYN_UNTIL_BIRTH = 1;
export const SYN_UNTIL_EXTINCT = 2;
export const SYN_UNTIL_LIFE = 4;
export const SYN_MAX_SOURCE = 1 << 20;

/** The member that a number from the core stands for. */
export function memberOf<Member>(members: readonly Member[], code: number): Member {
  const member = members[code];
  if (member === undefined) throw new RangeError(`${code} is none of ${members.join(', ')}.`);
  return member;
}
