import { catalog } from '../../i18n/language.ts';

export const messages = catalog(
  {
    picture: 'A creature and its child, each with its memory',
    phases: {
      resting: '',
      HULL: 'Growing a bud…',
      ASSEMBLER: 'Building a tool…',
      DISASSEMBLER: 'Building a jaw…',
      COMPUTER: 'Building a computer…',
      filling: 'Writing into the child’s memory…',
      born: 'A child is born!',
    },
    you: 'you',
    yourChild: 'your child',
    written: (address: number, byte: number) => `address ${address} ← ${byte}`,
    births: (count: string) => `Children: ${count}`,
  },
  {
    picture: '生き物とその子、そしてそれぞれのメモリ',
    phases: {
      resting: '',
      HULL: '芽を育てています…',
      ASSEMBLER: '道具を作っています…',
      DISASSEMBLER: 'あごを作っています…',
      COMPUTER: 'コンピューターを作っています…',
      filling: '子のメモリに書きこんでいます…',
      born: '子が生まれました！',
    },
    you: 'あなた',
    yourChild: 'あなたの子',
    written: (address, byte) => `${address} 番地 ← ${byte}`,
    births: (count) => `生まれた子: ${count}`,
  },
);
