import type { EditorState, Extension } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  type EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
} from '@codemirror/view';
import type { JSX } from 'preact';
import type { Range } from '../../bridge/program/assembly-types.ts';
import { card } from './card.ts';

function closeTooltips(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
}

export type Explanation = (Range & { content: JSX.Element }) | undefined;
type Explainer = (state: EditorState, position: number) => Explanation | Promise<Explanation>;

/** Explains the word under the pointer, or under the cursor on F1. */
export function explaining(explainAt: Explainer): Extension {
  const tooltip = hoverTooltip(
    async ({ state }, position) => {
      const word = await explainAt(state, position);
      if (!word) return null;
      return { pos: word.from, end: word.to, above: true, create: () => card(word.content) };
    },
    { hideOnChange: true },
  );
  function explainAtCursor(view: EditorView): boolean {
    activateHover(view, view.state.selection.main.head, 1, {
      tooltip,
      until: ({ docChanged, selection }) => docChanged || selection !== undefined,
    });
    return true;
  }
  return [
    tooltip,
    keymap.of([
      { key: 'F1', run: explainAtCursor },
      { key: 'Escape', run: closeTooltips },
    ]),
  ];
}
