import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { language } from '../i18n/language.ts';
import { Controller, type Report } from './controller.ts';
import { focusIfAwaited } from './first-focus.ts';
import { followLine } from './following.ts';
import { ASSEMBLY_MODE, type Mode } from './mode.ts';
import type { EditorProps } from './props.ts';
import { ProblemList, StatusBar } from './summary.tsx';
import './syntax.css';
import './editor.css';
import './popups.css';

interface TextEditorProps extends EditorProps {
  /** Read once, as `frontEnd` is. */
  mode: Mode;
  /** A line to scroll to, when it changes. */
  revealLine?: number | null;
  /** Shown in the bar under the text. */
  children?: ComponentChildren;
}

/** Fills the height of its parent. */
export function TextEditor(props: TextEditorProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const controller = useRef<Controller | undefined>(undefined);
  const [report, setReport] = useState<Report | undefined>(undefined);
  const inputs = { ...props, language: language.value };

  useLayoutEffect(() => {
    if (!host.current) return;
    controller.current ??= new Controller(host.current, inputs, setReport);
    controller.current.update(inputs);
  });
  useLayoutEffect(() => {
    if (props.revealLine && controller.current)
      followLine(controller.current.view, props.revealLine);
  }, [props.revealLine]);
  useLayoutEffect(() => {
    if (controller.current) focusIfAwaited(controller.current.view);
    return () => controller.current?.destroy();
  }, []);

  const view = controller.current?.view;
  return (
    <div class="editor">
      <div class="editor-text" ref={host} />
      {view && report && report.problems.length > 0 && (
        <ProblemList
          view={view}
          frontEnd={props.frontEnd}
          problems={report.problems}
          readOnly={props.readOnly}
        />
      )}
      <StatusBar machine={props.frontEnd.machine} report={report}>
        {props.children}
      </StatusBar>
    </div>
  );
}

export function AssemblyEditor(props: EditorProps): JSX.Element {
  return <TextEditor {...props} mode={ASSEMBLY_MODE} />;
}
