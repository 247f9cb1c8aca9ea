import { catalog } from '../../../i18n/language.ts';

export const about = catalog(
  [
    {
      title: 'The machine',
      paragraphs: [
        'A COMPUTER has four 8-bit registers, `A` to `D`, a zero flag, a carry flag and up to 256 bytes of memory. Memory is a ring, and holds code and data alike.',
        'Any bytes are a program: nothing crashes and nothing halts. Every instruction costs energy, and a COMPUTER that cannot pay waits.',
      ],
    },
    {
      title: 'Writing a program',
      paragraphs: [
        'Write an instruction and then its operands: `LOAD_IMM 5`. Case makes no difference, and `;` or `//` starts a comment. Numbers look like `42`, `-2`, `0x2A` or `0b101010`, and may be combined with `+ - * /` and parentheses.',
        '`loop:` gives an address a name, and `JNZ loop` jumps there. A plain number after a jump counts from the next instruction, so `JMP -2` stays where it is.',
        'Several opcodes mean the same instruction. `INC_A.2` is the first opcode of `INC_A` plus 2; you will meet this in the source of evolved organisms.',
      ],
    },
    {
      title: 'Templates',
      paragraphs: [
        'A run of `NOP0` and `NOP1` marks a place: `home: .template 1100`. A search is followed by the inverse pattern, which `SEARCH_B home` writes for you. It leaves the address of the marker’s last byte in `B`, so it keeps working when the code moves.',
      ],
    },
    {
      title: 'The bus',
      paragraphs: [
        'The other units of the body are reached through their registers: `UNIT_MEM_WRITE ASSEMBLER[0], START`. In ISA 2, `ASSEMBLER[D]` adds `D` to the unit’s number, and `B+0` adds `B` to the register’s address.',
        'There is no instruction for reproducing. A program builds a body, writes itself into the new COMPUTER, and detaches it.',
      ],
    },
    { title: 'Credit', paragraphs: ['Synthetica Script was designed by Mitsuyoshi Yamazaki.'] },
  ],
  [
    {
      title: 'マシン',
      paragraphs: [
        'COMPUTER には、8 ビットのレジスタ `A`〜`D`、ゼロフラグ、キャリーフラグ、そして最大 256 バイトのメモリがあります。メモリは輪になっていて、コードとデータの区別はありません。',
        'どんなバイト列もプログラムとして動き、エラーで止まることも終了することもありません。命令の実行にはエネルギーが必要で、足りないあいだは待ちます。',
      ],
    },
    {
      title: 'プログラムの書き方',
      paragraphs: [
        '`LOAD_IMM 5` のように、命令に続けてオペランドを書きます。大文字と小文字は区別されず、`;` か `//` から後ろはコメントです。数は `42`、`-2`、`0x2A`、`0b101010` のように書き、`+ - * /` とかっこで計算もできます。',
        '`loop:` と書くとその番地に名前が付き、`JNZ loop` でそこへジャンプできます。ジャンプ先に数を書くと次の命令からの距離になるので、`JMP -2` はその場にとどまります。',
        '同じ命令に複数のオペコードが割り当てられています。`INC_A.2` は `INC_A` の最初のオペコードに 2 を足したもので、進化した個体のソースによく現れます。',
      ],
    },
    {
      title: 'テンプレート',
      paragraphs: [
        '`home: .template 1100` のような `NOP0` と `NOP1` の並びは、場所の目印になります。検索命令の後ろには反転したパターンを置きますが、`SEARCH_B home` と書けば自動で作られます。目印の最後のバイトの番地が `B` に入るので、コードの位置がずれても動きます。',
      ],
    },
    {
      title: 'バス',
      paragraphs: [
        '体のほかのユニットは、`UNIT_MEM_WRITE ASSEMBLER[0], START` のようにレジスタを通して操作します。ISA 2 では、`ASSEMBLER[D]` でユニットの番号に `D` を、`B+0` でレジスタの番地に `B` を足せます。',
        '増殖のための命令はありません。プログラムが自分で体を作り、新しい COMPUTER に自分を書き込み、切り離します。',
      ],
    },
    {
      title: 'クレジット',
      paragraphs: ['Synthetica Script の設計者は Mitsuyoshi Yamazaki 氏です。'],
    },
  ],
);
