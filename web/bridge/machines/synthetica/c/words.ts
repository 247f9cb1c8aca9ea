/** One line on each name of organism.h. Its members are the bus registers, which have their own. */
import { catalog } from '../../../../i18n/language.ts';

export const wordTexts = catalog(
  {
    PROGRAM_START:
      'The address of the program’s first byte, 2. Before it is the jump that parks a child.',
    PROGRAM_END: 'One past the last byte of the program: a child needs everything before it.',
    MEMORY_SIZE:
      'The size of this COMPUTER’s memory, from #pragma memory. 256 is 0 as the program runs.',
    NEIGHBOUR:
      'In a world with contact, computer[NEIGHBOUR] is the newest COMPUTER of the nearest touching body.',
    HULL: 'The kind byte of a HULL, which stores energy and carries the other units.',
    ASSEMBLER: 'The kind byte of an ASSEMBLER, which builds units.',
    DISASSEMBLER: 'The kind byte of a DISASSEMBLER, which takes units apart for energy.',
    COMPUTER: 'The kind byte of a COMPUTER, which runs a program.',
    hull: 'The body’s HULLs. hull[0] is this COMPUTER’s own, and hull[1] the first bud.',
    assembler: 'The body’s ASSEMBLERs. assembler[0] is the one on this COMPUTER’s own HULL.',
    disassembler: 'The body’s DISASSEMBLERs, counted from 0.',
    computer: 'The body’s COMPUTERs. computer[0] is this one, and computer[1] the child’s.',
    memory: 'A COMPUTER’s memory, byte by byte. Alone, memory[i] is this COMPUTER’s own.',
    start_job: 'Builds what assembler[0] has been told to, on hull[on], and waits for it.',
    build_hull: 'Builds a bud on hull[on], and waits for it. It stores 16 E for each step of size.',
    build_assembler:
      'Builds an ASSEMBLER on hull[on], and waits for it. Its power is in E per tick.',
    build_disassembler: 'Builds a DISASSEMBLER on hull[on], and waits for it.',
    build_computer:
      'Builds a COMPUTER on hull[on], with that clock and that many bytes of memory, and waits for it.',
    park: 'Holds computer[c] on a jump to itself, so that it cannot run a half-written program.',
    unpark: 'Lets the parked computer[c] start its program.',
    lock: 'Stops every other COMPUTER, this one too, from writing to computer[c].',
    detach:
      'Lets hull[h] go, with all that is built on it. With a COMPUTER aboard, that is a birth.',
    search_template:
      'Searches forwards for the inverse of a constant’s eight bits, as NOPs. Gives the address of the last, or 255.',
  },
  {
    PROGRAM_START:
      'プログラムの先頭の番地（2）です。その前には、子を待機させるためのジャンプがあります。',
    PROGRAM_END: 'プログラムの最後のバイトの次の番地です。子には、この手前までのすべてが必要です。',
    MEMORY_SIZE:
      '#pragma memory で決めた、この COMPUTER のメモリの大きさです。256 は実行時には 0 になります。',
    NEIGHBOUR:
      '接触の法則があるワールドでは、computer[NEIGHBOUR] は、触れているいちばん近い体の、いちばん新しい COMPUTER です。',
    HULL: 'HULL を表す種別バイトです。HULL はエネルギーを蓄え、ほかのユニットを載せます。',
    ASSEMBLER: 'ASSEMBLER を表す種別バイトです。ASSEMBLER はユニットを作ります。',
    DISASSEMBLER:
      'DISASSEMBLER を表す種別バイトです。DISASSEMBLER はユニットを分解してエネルギーを得ます。',
    COMPUTER: 'COMPUTER を表す種別バイトです。COMPUTER はプログラムを実行します。',
    hull: '体の HULL です。hull[0] は自分の HULL、hull[1] は最初の芽です。',
    assembler: '体の ASSEMBLER です。assembler[0] は自分の HULL に付いているものです。',
    disassembler: '体の DISASSEMBLER です。0 から数えます。',
    computer: '体の COMPUTER です。computer[0] は自分、computer[1] は子の COMPUTER です。',
    memory:
      'COMPUTER のメモリを 1 バイトずつ読み書きします。memory[i] とだけ書くと自分のメモリです。',
    start_job: 'assembler[0] に設定したユニットを hull[on] に作り、完成まで待ちます。',
    build_hull: 'hull[on] に芽を作り、完成まで待ちます。size 1 につき 16 E を蓄えられます。',
    build_assembler:
      'hull[on] に ASSEMBLER を作り、完成まで待ちます。power は 1 ティックに使える E です。',
    build_disassembler: 'hull[on] に DISASSEMBLER を作り、完成まで待ちます。',
    build_computer: '指定したクロックとメモリの COMPUTER を hull[on] に作り、完成まで待ちます。',
    park: '書きかけのプログラムを実行しないように、computer[c] を同じ場所へのジャンプで待機させます。',
    unpark: '待機している computer[c] にプログラムを開始させます。',
    lock: 'computer[c] に、ほかの COMPUTER（自分も含む）から書き込めないようにします。',
    detach:
      'hull[h] を、載っているユニットごと切り離します。COMPUTER が載っていれば誕生になります。',
    search_template:
      '定数の 8 ビットを反転した NOP の並びを前方に探し、その最後の番地を返します。なければ 255 です。',
  },
);
