import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { Trouble } from '../ui/index.ts';
import { messages } from './messages.ts';

/** A module whose only content is the type of a function that returns a SIMD vector. */
const SIMD_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b);

export function canRunMachines(): boolean {
  return typeof WebAssembly === 'object' && WebAssembly.validate(SIMD_MODULE);
}

export function Unsupported(): JSX.Element {
  const text = useMessages(messages);
  return (
    <main>
      <Trouble title={text.unsupported} reason={text.needsWasm} />
    </main>
  );
}
