import { catalog } from '../../../i18n/language.ts';

export const messages = catalog(
  {
    map: 'Map of the world',
    picture: (population: string) => `The world, with a population of ${population}`,
    keys: 'Arrows move, + and − zoom, Home shows all, Enter picks at the cross.',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    whole: 'Show the whole world',
    legend: 'Legend',
    others: 'Others',
    smallerLines: 'Smaller lines',
    remains: 'Remains',
    marks: { link: 'Link', write: 'Foreign write', heading: 'Heading' },
    showAlone: (name: string) => `Pick out ${name} on the map`,
  },
  {
    map: '世界の地図',
    picture: (population) => `個体数 ${population} の世界`,
    keys: '矢印キーで移動、+ と − で拡大・縮小、Home で全体表示、Enter で十字の位置を選択します。',
    zoomIn: '拡大',
    zoomOut: '縮小',
    whole: '世界全体を表示',
    legend: '凡例',
    others: 'その他',
    smallerLines: '小さな系統',
    remains: '残骸',
    marks: { link: '接触', write: 'よそ者の書き込み', heading: '泳ぐ向き' },
    showAlone: (name) => `地図で ${name} だけを強調`,
  },
);
