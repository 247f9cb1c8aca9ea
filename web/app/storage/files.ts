/** Files to and from the user's disk. */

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
  input.hidden = true;
  // Safari on iOS may discard an input that is not in the document while its picker is open.
  document.body.append(input);
  return new Promise((resolve) => {
    const finish = (): void => {
      input.remove();
      resolve([...(input.files ?? [])]);
    };
    input.addEventListener('change', finish);
    input.addEventListener('cancel', finish);
    input.click();
  });
}

export async function readBytes(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await file.arrayBuffer());
}
