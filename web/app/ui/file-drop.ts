import { useEffect, useRef, useState } from 'preact/hooks';
import { useIsShown } from './keep-alive.tsx';

/** Takes files dropped or pasted anywhere on the page. Returns whether some are dragged over it. */
export function useFileDrop(onFiles: (files: File[]) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const latest = useRef(onFiles);
  latest.current = onFiles;
  const isShown = useIsShown();
  useEffect(() => {
    if (!isShown) return;
    const stop = new AbortController();
    // Captured, or the editor would paste the file into the open program.
    const options = { capture: true, signal: stop.signal };
    let depth = 0;
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth = Math.max(0, depth - 1);
      if (event.type === 'drop') {
        depth = 0;
        latest.current([...event.dataTransfer.files]);
      }
      setDragging(depth > 0);
    };
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, handle, options);
    }
    const paste = (event: ClipboardEvent): void => {
      // A word processor copies a picture of the text along with the text.
      const files = [...(event.clipboardData?.files ?? [])].filter(
        ({ type }) => !type.startsWith('image/'),
      );
      if (files.length === 0) return;
      event.preventDefault();
      event.stopPropagation();
      latest.current(files);
    };
    addEventListener('paste', paste, options);
    return () => stop.abort();
  }, [isShown]);
  return dragging;
}
