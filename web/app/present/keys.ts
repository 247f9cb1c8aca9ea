/** What the keys of a keyboard or a clicker do. */

import { useLayoutEffect, useRef } from 'preact/hooks';
import { shortcutKey } from '../ui/keys.ts';

export type Command =
  | 'next'
  | 'previous'
  | 'first'
  | 'last'
  | 'play'
  | 'replay'
  | 'soup'
  | 'blank'
  | 'fullscreen'
  | 'present';

const COMMANDS: Record<string, Command> = {
  arrowright: 'next',
  arrowdown: 'next',
  pagedown: 'next',
  ' ': 'next',
  enter: 'next',
  arrowleft: 'previous',
  arrowup: 'previous',
  pageup: 'previous',
  backspace: 'previous',
  home: 'first',
  end: 'last',
  p: 'play',
  r: 'replay',
  s: 'soup',
  b: 'blank',
  '.': 'blank',
  f: 'fullscreen',
  // A clicker's "start the show" button, which would otherwise reload the page.
  f5: 'present',
};

function commandOf(event: KeyboardEvent): Command | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = shortcutKey(event).toLowerCase();
  const pressesControl = key === ' ' || key === 'enter';
  if (pressesControl && (event.target as Element).closest('button, a, input')) return;
  return key === ' ' && event.shiftKey ? 'previous' : COMMANDS[key];
}

export function useCommandKeys(obey: (command: Command) => void): void {
  const latest = useRef(obey);
  latest.current = obey;
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const command = commandOf(event);
      if (!command) return;
      event.preventDefault();
      // A button held a moment too long must not run through the talk.
      if (!event.repeat) latest.current(command);
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
