/** What is said under the picture: how the run went, or a hint. */
import type { ComponentChildren, JSX } from 'preact';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { diagnosticMessage } from '../../bridge/program/machine-texts.ts';
import { describeCause } from '../../experiments/diagnosis/messages.ts';
import type { Failure } from '../../experiments/first-hour/judge.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Icon, type IconName } from '../ui/index.ts';
import { messages } from './messages.ts';
import { Sentence } from './task.tsx';

interface RemarkProps {
  tone: Extract<IconName, 'success' | 'warning' | 'hint'>;
  children: ComponentChildren;
  action?: ComponentChildren;
}

export function Remark({ tone, children, action }: RemarkProps): JSX.Element {
  return (
    <div class={`hour-remark is-${tone}`}>
      <Icon name={tone} />
      <p>{children}</p>
      {action}
    </div>
  );
}

export function FailureRemark(props: { failure: Failure; frontEnd: FrontEnd }): JSX.Element {
  const { failure, frontEnd } = props;
  const text = useMessages(messages);
  if (failure.kind === 'unbuilt') {
    const sentence = diagnosticMessage(frontEnd.texts[language.value], failure.diagnostic);
    return <Remark tone="warning">{sentence}</Remark>;
  }
  if (failure.kind === 'misplaced') {
    const { what, advice } = text.misplaced[failure.code];
    return (
      <Remark tone="warning">
        <strong>{what}</strong> {advice}
      </Remark>
    );
  }
  const { what, advice } = describeCause(failure.cause, language.value, 'blocks');
  return (
    <Remark tone="warning">
      <strong>{what}</strong> <Sentence text={text.advice[failure.cause.code] ?? advice} />
      {failure.hasLoose && <span class="hour-aside">{text.loose}</span>}
    </Remark>
  );
}
