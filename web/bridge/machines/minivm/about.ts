import { catalog } from '../../../i18n/language.ts';

export const about = catalog(
  [
    {
      title: 'The machine',
      paragraphs: [
        'Nearly every MiniVM instruction is one byte, because its operands are always the same registers. Numbers pass through `DR` and are worked on in `CR`, both of 64 bits; a test leaves its answer in `BR`. Addresses pass through `ER`, and are used from `RR`.',
        'Memory is 64 KiB. The code comes first and is read-only, with `NR` at the next instruction. The stack follows it and grows upwards: `TR` is its top, and `FR` the start of the current frame.',
      ],
    },
    {
      title: 'Reading the names',
      paragraphs: [
        'In a name, `2` means “to”, `5` “from”, `25` “swap with”, `4` “of” and `6` “in”. `DAT` is `DR` and `PTR` is `ER`. So `DAT2CR` copies `DR` to `CR`, and `PTR5STACK` pops `ER`.',
        '`HEAP` is memory at `RR`. `ROM_IR` is a small number inside the opcode, and `ROM_NR` a value in the bytes after it.',
      ],
    },
    {
      title: 'Writing a program',
      paragraphs: [
        'Write one instruction a line, after any `label:`. Case makes no difference, and `//` starts a comment. Numbers, characters and labels can be added and subtracted. A size is `U` or `S` and a number of bytes: `DAT5ROM_NR U2, 1000`.',
        'A jump takes three instructions: `PTR5ROM_NR loop`, `PTR2RR`, and `JUMP`, `JUMP_IF` or a call. To print, push `STDOUT`, put a sub-command such as `PRINT_SINT__DECIMAL` in `DR`, and run `VM_SYS_CALL PRINT`.',
      ],
    },
    {
      title: 'Credit',
      paragraphs: [
        'MiniVM follows the third draft of the design notes 极简虚拟机 (“minimal virtual machine”), which do not name their author. The assembly syntax and the faults are ours.',
      ],
    },
  ],
  [
    {
      title: 'マシン',
      paragraphs: [
        'MiniVM の命令は、使うレジスタが決まっているので、ほとんどが 1 バイトです。数は `DR` を経由して `CR` で計算します（どちらも 64 ビット）。比較の結果は `BR` に入ります。番地は `ER` を経由し、`RR` に入れて使います。',
        'メモリは 64 KiB です。先頭には読み取り専用のコードがあり、`NR` が次の命令を指します。その後ろからスタックが上へ伸びます。`TR` がその先端、`FR` が現在のフレームの始まりです。',
      ],
    },
    {
      title: '命令名の読み方',
      paragraphs: [
        '名前の中の `2` は「〜へ」、`5` は「〜から」、`25` は「〜と交換」、`4` は「〜の」、`6` は「〜の中」を表します。`DAT` は `DR`、`PTR` は `ER` のことです。`DAT2CR` は `DR` を `CR` へコピーし、`PTR5STACK` はスタックから `ER` へポップします。',
        '`HEAP` は `RR` が指すメモリです。`ROM_IR` はオペコードに埋め込まれた小さな数、`ROM_NR` はオペコードに続くバイトの値です。',
      ],
    },
    {
      title: 'プログラムの書き方',
      paragraphs: [
        '1 行に命令を 1 つ書き、その前に `ラベル:` を置けます。大文字と小文字は区別されず、`//` から後ろはコメントです。数、文字、ラベルは足したり引いたりできます。サイズは `DAT5ROM_NR U2, 1000` のように、`U` か `S` とバイト数で書きます。',
        'ジャンプには `PTR5ROM_NR loop`、`PTR2RR`、そして `JUMP`（または `JUMP_IF` や呼び出し）の 3 命令を使います。出力するには `STDOUT` をプッシュし、`PRINT_SINT__DECIMAL` などのサブコマンドを `DR` に入れて、`VM_SYS_CALL PRINT` を実行します。',
      ],
    },
    {
      title: 'クレジット',
      paragraphs: [
        'MiniVM は、設計ノート「极简虚拟机」（極小の仮想マシン）の第 3 稿に基づいています。ノートに著者名はありません。アセンブリの文法と異常停止の規則は、このプロジェクトで決めたものです。',
      ],
    },
  ],
);
