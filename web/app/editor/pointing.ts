import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';

/** Reports the line under the pointer, in the text or the margin, when it changes. */
export function pointing(report: (line: number | null) => void): Extension {
  return ViewPlugin.define((view) => {
    const stop = new AbortController();
    let last: number | null = null;
    function pointAt(line: number | null): void {
      if (line !== last) report(line);
      last = line;
    }
    function move({ clientY }: MouseEvent): void {
      const height = clientY - view.documentTop;
      const block = view.lineBlockAtHeight(height);
      pointAt(height > block.bottom ? null : view.state.doc.lineAt(block.from).number);
    }
    view.scrollDOM.addEventListener('mousemove', move, { signal: stop.signal });
    view.scrollDOM.addEventListener('mouseleave', () => pointAt(null), { signal: stop.signal });
    return {
      destroy() {
        stop.abort();
        pointAt(null);
      },
    };
  });
}
