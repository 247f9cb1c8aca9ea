/** The causes that `ecology.ts` finds, in words. */
import { catalog } from '../../i18n/language.ts';
import type { EcologyReason } from './cause.ts';
import type { Wording } from './wording.ts';

export const ecologyCauses = catalog<Pick<Wording['causes'], EcologyReason['code']>>(
  {
    neverReached: () => [
      'It never wrote to a neighbour.',
      { any: 'Write to your neighbour’s memory.', asm: 'Write to COMPUTER[15].' },
    ],
    notItself: ({ address }) => [
      `The victim does not get your byte at address ${address}, so it cannot pass the virus on.`,
      'Give it every byte of your program, each at its own address.',
    ],
    wokeVictim: () => [
      'It wrote forwards, which woke the victim first, and the victim ran half a virus.',
      'Count down, so that address 1 comes last.',
    ],
    lockedVictim: () => [
      'It locks its victim, so the parent cannot finish that child.',
      'Leave the lock to the parent.',
    ],
    spreadsOnce: () => [
      'It writes itself once and then stops, and few neighbours are open at that moment.',
      'Start again, for ever.',
    ],
    slowVirus: ({ steps }) => [
      `One copy takes ${steps} steps, and a neighbour seldom stays open for so long.`,
      'Make the loop shorter. Counting down to 0 needs no comparison.',
    ],
    takenUnborn: ({ address, steps }) => [
      `Children were taken before they were whole. Address ${address} lies open for ${steps} steps.`,
      'Write it last, or keep no code there.',
    ],
    neverSwam: () => [
      'It never swam.',
      { any: 'Swim the way uphill.', asm: 'Read UPHILL of HULL[0], and write it to SWIM.' },
    ],
    swamBlind: () => [
      'It swam blindly: its heading did not come from the way uphill.',
      { any: 'Swim the way uphill.', asm: 'Read UPHILL just before you write to SWIM.' },
    ],
    steeredSeldom: () => [
      'It chose a heading and did not look again, so it swam straight past the food.',
      'Steer over and over, inside the loop that waits.',
    ],
  },
  {
    neverReached: () => [
      '隣に一度も書き込んでいません。',
      { any: '隣のメモリに書き込みましょう。', asm: 'COMPUTER[15] に書き込みましょう。' },
    ],
    notItself: ({ address }) => [
      `あなたの ${address} 番地のバイトが相手に届かないので、相手はウイルスを次へうつせません。`,
      'プログラムのすべてのバイトを、同じ番地に書き込みましょう。',
    ],
    wokeVictim: () => [
      '前から書いたので相手が先に目を覚まし、書きかけのウイルスを実行してしまいました。',
      '番地を減らしながら書いて、1 番地を最後にしましょう。',
    ],
    lockedVictim: () => [
      '相手をロックしているので、親がその子を仕上げられません。',
      'ロックは親に任せましょう。',
    ],
    spreadsOnce: () => [
      '1 回書いただけで止まっています。ちょうどそのときに書き込める隣は、めったにいません。',
      'ずっとくり返しましょう。',
    ],
    slowVirus: ({ steps }) => [
      `1 回のコピーに ${steps} ステップかかります。そんなに長く書き込める隣は、めったにいません。`,
      'ループを短くしましょう。0 まで減らしていけば、比較は要りません。',
    ],
    takenUnborn: ({ address, steps }) => [
      `子が完成前に乗っ取られました。${address} 番地が ${steps} ステップも無防備です。`,
      '最後に書くか、コードを置かないようにしましょう。',
    ],
    neverSwam: () => [
      '一度も泳いでいません。',
      {
        any: 'えさの多い向きへ泳ぎましょう。',
        asm: 'HULL[0] の UPHILL を読んで、SWIM に書きましょう。',
      },
    ],
    swamBlind: () => [
      'えさの多い向きを使わず、やみくもに泳いでいます。',
      { any: 'えさの多い向きへ泳ぎましょう。', asm: 'SWIM に書く直前に、UPHILL を読みましょう。' },
    ],
    steeredSeldom: () => [
      '向きを決めたきり見直さないので、えさを通り過ぎてしまいます。',
      '待つループの中で、何度も向きを直しましょう。',
    ],
  },
);
