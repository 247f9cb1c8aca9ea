import { catalog } from '../../../i18n/language.ts';
import type { LawText } from '../../world/any-world.ts';
import { SIDES } from '../../world/world-parts.ts';

const law = (label: string, unit: string, about: string): LawText => ({ label, unit, about });

/** Those that most experiments change come first. */
export const lawMessages = catalog(
  {
    ...SIDES.en,
    endowment: law('Starting energy', 'E per cell', 'What each cell holds at tick 0.'),
    radiation: law(
      'Radiation',
      'flips per 10⁹ bytes per tick',
      'Flips bits in memory at random. Try 500 for evolution.',
    ),
    contact: law(
      'Contact',
      '0 off, 1 on',
      'Lets a program read and write the memory of a body that it touches. Viruses need it.',
    ),
    swimming: law(
      'Swimming',
      '0.01 cell per 16 ticks',
      'How fast a body can swim, for 1 E a stroke. Try 25 for foragers.',
    ),
    sunlight: law('Sunlight', '0.01 E per cell per tick', 'Energy that falls on every cell.'),
    springs: law('Springs', 'points', 'Fixed places where energy wells up.'),
    flow: law('Spring flow', 'E per tick', 'What each spring gives.'),
    lifespan: law(
      'Lifespan',
      'ticks',
      'How long a unit lasts on average. With 0, nothing wears out.',
    ),
    intake: law('Intake', 'E per tick', 'The most that a HULL draws from the cell beneath it.'),
    yield: law('Yield', 'E per E', 'What a DISASSEMBLER wins for the energy that it puts in.'),
    diffusion: law(
      'Diffusion',
      '1/1024 per 4 ticks',
      'The part of a cell’s energy that goes to each neighbour.',
    ),
    decay: law('Decay', '1/1024 per 4 ticks', 'The part of a cell’s energy that is lost.'),
    overheating: law(
      'Overheating',
      'E of heat per cell',
      'Spent energy becomes heat. Above this, units wear faster.',
    ),
    conduction: law(
      'Conduction',
      '1/1024 per 16 ticks',
      'The part of a cell’s heat that goes to each neighbour.',
    ),
    cooling: law('Cooling', '1/1024 per 16 ticks', 'The part of a cell’s heat that is lost.'),
    drift: law('Drift', '0.01 cell per 16 ticks', 'How far bodies wander at random.'),
    current: law(
      'Current',
      '0.01 cell per 16 ticks',
      'The speed of the streams that stir the world.',
    ),
    push: law('Push', '% per 16 ticks', 'How much of an overlap two touching bodies undo.'),
  },
  {
    ...SIDES.ja,
    endowment: law('初期エネルギー', 'E／セル', 'ティック 0 で各セルが持っている量です。'),
    radiation: law(
      '放射線',
      '回／10⁹ バイト・ティック',
      'メモリのビットをランダムに反転させます。進化を見るなら 500 が目安です。',
    ),
    contact: law(
      '接触',
      '0 でオフ、1 でオン',
      '触れている体のメモリを、プログラムが読み書きできるようになります。ウイルスにはこれが必要です。',
    ),
    swimming: law(
      '遊泳',
      '0.01 セル／16 ティック',
      '体が泳ぐ速さです。ひとかきに 1 E かかります。採餌者を見るなら 25 が目安です。',
    ),
    sunlight: law('日光', '0.01 E／セル・ティック', 'すべてのセルに降り注ぐエネルギーです。'),
    springs: law('泉', 'か所', 'エネルギーが湧き出す場所の数です。'),
    flow: law('泉の湧出量', 'E／ティック', '1 つの泉から湧き出す量です。'),
    lifespan: law('寿命', 'ティック', 'ユニットの平均寿命です。0 にすると傷まなくなります。'),
    intake: law('吸収', 'E／ティック', 'HULL が真下のセルから吸収できる量の上限です。'),
    yield: law('分解の効率', 'E／E', 'DISASSEMBLER が、使ったエネルギー 1 E につき得る量です。'),
    diffusion: law(
      '拡散',
      '1/1024（4 ティックごと）',
      'セルのエネルギーのうち、隣の各セルへ移る割合です。',
    ),
    decay: law('減衰', '1/1024（4 ティックごと）', 'セルのエネルギーのうち、失われる割合です。'),
    overheating: law(
      '過熱の限界',
      'E／セル',
      '使ったエネルギーは熱になります。この値を超えるとユニットが早く傷みます。',
    ),
    conduction: law(
      '熱伝導',
      '1/1024（16 ティックごと）',
      'セルの熱のうち、隣の各セルへ伝わる割合です。',
    ),
    cooling: law('冷却', '1/1024（16 ティックごと）', 'セルの熱のうち、失われる割合です。'),
    drift: law('漂流', '0.01 セル／16 ティック', '体がランダムに漂う距離です。'),
    current: law('流れ', '0.01 セル／16 ティック', '世界をかき混ぜる流れの速さです。'),
    push: law('反発', '%／16 ティック', '重なった体どうしが押し合って離れる割合です。'),
  },
);
