/** Sets Blockly up for this page: its look, its language, and no fetch or style that the policy refuses. */
import * as Blockly from 'blockly/core';
import { LIMITS } from '../../blocks/read.ts';
import type { Block } from '../../blocks/shapes.ts';
import type { Language } from '../../i18n/language.ts';
import arrow from './arrow.svg';
import { mendOfferedBlocks } from './offered-blocks.ts';
import { Shelf } from './shelf.ts';
import { OWN, ownItems, toolboxOf } from './toolbox.ts';

const LOCALES = {
  en: () => import('blockly/msg/en'),
  ja: () => import('blockly/msg/ja'),
};

export async function loadBlocklyTexts(language: Language): Promise<Record<string, string>> {
  return (await LOCALES[language]()) as unknown as Record<string, string>;
}

/** Each keeps 4.5:1 under white text, and serves in both themes. */
const COLOURS = {
  body: '#0a7a70',
  memory: '#2266c4',
  senses: '#0d7899',
  control: '#ad5a00',
  numbers: '#3f7d20',
  own: '#a63d84',
  note: '#66706f',
};

const styles = <Style>(style: (colour: string) => Style) =>
  Object.fromEntries(Object.entries(COLOURS).map(([name, colour]) => [name, style(colour)]));

const theme = Blockly.Theme.defineTheme('synthetica', {
  name: 'synthetica',
  blockStyles: {
    ...styles((colourPrimary) => ({ colourPrimary })),
    born: { colourPrimary: '#6547b8', hat: 'cap' },
    define: { colourPrimary: COLOURS.own, hat: 'cap' },
  },
  categoryStyles: styles((colour) => ({ colour })),
  fontStyle: { family: getComputedStyle(document.body).fontFamily, weight: '600', size: 13 },
});

// Generous, for a finger or a trackpad.
Blockly.config.snapRadius = 56;
Blockly.config.connectingSnapRadius = 72;

for (const id of ['blockInline', 'blockHelp']) Blockly.ContextMenuRegistry.registry.unregister(id);

mendOfferedBlocks();

/** Blockly writes <style> elements, which the policy refuses. Their text becomes sheets instead. */
function withStylesAsSheets<Result>(work: () => Result): Result {
  document.head.prepend = (style) => {
    const sheet = new CSSStyleSheet();
    // Its cursors and sprites are not shipped. The layer lets the page's own rules win.
    const rules = (style as Node).textContent?.replace(/^.*url\("?unshipped.*$/gm, '');
    sheet.replaceSync(`@layer blockly {${rules}}`);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  };
  try {
    return work();
  } finally {
    Reflect.deleteProperty(document.head, 'prepend');
  }
}

export interface Layout {
  /** All blocks, in groups, if left out. */
  offered?: readonly Block[];
  isNarrow: boolean;
  readOnly?: boolean;
}

export function inject(host: HTMLElement, layout: Layout): Blockly.WorkspaceSvg {
  const { offered, isNarrow, readOnly } = layout;
  const options: Blockly.BlocklyOptions = {
    renderer: 'zelos',
    rendererOverrides: { FIELD_DROPDOWN_SVG_ARROW_DATAURI: arrow },
    theme,
    media: 'unshipped/',
    sounds: false,
    trashcan: false,
    comments: false,
    collapse: false,
    disable: false,
    modalInputs: false,
    readOnly,
    maxBlocks: 2 * LIMITS.blocks,
    toolbox: offered?.length === 0 ? undefined : toolboxOf(offered),
    horizontalLayout: isNarrow || !!offered,
    toolboxPosition: isNarrow && !offered ? 'end' : 'start',
    plugins: { flyoutsHorizontalToolbox: Shelf },
    move: { scrollbars: true, drag: true, wheel: true },
    zoom: { pinch: true, startScale: 0.8, minScale: 0.3, maxScale: 2 },
  };
  const workspace = withStylesAsSheets(() => Blockly.inject(host, options));
  workspace.registerToolboxCategoryCallback(OWN, ownItems);
  return workspace;
}
