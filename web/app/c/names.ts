/** What the words of a C document stand for: organism.h's names, and the user's. */
import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import type { Range } from '../../bridge/program/assembly-types.ts';
import type { Compiler, HeaderName } from '../../bridge/program/compiler.ts';
import { analysis, definitionAt, freshAssembly } from '../editor/analysis.ts';

const MEMBER_OPERATOR = /(\.|->)\s*$/;
const LONGEST_LOOK_BACK = 200;

function* enclosing(state: EditorState, position: number): Generator<SyntaxNode> {
  let node: SyntaxNode | null = syntaxTree(state).resolveInner(position, -1);
  for (; node; node = node.parent) yield node;
}

export function isInProse(state: EditorState, position: number): boolean {
  return [...enclosing(state, position)].some(({ name }) =>
    /Comment|String|CharLiteral/.test(name),
  );
}

/** For a word that follows `name[…].`, that name; '' after any other `.` or `->`. */
export function ownerBefore(state: EditorState, wordStart: number): string | undefined {
  let before = state.sliceDoc(Math.max(0, wordStart - LONGEST_LOOK_BACK), wordStart);
  if (!MEMBER_OPERATOR.test(before)) return undefined;
  // An index may hold others, so they are emptied from the inside out.
  for (let last = ''; last !== before; ) {
    last = before;
    before = before.replace(/\[[^[\]]*\]/g, '@');
  }
  return /(\w+)\s*@\s*\.\s*$/.exec(before)?.[1] ?? '';
}

export function headerNamesAt(compiler: Compiler, state: EditorState, from: number): HeaderName[] {
  const owner = ownerBefore(state, from);
  return compiler.names.filter(({ unit }) => unit === owner);
}

export type Meaning = Range & ({ declaration: Range } | { offered: HeaderName });

export function meaningAt(
  compiler: Compiler,
  state: EditorState,
  position: number,
): Meaning | undefined {
  const word = state.wordAt(position);
  if (!word || isInProse(state, word.to)) return undefined;
  const { from, to } = word;
  const build = freshAssembly(state);
  const declaration = build && definitionAt(build, from + 1);
  const name = state.sliceDoc(from, to);
  if (declaration?.name === name) return { from, to, declaration };
  const offered = headerNamesAt(compiler, state, from).find((each) => each.name === name);
  return offered && { from, to, offered };
}

/** The user's names that are declared before a position, in a block that is still open there. */
export function namesInScope(state: EditorState, position: number) {
  const { assembly, edits } = state.field(analysis) ?? {};
  return (assembly?.definitions ?? []).flatMap(({ name, from, to }) => {
    const end = edits?.mapPos(to, -1) ?? to;
    if (end >= position || to - from !== name.length) return [];
    const around = [...enclosing(state, end)];
    if (around[0]?.name === 'FieldIdentifier') return [];
    const isFunction = around[1]?.name === 'FunctionDeclarator';
    const scope = around.find(({ name }) =>
      /^(CompoundStatement|ForStatement|FunctionDefinition)$/.test(name),
    );
    return isFunction || !scope || position <= scope.to ? [{ name, isFunction, end }] : [];
  });
}

/** Of every struct and union, since the syntax alone does not tell a value's type. */
export function declaredMembers(state: EditorState): string[] {
  const members = new Set<string>();
  syntaxTree(state).iterate({
    enter({ name, from, to, node }) {
      if (
        name !== 'FieldIdentifier' ||
        /^Field(Expression|Designator)$/.test(node.parent?.name ?? '')
      )
        return;
      members.add(state.sliceDoc(from, to));
    },
  });
  return [...members];
}

/** The line of organism.h that declares a name, from 1. */
export function headerLineOf(header: string, { name, unit, kind }: HeaderName): number {
  const lines = header.split('\n');
  const end = unit ? lines.findIndex((line) => line.startsWith(`} ${unit}[`)) : lines.length;
  const declares = new RegExp(`^${kind === 'member' ? '  ' : '(?! |//)'}[^(/=]*\\b${name}\\b`);
  return 1 + lines.slice(0, end).findLastIndex((line) => declares.test(line));
}
