import type { JSX } from 'preact';
import type { Contact } from '../../bridge/debug/snapshot-types.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import '../body/body.css';
import { messages } from './messages.ts';
import { describeContact, newestFirst } from './sentences.ts';

interface RowsProps {
  contacts: Contact[];
  onSeek(step: number): void;
}

const Rows = pure(({ contacts, onSeek }: RowsProps): JSX.Element => {
  const text = useMessages(messages);
  if (contacts.length === 0) return <p class="detail-note muted">{text.howToReach}</p>;
  const drawRow = (contact: Contact): JSX.Element => {
    const step = formatNumber(contact.step);
    return (
      <li class={`is-${contact.kind}`}>
        <Button
          small
          variant="quiet"
          label={text.goToStep(step)}
          onClick={() => onSeek(contact.step)}
        >
          {step}
        </Button>
        <span>
          {describeContact(contact, language.value)}
          {contact.count > 1 && (
            <span class="muted"> {text.refusals(formatNumber(contact.count))}</span>
          )}
        </span>
      </li>
    );
  };
  return <ol class="contact-log">{newestFirst(contacts).map(drawRow)}</ol>;
});

/** A sentence for each write between the two bodies, newest first. */
export function ContactLog({ debug }: { debug: Debugger }): JSX.Element {
  return (
    <Rows
      contacts={debug.readableSnapshot?.neighbour?.contacts ?? []}
      onSeek={debug.actions.seek}
    />
  );
}
