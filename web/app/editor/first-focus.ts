/** A new program is ready to type in. Otherwise the first letters would be taken as shortcuts. */
import type { EditorView } from '@codemirror/view';

let awaited: string | undefined;

/** The next editor to appear takes the focus, if it shows `source`. */
export function focusOnceShown(source: string): void {
  awaited = source;
}

/** The cursor goes to the line that is indented and empty, such as the one inside `main`. */
export function focusIfAwaited(view: EditorView): void {
  const source = awaited;
  awaited = undefined;
  if (source === undefined || source !== view.state.doc.toString()) return;
  const gap = /^ +$/m.exec(source);
  view.dispatch({ selection: { anchor: gap ? gap.index + gap[0].length : source.length } });
  view.focus();
}
