/** The sentences for the diagnostics that every assembler shares: see c-core/text/diagnostics.h. */
import { catalog } from '../../i18n/language.ts';

const mebibytes = (bytes: string): number => Number(bytes) / 2 ** 20;

export const sharedDiagnostics = catalog(
  {
    'source-too-large': (limit: string) =>
      `The source is larger than the limit of ${mebibytes(limit)} MiB. Is this the right file?`,
    'too-many-diagnostics': (limit: string) =>
      `Only the first ${limit} problems are shown. Fix these to see the rest.`,
    'bad-character': (character: string, code: string) =>
      `The character "${character}" (${code}) cannot be used here. Remove it, or put it in a comment.`,
    'bad-number': (text: string) =>
      `"${text}" is not a whole number. Write one like 42, 0x2A or 0b101010.`,
    'unclosed-quote': () => 'This quote is never closed. Close it on the same line.',
    'unfinished-line': () => 'The line ends too soon. A value or a closing bracket is missing.',
    unexpected: (text: string) =>
      `"${text}" does not belong here. Remove it, or check what comes before it.`,
    'unknown-mnemonic': (word: string, ...nearest: string[]) =>
      `There is no instruction called ${word}. ${
        nearest.length > 0
          ? `Did you mean ${nearest.join(' or ')}?`
          : 'Look it up in the reference; a label needs ":" after it, and a comment ";" before it.'
      }`,
    'undefined-name': (name: string, ...nearest: string[]) =>
      `The name ${name} is not defined. ${
        nearest.length > 0
          ? `Did you mean ${nearest.join(' or ')}?`
          : `Add "${name}:" where it belongs.`
      }`,
    'duplicate-name': (name: string, line: string) =>
      `The name ${name} is already defined on line ${line}. Rename one of them; case makes no difference.`,
    'reserved-name': (name: string) =>
      `${name} is a reserved word, so it cannot be defined. Choose another name.`,
    'missing-operand': (mnemonic: string, operands: string) =>
      `${mnemonic} is missing an operand. Write it as "${mnemonic} ${operands}".`,
    'out-of-range': (value: string, least: string, most: string) =>
      `${value} is out of range. Use a value from ${least} to ${most}.`,
    'program-too-large': (used: string, capacity: string, excess: string) =>
      `The program is larger than memory by ${excess}: it needs ${used} and there is room for ${capacity}. Shorten it, or give it more memory.`,
    'bad-setting': (name: string, value: string, least: string, most: string) =>
      `The setting "${name}" cannot be ${value}. Use a whole number from ${least} to ${most}.`,
    'missing-colon': (word: string) =>
      `There is no instruction called ${word}. If it is a label, write "${word}:".`,
    'line-numbers': () =>
      'These look like line numbers, and they would be read as part of the program. Remove them.',
    'pasted-listing': () =>
      'This looks like a listing. Its addresses and bytes would be read as part of the program, so keep only the source column.',
    'pasted-marks': () =>
      'This bullet or quote mark seems to have been copied with the text, and is not part of a program. Remove it from every line.',
  },
  {
    'source-too-large': (limit) =>
      `ソースが上限の ${mebibytes(limit)} MiB を超えています。ファイルが正しいか確かめてください。`,
    'too-many-diagnostics': (limit) =>
      `問題が多いため、最初の ${limit} 件だけを表示しています。これらを直すと残りが表示されます。`,
    'bad-character': (character, code) =>
      `文字「${character}」（${code}）はここでは使えません。削除するか、コメントの中に書いてください。`,
    'bad-number': (text) =>
      `「${text}」は整数として読めません。42、0x2A、0b101010 のように書いてください。`,
    'unclosed-quote': () => '引用符が閉じていません。同じ行の中で閉じてください。',
    'unfinished-line': () => '行が途中で終わっています。値か閉じかっこを書き足してください。',
    unexpected: (text) =>
      `「${text}」はここには書けません。削除するか、直前の部分を見直してください。`,
    'unknown-mnemonic': (word, ...nearest) =>
      `${word} という命令はありません。${
        nearest.length > 0
          ? `${nearest.join('、')} の間違いではありませんか？`
          : 'リファレンスで確かめてください。ラベルなら後ろに「:」、コメントなら前に「;」が必要です。'
      }`,
    'undefined-name': (name, ...nearest) =>
      `${name} という名前は定義されていません。${
        nearest.length > 0
          ? `${nearest.join('、')} の間違いではありませんか？`
          : `指したい場所に「${name}:」を書いてください。`
      }`,
    'duplicate-name': (name, line) =>
      `${name} は ${line} 行目ですでに定義されています。どちらかの名前を変えてください（大文字と小文字は区別されません）。`,
    'reserved-name': (name) => `${name} は予約語なので定義できません。別の名前にしてください。`,
    'missing-operand': (mnemonic, operands) =>
      `${mnemonic} のオペランドが足りません。「${mnemonic} ${operands}」の形で書いてください。`,
    'out-of-range': (value, least, most) =>
      `${value} は範囲外です。${least} から ${most} までの値にしてください。`,
    'program-too-large': (used, capacity, excess) =>
      `プログラムがメモリの大きさを ${excess} 超えています（必要 ${used}、容量 ${capacity}）。短くするか、メモリを増やしてください。`,
    'bad-setting': (name, value, least, most) =>
      `設定「${name}」を ${value} にはできません。${least} から ${most} までの整数にしてください。`,
    'missing-colon': (word) =>
      `${word} という命令はありません。ラベルなら「${word}:」と書いてください。`,
    'line-numbers': () =>
      '行番号が付いているようです。このままではプログラムの一部として読まれるので、削除してください。',
    'pasted-listing': () =>
      'アセンブル結果のリストを貼り付けたようです。番地とバイト列もプログラムの一部として読まれるので、ソースの列だけを残してください。',
    'pasted-marks': () =>
      '箇条書きや引用の記号が一緒にコピーされたようです。プログラムには書けないので、すべての行から削除してください。',
  },
);

export const sharedFixes = catalog(
  {
    default: (insert: string) => (insert ? `Change to ${insert}` : 'Remove it'),
    'missing-colon': (insert: string) => `Add "${insert}"`,
    'line-numbers': () => 'Remove the line numbers',
    'pasted-listing': () => 'Keep only the source',
    'pasted-marks': () => 'Remove the marks',
  },
  {
    default: (insert) => (insert ? `${insert} に直す` : '削除する'),
    'missing-colon': (insert) => `「${insert}」を追加する`,
    'line-numbers': () => '行番号を削除する',
    'pasted-listing': () => 'ソースだけを残す',
    'pasted-marks': () => '記号を削除する',
  },
);
