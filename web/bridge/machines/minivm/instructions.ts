import { catalog } from '../../../i18n/language.ts';

type Texts = Record<string, string>;

/** Every name that joins one part of each, with the two sentences joined. */
function combined(prefix: string, firsts: Texts, seconds: Texts): Texts {
  return Object.fromEntries(
    Object.entries(firsts).flatMap(([first, opening]) =>
      Object.entries(seconds).map(([second, closing]) => [
        `${prefix}___${first}__${second}`,
        opening + closing,
      ]),
    ),
  );
}

function copies(sentence: (from: string, to: string) => string): Texts {
  const texts: Texts = {
    DAT2CR: sentence('DR', 'CR'),
    DAT5CR: sentence('CR', 'DR'),
    DAT5BR: sentence('BR', 'DR'),
    DAT5PTR: sentence('ER', 'DR'),
  };
  for (const name of ['FR', 'TR', 'RR']) {
    texts[`PTR2${name}`] = sentence('ER', name);
    texts[`PTR5${name}`] = sentence(name, 'ER');
  }
  return texts;
}

export const instructionTexts = catalog(
  {
    ...combined(
      'CALL',
      {
        LEAN: 'Calls the address in RR, saving only the return address, so the callee shares the frame. ',
        RICH: 'Calls the address in RR, saving the return address and FR, and starts a frame just above them. ',
      },
      {
        INNER_ARGS:
          'What is saved goes in a gap that the caller has left below DR bytes of arguments.',
        OUTER_ARGS: 'What is saved is pushed on top of the arguments.',
      },
    ),
    ...combined(
      'RETURN',
      {
        LEAN7TOUCH: 'Returns from a lean call, whose return address must be on top of the stack. ',
        RICH7TOUCH:
          'Returns from a rich call, whose return address and saved FR must be on top of the stack. ',
        RICH7AUTO: 'Drops the whole frame, and returns from a rich call. ',
      },
      {
        ASIF_NO_ARGS: 'Any outer arguments stay for the caller to drop.',
        SZ4ARGS6FRAME:
          'It then drops the arguments, whose size is the first word that the callee pushed.',
        SZ4ARGS6ARGS:
          'It then drops the arguments, whose last word is their size, that word included.',
        SZ4ARGS6DR: 'It then drops DR bytes of arguments.',
      },
    ),
    ...copies((from, to) => `Copies ${from} to ${to}.`),
    BAD: 'Always a fault. Its opcode is 0, so that running into blank bytes is noticed.',
    NOP: 'Does nothing.',
    HALT: 'Ends the program, with DR as its result.',
    YIELD: 'Pauses the debugger and shows DR. The command line runs on.',
    MINOR_OPS: 'Opens room for rare instructions. None is defined, so it is a fault.',
    VM_SYS_CALL:
      'Calls PRINT or INPUT. Push the file as a word first, and put the sub-command in DR.',
    NPUSH: 'Reserves DR bytes on the stack, without clearing them.',
    NPOP: 'Drops DR bytes from the stack.',
    JUMP: 'Jumps to the address in RR.',
    JUMP_IF: 'Jumps to the address in RR if BR is 1.',
    BOOL5BIT_INDEX: 'Copies bit number DR of CR to BR. Past bit 63 it gives 0.',
    BOOL5LSB: 'Copies the lowest bit of CR to BR.',
    BOOL5MSB: 'Copies the highest bit of CR to BR.',
    BOOL5NOT: 'Inverts BR.',
    BOOL5NE0: 'Tests whether CR is other than 0.',
    BOOL5EQ0: 'Tests whether CR is 0.',
    BOOL5SINT_LT0: 'Tests whether CR is negative.',
    BOOL5SINT_GT0: 'Tests whether CR is positive.',
    BOOL5NE: 'Tests whether CR and DR differ.',
    BOOL5EQ: 'Tests whether CR and DR are equal.',
    BOOL5UINT_LT: 'Tests whether CR is less than DR, unsigned.',
    BOOL5UINT_GT: 'Tests whether CR is greater than DR, unsigned.',
    BOOL5SINT_LT: 'Tests whether CR is less than DR, signed.',
    BOOL5SINT_GT: 'Tests whether CR is greater than DR, signed.',
    BOOL5ROM_IR__0: 'Clears BR.',
    BOOL5ROM_IR__1: 'Sets BR.',
    BITS5AND: 'Keeps the bits of CR that are set in DR too.',
    BITS5OR: 'Sets in CR the bits that are set in DR.',
    BITS5XOR: 'Inverts in CR the bits that are set in DR.',
    BITS5FLIP: 'Inverts every bit of CR.',
    BITS5UINT_SHIFT_LEFT: 'Shifts CR left by DR bits. By 64 or more, it gives 0.',
    BITS5UINT_SHIFT_RIGHT: 'Shifts CR right by DR bits, bringing in zeros.',
    BITS5SINT_SHIFT_RIGHT: 'Shifts CR right by DR bits, keeping its sign.',
    UINT5UINT_FLOOR_DIV_IF_NE0: 'Divides CR by DR, unsigned. If DR is 0, it does nothing.',
    UINT5UINT_MOD_IF_NE0:
      'Leaves in CR its remainder by DR, unsigned. If DR is 0, it does nothing.',
    UINT5UINT_DIV_MOD_IF_NE0:
      'Leaves the quotient in CR and the remainder in DR, unsigned. If DR is 0, it does nothing.',
    UINT5SINT_FLOOR_DIV_IF_NE0:
      'Divides CR by DR, signed, rounding down. If DR is 0, it does nothing.',
    UINT5SINT_MOD_IF_NE0:
      'Leaves in CR its remainder by DR, with the sign of DR. If DR is 0, it does nothing.',
    UINT5SINT_DIV_MOD_IF_NE0:
      'Leaves the quotient, rounded down, in CR and the remainder in DR, signed. If DR is 0, it does nothing.',
    UINT5SUB: 'Subtracts DR from CR.',
    UINT5RSUB: 'Subtracts CR from DR, and leaves the result in CR.',
    UINT5MUL: 'Multiplies CR by DR, keeping the low 64 bits.',
    UINT5ADD: 'Adds DR to CR.',
    UINT5NEG: 'Changes the sign of CR.',
    ADDR5OFFSET4ARRAY: 'Points RR at byte DR of the array at ER.',
    ADDR5OFFSET4FRAME: 'Points RR into the frame, DR bytes from FR.',
    ADDR5OFFSET4CODE: 'Points RR into the code, DR bytes from the next instruction.',
    ADDR5OFFSET4STACK:
      'Points RR DR bytes from the top of the stack; what was pushed lies below it.',
    ADDR5OFFSET4ITER: 'Moves RR on by DR bytes.',
    DAT25PTR: 'Swaps DR and ER. ER takes the low 32 bits.',
    DAT25CR: 'Swaps DR and CR.',
    PTR25RR: 'Swaps ER and RR.',
    DAT2PTR: 'Copies the low 32 bits of DR to ER.',
    PTR5ROM_NR: 'Loads ER with an address, held in the next four bytes.',
    PTR2HEAP: 'Stores ER, four bytes, at the address in RR.',
    PTR2STACK: 'Pushes ER, four bytes.',
    PTR5HEAP: 'Loads ER from the four bytes at the address in RR.',
    PTR5STACK: 'Pops four bytes into ER.',
    PTR2NR: 'Jumps to the address in ER.',
    PTR5NR: 'Loads ER with the address of the next instruction.',
    PTR5ROM_IR: 'Loads ER with a number from −8 to 7, held in the opcode.',
    DAT5ROM_NR: 'Loads DR with a value of the given size, held in the next bytes.',
    DAT5ROM_IR: 'Loads DR with a number from −32 to 31, held in the opcode.',
    DAT2HEAP: 'Stores the low bytes of DR at the address in RR. The default size is a word.',
    DAT2STACK: 'Pushes the low bytes of DR, as many as the size says. The default is a word.',
    DAT5HEAP: 'Loads DR from the address in RR. The default size is a word.',
    DAT5STACK: 'Pops into DR as many bytes as the size says. The default is a word.',
  },
  {
    ...combined(
      'CALL',
      {
        LEAN: 'RR の番地を呼び出します。保存するのは戻り先だけで、フレームは呼び出し元と共有します。',
        RICH: 'RR の番地を呼び出します。戻り先と FR を保存し、そのすぐ上から新しいフレームを始めます。',
      },
      {
        INNER_ARGS: '保存先は、DR バイトの引数の下に呼び出し元が空けておいた場所です。',
        OUTER_ARGS: '保存する値は、引数の上にプッシュします。',
      },
    ),
    ...combined(
      'RETURN',
      {
        LEAN7TOUCH: 'LEAN の呼び出しから戻ります。スタックの先端に戻り先がある必要があります。',
        RICH7TOUCH:
          'RICH の呼び出しから戻ります。スタックの先端に戻り先と保存した FR がある必要があります。',
        RICH7AUTO: 'フレーム全体を捨てて、RICH の呼び出しから戻ります。',
      },
      {
        ASIF_NO_ARGS: 'フレームの外の引数は残るので、呼び出し元が捨てます。',
        SZ4ARGS6FRAME:
          '続けて引数を捨てます。そのバイト数は、呼ばれた側が最初にプッシュしたワードです。',
        SZ4ARGS6ARGS:
          '続けて引数を捨てます。そのバイト数は引数の最後のワードで、このワード自身も数えます。',
        SZ4ARGS6DR: '続けて DR バイトの引数を捨てます。',
      },
    ),
    ...copies((from, to) => `${from} を ${to} にコピーします。`),
    BAD: '必ず異常停止します。オペコードが 0 なので、空のバイトを実行してしまったことに気付けます。',
    NOP: '何もしません。',
    HALT: 'プログラムを終了します。DR がその結果です。',
    YIELD: 'デバッガーを一時停止し、DR を表示します。コマンドラインでは止まりません。',
    MINOR_OPS: '使用頻度の低い命令のための拡張枠です。何も定義されていないので、異常停止します。',
    VM_SYS_CALL:
      'PRINT か INPUT を呼びます。先にファイル番号をワードでプッシュし、DR にサブコマンドを入れます。',
    NPUSH: 'スタックに DR バイトを確保します。中身は消しません。',
    NPOP: 'スタックから DR バイトを捨てます。',
    JUMP: 'RR の番地へジャンプします。',
    JUMP_IF: 'BR が 1 なら、RR の番地へジャンプします。',
    BOOL5BIT_INDEX: 'CR の第 DR ビットを BR に入れます。第 63 ビットより先は 0 です。',
    BOOL5LSB: 'CR の最下位ビットを BR に入れます。',
    BOOL5MSB: 'CR の最上位ビットを BR に入れます。',
    BOOL5NOT: 'BR を反転します。',
    BOOL5NE0: 'CR が 0 でないかを調べます。',
    BOOL5EQ0: 'CR が 0 かを調べます。',
    BOOL5SINT_LT0: 'CR が負かを調べます。',
    BOOL5SINT_GT0: 'CR が正かを調べます。',
    BOOL5NE: 'CR と DR が異なるかを調べます。',
    BOOL5EQ: 'CR と DR が等しいかを調べます。',
    BOOL5UINT_LT: '符号なしで、CR が DR より小さいかを調べます。',
    BOOL5UINT_GT: '符号なしで、CR が DR より大きいかを調べます。',
    BOOL5SINT_LT: '符号付きで、CR が DR より小さいかを調べます。',
    BOOL5SINT_GT: '符号付きで、CR が DR より大きいかを調べます。',
    BOOL5ROM_IR__0: 'BR を 0 にします。',
    BOOL5ROM_IR__1: 'BR を 1 にします。',
    BITS5AND: 'CR と DR のビットごとの論理積を取ります。',
    BITS5OR: 'CR と DR のビットごとの論理和を取ります。',
    BITS5XOR: 'CR と DR のビットごとの排他的論理和を取ります。',
    BITS5FLIP: 'CR の全ビットを反転します。',
    BITS5UINT_SHIFT_LEFT: 'CR を DR ビット左にシフトします。64 以上なら 0 になります。',
    BITS5UINT_SHIFT_RIGHT: 'CR を DR ビット右にシフトし、空いたビットを 0 で埋めます。',
    BITS5SINT_SHIFT_RIGHT: '符号を保ったまま、CR を DR ビット右にシフトします。',
    UINT5UINT_FLOOR_DIV_IF_NE0: '符号なしで CR を DR で割ります。DR が 0 なら何もしません。',
    UINT5UINT_MOD_IF_NE0:
      '符号なしで CR を DR で割った余りを CR に入れます。DR が 0 なら何もしません。',
    UINT5UINT_DIV_MOD_IF_NE0:
      '符号なしで割り、商を CR、余りを DR に入れます。DR が 0 なら何もしません。',
    UINT5SINT_FLOOR_DIV_IF_NE0:
      '符号付きで CR を DR で割り、小さいほうへ丸めます。DR が 0 なら何もしません。',
    UINT5SINT_MOD_IF_NE0:
      'CR を DR で割った余り（符号は DR と同じ）を CR に入れます。DR が 0 なら何もしません。',
    UINT5SINT_DIV_MOD_IF_NE0:
      '符号付きで割り、小さいほうへ丸めた商を CR、余りを DR に入れます。DR が 0 なら何もしません。',
    UINT5SUB: 'CR から DR を引きます。',
    UINT5RSUB: 'DR から CR を引き、結果を CR に入れます。',
    UINT5MUL: 'CR に DR を掛け、下位 64 ビットを残します。',
    UINT5ADD: 'CR に DR を足します。',
    UINT5NEG: 'CR の符号を反転します。',
    ADDR5OFFSET4ARRAY: 'ER から始まる配列の DR バイト目を RR で指します。',
    ADDR5OFFSET4FRAME: 'フレームの中、FR から DR バイトの位置を RR で指します。',
    ADDR5OFFSET4CODE: 'コードの中、次の命令から DR バイトの位置を RR で指します。',
    ADDR5OFFSET4STACK:
      'スタックの先端から DR バイトの位置を RR で指します。プッシュした値は負の側にあります。',
    ADDR5OFFSET4ITER: 'RR を DR バイト進めます。',
    DAT25PTR: 'DR と ER を入れ替えます。ER には下位 32 ビットが入ります。',
    DAT25CR: 'DR と CR を入れ替えます。',
    PTR25RR: 'ER と RR を入れ替えます。',
    DAT2PTR: 'DR の下位 32 ビットを ER にコピーします。',
    PTR5ROM_NR: '続く 4 バイトに書かれた番地を ER に入れます。',
    PTR2HEAP: 'ER（4 バイト）を RR の番地に書き込みます。',
    PTR2STACK: 'ER（4 バイト）をプッシュします。',
    PTR5HEAP: 'RR の番地の 4 バイトを ER に読み込みます。',
    PTR5STACK: '4 バイトをポップして ER に入れます。',
    PTR2NR: 'ER の番地へジャンプします。',
    PTR5NR: '次の命令の番地を ER に入れます。',
    PTR5ROM_IR: 'オペコードに埋め込まれた −8〜7 の数を ER に入れます。',
    DAT5ROM_NR: '続くバイトに書かれた、指定したサイズの値を DR に入れます。',
    DAT5ROM_IR: 'オペコードに埋め込まれた −32〜31 の数を DR に入れます。',
    DAT2HEAP: 'DR の下位バイトを RR の番地に書き込みます。サイズを省くとワードです。',
    DAT2STACK: 'DR の下位バイトを、サイズの分だけプッシュします。サイズを省くとワードです。',
    DAT5HEAP: 'RR の番地から DR に読み込みます。サイズを省くとワードです。',
    DAT5STACK: 'サイズの分だけポップして DR に入れます。サイズを省くとワードです。',
  },
);
