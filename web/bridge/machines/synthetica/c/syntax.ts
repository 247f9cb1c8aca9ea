/** The sentences for mistakes of grammar, and for names. */
import { catalog } from '../../../../i18n/language.ts';
import { didYouMean, didYouMeanInJapanese } from './suggestions.ts';

/** Nobody means such a name as a variable: it is a constant, or assembly that has strayed into C. */
const isInCapitals = (name: string): boolean => /^[A-Z][A-Z\d_]+$/.test(name);

export const syntaxTexts = catalog(
  {
    'unexpected-in-macro': (text: string) =>
      `This macro gives a "${text}" that does not belong here. Check its #define, which usually needs no = and no ;.`,
    unfinished: () => 'The program ends in the middle of something. Finish the last line.',
    'missing-token': (token: string) => `A "${token}" is missing here.`,
    'missing-name': (text: string) => `A name is needed before this "${text}".`,
    'missing-value': (text: string) => `A value is missing after this "${text}".`,
    'missing-type': (name: string) => `${name} needs a type before it, such as int or void.`,
    'missing-call': (name: string) => `To run ${name}, put parentheses after it: ${name}(…).`,
    'missing-unit-index': (name: string) => `Say which one is meant, as in ${name}[0].`,
    'keyword-as-name': (word: string) =>
      `"${word}" is one of C’s own words, so it cannot be a name. Choose another.`,
    'unclosed-brace': () => 'This { is never closed. Add a } where the block ends.',
    'extra-brace': () => 'This } has no { to close. Remove it.',
    'else-without-if': () =>
      'This else has no if just before it. Check the braces, and that there is no ; straight after if (…).',
    'outside-function': () =>
      'Code that does something must be inside a function. Move it into main, or check for a } too many above.',
    'outside-loop': (word: string) =>
      `${word} works only inside a loop${word === 'break' ? ' or a switch' : ''}.`,
    'outside-switch': (word: string) => `${word} works only inside a switch.`,
    'undefined-name': (name: string, ...nearest: string[]) =>
      `The name ${name} is not declared. ${didYouMean(
        nearest,
        isInCapitals(name)
          ? 'Assembly goes inside asm("…"); and a constant needs a #define first.'
          : `To make a variable, first write "int ${name};".`,
      )}`,
    'unknown-type': (name: string, ...nearest: string[]) =>
      `There is no type called ${name}. ${didYouMean(nearest, 'For a number, use int or unsigned.')}`,
    'undefined-label': (name: string, ...nearest: string[]) =>
      `This function has no label called ${name}. ${didYouMean(nearest, `Add "${name}:" where it belongs.`)}`,
    'no-such-member': (name: string, ...nearest: string[]) =>
      `This has no member called ${name}. ${didYouMean(nearest, 'Look at its declaration for the ones that it has.')}`,
    'needs-header': (name: string, file: string) =>
      `${name} comes from ${file}. Add #include <${file}> at the top.`,
    'declared-later': (name: string) =>
      `${name} is used before C has seen it. Move it above this function, or declare it there.`,
    'never-defined': (name: string) =>
      `${name} is declared, but defined nowhere. There is no library here, so write it in this file.`,
    'duplicate-name': (name: string, line: string) =>
      `The name ${name} is already taken on line ${line}. Rename one of them.`,
    'duplicate-member': () => 'Another member has this name already. Rename one of them.',
    'duplicate-case': () => 'The switch has this case already. Remove one of them.',
    'name-in-header': (name: string) => `organism.h has a ${name} of its own. Choose another name.`,
    'conflicting-types': (name: string) =>
      `${name} was declared earlier with other types. Make the two agree.`,
    'no-main': () =>
      'The program has no main function, which is where it starts. Write int main(void) { … }.',
    'main-parameter': (name: string) =>
      `Nothing passes arguments to main, so ${name} has no value. Write main(void).`,
    'unnamed-parameter': () => 'This parameter needs a name after its type.',
  },
  {
    'unexpected-in-macro': (text) =>
      `このマクロを展開すると、ここには書けない「${text}」が現れます。#define を確かめてください（ふつう = や ; は付けません）。`,
    unfinished: () => 'プログラムが途中で終わっています。最後の行を書き上げてください。',
    'missing-token': (token) => `ここに「${token}」が足りません。`,
    'missing-name': (text) => `この「${text}」の前に名前が必要です。`,
    'missing-value': (text) => `この「${text}」の後ろに値が足りません。`,
    'missing-type': (name) => `${name} の前に int や void などの型が必要です。`,
    'missing-call': (name) => `${name} を実行するには、${name}(…) のように後ろにかっこを付けます。`,
    'missing-unit-index': (name) => `${name}[0] のように、何番目のユニットかを指定してください。`,
    'keyword-as-name': (word) =>
      `「${word}」は C の予約語なので、名前には使えません。別の名前にしてください。`,
    'unclosed-brace': () => 'この { が閉じていません。ブロックの終わりに } を書いてください。',
    'extra-brace': () => 'この } に対応する { がありません。削除してください。',
    'else-without-if': () =>
      'この else の直前に if がありません。波かっこの対応と、if (…) の直後に ; がないかを確かめてください。',
    'outside-function': () =>
      '処理は関数の中に書きます。main の中に移すか、上に余分な } がないか確かめてください。',
    'outside-loop': (word) =>
      `${word} はループ${word === 'break' ? 'か switch ' : ''}の中でしか使えません。`,
    'outside-switch': (word) => `${word} は switch の中でしか使えません。`,
    'undefined-name': (name, ...nearest) =>
      `${name} という名前は宣言されていません。${didYouMeanInJapanese(
        nearest,
        isInCapitals(name)
          ? '定数なら先に #define で定義し、アセンブリの命令なら asm("…"); の中に書いてください。'
          : `変数なら、先に「int ${name};」と書いてください。`,
      )}`,
    'unknown-type': (name, ...nearest) =>
      `${name} という型はありません。${didYouMeanInJapanese(nearest, '数には int か unsigned を使います。')}`,
    'undefined-label': (name, ...nearest) =>
      `この関数に ${name} というラベルはありません。${didYouMeanInJapanese(nearest, `飛び先に「${name}:」を書いてください。`)}`,
    'no-such-member': (name, ...nearest) =>
      `${name} というメンバーはありません。${didYouMeanInJapanese(nearest, 'どんなメンバーがあるか、宣言を確かめてください。')}`,
    'needs-header': (name, file) =>
      `${name} を使うには ${file} が必要です。先頭に #include <${file}> を書いてください。`,
    'declared-later': (name) =>
      `${name} が、宣言より前で使われています。この関数より上に移すか、上で宣言してください。`,
    'never-defined': (name) =>
      `${name} は宣言されていますが、定義がありません。ライブラリはないので、このファイルの中で定義してください。`,
    'duplicate-name': (name, line) =>
      `${name} という名前は ${line} 行目ですでに使われています。どちらかの名前を変えてください。`,
    'duplicate-member': () =>
      '同じ名前のメンバーがすでにあります。どちらかの名前を変えてください。',
    'duplicate-case': () =>
      'この switch には同じラベルがすでにあります。どちらかを削除してください。',
    'name-in-header': (name) =>
      `${name} は organism.h ですでに使われています。別の名前にしてください。`,
    'conflicting-types': (name) => `${name} は前に別の型で宣言されています。型をそろえてください。`,
    'no-main': () =>
      'プログラムの開始地点となる main 関数がありません。int main(void) { … } を書いてください。',
    'main-parameter': (name) =>
      `main には引数が渡されないため、${name} には値がありません。main(void) と書いてください。`,
    'unnamed-parameter': () => 'この引数には、型の後ろに名前が必要です。',
  },
);
