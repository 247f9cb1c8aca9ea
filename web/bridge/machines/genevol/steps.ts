/** The sentences for the notices of c-core/guests/genevol. */

import { catalog } from '../../../i18n/language.ts';
import { hex } from '../../program/guest-texts.ts';
import type { Phrase } from '../../program/machine-texts.ts';

type Deed = (first: string, second: string, command: string) => string;

/** Every step ends with what it did to the vitality. */
function withVitality(deeds: Record<string, Deed>, ending: Phrase): Record<string, Phrase> {
  const phrases = Object.entries(deeds).map(([code, deed]): [string, Phrase] => [
    code,
    (command, before, after, first, second) => deed(first, second, command) + ending(before, after),
  ]);
  return Object.fromEntries(phrases);
}

const COMPASS = catalog(
  ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'],
  ['北', '北東', '東', '南東', '南', '南西', '西', '北西'],
);
const SOUGHT = catalog<Record<string, string>>(
  { FIND_SPACE: 'an empty cell', FIND_KIN: 'kin', FIND_STRANGER: 'a stranger' },
  { FIND_SPACE: '空いたセル', FIND_KIN: '仲間', FIND_STRANGER: 'よそ者' },
);
const way = (direction: string): string => `to the ${COMPASS.en[Number(direction) - 1]}`;
const wayJa = (direction: string): string => `${COMPASS.ja[Number(direction) - 1]}`;
const isGreater = (a: string, b: string): boolean => Number(a) > Number(b);

const deeds = catalog<Record<string, Deed>>(
  {
    exhausted: (_, __, command) => `Could not pay for ${command}.`,
    nothing: (_, __, command) => `Passed ${command}, which does nothing.`,
    jumped: (to) => `Jumped to the MARK at ${hex(to, 2)}.`,
    notJumped: (_, __, command) => `The condition of ${command} was not met, so went straight on.`,
    noMarker: (_, __, command) => `${command} has no marker to go to, so went straight on.`,
    called: (to, back) => `Called the ENTRY at ${hex(to, 2)}, to come back to ${hex(back, 2)}.`,
    returned: (to) => `Returned to ${hex(to, 2)}.`,
    restarted: () => 'No call was open, so started again from the top.',
    setA: (value) => `A is now ${value}.`,
    setB: (value) => `B is now ${value}.`,
    setC: (direction) => `C is now ${direction}, which points ${way(direction)}.`,
    counted: (value, carry) => `A is now ${value}, and carry is ${carry}.`,
    compared: (a, b) =>
      isGreater(a, b)
        ? `A (${a}) is greater than B (${b}), so fail is 0.`
        : `A (${a}) is not greater than B (${b}), so fail is 1.`,
    cleared: () => 'Cleared both flags.',
    found: (direction, _, command) =>
      `Found ${SOUGHT.en[command]} ${way(direction)}, so C is ${direction}.`,
    notFound: (_, __, command) => `Looked for ${SOUGHT.en[command]} in vain, so fail is 1.`,
    read: (direction, value) => `Read ${value} into B from the neighbour ${way(direction)}.`,
    noDirection: (c, _, command) => `${command} failed: C is ${c}, and directions are 1 to 8.`,
    nobodyThere: (direction, _, command) => `${command} failed: nobody is ${way(direction)}.`,
    cellTaken: (direction, _, command) => `${command} failed: the cell ${way(direction)} is taken.`,
    noRoom: () => 'CROSS failed: there is no empty cell for the child.',
    tooWeak: (needed, _, command) => `${command} failed: it needs ${needed} left after the trial.`,
    bred: (direction) => `Put a copy in the cell ${way(direction)}.`,
    crossed: (direction, cut) =>
      `Had a child ${way(direction)}, which follows the partner from ${hex(cut, 2)} on.`,
    moved: (direction) => `Moved ${way(direction)}.`,
    won: (direction, theirs) => `Beat the neighbour ${way(direction)}, who had ${theirs}.`,
    lost: (direction, theirs) => `Lost to the neighbour ${way(direction)}, who had ${theirs}.`,
    drew: (direction, theirs) => `Drew with the neighbour ${way(direction)}: both had ${theirs}.`,
  },
  {
    exhausted: (_, __, command) => `${command} の分の活力を払えませんでした。`,
    nothing: (_, __, command) => `${command} を通過しました（何もしません）。`,
    jumped: (to) => `${hex(to, 2)} 番地の MARK へジャンプしました。`,
    notJumped: (_, __, command) => `${command} の条件が成り立たないので、そのまま進みました。`,
    noMarker: (_, __, command) => `${command} の行き先がないので、そのまま進みました。`,
    called: (to, back) =>
      `${hex(to, 2)} 番地の ENTRY を呼び出しました。戻り先は ${hex(back, 2)} 番地です。`,
    returned: (to) => `${hex(to, 2)} 番地に戻りました。`,
    restarted: () => '呼び出し中ではないので、先頭に戻りました。',
    setA: (value) => `A が ${value} になりました。`,
    setB: (value) => `B が ${value} になりました。`,
    setC: (direction) => `C が ${direction}（${wayJa(direction)}）になりました。`,
    counted: (value, carry) => `A が ${value}、carry が ${carry} になりました。`,
    compared: (a, b) =>
      isGreater(a, b)
        ? `A（${a}）は B（${b}）より大きいので、fail は 0 です。`
        : `A（${a}）は B（${b}）以下なので、fail は 1 です。`,
    cleared: () => '2 つのフラグを 0 にしました。',
    found: (direction, _, command) =>
      `${wayJa(direction)}に${SOUGHT.ja[command]}を見つけ、C が ${direction} になりました。`,
    notFound: (_, __, command) => `${SOUGHT.ja[command]}が見つからず、fail が 1 になりました。`,
    read: (direction, value) => `${wayJa(direction)}の個体から ${value} を B に読み込みました。`,
    noDirection: (c, _, command) =>
      `${command} は失敗です。C が ${c} で、方向（1〜8）ではありません。`,
    nobodyThere: (direction, _, command) =>
      `${command} は失敗です。${wayJa(direction)}には誰もいません。`,
    cellTaken: (direction, _, command) =>
      `${command} は失敗です。${wayJa(direction)}のセルはふさがっています。`,
    noRoom: () => 'CROSS は失敗です。子を置ける空いたセルがありません。',
    tooWeak: (needed, _, command) =>
      `${command} は失敗です。試す分を払った後に、活力が ${needed} 必要です。`,
    bred: (direction) => `${wayJa(direction)}のセルにコピーを置きました。`,
    crossed: (direction, cut) =>
      `${wayJa(direction)}に子が生まれました。${hex(cut, 2)} 番地から後ろは相手のゲノムです。`,
    moved: (direction) => `${wayJa(direction)}へ移動しました。`,
    won: (direction, theirs) => `${wayJa(direction)}の個体（活力 ${theirs}）に勝ちました。`,
    lost: (direction, theirs) => `${wayJa(direction)}の個体（活力 ${theirs}）に負けました。`,
    drew: (direction, theirs) =>
      `${wayJa(direction)}の個体と引き分けました（どちらも活力 ${theirs}）。`,
  },
);

export const stepTexts = catalog(
  {
    ...withVitality(deeds.en, (before, after) => ` Vitality ${before} → ${after}.`),
    starved: () => 'This individual has died: its vitality ran out.',
    eaten: () => 'This individual has died: it lost a fight.',
    noCommand: (code: string) => `${hex(code, 2)} is no command. The codes go from 0x00 to 0x28.`,
  },
  {
    ...withVitality(deeds.ja, (before, after) => `活力 ${before} → ${after}。`),
    starved: () => 'この個体は、活力が尽きて死にました。',
    eaten: () => 'この個体は、戦いに負けて死にました。',
    noCommand: (code) =>
      `${hex(code, 2)} はコマンドではありません。コードは 0x00 から 0x28 までです。`,
  },
);
