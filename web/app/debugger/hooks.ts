import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Built } from './source-links.ts';

/** One object of functions for good, each calling the latest version, for `pure` components. */
export function useStable<Functions extends Record<string, (...args: never[]) => unknown>>(
  functions: Functions,
): Functions {
  const latest = useRef(functions);
  latest.current = functions;
  return useState(() => {
    const forward = (name: string) => [name, (...args: never[]) => latest.current[name]?.(...args)];
    return Object.fromEntries(Object.keys(functions).map(forward)) as Functions;
  })[0];
}

const READABLE_MILLISECONDS = 200;

/** While `tooFastToRead`, the value changes no faster than text can be followed. */
export function useReadable<Value>(value: Value, tooFastToRead: boolean): Value {
  const shown = useRef({ value, at: 0 });
  const now = performance.now();
  if (!tooFastToRead || now - shown.current.at >= READABLE_MILLISECONDS)
    shown.current = { value, at: now };
  return shown.current.value;
}

const LONGEST_AT_EVERY_KEY = 50_000;
const TYPING_PAUSE_MILLISECONDS = 300;

/** A long source is assembled only when typing pauses, so the result may be of an older text. */
export function useAssembly(machine: Machine, source: string): Built {
  const [, redraw] = useState('');
  const toAssemble = useRef(source);
  if (source.length <= LONGEST_AT_EVERY_KEY) toAssemble.current = source;
  useEffect(() => {
    if (toAssemble.current === source) return;
    const timer = setTimeout(() => {
      toAssemble.current = source;
      redraw(source);
    }, TYPING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [source]);
  const text = toAssemble.current;
  return useMemo(() => ({ source: text, assembly: machine.assemble(text) }), [machine, text]);
}
