/** Underlines the front end's diagnostics, and applies their fixes. */
import {
  type Diagnostic as LintDiagnostic,
  nextDiagnostic,
  previousDiagnostic,
  setDiagnostics,
} from '@codemirror/lint';
import type { EditorState, Extension, TransactionSpec } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import type { Diagnostic } from '../../bridge/program/assembly-types.ts';
import {
  diagnosticMessage,
  fixLabel,
  type SourceTexts,
} from '../../bridge/program/machine-texts.ts';
import { freshAssembly } from './analysis.ts';

const MOST_MARKED = 1000;

/** Once the text has changed, a diagnostic's positions mean nothing. */
function isCurrent(state: EditorState, diagnostic: Diagnostic): boolean {
  return freshAssembly(state)?.diagnostics.includes(diagnostic) ?? false;
}

export function applyFix(view: EditorView, diagnostic: Diagnostic): boolean {
  if (!diagnostic.fix || view.state.readOnly || !isCurrent(view.state, diagnostic)) return false;
  const changes = view.state.changes(diagnostic.fix);
  view.dispatch({
    changes,
    selection: { anchor: changes.mapPos(diagnostic.fix.to, 1) },
    scrollIntoView: true,
    userEvent: 'input.fix',
  });
  view.focus();
  return true;
}

export function selectDiagnostic(view: EditorView, diagnostic: Diagnostic): void {
  if (!isCurrent(view.state, diagnostic)) return;
  view.dispatch({
    selection: { anchor: diagnostic.from, head: diagnostic.to },
    scrollIntoView: true,
    userEvent: 'select',
  });
  view.focus();
}

/** The fix under the cursor, or else the first on its line. */
function fixAtCursor(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  const onLine = freshAssembly(view.state)?.diagnostics.filter(
    ({ fix, from, to }) => fix && from <= line.to && to >= line.from,
  );
  const chosen = onLine?.find(({ from, to }) => from <= head && head <= to) ?? onLine?.[0];
  return chosen !== undefined && applyFix(view, chosen);
}

export function markDiagnostics(
  state: EditorState,
  list: readonly Diagnostic[],
  texts: SourceTexts,
): TransactionSpec {
  const marks = list.slice(0, MOST_MARKED).map(
    (diagnostic): LintDiagnostic => ({
      from: diagnostic.from,
      to: diagnostic.to,
      severity: diagnostic.severity,
      message: diagnosticMessage(texts, diagnostic),
      actions:
        diagnostic.fix && !state.readOnly
          ? [{ name: fixLabel(texts, diagnostic), apply: (view) => applyFix(view, diagnostic) }]
          : [],
    }),
  );
  return setDiagnostics(state, marks);
}

export function diagnostics(): Extension {
  return keymap.of([
    { key: 'F2', run: nextDiagnostic, shift: previousDiagnostic },
    { key: 'Mod-.', run: fixAtCursor, preventDefault: true },
  ]);
}
