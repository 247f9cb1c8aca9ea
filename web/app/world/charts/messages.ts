import { catalog } from '../../../i18n/language.ts';

export const messages = catalog(
  {
    chart: (name: string) => `Chart over time: ${name}`,
    atTick: (tick: string) => `tick ${tick}`,
    onTheRight: (name: string) => `${name} (right axis)`,
    unborn: 'Placed or revived',
  },
  {
    chart: (name) => `時間変化のグラフ: ${name}`,
    atTick: (tick) => `ティック ${tick}`,
    onTheRight: (name) => `${name}・右軸`,
    unborn: '配置または復活',
  },
);
