import { signal } from '@preact/signals';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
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
const LEAVING_THE_KEYS = ['pointerdown', 'focusout'];

const demands = signal(0);

/** Makes every `useBuild` catch up with its source at the next render. */
export function buildNow(): void {
  demands.value++;
}

/**
 * A long source is built only when typing pauses, or when the hand leaves the keys for some
 * control. Until then the result is of an older text.
 */
export function useBuild(frontEnd: FrontEnd, source: string): Built {
  const demand = demands.value;
  const toBuild = useRef({ source, demand });
  if (source.length <= LONGEST_AT_EVERY_KEY || demand !== toBuild.current.demand) {
    toBuild.current = { source, demand };
  }
  const text = toBuild.current.source;
  useLayoutEffect(() => {
    if (text === source) return;
    const timer = setTimeout(buildNow, TYPING_PAUSE_MILLISECONDS);
    for (const type of LEAVING_THE_KEYS) addEventListener(type, buildNow, true);
    return () => {
      clearTimeout(timer);
      for (const type of LEAVING_THE_KEYS) removeEventListener(type, buildNow, true);
    };
  }, [source, text]);
  return useMemo(() => ({ source: text, build: frontEnd.build(text) }), [frontEnd, text]);
}
