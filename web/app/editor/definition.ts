import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Range } from '../../bridge/program/assembly-types.ts';
import { definitionAt, freshAssembly } from './analysis.ts';

export function selectDefinition(view: EditorView, definition: Range | undefined): boolean {
  if (!definition) return false;
  view.dispatch({
    selection: { anchor: definition.from, head: definition.to },
    effects: EditorView.scrollIntoView(definition.from, { yMargin: 60 }),
    userEvent: 'select',
  });
  view.focus();
  return true;
}

function goToLabel(view: EditorView, position: number): boolean {
  const assembly = freshAssembly(view.state);
  return selectDefinition(view, assembly && definitionAt(assembly, position));
}

/** F12, or a click with Ctrl or Cmd, goes from a name to where it is defined. */
export function definition(goToDefinition = goToLabel): Extension {
  return [
    keymap.of([
      { key: 'F12', run: (view) => goToDefinition(view, view.state.selection.main.head) },
    ]),
    EditorView.domEventHandlers({
      mousedown: (event, view) =>
        (event.ctrlKey || event.metaKey) &&
        event.button === 0 &&
        goToDefinition(view, view.posAtCoords(event, false)),
    }),
  ];
}
