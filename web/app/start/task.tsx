import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { STEPS, type Step, variableIn } from '../../experiments/first-hour/steps.ts';
import { useMessages } from '../i18n/language.ts';
import { Dots } from './dots.tsx';
import { messages } from './messages.ts';
import { stepMessages } from './step-messages.ts';
import { work } from './work.ts';

/** Sets apart the words that are on a block. */
export function Sentence({ text }: { text: string }): JSX.Element {
  const usual = useMessages(messages).variable;
  // The loop's variable keeps its name when the language changes, and can be renamed.
  const own = variableIn(work.value.source) ?? usual;
  const quoted = new RegExp(`([[(（“「])${usual}(?=[\\])）”」])`, 'g');
  const parts = text.replace(quoted, (_, opening) => opening + own).split(/\[\[|\]\]/);
  return <>{parts.map((part, at) => (at % 2 ? <b key={at}>{part}</b> : part))}</>;
}

/** Takes the focus at each new step, so that Tab and a screen reader begin with what it says. */
export function Heading({ page, children }: { page: string; children: ComponentChildren }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), [page]);
  return (
    <h2 ref={heading} tabIndex={-1}>
      {children}
    </h2>
  );
}

export function Task({
  step,
  children,
}: {
  step: Step;
  children?: ComponentChildren;
}): JSX.Element {
  const { title, idea, task } = useMessages(stepMessages)[step];
  const at = STEPS.indexOf(step);
  return (
    <section class="hour-task">
      <div class="hour-heading">
        <Dots at={at} />
        <Heading page={step}>
          <small>{useMessages(messages).position(at + 1, STEPS.length)}</small> {title}
        </Heading>
      </div>
      <p>{idea}</p>
      <div class="hour-todo">
        <p>
          <Sentence text={task} />
        </p>
        {children}
      </div>
    </section>
  );
}
