import { catalog } from '../../i18n/language.ts';

/** Of the changes that explain a result. */
export const MOST_NAMED = 3;

/** `a` is the subject and `b` the other, both in quotes. */
export const answerMessages = catalog(
  {
    quoted: (name: string) => `“${name}”`,
    and: ' and ',
    under: (comments: string) => `, under ${comments}`,
    list: (items: string[]) => new Intl.ListFormat('en-GB').format(items),
    share: (percent: number) => `It ends with ${percent}% of their survivors.`,
    same: (a: string, b: string) =>
      `${a} is no better than ${b}: they are the same program, so any lead is luck.`,
    waiting: (a: string, b: string) => `Is ${a} better than ${b}? The rematch will tell.`,
    bothDie: (a: string, b: string) =>
      `Neither is better: ${a} and ${b} both die out in this world.`,
    tie: (a: string, b: string) =>
      `${a} is not clearly better than ${b}: luck could explain the gap.`,
    wins: (a: string, b: string, why: string) => `${a} beats ${b}${why}.`,
    loses: (a: string, b: string, why: string) => `${a} is not better: it loses to ${b}${why}.`,
    because: {
      one: (change: string, where: string) => ` because of one change: ${change}${where}`,
      several: (count: number, changes: string) =>
        ` because of ${count} changes${count > MOST_NAMED ? ', among them' : ':'} ${changes}`,
      together: (count: number, where: string) =>
        ` because of ${count} changes that work only together${where}`,
      essential: (change: string, where: string) =>
        `, and cannot breed without one change: ${change}${where}`,
      childless: (name: string) => ` because ${name} has no child`,
      barren: (name: string) => ` because the descendants of ${name} stop breeding`,
      unknown: ', but no single change clearly explains it',
    },
    figure: {
      ticks: {
        less: (percent: number) => `${percent}% less time`,
        more: (percent: number) => `${percent}% more time`,
      },
      energy: {
        less: (percent: number) => `${percent}% less energy`,
        more: (percent: number) => `${percent}% more energy`,
      },
    },
    takes: (figures: string) => `Each of its children takes ${figures}.`,
    takesTheSame: 'Its children take about the same time and energy.',
    alone: (percent: number) => `With the two alone, that is ${percent}%`,
    among: (percent: number) => `With the others there too, that is ${percent}%`,
    companyMatters: (control: string, only?: string) =>
      `${control}, so it matters ${only ? `whether ${only} is there` : 'who else is there'}.`,
  },
  {
    quoted: (name) => `「${name}」`,
    and: '、',
    under: (comments) => `${comments}の部分にある`,
    list: (items) => items.map((item) => `「${item}」`).join(''),
    share: (percent) => `両者の生き残りの ${percent}% を占めます。`,
    same: (a, b) => `${a}と${b}は同じプログラムです。差がついても、それは運です。`,
    waiting: (a, b) => `${a}は${b}より強いのでしょうか？ 再戦で確かめます。`,
    bothDie: (a, b) => `この世界では${a}も${b}も絶滅するので、どちらが強いともいえません。`,
    tie: (a, b) => `${a}が${b}より強いとはいえません。この差は運でも生じます。`,
    wins: (a, b, why) => `${a}は${b}に勝ちます。${why}`,
    loses: (a, b, why) => `${a}は${b}に負けます。${why}`,
    because: {
      one: (change, where) => `理由は${where}${change}という変更です。`,
      several: (count, changes) =>
        `理由は${changes}${count > MOST_NAMED ? 'など' : 'の'} ${count} 個の変更です。`,
      together: (count, where) => `理由は${where} ${count} 個の変更で、そろって初めて働きます。`,
      essential: (change, where) => `${where}${change}がないと増えられません。`,
      childless: (name) => `${name}には子ができないからです。`,
      barren: (name) => `${name}の子孫は途中で増えなくなるからです。`,
      unknown: 'ただし、どれか 1 つの変更が理由だとはいえません。',
    },
    figure: {
      ticks: {
        less: (percent) => `時間が ${percent}% 減`,
        more: (percent) => `時間が ${percent}% 増`,
      },
      energy: {
        less: (percent) => `エネルギーが ${percent}% 減`,
        more: (percent) => `エネルギーが ${percent}% 増`,
      },
    },
    takes: (figures) => `子 1 体あたりでは、${figures}です。`,
    takesTheSame: '子 1 体にかかる時間とエネルギーは、ほぼ同じです。',
    alone: (percent) => `1 対 1 なら ${percent}%`,
    among: (percent) => `ほかのプログラムも一緒なら ${percent}%`,
    companyMatters: (control, only) =>
      `${control} なので、${only ? `${only}がいるかどうか` : 'ほかに誰がいるか'}で結果が変わります。`,
  },
);
