/** What each step says. Words between [[ and ]] are on a block. */
import type { Step } from '../../experiments/first-hour/steps.ts';
import { catalog } from '../../i18n/language.ts';

interface StepText {
  title: string;
  /** The one thing that is new. */
  idea: string;
  task: string;
  hint: string;
  success: string;
}

export const stepMessages = catalog<Record<Step, StepText>>(
  {
    bud: {
      title: 'Grow a bud',
      idea: 'This creature is you. It does what its blocks say, from the top down. You will teach it to make a child, which begins as a bud: an empty shell called a HULL.',
      task: 'Drag [[build a HULL]] under [[when born]] until it snaps on. Then press Run.',
      hint: 'Hold the block by its words. Bring its top left corner just under [[when born]], and let go.',
      success: 'A bud! It is empty, so it cannot do anything yet.',
    },
    body: {
      title: 'Give it a body',
      idea: 'A child needs what you have: a tool for building, called an ASSEMBLER, and a COMPUTER to think with.',
      task: 'Add both new blocks to the bottom of your program, and press Run.',
      hint: 'The bud must be there first, so both blocks go below [[build a HULL]].',
      success: 'It has a tool and a computer. But its memory, the grey squares, is blank.',
    },
    byte: {
      title: 'Write one byte',
      idea: 'Each square of memory holds one number, called a byte. A square’s place is its address: 0, 1, 2 and so on. Your coloured squares are your program.',
      task: 'Add [[set the child’s memory]] at the bottom. Run, and watch one square change.',
      hint: 'The child has no memory until it has a COMPUTER, so this block goes last.',
      success: 'One byte written. A whole program needs about a hundred!',
    },
    copy: {
      title: 'Copy yourself',
      idea: 'A loop repeats the blocks inside it, once for each address of your program.',
      task: 'Drop [[for each]] just above your [[set]] block, so that it wraps it. Then drop [[address]] on the first number of [[set]], and [[my memory at]] on the second.',
      hint: 'Inside the loop it should say: [[set the child’s memory at (address) to (my memory at (address))]].',
      success: 'The squares match. Your program has just copied itself!',
    },
    park: {
      title: 'Keep it asleep',
      idea: 'Press Run and watch the child’s eyes. It is awake, running half a program! Parking keeps it asleep until the copy is whole.',
      task: 'Put [[park]] just above the loop, and [[unpark]] below it.',
      hint: '[[park]] goes between [[build a COMPUTER]] and [[for each]]. [[unpark]] goes at the very bottom, outside the loop.',
      success: 'It slept through the copying, and woke up whole.',
    },
    birth: {
      title: 'Let it go, for ever',
      idea: 'Your child is ready to be born. Then you can make another, and another.',
      task: 'Add [[let the bud go]] at the bottom. Then drop [[forever]] just under [[when born]], so that it wraps all the rest.',
      hint: 'Every other block belongs inside [[forever]], with [[let the bud go]] last.',
      success: 'It’s alive! Each child has your program, so it can have children too.',
    },
    release: {
      title: 'Set it free',
      idea: 'Here is a world. The green is food, and building a child uses it up.',
      task: 'Give your creature a name, and press Run to release just one.',
      hint: 'Type any name in the box. Your blocks can stay as they are.',
      success: 'Every one of them runs the program that you made.',
    },
    race: {
      title: 'Race the ancestor',
      idea: 'The ancestor, this world’s first creature, wants the same food. A bigger HULL stores more food. A higher clock thinks faster. Both cost more.',
      task: 'Click a number in your blocks, change it, and Run. Can you win?',
      hint: 'Change one number at a time. Try a HULL of size 64, or clock 2.',
      success: 'A small change, passed on to every child, made the difference.',
    },
    radiation: {
      title: 'Turn on radiation',
      idea: 'You made that change. Radiation makes changes by chance, in any byte. Most do harm. A few help, and those spread.',
      task: 'Press Run. Each new colour is a changed program, and so is dark grey.',
      hint: 'There is nothing to add. If your family dies out, undo your last change.',
      success: 'Nobody wrote the new ones. That is evolution.',
    },
  },
  {
    bud: {
      title: '芽を出そう',
      idea: 'この生き物があなたです。ブロックに書かれたことを、上から順に実行します。これから子どもの作り方を教えましょう。子は、HULL という空っぽの殻（芽）から始まります。',
      task: '[[HULL を作る]]をドラッグして[[生まれたとき]]の下にくっつけ、「実行」を押しましょう。',
      hint: 'ブロックの文字のところをつかみ、左上の角を[[生まれたとき]]のすぐ下まで運んで、はなします。',
      success: '芽が出ました！ 中は空っぽなので、まだ何もできません。',
    },
    body: {
      title: '体を作ろう',
      idea: '子にも、あなたと同じものが必要です。ものを作る道具の ASSEMBLER と、考えるための COMPUTER です。',
      task: '新しいブロックを 2 つともプログラムの下につなげて、実行しましょう。',
      hint: '先に芽が必要なので、どちらも [[HULL を作る]]より下につなげます。',
      success: '道具とコンピューターができました。でも、メモリ（灰色のマス）はまだ空です。',
    },
    byte: {
      title: '1 バイト書こう',
      idea: 'メモリの 1 マスには数が 1 つ入ります。これが 1 バイトです。マスの場所は 0 番地、1 番地…と数えます。色のついたマスが、あなたのプログラムです。',
      task: '[[子のメモリの…]]をいちばん下につなげて実行し、1 マス変わるのを見ましょう。',
      hint: 'COMPUTER ができるまで子にはメモリがないので、このブロックは最後につなげます。',
      success: '1 バイト書けました。プログラム全体だと、100 バイトくらいあります！',
    },
    copy: {
      title: '自分をコピーしよう',
      idea: 'ループは、プログラムの場所を 1 つずつ進みながら、中のブロックをくり返します。',
      task: '[[くり返す]]を[[子のメモリの…]]のすぐ上に入れて囲みます。囲んだブロックの 1 つめの数に[[場所]]を、2 つめの数に[[自分のメモリの…]]を重ねましょう。',
      hint: 'ループの中がこうなれば正解です：[[子のメモリの（場所）番地を（自分のメモリの（場所）番地）にする]]',
      success: 'マスの模様がそろいました。プログラムが自分自身をコピーしたのです！',
    },
    park: {
      title: '眠らせておこう',
      idea: '実行して、子の目を見てください。コピーの途中なのに、起きて動いています！ 待機させれば、コピーが終わるまで眠っていてくれます。',
      task: 'ループのすぐ上に[[待機させる]]を、ループの下に[[待機を解く]]を入れましょう。',
      hint: '[[待機させる]]は [[COMPUTER を作る]]と[[くり返す]]の間です。[[待機を解く]]はループの外の、いちばん下です。',
      success: 'コピーの間は眠っていて、全部そろってから目を覚ましました。',
    },
    birth: {
      title: '切り離して、くり返そう',
      idea: 'いよいよ誕生です。子を切り離せば、次の子も、その次の子も作れます。',
      task: 'いちばん下に[[切り離す]]をつなげます。次に[[ずっと]]を[[生まれたとき]]のすぐ下に入れて、残り全部を囲みましょう。',
      hint: 'ほかのブロックはすべて[[ずっと]]の中に入れ、[[切り離す]]をその最後にします。',
      success: '生まれました！ 子も同じプログラムを持っているので、自分の子を作れます。',
    },
    release: {
      title: '世界に放そう',
      idea: 'ここは生き物の世界です。緑色はえさで、子を作ると減っていきます。',
      task: '生き物に名前をつけて実行し、1 匹だけ放してみましょう。',
      hint: '好きな名前を入力してください。ブロックはそのままで大丈夫です。',
      success: 'どの 1 匹も、あなたが作ったプログラムで動いています。',
    },
    race: {
      title: '祖先と競争しよう',
      idea: 'この世界の最初の生き物「祖先」も、同じえさをねらっています。HULL が大きいとえさを多くためられ、クロックが高いと速く考えられます。ただし、どちらもえさを余分に使います。',
      task: 'ブロックの数をクリックして変え、実行しましょう。勝てるでしょうか？',
      hint: '数は 1 つずつ変えましょう。HULL の大きさを 64 にするか、クロックを 2 にしてみてください。',
      success: '小さな違いがすべての子に受けつがれて、差がつきました。',
    },
    radiation: {
      title: '放射線を当てよう',
      idea: 'さっきは、あなたがプログラムを変えました。放射線は、どこかのバイトを偶然に変えます。たいていは害になりますが、まれに役に立つ変化があり、それが広まります。',
      task: '実行しましょう。新しい色や濃い灰色は、変化したプログラムです。',
      hint: '足すブロックはありません。全滅してしまうときは、最後の変更を元に戻しましょう。',
      success: '新しいプログラムは、だれが書いたものでもありません。これが進化です。',
    },
  },
);
