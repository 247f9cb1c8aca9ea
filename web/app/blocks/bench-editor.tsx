import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import { messages as editorMessages } from '../editor/messages.ts';
import type { EditorProps } from '../editor/props.ts';
import { StatusBar } from '../editor/summary.tsx';
import { useMessages } from '../i18n/language.ts';
import { Button, Icon } from '../ui/index.ts';
import { BlocksEditor } from './editor.tsx';
import { messages } from './messages.ts';
import './bench.css';

const MOST_LISTED = 20;

/** The blocks, and under them their problems and their size. */
export function BenchEditor(props: EditorProps): JSX.Element {
  const { frontEnd, breakpoints = [], onBreakpointsChange, onHoverLine } = props;
  const text = useMessages(messages);
  const editorText = useMessages(editorMessages);
  const texts = useMessages(frontEnd.texts);
  const [selected, select] = useState<number | null>(null);
  const lastBuild = useRef(props.build);
  lastBuild.current = props.build ?? lastBuild.current;
  const build = lastBuild.current;
  const problems =
    build?.diagnostics.map((diagnostic) => ({ diagnostic, line: diagnostic.line ?? 0 })) ?? [];
  const onBlocks = problems.filter(({ line }) => line > 0);

  const choose = (line: number | null): void => {
    // The choice outlasts the focus, so that the buttons below can act on it.
    if (line === null) return;
    select(line);
    props.onCursorLine?.(line);
    onHoverLine?.(line);
  };
  const hasStop = selected !== null && breakpoints.includes(selected);
  const others = breakpoints.filter((line) => line !== selected);
  const bytes = selected === null ? undefined : props.bytesByLine?.get(selected);

  return (
    <div class="editor blocks-bench">
      <BlocksEditor
        machine={frontEnd.machine}
        source={props.source}
        readOnly={props.readOnly}
        scale={0.75}
        currentLine={props.currentLine}
        markedLine={
          props.highlightLine ?? (onBlocks.some(({ line }) => line === selected) ? selected : null)
        }
        diagnostics={props.build?.diagnostics}
        values={props.values}
        breakpoints={breakpoints}
        onChange={props.onChange}
        onBreakpointsChange={onBreakpointsChange}
        onSelectLine={choose}
        onHoverLine={(line) => onHoverLine?.(line ?? selected)}
      />
      {onBlocks.length > 0 && (
        <ul class="editor-problems" aria-label={editorText.problems}>
          {onBlocks.slice(0, MOST_LISTED).map(({ diagnostic, line }, index) => (
            <li key={index} class={`is-${diagnostic.severity}`}>
              <button type="button" class="editor-problem" onClick={() => choose(line)}>
                <Icon name={diagnostic.severity} />
                <span>
                  <span class="visually-hidden">{editorText[diagnostic.severity]} </span>
                  <b>{text.block(line)}</b> {diagnosticMessage(texts, diagnostic)}
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
      <StatusBar
        machine={frontEnd.machine}
        report={build ? { assembly: build, problems } : undefined}
      >
        {selected !== null && bytes !== undefined && onBreakpointsChange && (
          <Button
            small
            variant="quiet"
            class="blocks-stop"
            icon="target"
            aria-pressed={hasStop}
            onClick={() => onBreakpointsChange(hasStop ? others : [...others, selected])}
          >
            {text.stopAt(selected, bytes)}
          </Button>
        )}
      </StatusBar>
    </div>
  );
}
