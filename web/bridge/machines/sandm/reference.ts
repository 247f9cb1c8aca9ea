import { catalog } from '../../../i18n/language.ts';

/** Each of these ops has a `&&` form, which the reference lists apart since its opcodes are. */
const withOperand = catalog(
  {
    ADD: 'Adds the value to ACC. Integers wrap round.',
    SUB: 'Takes the value from ACC. Integers wrap round.',
    MUL: 'Multiplies ACC by the value. Integers wrap round.',
    DIV: 'Divides ACC by the value. Integers are rounded towards zero. Dividing by zero is a fault.',
    MOD: 'Leaves in ACC the remainder of dividing it by the value, with the sign of ACC. Dividing by zero is a fault.',
    LOAD: 'Puts the value in ACC. "LOAD x" gives the address of x, and "LOAD & x" what x holds.',
    STORE: 'Writes ACC to the argument of the cell at the address. The cell keeps its opcode.',
    JUMP: 'Goes on at the address. "JUMP & f" returns from the subroutine f.',
    JNS: 'Calls a subroutine: stores the return address in the cell at the address, and goes on at the cell after it.',
    SKIPLO: 'Skips the next cell if ACC is less than the value.',
    SKIPGT: 'Skips the next cell if ACC is greater than the value.',
    SKIPEQ: 'Skips the next cell if ACC equals the value.',
  },
  {
    ADD: 'ACC に値を足します。整数はあふれると一周します。',
    SUB: 'ACC から値を引きます。整数はあふれると一周します。',
    MUL: 'ACC に値を掛けます。整数はあふれると一周します。',
    DIV: 'ACC を値で割ります。整数は 0 の方向に切り捨てます。0 で割ると異常停止します。',
    MOD: 'ACC を値で割った余りを ACC に入れます。符号は ACC と同じです。0 で割ると異常停止します。',
    LOAD: '値を ACC に入れます。「LOAD x」なら x の番地、「LOAD & x」なら x の中身が入ります。',
    STORE: 'その番地のセルの引数に ACC を書き込みます。セルのオペコードは変わりません。',
    JUMP: 'その番地へジャンプします。「JUMP & f」でサブルーチン f から戻れます。',
    JNS: 'サブルーチンを呼びます。その番地のセルに戻り先を書き込み、次のセルから実行します。',
    SKIPLO: 'ACC が値より小さければ、次のセルを飛ばします。',
    SKIPGT: 'ACC が値より大きければ、次のセルを飛ばします。',
    SKIPEQ: 'ACC が値と等しければ、次のセルを飛ばします。',
  },
);

function doubled(sentence: (op: string) => string): Record<string, string> {
  return Object.fromEntries(Object.keys(withOperand.en).map((op) => [`${op} &&`, sentence(op)]));
}

export const instructionTexts = catalog(
  {
    ...withOperand.en,
    ...doubled((op) => `${op} through a pointer: the named cell holds the address of the operand.`),
    NOPE: 'Does nothing. A line with only a label or a value is a NOPE, and serves as a variable.',
    INPUT: 'Reads one number from the console into ACC. Type C reads a number too, not a letter.',
    OUTPUT: 'Prints ACC, with nothing after it: type C as one byte, the others as a number.',
    HALT: 'Ends the program, as does running past its last cell.',
  },
  {
    ...withOperand.ja,
    ...doubled(
      (op) => `ポインタ経由の ${op} です。指定したセルに、オペランドの番地が入っています。`,
    ),
    NOPE: '何もしません。ラベルや値だけの行は NOPE になり、変数として使えます。',
    INPUT: 'コンソールから数を 1 つ読んで ACC に入れます。型 C でも、文字ではなく数を読みます。',
    OUTPUT: 'ACC を出力します。型 C は 1 バイト、ほかの型は数として出力し、区切りは付けません。',
    HALT: 'プログラムを終了します。最後のセルを過ぎたときも終了します。',
  },
);

export const wordTexts = catalog(
  {
    C: 'The type of a character: the low byte alone, from 0 to 255.',
    W: 'The type of a word: 32 bits, unsigned. Addresses have this type.',
    SW: 'The type of a signed word: 32 bits in two’s complement. It is the default for values.',
    R: 'The type of a real number: the 32 bits read as a float. Nothing is converted.',
    '.cell': 'A cell with any opcode and argument, as in ".cell 0x30, 7". Disassembly uses it.',
  },
  {
    C: '文字の型です。下位 1 バイトだけを 0〜255 として扱います。',
    W: 'ワードの型です。32 ビットの符号なし整数で、番地はこの型です。',
    SW: '符号付きワードの型です。32 ビットの 2 の補数で、型を省いた値はこれになります。',
    R: '実数の型です。32 ビットを浮動小数点数として読みます。変換は行われません。',
    '.cell':
      '「.cell 0x30, 7」のように、任意のオペコードと引数のセルを置きます。逆アセンブルで使われます。',
  },
);
