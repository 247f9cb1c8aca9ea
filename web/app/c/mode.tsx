/** C in the text editor. */
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { cpp } from '@codemirror/lang-cpp';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Compiler } from '../../bridge/program/compiler.ts';
import { definition, selectDefinition } from '../editor/definition.ts';
import { explaining } from '../editor/hover.ts';
import lineCommands from '../editor/line-commands.ts';
import type { Mode } from '../editor/mode.ts';
import { completion } from './completion.tsx';
import { lineBytes, setBytes } from './line-bytes.ts';
import { messages } from './messages.ts';
import { DeclarationCard, HeaderCard } from './name-card.tsx';
import { headerLineOf, meaningAt } from './names.ts';

const INDENT = 2;

/** The classes of assembly, so that both have the same colours in both themes. */
export const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.standard(tags.typeName)], class: 'syntax-mnemonic' },
  { tag: tags.processingInstruction, class: 'syntax-directive' },
  { tag: [tags.function(tags.variableName), tags.labelName], class: 'syntax-label' },
  { tag: [tags.special(tags.name), tags.typeName], class: 'syntax-constant' },
  { tag: tags.propertyName, class: 'syntax-builtin' },
  { tag: tags.literal, class: 'syntax-number' },
  { tag: tags.comment, class: 'syntax-comment' },
]);

/** `showHeader` opens organism.h at a line. */
export function cMode(compiler: Compiler, showHeader: (line: number) => void): Mode {
  const goToDeclaration = (view: EditorView, position: number): boolean => {
    const meaning = meaningAt(compiler, view.state, position);
    if (meaning && 'declaration' in meaning) return selectDefinition(view, meaning.declaration);
    const isInclude = /^\s*#\s*include.*organism\.h/.test(view.state.doc.lineAt(position).text);
    if (!meaning && !isInclude) return false;
    showHeader(meaning ? headerLineOf(compiler.header, meaning.offered) : 1);
    return true;
  };
  const hover = explaining((state, position) => {
    const meaning = meaningAt(compiler, state, position);
    if (!meaning) return undefined;
    const content =
      'offered' in meaning ? (
        <HeaderCard compiler={compiler} offered={meaning.offered} />
      ) : (
        <DeclarationCard line={state.doc.lineAt(meaning.declaration.from)} />
      );
    return { ...meaning, content };
  });
  return {
    extensions: () => [
      cpp(),
      syntaxHighlighting(COLOURS),
      EditorState.tabSize.of(INDENT),
      indentUnit.of(' '.repeat(INDENT)),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      keymap.of(closeBracketsKeymap),
      completion(compiler),
      hover,
      definition(goToDeclaration),
      lineBytes(),
      // Without waiting for the focus: Enter indents with these, and what they need is here already.
      lineCommands,
    ],
    placeholder: (language) => messages[language].placeholder,
    draw: ({ bytesByLine }, drawn) =>
      bytesByLine === drawn.bytesByLine ? [] : [setBytes.of(bytesByLine ?? new Map())],
  };
}
