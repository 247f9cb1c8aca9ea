import { catalog } from '../../../i18n/language.ts';

export const messages = catalog(
  {
    chart: (name: string) => `Chart over time: ${name}`,
    atTick: (tick: string) => `tick ${tick}`,
    onTheRight: (name: string) => `${name} (right axis)`,
  },
  {
    chart: (name) => `時間変化のグラフ: ${name}`,
    atTick: (tick) => `ティック ${tick}`,
    onTheRight: (name) => `${name}・右軸`,
  },
);
