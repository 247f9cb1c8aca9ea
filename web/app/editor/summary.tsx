/** Under the text: what is wrong with the program, and how much memory it takes. */
import type { EditorView } from '@codemirror/view';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { diagnosticMessage, fixLabel } from '../../bridge/program/machine-texts.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Button, classes, Icon, Progress } from '../ui/index.ts';
import type { Problem, Report } from './controller.ts';
import { applyFix, selectDiagnostic } from './diagnostics.ts';
import { messages } from './messages.ts';

const MOST_LISTED = 50;

interface ListProps {
  view: EditorView;
  frontEnd: FrontEnd;
  problems: Problem[];
  readOnly?: boolean;
}

export function ProblemList({ view, frontEnd, problems, readOnly }: ListProps): JSX.Element {
  const text = useMessages(messages);
  const texts = useMessages(frontEnd.texts);
  const isWarning = ({ diagnostic }: Problem): number => Number(diagnostic.severity === 'warning');
  const listed = problems.toSorted((a, b) => isWarning(a) - isWarning(b)).slice(0, MOST_LISTED);

  // The list takes its room from the text, and must not cover the line being typed.
  useLayoutEffect(() => {
    if (view.hasFocus && !view.compositionStarted) view.dispatch({ scrollIntoView: true });
  }, [view, problems.length]);

  return (
    <ul class="editor-problems" aria-label={text.problems}>
      {listed.map(({ diagnostic, line }, index) => (
        <li key={index} class={`is-${diagnostic.severity}`}>
          <button
            type="button"
            class="editor-problem"
            onClick={() => selectDiagnostic(view, diagnostic)}
          >
            <Icon name={diagnostic.severity} />
            <span>
              <span class="visually-hidden">{text[diagnostic.severity]} </span>
              <b>{text.line(line)}</b> {diagnosticMessage(texts, diagnostic)}
            </span>
          </button>
          {diagnostic.fix && !readOnly && (
            <Button small onClick={() => applyFix(view, diagnostic)}>
              {fixLabel(texts, diagnostic)}
            </Button>
          )}
        </li>
      ))}
      {problems.length > listed.length && (
        <li class="editor-more muted">
          {text.more(formatNumber(problems.length - listed.length))}
        </li>
      )}
    </ul>
  );
}

interface StatusBarProps {
  machine: Machine;
  report?: Report;
  children?: ComponentChildren;
}

export function StatusBar({ machine, report, children }: StatusBarProps): JSX.Element {
  const text = useMessages(messages);
  if (!report) return <div class="editor-status" />;
  const { used, capacity } = report.assembly;
  const errors = report.problems.filter(({ diagnostic }) => diagnostic.severity === 'error').length;
  const warnings = report.problems.length - errors;
  const worst = errors > 0 ? 'error' : warnings > 0 ? 'warning' : 'success';
  return (
    <div class="editor-status">
      <span class={`editor-verdict is-${worst}`} role="status">
        <Icon name={worst} />
        {text.verdict(errors, warnings)}
      </span>
      {children}
      <span class={classes('editor-meter', used > capacity && 'is-over')}>
        {`${formatNumber(used)} / ${text.size(capacity, machine.description.cellBytes)}`}
        <Progress label={text.memoryUsed} value={used} max={capacity} />
      </span>
    </div>
  );
}
