import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  type CompletionSource,
  completionKeymap,
  currentCompletions,
  selectedCompletion,
  setSelectedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { type EditorState, type Extension, Prec, type Text } from '@codemirror/state';
import { type EditorView, keymap, ViewPlugin } from '@codemirror/view';
import type { Definition } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { currentMessages } from '../i18n/language.ts';
import { analysis } from './analysis.ts';
import { card } from './card.ts';
import { messages } from './card-messages.ts';
import { EntryCard } from './entry-card.tsx';
import { codeOf, withoutLabels } from './statement.ts';
import { type Entry, entriesOf, fold, variantOf } from './vocabulary.ts';
import './completion.css';

const WORD_END = /[.\p{L}\p{N}_]*$/u;
const LONGEST_WORD = 200;
/** Enough to put what suits the place ahead of an equally good match that does not. */
const SUITABLE = 50;

function wordBeforeCursor({ doc, selection }: EditorState): string {
  const { head } = selection.main;
  return WORD_END.exec(doc.sliceString(Math.max(0, head - LONGEST_WORD), head))?.[0] ?? '';
}

function entryOption(machine: Machine, entry: Entry, variant: number): Completion {
  return {
    label: entry.name,
    type: entry.kind,
    detail:
      entry.kind === 'instruction'
        ? entry.operands
        : (entry.unit ?? currentMessages(messages).kinds[entry.kind]),
    info: () => card(<EntryCard machine={machine} entry={entry} variant={variant} />),
  };
}

function nameOption({ name, kind, value }: Definition): Completion {
  const detail = `${currentMessages(messages).kinds[kind]} ${value}`;
  return { label: name, type: kind, detail, boost: SUITABLE + 10 };
}

function complete(machine: Machine, context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit, view } = context;
  const word = wordBeforeCursor(state);
  const line = state.doc.lineAt(pos);
  const before = state.sliceDoc(line.from, pos - word.length);
  const inText = codeOf(before, machine.description.lineComment) !== before;
  if (inText || /^\p{N}/u.test(word) || (!word && !explicit)) return null;
  // An input method shows its own candidates. Android composes plain letters too.
  if (view?.compositionStarted && /\P{ASCII}/u.test(word)) return null;

  const assembly = state.field(analysis)?.assembly;
  const variant = variantOf(machine.description, assembly);
  const startsStatement = withoutLabels(before).trim() === '';
  const names = startsStatement ? [] : (assembly?.definitions ?? []);
  const shadowed = new Set(names.map(({ name }) => fold(name)));
  const options = names.map(nameOption);
  for (const entry of entriesOf(machine.description)) {
    if (entry.kind === 'instruction' && !entry.opcodes[variant]) continue;
    const opens = entry.kind === 'instruction' || entry.kind === 'directive';
    if (opens ? entry.kind === 'directive' && !startsStatement : startsStatement) continue;
    if (shadowed.has(fold(entry.name))) continue;
    const suits = startsStatement ? entry.kind === 'instruction' : !opens;
    options.push({ ...entryOption(machine, entry, variant), boost: suits ? SUITABLE : -SUITABLE });
  }
  return { from: pos - word.length, options, validFor: /^[.\w]+$/ };
}

/** With nothing chosen, Tab may be meant to reach a comment: it only finishes the start of a word. */
function finishWord(view: EditorView, typedWord: string): boolean {
  const [first] = currentCompletions(view.state);
  if (first && !selectedCompletion(view.state)) {
    const [typed, offered] = [fold(typedWord), fold(first.label)];
    if ((first.boost ?? 0) < 0 || offered === typed || !offered.startsWith(typed)) return false;
    view.dispatch({ effects: setSelectedCompletion(0) });
  }
  return acceptCompletion(view);
}

/** A word that was begun while this file was on its way is offered completions too. */
function catchUp(entered: Text): Extension {
  return ViewPlugin.define((view) => {
    const timer = setTimeout(() => {
      const { state, hasFocus } = view;
      if (hasFocus && state.doc !== entered && wordBeforeCursor(state)) startCompletion(view);
    });
    return { destroy: () => clearTimeout(timer) };
  });
}

/** The list and its keys, in any language. `wordOf` gives what has been typed of the word. */
export function completing(
  source: CompletionSource,
  wordOf: (state: EditorState) => string,
): Extension {
  const finish = (view: EditorView): boolean => finishWord(view, wordOf(view.state));
  return [
    autocompletion({
      override: [source],
      defaultKeymap: false,
      // So Enter starts a new line, unless the user has moved into the list.
      selectOnOpen: false,
      icons: false,
      optionClass: ({ type }) => `is-${type}`,
    }),
    Prec.highest(keymap.of([...completionKeymap, { key: 'Tab', run: finish }])),
  ];
}

/** `entered` is the document as it was when the editor was entered. */
export function completion(machine: Machine, entered: Text): Extension {
  return [catchUp(entered), completing((context) => complete(machine, context), wordBeforeCursor)];
}
