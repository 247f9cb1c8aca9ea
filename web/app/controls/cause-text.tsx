import type { JSX } from 'preact';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Cause } from '../../experiments/diagnosis/cause.ts';
import { describeCause } from '../../experiments/diagnosis/messages.ts';
import { language, useMessages } from '../i18n/language.ts';
import { causeMessages } from './cause-messages.ts';

/** Where, what went wrong, and what to try. `source` is the program that was run. */
export function CauseText(props: {
  cause: Cause;
  frontEnd: FrontEnd;
  source: string;
}): JSX.Element {
  const { cause, frontEnd, source } = props;
  const text = useMessages(causeMessages);
  const { what, advice } = describeCause(cause, language.value, frontEnd.language);
  const block = cause.line && frontEnd.describeLine?.(source, cause.line, language.value);
  const place = block ? text.block(block) : cause.line && text.line(cause.line);
  return (
    <span class="cause" data-cause={cause.code}>
      {place}
      <strong>{what}</strong> {advice}
    </span>
  );
}
