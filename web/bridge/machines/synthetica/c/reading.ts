/** The sentences for limits, characters and the preprocessor. */
import { catalog } from '../../../../i18n/language.ts';
import { didYouMean, didYouMeanInJapanese } from './suggestions.ts';

export const readingTexts = catalog(
  {
    'too-many-tokens': (limit: string) =>
      `The program has more than ${limit} words and symbols, which is the limit. Is this the right file?`,
    'expansion-too-large': (limit: string) =>
      `The macros grow past the limit of ${limit} words and symbols here. Make them simpler.`,
    'too-deep': (limit: string) =>
      `This is nested more than ${limit} levels deep, which is the limit. Split it into smaller pieces.`,
    'too-many-items': (limit: string) =>
      `This list has more than ${limit} items, which is the limit. Make it shorter.`,
    'object-too-large': (size: string, limit: string) =>
      `This takes ${size} bytes, and even the largest memory has room for only ${limit}. Make it smaller.`,
    'far-too-large': () =>
      'The program is many times too large for a memory of at most 256 bytes. Make it much shorter.',
    'unclosed-comment': () => 'This comment is never closed. End it with */.',
    'bad-number': (text: string) =>
      `"${text}" is not a number. Write one like 42, 0x2A or 0b101010. A name cannot start with a digit, and a number that starts with 0 is octal.`,
    'bad-escape': (text: string) =>
      `${text} has a backslash that C does not understand. Use one like \\n, \\0, \\\\ or \\x7F.`,
    'not-one-character': (text: string) =>
      `${text} does not fit in one byte. Single quotes hold one ASCII character; put longer text in double quotes.`,
    'constant-too-large': (value: string) =>
      `${value} does not fit in 8 bits. Every number here is from -128 to 255.`,
    'unknown-directive': (word: string, ...nearest: string[]) =>
      `There is no #${word}. ${didYouMean(nearest, 'A comment starts with //.')}`,
    'unfinished-directive': (word: string) =>
      `This "${word}" needs a whole value after it, on the same line.`,
    'unmatched-directive': (word: string) =>
      `This #${word} has no open #if to belong to. Remove it, or check the ones above.`,
    'unclosed-if': () => 'This #if is never closed. Add #endif where it ends.',
    'error-directive': (text = '') => `The program itself asks to stop here. ${text}`,
    'bad-include': () =>
      'Put the header’s name between < and >, with nothing after it: #include <organism.h>.',
    'unknown-header': (file: string) =>
      `There is no ${file} here. The headers are organism.h, stdint.h, stdbool.h and stddef.h.`,
    'missing-macro-name': (word: string) => `#${word} needs a name after it.`,
    'bad-macro': (name: string) =>
      `The macro ${name} is not well formed. Its parameters must be different names; # needs a parameter after it, and ## something on each side.`,
    'unclosed-macro': (name: string) => `The ( after the macro ${name} is never closed. Add a ).`,
    'bad-paste': (left: string, right: string) =>
      `## cannot join "${left}" and "${right}" into one word or symbol.`,
    'pragma-too-late': () =>
      'An #if above has already used MEMORY_SIZE. Move this #pragma to the top.',
    'program-end-unknown': () =>
      'PROGRAM_END is known only once the whole program is compiled, so it cannot be used here.',
  },
  {
    'too-many-tokens': (limit) =>
      `単語と記号の数が上限の ${limit} 個を超えています。ファイルが正しいか確かめてください。`,
    'expansion-too-large': (limit) =>
      `ここでマクロの展開が上限（単語と記号で ${limit} 個）を超えました。マクロを簡単にしてください。`,
    'too-deep': (limit) =>
      `入れ子の深さが上限の ${limit} 段を超えています。いくつかに分けて書いてください。`,
    'too-many-items': (limit) =>
      `項目の数が上限の ${limit} 個を超えています。数を減らしてください。`,
    'object-too-large': (size, limit) =>
      `これには ${size} バイト必要ですが、最大のメモリでも ${limit} バイトしか入りません。小さくしてください。`,
    'far-too-large': () =>
      'プログラムが大きすぎて、最大 256 バイトのメモリにはとても入りません。大幅に短くしてください。',
    'unclosed-comment': () => 'コメントが閉じていません。最後に */ を書いてください。',
    'bad-number': (text) =>
      `「${text}」は数として読めません。42、0x2A、0b101010 のように書いてください。名前は数字で始められず、0 で始まる数は 8 進数になります。`,
    'bad-escape': (text) =>
      `${text} のバックスラッシュの使い方が正しくありません。\\n、\\0、\\\\、\\x7F のように書いてください。`,
    'not-one-character': (text) =>
      `${text} は 1 バイトに収まりません。一重引用符には半角の 1 文字だけを書き、文字列は二重引用符で囲んでください。`,
    'constant-too-large': (value) =>
      `${value} は 8 ビットに収まりません。使える数は -128 から 255 までです。`,
    'unknown-directive': (word, ...nearest) =>
      `#${word} という指令はありません。${didYouMeanInJapanese(nearest, 'コメントは // で始めます。')}`,
    'unfinished-directive': (word) =>
      `「${word}」の後ろに必要な値がそろっていません。同じ行に書いてください。`,
    'unmatched-directive': (word) =>
      `この #${word} に対応する #if がありません。削除するか、上の行を見直してください。`,
    'unclosed-if': () => 'この #if が閉じていません。終わりの位置に #endif を書いてください。',
    'error-directive': (text = '') =>
      `プログラム自身の指示で、ここでコンパイルを止めました。${text}`,
    'bad-include': () =>
      'ヘッダー名は #include <organism.h> のように < と > で囲み、後ろには何も書きません。',
    'unknown-header': (file) =>
      `${file} というヘッダーはありません。使えるのは organism.h、stdint.h、stdbool.h、stddef.h です。`,
    'missing-macro-name': (word) => `#${word} の後ろには名前が必要です。`,
    'bad-macro': (name) =>
      `マクロ ${name} の書き方が正しくありません。引数には互いに異なる名前を並べ、# の後ろには引数を、## の両側には何かを書いてください。`,
    'unclosed-macro': (name) =>
      `マクロ ${name} の後ろの ( が閉じていません。) を書き足してください。`,
    'bad-paste': (left, right) =>
      `## で「${left}」と「${right}」をつないでも、1 つの単語や記号になりません。`,
    'pragma-too-late': () =>
      '上の #if がすでに MEMORY_SIZE を使っています。この #pragma を先頭に移してください。',
    'program-end-unknown': () =>
      'PROGRAM_END はプログラム全体をコンパイルし終えるまで決まらないため、ここでは使えません。',
  },
);
