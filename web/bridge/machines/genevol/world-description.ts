/** Genevol's grid, as the World view is to show it. */

import { catalog } from '../../../i18n/language.ts';
import type { Chart, WorldDescription } from '../../world/any-world.ts';
import { DIVERSITY, GENERATION, GENOTYPE, SIDES, turnover } from '../../world/world-parts.ts';

const VITALITY = catalog('Vitality', '活力');

const charts: Chart[] = [
  {
    name: 'population',
    label: catalog('Population', '個体数'),
    about: catalog('Living individuals, by tribe', '部族ごとの生存個体数'),
    series: 'founders',
  },
  turnover(1),
  {
    name: 'build',
    label: catalog('Vitality, length', '活力と長さ'),
    about: catalog('Means of the living', '生きている個体の平均'),
    series: [
      { name: 'meanVitality', label: VITALITY },
      { name: 'meanMemory', label: catalog('Commands', 'コマンド数'), ownAxis: true },
    ],
  },
  DIVERSITY,
];

const description: WorldDescription = {
  shape: 'square',
  speed: 30,
  copies: 8,
  layers: [],
  colourings: [
    { name: 'founder', label: catalog('Tribe', '部族'), kind: 'founder' },
    GENOTYPE,
    GENERATION,
    {
      name: 'vitality',
      label: VITALITY,
      kind: 'scale',
      column: 'fullness',
      edges: [64, 128, 192],
    },
  ],
  charts,
  figures: ['births', 'deaths', 'meanVitality', 'meanMemory', 'diversity', 'genotypes'],
  deaths: [
    {
      name: 'starved',
      label: catalog('Out of vitality', '活力切れ'),
      why: catalog(
        'They ran out of vitality without leaving enough children.',
        '十分な子を残す前に、活力が尽きてしまいました。',
      ),
    },
    {
      name: 'eaten',
      label: catalog('Lost a fight', '敗北'),
      why: catalog('They lost their fights.', '戦いに敗れてしまいました。'),
    },
  ],
  laws: SIDES,
};

export default description;
