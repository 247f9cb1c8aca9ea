import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { Field } from '../ui/index.ts';
import { messages } from './messages.ts';

/** As long as a tournament shows. */
const LONGEST_NAME = 60;

/** The name that a link carries. */
export function NameField(props: {
  value: string;
  longest?: number;
  onInput(name: string): void;
}): JSX.Element {
  const text = useMessages(messages);
  return (
    <Field label={text.name} hint={text.nameHint}>
      <input
        value={props.value}
        placeholder={text.namePlaceholder}
        maxLength={props.longest ?? LONGEST_NAME}
        autocomplete="off"
        onInput={(event) => props.onInput(event.currentTarget.value)}
      />
    </Field>
  );
}
