import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    grid: 'Each bit of the memory, and what flipping it does',
    legend: 'Verdicts',
    verdicts: { same: 'Same', faster: 'Faster', slower: 'Slower', sterile: 'Sterile' },
    untried: 'Not tried yet',
    trying: 'Trying every flip',
    tried: (flips: string) => `${flips} flips tried`,
    intro:
      'Each mark is one bit, flipped alone. The mutant is then bred on the bench for three generations. Select a bit to see what its instruction became.',
    hasErrors: 'Fix the errors in the program, and each of its bits will be flipped in turn.',
    notReplicator: 'The map compares mutants with a program that breeds, and this one does not.',
    failed: (reason: string) => `The flips could not be tried. ${reason}`,
    tryAgain: 'Try again',
    byte: (address: string) => `Byte ${address}`,
    block: (block: number) => `block ${block}`,
    line: (line: number) => `line ${line}`,
    bit: (bit: number, value: number, verdict: string) => `Bit ${bit}, now ${value}: ${verdict}`,
    before: 'Was',
    after: 'Becomes',
    more: (count: number) => `and ${count} more`,
    open: 'Open this mutant',
    mutantName: (address: string, bit: number) => `Mutant ${address} bit ${bit}`,
    noChild: 'It has no child.',
    noGrandchild: 'It has a child, but that child has none.',
    noGreatGrandchild: 'It has a grandchild, but that grandchild has no child.',
    onlyChild: 'It has one child, and never a second.',
    secondChild: 'It has a second child, which the original does not.',
    childTicks: (ticks: string, was: string) => `Its child breeds in ${ticks} ticks (was ${was}).`,
    familyTicks: (ticks: string, was: string) =>
      `All its family’s births take ${ticks} (was ${was}).`,
  },
  {
    grid: 'メモリの各ビットと、それを反転した結果',
    legend: '判定',
    verdicts: { same: '変化なし', faster: '速い', slower: '遅い', sterile: '繁殖不能' },
    untried: '未判定',
    trying: 'すべての反転を試しています',
    tried: (flips) => `${flips} 通りを判定`,
    intro:
      '印の 1 つ 1 つがビットです。そのビットだけを反転した変異体を、ベンチで 3 世代育てます。ビットを選ぶと、命令がどう変わったかを確認できます。',
    hasErrors: 'プログラムのエラーを直すと、ビットを 1 つずつ反転して試します。',
    notReplicator:
      '変異マップは繁殖できるプログラムと変異体を比べますが、このプログラムは繁殖しません。',
    failed: (reason) => `反転を試せませんでした。${reason}`,
    tryAgain: 'もう一度試す',
    byte: (address) => `${address} 番地`,
    block: (block) => `ブロック ${block}`,
    line: (line) => `${line} 行目`,
    bit: (bit, value, verdict) => `ビット ${bit}（現在 ${value}）: ${verdict}`,
    before: '反転前',
    after: '反転後',
    more: (count) => `ほか ${count} 命令`,
    open: 'この変異体を開く',
    mutantName: (address, bit) => `変異体 ${address} ビット ${bit}`,
    noChild: '子が生まれません。',
    noGrandchild: '子は生まれますが、孫が生まれません。',
    noGreatGrandchild: '孫までは生まれますが、ひ孫が生まれません。',
    onlyChild: '子は 1 体だけで、2 体目が生まれません。',
    secondChild: '元のプログラムと違い、2 体目の子が生まれます。',
    childTicks: (ticks, was) => `子は ${ticks} ティックで孫を生みます（元は ${was}）。`,
    familyTicks: (ticks, was) => `家族全体では ${ticks} ティックです（元は ${was}）。`,
  },
);

/** Why a line that lasted so many generations counts as sterile. */
export function sterileReason(text: typeof messages.en, generations: number): string {
  return [text.noChild, text.noGrandchild][generations] ?? text.noGreatGrandchild;
}
