import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { definitionAt, freshAssembly } from './analysis.ts';

function goToDefinition(view: EditorView, position: number | null): boolean {
  const assembly = freshAssembly(view.state);
  const definition = assembly && position !== null && definitionAt(assembly, position);
  if (!definition) return false;
  view.dispatch({
    selection: { anchor: definition.from, head: definition.to },
    effects: EditorView.scrollIntoView(definition.from, { yMargin: 60 }),
    userEvent: 'select',
  });
  view.focus();
  return true;
}

/** F12, or a click with Ctrl or Cmd, goes from a name to where it is defined. */
export function definition(): Extension {
  return [
    keymap.of([
      { key: 'F12', run: (view) => goToDefinition(view, view.state.selection.main.head) },
    ]),
    EditorView.domEventHandlers({
      mousedown: (event, view) =>
        (event.ctrlKey || event.metaKey) &&
        event.button === 0 &&
        goToDefinition(view, view.posAtCoords(event)),
    }),
  ];
}
