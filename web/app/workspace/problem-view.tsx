import type { ComponentChildren, JSX } from 'preact';
import { linkMessages } from '../../bridge/links/link-error.ts';
import { useMessages } from '../i18n/language.ts';
import { download } from '../storage/files.ts';
import { Button, Field, Trouble } from '../ui/index.ts';
import type { Problem } from './load-program.ts';
import { messages } from './messages.ts';
import './workspace.css';

interface ProblemProps extends Problem {
  detail?: string;
  /** Ways to go on. */
  children?: ComponentChildren;
}

/** Why a program is not on the bench, with its text in a plain box that nothing can break. */
export function ProblemView({ problem, text, detail, children }: ProblemProps): JSX.Element {
  const words = useMessages(messages);
  const reasons = { ...useMessages(linkMessages), ...words.problems };
  return (
    <Trouble title={words.notOpened} reason={reasons[problem]} detail={detail}>
      {text !== undefined && (
        <Field label={words.rescuedText}>
          <textarea class="mono rescued-text" readOnly rows={12} wrap="off" value={text} />
        </Field>
      )}
      <div class="row">
        {children}
        {text !== undefined && (
          <Button icon="download" onClick={() => download('rescued.txt', text)}>
            {words.downloadText}
          </Button>
        )}
      </div>
    </Trouble>
  );
}
