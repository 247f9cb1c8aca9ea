import { catalog } from '../../i18n/language.ts';

const instructions = (count: number): string => `${count} instruction${count === 1 ? '' : 's'}`;

export const messages = catalog(
  {
    identical: 'An exact copy, byte for byte',
    alike: 'The same instructions',
    counts: {
      changed: (count: number) => `${instructions(count)} changed`,
      added: (count: number) => `${count} added`,
      removed: (count: number) => `${count} lost`,
      silent: (count: number) => `${count} silent: other bytes, same meaning`,
    },
    kinds: {
      same: 'same',
      silent: 'silent change',
      changed: 'changed',
      added: 'added',
      removed: 'lost',
    },
    more: (count: number) => `⋯ ${instructions(count)}`,
    inBlock: (block: number) => `↳ block ${block}`,
    onLine: (line: number) => `↳ line ${line}`,
    inHeader: '↳ in organism.h',
    address: 'Address',
    difference: 'Difference',
    heading: (id: string, generation: string, founder: string, tick: string) =>
      `Organism ${id}: generation ${generation} of “${founder}”, born at tick ${tick}.`,
    was: (instruction: string) => `was ${instruction}`,
    isNew: 'new',
  },
  {
    identical: '1 バイトも違わない完全なコピー',
    alike: '命令はすべて同じ',
    counts: {
      changed: (count) => `${count} 命令が変化`,
      added: (count) => `${count} 命令が増加`,
      removed: (count) => `${count} 命令が消失`,
      silent: (count) => `${count} 命令が同義の変化（バイトは違っても意味は同じ）`,
    },
    kinds: { same: '同じ', silent: '同義の変化', changed: '変化', added: '増加', removed: '消失' },
    more: (count) => `⋯ ${count} 命令`,
    inBlock: (block) => `↳ ブロック ${block}`,
    onLine: (line) => `↳ ${line} 行目`,
    inHeader: '↳ organism.h の中',
    address: 'アドレス',
    difference: '違い',
    heading: (id, generation, founder, tick) =>
      `個体 ${id}:「${founder}」の第 ${generation} 世代。ティック ${tick} に誕生。`,
    was: (instruction) => `元は ${instruction}`,
    isNew: '新しい命令',
  },
);
