import type { JSX } from 'preact';
import type { Debugger } from '../debugger/use-debugger.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Button, classes } from '../ui/index.ts';
import { messages } from './messages.ts';
import { describeContact, describeState, newestFirst } from './sentences.ts';

/** Between the two bodies: what last passed from one to the other, and the ways to what comes next. */
export function ContactStrip({ debug }: { debug: Debugger }): JSX.Element {
  const text = useMessages(messages);
  const { readableState: state, hasErrors, actions } = debug;
  const snapshot = state?.snapshot;
  const contacts = newestFirst(snapshot?.neighbour?.contacts ?? []);
  const [latest] = contacts;
  const isEaten = snapshot?.neighbour?.body.units.length === 0;
  const sentence = latest ? describeContact(latest, language.value) : text.noContact;
  return (
    <div class="contact-strip">
      <p class={classes('contact-latest', latest && `is-${latest.kind}`)}>
        {latest && !isEaten && <span class="muted">{text.atStep(formatNumber(latest.step))}</span>}
        {isEaten ? text.neighbourGone : sentence}
      </p>
      <p class="contact-outcome">
        {isEaten ? text.neighbourGone : state && describeState(state, language.value)}
      </p>
      <div class="contact-goals">
        {(['foreignWrite', 'infection'] as const).map((goal) => (
          <Button
            key={goal}
            small
            icon="fast"
            class={`control-${goal}`}
            title={text.goalHints[goal]}
            aria-disabled={hasErrors}
            onClick={() => hasErrors || actions.runToContact(goal)}
          >
            {text.goals[goal]}
          </Button>
        ))}
      </div>
    </div>
  );
}
