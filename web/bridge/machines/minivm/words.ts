import { catalog } from '../../../i18n/language.ts';

type Texts = Record<string, string>;

function sizes(sentence: (bytes: number, signed: boolean) => string): Texts {
  const named: [string | number, number][] = [
    ['WCHAR', 4],
    ['ADDRESS', 4],
    ['WORD', 8],
  ];
  for (let bytes = 0; bytes <= 8; bytes++) named.push([bytes, bytes]);
  return Object.fromEntries(
    named.flatMap(([name, bytes]) => [
      [`U${name}`, sentence(bytes, false)],
      [`S${name}`, sentence(bytes, true)],
    ]),
  );
}

function numbers(call: string, sentence: (base: number, signed: boolean) => string): Texts {
  return Object.fromEntries(
    Object.entries({ HEX: 16, DECIMAL: 10, BINARY: 2 }).flatMap(([name, base]) => [
      [`${call}_UINT__${name}`, sentence(base, false)],
      [`${call}_SINT__${name}`, sentence(base, true)],
    ]),
  );
}

const signedness = catalog(
  (signed: boolean): string => (signed ? 'a signed' : 'an unsigned'),
  (signed) => (signed ? '符号付き' : '符号なし'),
);

export const wordTexts = catalog(
  {
    ...sizes((bytes, signed) => `The size of ${signedness.en(signed)} ${bytes}-byte value.`),
    ...numbers(
      'PRINT',
      (base, signed) => `Prints CR as ${signedness.en(signed)} number in base ${base}.`,
    ),
    ...numbers(
      'INPUT',
      (base, signed) => `Reads ${signedness.en(signed)} number in base ${base} into CR.`,
    ),
    '.byte': 'Bytes and text, as in .byte "Hello", 10, 0. Like the code, they are read-only.',
    '.address': 'Read-only values of four bytes each.',
    '.word': 'Read-only values of eight bytes each.',
    PRINT: 'The system call that writes to the console.',
    INPUT: 'The system call that reads from the console.',
    STDIN: 'The file for INPUT.',
    STDOUT: 'The usual file for PRINT.',
    STDERR: 'Another file for PRINT, which goes to the same console.',
    PRINT_BYTES__SIZED: 'Prints the CR bytes at RR.',
    PRINT_BYTES__NUL_TERMINATED: 'Prints the bytes at RR, up to a zero.',
    PRINT_BYTE__LINEFEED: 'Prints the end of a line.',
    PRINT_WCHAR: 'Prints the Unicode character in CR.',
    INPUT_BYTES__SIZED:
      'Reads CR bytes to RR, or fewer if the input ends. CR becomes their number.',
    INPUT_BYTES__NUL_TERMINATED__MAX_SIZED:
      'Reads up to a zero byte into the CR bytes at RR, and ends the text with a zero. CR becomes its length.',
    INPUT_BYTES__LINEFEED_TERMINATED__MAX_SIZED:
      'Reads a line, with its end, into the CR bytes at RR, and adds a zero. CR becomes its length.',
    INPUT_WCHAR: 'Reads one Unicode character into CR, or −1 at the end of the input.',
  },
  {
    ...sizes((bytes, signed) => `${signedness.ja(signed)} ${bytes} バイトの値を表すサイズです。`),
    ...numbers(
      'PRINT',
      (base, signed) => `CR を${signedness.ja(signed)}の ${base} 進数で出力します。`,
    ),
    ...numbers(
      'INPUT',
      (base, signed) => `${signedness.ja(signed)}の ${base} 進数を読んで CR に入れます。`,
    ),
    '.byte':
      '.byte "Hello", 10, 0 のように、バイトや文字列を置きます。コードと同じく読み取り専用です。',
    '.address': '4 バイトずつの読み取り専用の値を置きます。',
    '.word': '8 バイトずつの読み取り専用の値を置きます。',
    PRINT: 'コンソールに書き出すシステムコールです。',
    INPUT: 'コンソールから読み込むシステムコールです。',
    STDIN: 'INPUT に渡すファイル番号です。',
    STDOUT: 'PRINT にふつう渡すファイル番号です。',
    STDERR: 'PRINT に渡せるもう 1 つのファイル番号です。同じコンソールに出力されます。',
    PRINT_BYTES__SIZED: 'RR の番地から CR バイトを出力します。',
    PRINT_BYTES__NUL_TERMINATED: 'RR の番地から、0 の手前までのバイトを出力します。',
    PRINT_BYTE__LINEFEED: '改行を出力します。',
    PRINT_WCHAR: 'CR の Unicode 文字を出力します。',
    INPUT_BYTES__SIZED:
      'RR の番地へ CR バイトを読み込みます。入力が終わればそこまでです。CR は読んだバイト数になります。',
    INPUT_BYTES__NUL_TERMINATED__MAX_SIZED:
      'RR からの CR バイトの領域に、0 のバイトまでを読み込み、末尾を 0 にします。CR はその長さになります。',
    INPUT_BYTES__LINEFEED_TERMINATED__MAX_SIZED:
      'RR からの CR バイトの領域に、改行を含む 1 行を読み込み、末尾に 0 を付けます。CR はその長さになります。',
    INPUT_WCHAR: 'Unicode 文字を 1 つ読んで CR に入れます。入力が終わっていれば −1 です。',
  },
);
