import { useEffect } from 'preact/hooks';
import { preference } from '../storage/preference.ts';
import { isComposing, shortcutKey } from '../ui/keys.ts';
import { commitTyping } from '../ui/typing.ts';
import type { messages } from './messages.ts';

export type Command = keyof (typeof messages)['en']['commands'];

/** Keys of one character act only outside text fields; the others act everywhere. */
export const SHORTCUTS: Record<Command, string[]> = {
  runOrPause: ['R', 'F8', 'Mod+Enter'],
  step: ['S', 'F7'],
  back: ['A', 'Shift+F7'],
  stepOver: ['O', 'F10'],
  stepInto: ['I', 'F6'],
  stepOut: ['U', 'Shift+F6'],
  backOver: ['Q'],
  backOut: ['Z'],
  stepInstruction: ['.'],
  backInstruction: [','],
  runToCursor: ['C', 'F4'],
  runToBirth: ['N', 'Shift+F8'],
  reset: ['0', 'Shift+F4'],
  slower: ['-'],
  faster: ['+', '='],
  breakAtCursor: ['B'],
  watchSelected: ['W'],
  findWriter: ['H'],
  nextFormat: ['X'],
  focusEditor: ['E'],
  focusListing: ['L'],
  focusMemory: ['M'],
  focusRegisters: ['G'],
  focusTimeline: ['T'],
  showShortcuts: ['?'],
};

/** Only a compiled program has lines that are not instructions. */
export const COMPILED_ONLY: Command[] = [
  'stepInto',
  'stepOut',
  'backOver',
  'backOut',
  'stepInstruction',
  'backInstruction',
];

/** Speech input and some screen readers send letters by themselves, so these can be turned off. */
export const singleKeys = preference('single-key-shortcuts', [true, false], true);

const MAY_REPEAT: Command[] = ['step', 'back', 'stepOver', 'slower', 'faster', ...COMPILED_ONLY];
const TAKES_TEXT =
  'input:not([type=range], [type=radio], [type=checkbox]), textarea, select, [contenteditable], [role=menu], [role=application]';

export function keyNames(keys: string): string[] {
  const mod = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return keys.split(/\+(?=.)/).map((key) => (key === 'Mod' ? mod : key));
}

/** For a button's tooltip. */
export function keysOf(command: Command): string {
  return SHORTCUTS[command].map((choice) => keyNames(choice).join('+')).join(', ');
}

function commandOf(event: KeyboardEvent): Command | undefined {
  const target = event.target as Element;
  if (event.altKey || isComposing(event) || target.closest?.('dialog')) return undefined;
  const key = shortcutKey(event);
  const isCharacter = key.length === 1;
  const keys = [
    (event.ctrlKey || event.metaKey) && 'Mod',
    event.shiftKey && !isCharacter && 'Shift',
    isCharacter ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join('+');
  if (isCharacter && (!singleKeys.peek() || target.closest?.(TAKES_TEXT))) return undefined;
  return (Object.keys(SHORTCUTS) as Command[]).find((name) => SHORTCUTS[name].includes(keys));
}

/** The keys of commands that are not among `only` are left to the page. */
export function useShortcuts(perform: (command: Command) => void, only?: readonly Command[]): void {
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      const command = commandOf(event);
      if (!command || only?.includes(command) === false) return;
      event.preventDefault();
      event.stopPropagation();
      commitTyping();
      if (!event.repeat || MAY_REPEAT.includes(command)) perform(command);
    };
    // In the capture phase, or the editor would take Mod+Enter for itself.
    window.addEventListener('keydown', listen, true);
    return () => window.removeEventListener('keydown', listen, true);
  }, [perform]);
}
