/** What each command means, for hover text and the reference. */
import { catalog } from '../../../i18n/language.ts';

export const instructionTexts = catalog(
  {
    RET: 'Returns from a call. With no call open, starts again from the top.',
    MARK: 'Does nothing. Jumps land on the next one of these.',
    ENTRY: 'Does nothing. Calls go to the first or the second of these.',
    JMP: 'Jumps to the next MARK, going round from the end to the start.',
    JMP_OK: 'Jumps to the next MARK if fail is 0: something was found, or A was greater than B.',
    JMP_FAIL: 'Jumps to the next MARK if fail is 1: nothing was found, or A was at most B.',
    JMP_NO_CARRY: 'Jumps to the next MARK if carry is 0.',
    JMP_CARRY: 'Jumps to the next MARK if carry is 1.',
    CALL_1: 'Calls the first ENTRY of the genome. The last 8 ways back are kept.',
    CALL_2: 'Calls the second ENTRY of the genome.',
    CLEAR_A: 'Sets A to 0.',
    FILL_A: 'Sets A to 255.',
    SHL_A: 'Shifts A left by one bit.',
    SHR_A: 'Shifts A right by one bit.',
    INC_A: 'Adds 1 to A. Carry is set if it passes 255.',
    DEC_A: 'Takes 1 from A. Carry is set if it passes 0.',
    NOT_A: 'Flips every bit of A.',
    ADD: 'Adds B to A. Carry is set if the sum passes 255.',
    SUB: 'Takes B from A. Carry is set if B was the larger.',
    XOR: 'Flips the bits of A that are set in B.',
    AND: 'Keeps the bits of A that are also set in B.',
    OR: 'Sets the bits of A that are set in B.',
    COPY_B: 'Copies B into A.',
    COPY_C: 'Copies C into A.',
    ROLL_A: 'Puts a random number from 1 to 8 in A.',
    RANDOM_A: 'Puts a random number from 0 to 255 in A.',
    ROLL_C: 'Puts a random direction, 1 to 8, in C.',
    COMPARE: 'Sets fail to 0 if A is greater than B, and otherwise to 1.',
    CLEAR_FLAGS: 'Sets fail and carry to 0.',
    MY_SIGN: 'Puts the sign of this individual’s tribe in A.',
    MY_VITALITY: 'Puts this individual’s vitality in A, after paying for this command.',
    MY_FLAGS: 'Puts both flags in B: 16 for carry, and 1 for fail.',
    FIND_SPACE: 'Points C at an empty neighbouring cell. If there is none, sets fail and leaves C.',
    FIND_KIN:
      'Points C at a neighbour of the same tribe. If there is none, sets fail and leaves C.',
    FIND_STRANGER:
      'Points C at a neighbour of another tribe. If there is none, sets fail and leaves C.',
    READ_SIGN:
      'Puts the sign of the neighbour at C in B. If nobody is there, sets fail and leaves B.',
    READ_VITALITY:
      'Puts the vitality of the neighbour at C in B. If nobody is there, sets fail and leaves B.',
    BREED:
      'Puts a copy, with vitality 192, in the empty cell at C. Costs 12 to try, and 64 more if it works.',
    MOVE: 'Moves to the empty cell at C. Costs 4 to try, and 12 more if it works.',
    FIGHT:
      'Fights the neighbour at C, for 12. The one with less vitality dies, and the other takes it, up to 255.',
    CROSS:
      'Joins the head of this genome to the tail of the neighbour’s at C, as a child in any empty cell beside this one. Costs 12 to try, and 64 more if it works.',
  },
  {
    RET: '呼び出し元に戻ります。呼び出し中でなければ、先頭からやり直します。',
    MARK: '何もしません。ジャンプは、次に現れる MARK に着地します。',
    ENTRY: '何もしません。1 つ目と 2 つ目の ENTRY が呼び出し先になります。',
    JMP: '次の MARK へジャンプします。末尾まで来たら先頭から探します。',
    JMP_OK:
      'fail が 0（見つかった、または A が B より大きかった）なら、次の MARK へジャンプします。',
    JMP_FAIL:
      'fail が 1（見つからなかった、または A が B 以下だった）なら、次の MARK へジャンプします。',
    JMP_NO_CARRY: 'carry が 0 なら、次の MARK へジャンプします。',
    JMP_CARRY: 'carry が 1 なら、次の MARK へジャンプします。',
    CALL_1: 'ゲノムの 1 つ目の ENTRY を呼び出します。戻り先は新しいものから 8 個まで残ります。',
    CALL_2: 'ゲノムの 2 つ目の ENTRY を呼び出します。',
    CLEAR_A: 'A を 0 にします。',
    FILL_A: 'A を 255 にします。',
    SHL_A: 'A を 1 ビット左にシフトします。',
    SHR_A: 'A を 1 ビット右にシフトします。',
    INC_A: 'A に 1 を足します。255 を超えると carry が立ちます。',
    DEC_A: 'A から 1 を引きます。0 を下回ると carry が立ちます。',
    NOT_A: 'A のすべてのビットを反転します。',
    ADD: 'A に B を足します。和が 255 を超えると carry が立ちます。',
    SUB: 'A から B を引きます。B のほうが大きいと carry が立ちます。',
    XOR: 'B で 1 になっているビットについて、A のビットを反転します。',
    AND: 'A のビットのうち、B でも 1 のものだけを残します。',
    OR: 'B で 1 になっているビットを、A でも 1 にします。',
    COPY_B: 'B を A にコピーします。',
    COPY_C: 'C を A にコピーします。',
    ROLL_A: '1 から 8 までの乱数を A に入れます。',
    RANDOM_A: '0 から 255 までの乱数を A に入れます。',
    ROLL_C: 'ランダムな方向（1 から 8）を C に入れます。',
    COMPARE: 'A が B より大きければ fail を 0 に、そうでなければ 1 にします。',
    CLEAR_FLAGS: 'fail と carry を 0 にします。',
    MY_SIGN: '自分の部族の番号を A に入れます。',
    MY_VITALITY: 'このコマンドの分を払った後の自分の活力を A に入れます。',
    MY_FLAGS: '2 つのフラグを B に入れます。carry は 16、fail は 1 にあたります。',
    FIND_SPACE:
      '隣の空いているセルの方向を C に入れます。なければ C はそのままで、fail が立ちます。',
    FIND_KIN:
      '隣にいる同じ部族の個体の方向を C に入れます。いなければ C はそのままで、fail が立ちます。',
    FIND_STRANGER:
      '隣にいる別の部族の個体の方向を C に入れます。いなければ C はそのままで、fail が立ちます。',
    READ_SIGN:
      'C の方向にいる個体の部族の番号を B に入れます。いなければ B はそのままで、fail が立ちます。',
    READ_VITALITY:
      'C の方向にいる個体の活力を B に入れます。いなければ B はそのままで、fail が立ちます。',
    BREED:
      'C の方向の空いたセルに、活力 192 のコピーを置きます。試すだけで 12、成功するとさらに 64 かかります。',
    MOVE: 'C の方向の空いたセルへ移動します。試すだけで 4、成功するとさらに 12 かかります。',
    FIGHT:
      '12 を払って C の方向の個体と戦います。活力の少ないほうが死に、勝ったほうがその活力をもらいます（上限 255）。',
    CROSS:
      '自分のゲノムの前半と、C の方向の個体のゲノムの後半をつないだ子を、隣の空いたセルに置きます。試すだけで 12、成功するとさらに 64 かかります。',
  },
);
