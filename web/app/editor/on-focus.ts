import { Compartment, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/**
 * A feature that is fetched when the editor is first entered, and so is no part of the first load.
 * The editor works without it, and each later entry tries again.
 */
export function fetchedOnFocus(load: (view: EditorView) => Promise<Extension>): Extension {
  const slot = new Compartment();
  return slot.of(
    EditorView.domEventObservers({
      focus(_event, view) {
        load(view).then(
          (feature) => view.dispatch({ effects: slot.reconfigure(feature) }),
          () => {},
        );
      },
    }),
  );
}
