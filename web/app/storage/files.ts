/** Files to and from the user's disk. */
import { useEffect, useRef, useState } from 'preact/hooks';
import { useIsShown } from '../ui/keep-alive.tsx';

const LONGEST_STEM = 80;
const REVOKE_AFTER_MS = 60_000;

/** A name that every file system accepts, made from any title. `extension` includes its dot. */
export function fileName(title: string, extension: string): string {
  const plain = title.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-');
  const stem = [...plain].slice(0, LONGEST_STEM).join('').replace(/^-|-$/g, '');
  return (stem || 'synthetica') + extension;
}

export function download(name: string, content: BlobPart, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

/** Resolves with no files if the user cancels. */
export function pickFiles(options: { accept?: string[]; multiple?: boolean }): Promise<File[]> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = options.accept?.join(',') ?? '';
  input.multiple = options.multiple ?? false;
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

export async function readBytes(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await file.arrayBuffer());
}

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
