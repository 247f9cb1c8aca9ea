import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Compiler } from '../../bridge/program/compiler.ts';
import { TextEditor } from '../editor/editor.tsx';
import type { EditorProps } from '../editor/props.ts';
import { useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { messages } from './messages.ts';
import { cMode } from './mode.tsx';
import './c.css';

const HEADER_NAME = 'organism.h';

/** The program, and under it organism.h while that is asked for or stepped into. */
export function CEditor(props: EditorProps): JSX.Element {
  const { frontEnd, headerLine } = props;
  const compiler = frontEnd as Compiler;
  const text = useMessages(messages);
  const [askedLine, ask] = useState<number | null>(null);
  const [isDismissed, setDismissed] = useState(false);
  useLayoutEffect(() => setDismissed(false), [headerLine]);
  const mode = useMemo(() => cMode(compiler, ask), [compiler]);
  const isOpen = askedLine !== null || (!!headerLine && !isDismissed);
  const close = (): void => {
    ask(null);
    setDismissed(true);
  };
  return (
    <div class="c-editor">
      <TextEditor {...props} mode={mode}>
        <Button
          small
          variant="quiet"
          icon="book"
          class="c-header-button"
          title={text.openHeader}
          aria-expanded={isOpen}
          onClick={isOpen ? close : () => ask(0)}
        >
          {HEADER_NAME}
        </Button>
      </TextEditor>
      {isOpen && (
        <section class="c-header" aria-label={HEADER_NAME}>
          <div class="c-header-head">
            <code>{HEADER_NAME}</code>
            <span class="muted">{text.readOnly}</span>
            <Button small variant="quiet" icon="close" label={text.closeHeader} onClick={close} />
          </div>
          <TextEditor
            readOnly
            frontEnd={frontEnd}
            mode={mode}
            source={compiler.header}
            build={null}
            currentLine={headerLine}
            highlightLine={askedLine}
            revealLine={askedLine}
          />
        </section>
      )}
    </div>
  );
}
