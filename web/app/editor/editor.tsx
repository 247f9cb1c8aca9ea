import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { language } from '../i18n/language.ts';
import { Controller, type Report } from './controller.ts';
import type { EditorProps } from './props.ts';
import { ProblemList, StatusBar } from './summary.tsx';
import './syntax.css';
import './editor.css';
import './popups.css';

function Document(props: EditorProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const controller = useRef<Controller | undefined>(undefined);
  const [report, setReport] = useState<Report | undefined>(undefined);
  const inputs = { ...props, language: language.value };

  useLayoutEffect(() => {
    if (!host.current) return;
    controller.current ??= new Controller(host.current, inputs, setReport);
    controller.current.update(inputs);
  });
  useLayoutEffect(() => () => controller.current?.destroy(), []);

  const view = controller.current?.view;
  return (
    <div class="editor">
      <div class="editor-text" ref={host} />
      {view && report && report.problems.length > 0 && (
        <ProblemList
          view={view}
          machine={props.machine}
          problems={report.problems}
          readOnly={props.readOnly}
        />
      )}
      <StatusBar machine={props.machine} report={report} />
    </div>
  );
}

/** Fills the height of its parent. */
export function Editor(props: EditorProps): JSX.Element {
  return <Document key={props.machine.id} {...props} />;
}
