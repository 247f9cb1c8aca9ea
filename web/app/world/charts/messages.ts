import { catalog } from '../../../i18n/language.ts';

export const messages = catalog(
  {
    chart: (name: string) => `Chart over time: ${name}`,
    atTick: (tick: string) => `tick ${tick}`,
    onTheRight: (name: string) => `${name} (right axis)`,
    selectHint: 'Click a line to select it, or use the arrow keys. Escape selects none.',
    unborn: 'Placed or revived',
  },
  {
    chart: (name) => `時間変化のグラフ: ${name}`,
    atTick: (tick) => `ティック ${tick}`,
    onTheRight: (name) => `${name}・右軸`,
    selectHint: 'クリックか矢印キーで系統を選びます。Esc で選択を解除します。',
    unborn: '配置または復活',
  },
);
