/** Synthetica's world, as the World view is to show it. */

import { catalog } from '../../../i18n/language.ts';
import type { Chart, Colouring, WorldDescription } from '../../world/any-world.ts';
import { DIVERSITY, GENERATION, GENOTYPE, turnover } from '../../world/world-parts.ts';
import { lawMessages } from './law-messages.ts';

const BODY_PARTS = catalog('Body', '体');
const MEANS = catalog('Means of the living', '生きている個体の平均');

/** The ranges are fixed, so that the map changes colour as a part evolves. */
const UNITS = [
  {
    name: 'hull',
    mean: 'meanHull',
    measure: catalog('Size', '大きさ'),
    edges: [32, 33, 48, 96, 160],
  },
  {
    name: 'assembler',
    mean: 'meanAssembler',
    measure: catalog('Power', '出力'),
    edges: [1, 4, 5, 8, 16],
  },
  {
    name: 'disassembler',
    mean: 'meanDisassembler',
    measure: catalog('Power', '出力'),
    edges: [1, 4, 8, 16, 32],
  },
] as const;

const unitOffer = (name: string) => ({
  name,
  label: catalog(name.toUpperCase(), name.toUpperCase()),
  group: BODY_PARTS,
});

const colourings: Colouring[] = [
  { name: 'founder', label: catalog('Founder', '始祖'), kind: 'founder' },
  {
    name: 'code',
    label: catalog('Code', 'コード'),
    kind: 'code',
    needs: ['contact'],
  },
  { name: 'descent', label: catalog('Descent', '系統'), kind: 'line', needs: ['breeding'] },
  GENOTYPE,
  { ...GENERATION, needs: ['breeding'] },
  {
    name: 'clock',
    label: catalog('Clock', 'クロック'),
    group: BODY_PARTS,
    kind: 'scale',
    column: 'clock',
    divisor: 1000,
    edges: [1, 2, 3, 4, 6],
  },
  {
    name: 'memory',
    label: catalog('Memory', 'メモリ'),
    group: BODY_PARTS,
    kind: 'scale',
    column: 'memory',
    edges: [64, 128, 144, 176, 224],
  },
  ...UNITS.map(
    ({ name, edges }): Colouring => ({
      ...unitOffer(name),
      kind: 'scale',
      column: name,
      edges: [...edges],
    }),
  ),
];

const charts: Chart[] = [
  {
    name: 'population',
    label: catalog('Population', '個体数'),
    about: catalog('Living organisms, by founder', '始祖ごとの生存個体数'),
    series: 'founders',
  },
  {
    name: 'infection',
    label: catalog('Infection', '感染'),
    about: catalog(
      'Hosts run their own code, and the infected a stranger’s',
      '宿主は自分のコードを、感染した個体はよそ者のコードを実行しています',
    ),
    needs: ['contact'],
    series: [
      { name: 'hosts', label: catalog('Hosts', '宿主') },
      { name: 'infected', label: catalog('Infected', '感染した個体') },
    ],
  },
  {
    name: 'order',
    label: catalog('Order', '秩序'),
    about: catalog(
      'How alike the memories are: 0 is random, 1 all the same',
      'メモリがどれだけ似ているか。0 はでたらめ、1 はすべて同じ',
    ),
    needs: ['contact', 'soup'],
    series: [{ name: 'order', label: catalog('Order', '秩序') }],
    lifeMark: catalog('Life appears', '生命の出現'),
  },
  {
    name: 'lineage',
    label: catalog('Lineage', '系統'),
    about: catalog(
      'Share of each line; a new one grows inside its parent',
      '各系統の割合。新しい系統は親の系統の内側から広がります',
    ),
    needs: ['breeding'],
    series: 'lines',
  },
  { ...turnover(1000, { exact: true }), needs: ['breeding'] },
  {
    name: 'build',
    label: catalog('Clock, memory', 'クロックとメモリ'),
    group: BODY_PARTS,
    about: MEANS,
    series: [
      { name: 'meanClock', label: catalog('Clock', 'クロック') },
      { name: 'meanMemory', label: catalog('Memory, bytes', 'メモリ（バイト）'), ownAxis: true },
    ],
  },
  ...UNITS.map(({ name, mean, measure }) => ({
    ...unitOffer(name),
    about: MEANS,
    series: [
      {
        name: mean,
        label: catalog(
          `${measure.en} of the ${name.toUpperCase()}`,
          `${name.toUpperCase()} の${measure.ja}`,
        ),
      },
    ],
  })),
  DIVERSITY,
];

const deaths: WorldDescription['deaths'] = [
  {
    name: 'age',
    label: catalog('Old age', '寿命'),
    why: catalog(
      'They wore out with age faster than they were replaced.',
      '子が増えるより先に、寿命で壊れていきました。',
    ),
  },
  {
    name: 'starved',
    label: catalog('Starved', '飢え'),
    why: catalog(
      'They starved: there was too little energy to run and to build.',
      '動いたり組み立てたりするエネルギーが足りず、飢えてしまいました。',
    ),
  },
  {
    name: 'mutated',
    label: catalog('Broken by radiation', '放射線による故障'),
    why: catalog(
      'Radiation broke their programs faster than they could copy them.',
      'コピーが追いつかない速さで、放射線がプログラムを壊しました。',
    ),
  },
  {
    name: 'heat',
    label: catalog('Overheated', '過熱'),
    why: catalog(
      'They overheated: heat built up and wore their units out.',
      '熱がたまり、ユニットが次々に傷んでしまいました。',
    ),
  },
  {
    name: 'eaten',
    label: catalog('Eaten', '捕食'),
    why: catalog(
      'They were eaten: DISASSEMBLERs took them apart.',
      'DISASSEMBLER に分解され、食べられてしまいました。',
    ),
  },
  {
    name: 'self',
    label: catalog('By their own program', '自壊'),
    why: catalog(
      'Their own programs took them apart, or sent their only COMPUTER away.',
      '自分のプログラムで体を分解したか、ただ 1 つの COMPUTER を切り離してしまいました。',
    ),
  },
];

const description: WorldDescription = {
  shape: 'disc',
  speed: 1000,
  copies: 1,
  layers: [
    { name: 'energy', label: catalog('Energy', 'エネルギー'), tone: 'energy', most: '510 E' },
    { name: 'heat', label: catalog('Heat', '熱'), tone: 'heat', most: '510 E' },
  ],
  colourings,
  charts,
  deaths,
  laws: lawMessages,
};

export default description;
