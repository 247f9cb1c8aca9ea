import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { EditorState, Extension } from '@codemirror/state';
import type { Compiler } from '../../bridge/program/compiler.ts';
import { card } from '../editor/card.ts';
import { completing } from '../editor/completion.tsx';
import { DeclarationCard, HeaderCard } from './name-card.tsx';
import { declaredMembers, headerNamesAt, isInProse, namesInScope, ownerBefore } from './names.ts';

const KEYWORDS = `break case char const continue default do else enum extern for goto if inline int
  return signed sizeof static struct switch typedef union unsigned void volatile while`;
const DIRECTIVES = 'define elif else endif error if ifdef ifndef include pragma undef';
const PRAGMAS = 'memory clock hull assembler disassembler';
const HEADERS = 'organism.h stdbool.h stddef.h stdint.h';

const AFTER_DIRECTIVE: [before: RegExp, words: string][] = [
  [/^\s*#\s*$/, DIRECTIVES],
  [/^\s*#\s*pragma\s+$/, PRAGMAS],
  [/^\s*#\s*include\s*<$/, HEADERS],
];

const plain = (words: string, type: string): Completion[] =>
  words.split(/\s+/).map((label) => ({ label, type }));

function wordBeforeCursor({ doc, selection }: EditorState): string {
  const { head } = selection.main;
  return /\w*$/.exec(doc.sliceString(Math.max(0, head - 200), head))?.[0] ?? '';
}

function optionsAt(compiler: Compiler, state: EditorState, from: number): Completion[] {
  const offered = headerNamesAt(compiler, state, from).map(
    (name): Completion => ({
      label: name.name,
      detail: /\(.*\)$/.exec(name.signature)?.[0].replaceAll('unsigned ', ''),
      boost: 1,
      info: () => card(<HeaderCard compiler={compiler} offered={name} />),
    }),
  );
  if (ownerBefore(state, from) !== undefined) {
    return offered.length > 0 ? offered : declaredMembers(state).map((label) => ({ label }));
  }
  const own = namesInScope(state, from).map(
    ({ name, isFunction, end }): Completion => ({
      label: name,
      type: isFunction ? 'label' : 'constant',
      boost: 2,
      info: () => card(<DeclarationCard line={state.doc.lineAt(end)} />),
    }),
  );
  // The innermost declaration of a name hides the others.
  const all = [...plain(KEYWORDS, 'instruction'), ...offered, ...own];
  return [...new Map(all.map((option) => [option.label, option])).values()];
}

function complete(compiler: Compiler, context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const word = wordBeforeCursor(state);
  const from = pos - word.length;
  const before = state.sliceDoc(state.doc.lineAt(pos).from, from);
  const words = AFTER_DIRECTIVE.find(([pattern]) => pattern.test(before))?.[1];
  if (words) return { from, options: plain(words, 'directive'), validFor: /^[\w.]*$/ };
  if (/^\d/.test(word) || /\d\.$/.test(before) || isInProse(state, pos)) return null;
  if (!word && !explicit && ownerBefore(state, from) === undefined) return null;
  return { from, options: optionsAt(compiler, state, from), validFor: /^\w+$/ };
}

export function completion(compiler: Compiler): Extension {
  return completing((context) => complete(compiler, context), wordBeforeCursor);
}
