import { catalog } from '../../../i18n/language.ts';

export const about = catalog(
  [
    {
      title: 'The machine',
      paragraphs: [
        'SANDM does its sums in one 32-bit register, `ACC`. Each step first fetches its operand into `AUX`, and `IP` is the address of the next cell to run.',
        'Memory is 65,536 cells, each an opcode and a 32-bit argument. A program reads and writes only arguments. It ends at `HALT`, or when it goes past its last cell.',
      ],
    },
    {
      title: 'Writing a program',
      paragraphs: [
        "Each line is one cell: `label: OP type & operand`, and any part may be left out. Case makes no difference, and `//` starts a comment. Values look like `42`, `-2`, `0x2A`, `0b101010`, `'c'` or, with type R, `2.5`.",
        'A line with only a label or a value, such as `count: 3`, is a variable. The machine passes through it and does nothing.',
      ],
    },
    {
      title: 'Values and addresses',
      paragraphs: [
        '`LOAD count` loads the address of `count`. `LOAD & count` loads what that cell holds, and `LOAD && count` takes what it holds as an address and loads from there.',
        'The type says how to read the bits: `C` a byte, `W` unsigned, `SW` signed, `R` a float. It converts nothing.',
      ],
    },
    {
      title: 'Decisions and subroutines',
      paragraphs: [
        'A skip passes over the next cell, which is usually a `JUMP`. `JNS f` stores the return address in the cell `f:` and runs the cells after it, and `JUMP & f` comes back.',
      ],
    },
    { title: 'Credit', paragraphs: ['SANDM was designed by Ilya Fedorov.'] },
  ],
  [
    {
      title: 'マシン',
      paragraphs: [
        'SANDM は、32 ビットのレジスタ `ACC` 1 つで計算します。各ステップではまずオペランドを `AUX` に取り出します。`IP` は次に実行するセルの番地です。',
        'メモリは 65,536 個のセルで、各セルはオペコードと 32 ビットの引数からなります。プログラムが読み書きできるのは引数だけです。`HALT` に着くか、最後のセルを過ぎると終了します。',
      ],
    },
    {
      title: 'プログラムの書き方',
      paragraphs: [
        "1 行が 1 セルです。`ラベル: 命令 型 & オペランド` の順に書き、どの部分も省けます。大文字と小文字は区別されず、`//` から後ろはコメントです。値は `42`、`-2`、`0x2A`、`0b101010`、`'c'` のように書き、型 R では `2.5` も使えます。",
        '`count: 3` のようにラベルや値だけを書いた行は変数になります。実行がそこを通っても何も起こりません。',
      ],
    },
    {
      title: '値と番地',
      paragraphs: [
        '`LOAD count` は `count` の番地を読み込みます。`LOAD & count` はそのセルの中身を、`LOAD && count` は中身を番地とみなしてその先の値を読み込みます。',
        '型はビットの読み方を決めます。`C` は 1 バイト、`W` は符号なし、`SW` は符号付き、`R` は浮動小数点数です。変換は行われません。',
      ],
    },
    {
      title: '分岐とサブルーチン',
      paragraphs: [
        'スキップ命令は次のセルを飛ばします。そこにはふつう `JUMP` を置きます。`JNS f` はセル `f:` に戻り先を書き込んでその次のセルから実行し、`JUMP & f` で元の場所へ戻ります。',
      ],
    },
    { title: 'クレジット', paragraphs: ['SANDM の設計者は Ilya Fedorov 氏です。'] },
  ],
);
