/** Keeps the running line in view, but never takes the view from someone who is using it. */
import { EditorSelection, type Extension, type SelectionRange } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const QUIET_AFTER_SCROLL_MS = 2500;
const MARGIN_LINES = 2;

class Attention {
  /** The line being followed, until the reader goes elsewhere. */
  line: number | undefined;
  #typing = false;
  #scrolledAt = Number.NEGATIVE_INFINITY;
  readonly #stop = new AbortController();
  readonly #view: EditorView;
  /** Plugging in a projector resizes the window. */
  readonly #resizes = new ResizeObserver(() => this.line && followLine(this.#view, this.line));

  constructor(view: EditorView) {
    this.#view = view;
    const options = { capture: true, passive: true, signal: this.#stop.signal };
    for (const type of ['wheel', 'touchmove']) {
      view.scrollDOM.addEventListener(
        type,
        () => {
          this.#scrolledAt = performance.now();
          this.line = undefined;
        },
        options,
      );
    }
    view.scrollDOM.addEventListener(
      'pointerdown',
      () => {
        this.line = undefined;
      },
      options,
    );
    this.#resizes.observe(view.scrollDOM);
    // A debugger's key says that the typist now wants to watch the program.
    addEventListener(
      'keydown',
      ({ key, ctrlKey, metaKey }) => {
        if (/^F(4|6|7|8|10)$/.test(key) || (key === 'Enter' && (ctrlKey || metaKey)))
          this.#typing = false;
      },
      options,
    );
  }

  get busy(): boolean {
    const scrolling = performance.now() - this.#scrolledAt < QUIET_AFTER_SCROLL_MS;
    return scrolling || (this.#typing && this.#view.hasFocus);
  }

  update({ docChanged, selectionSet }: ViewUpdate): void {
    if (!docChanged && !selectionSet) return;
    this.#typing = true;
    this.line = undefined;
  }

  destroy(): void {
    this.#stop.abort();
    this.#resizes.disconnect();
  }
}

const attention = ViewPlugin.fromClass(Attention);
const followed = new WeakSet<SelectionRange>();

/** CodeMirror would scroll the page too, and on a phone pull it away from the controls. */
function scrollOnlyTheEditor(view: EditorView, range: SelectionRange): boolean {
  if (!followed.has(range)) return false;
  const { scrollDOM, defaultLineHeight, documentPadding } = view;
  const block = view.lineBlockAt(range.head);
  const margin = Math.min(MARGIN_LINES * defaultLineHeight, scrollDOM.clientHeight / 4);
  const top = block.top + documentPadding.top - scrollDOM.scrollTop;
  if (top < margin || top + block.height > scrollDOM.clientHeight - margin) {
    // Well inside, so that the next few steps or a short loop need no more scrolling.
    scrollDOM.scrollTop += top - scrollDOM.clientHeight / 3;
  }
  return true;
}

export function followLine(view: EditorView, line: number): void {
  const reader = view.plugin(attention);
  if (!reader || reader.busy || line < 1 || line > view.state.doc.lines) return;
  reader.line = line;
  const range = EditorSelection.cursor(view.state.doc.line(line).from);
  followed.add(range);
  view.dispatch({ effects: EditorView.scrollIntoView(range) });
}

export function following(): Extension {
  return [attention, EditorView.scrollHandler.of(scrollOnlyTheEditor)];
}
