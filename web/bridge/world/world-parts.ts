/** Parts of a WorldDescription that are the same for any machine. */

import { catalog } from '../../i18n/language.ts';
import type { Chart, Colouring, WorldDescription } from './any-world.ts';

export const GENOTYPE: Colouring = {
  name: 'genotype',
  label: catalog('Genotype', '遺伝子型'),
  kind: 'group',
  column: 'genotype',
};

export const GENERATION: Colouring = {
  name: 'generation',
  label: catalog('Generation', '世代'),
  kind: 'scale',
  column: 'generation',
};

/** `exact` adds the births that were exact copies. */
export function turnover(perTicks: number, { exact = false } = {}): Chart {
  const ticks = perTicks.toLocaleString('en');
  return {
    name: 'turnover',
    label: catalog('Births, deaths', '誕生と死'),
    about: catalog(perTicks === 1 ? 'Per tick' : `Per ${ticks} ticks`, `${ticks} ティックあたり`),
    series: [
      { name: 'births', label: catalog('Births', '誕生'), perTicks },
      { name: 'deaths', label: catalog('Deaths', '死亡'), perTicks },
      ...(exact
        ? [{ name: 'exactBirths', label: catalog('Exact births', '完全なコピー'), perTicks }]
        : []),
    ],
  };
}

export const DIVERSITY: Chart = {
  name: 'diversity',
  label: catalog('Diversity', '多様性'),
  about: catalog(
    'Diversity is how many equally common genotypes would be as varied',
    '多様度は、同数ずつの遺伝子型に換算すると何種類分かを表します',
  ),
  series: [
    { name: 'diversity', label: catalog('Diversity', '多様度') },
    { name: 'genotypes', label: catalog('Genotypes', '遺伝子型の数') },
  ],
};

export const SIDES: WorldDescription['laws'] = catalog(
  {
    width: { label: 'Width', unit: 'cells', about: 'The left and right edges are joined.' },
    height: { label: 'Height', unit: 'cells', about: 'So are the top and the bottom.' },
  },
  {
    width: { label: '幅', unit: 'セル', about: '左右の端はつながっています。' },
    height: { label: '高さ', unit: 'セル', about: '上下の端もつながっています。' },
  },
);
