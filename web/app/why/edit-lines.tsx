import { Fragment, type JSX } from 'preact';
import { changeMessages } from '../../experiments/why/change-messages.ts';
import { type Edit, WORDS } from '../../experiments/why/edits.ts';
import { useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

/** Against its one counterpart, the words that differ are marked. */
function marked(line: string, counterpart?: string): (string | JSX.Element)[] {
  const others = counterpart?.split(WORDS);
  const words = line.split(WORDS);
  if (others?.length !== words.length) return [line];
  return words.map((word, at) => (word === others[at] ? word : <mark key={at}>{word}</mark>));
}

/** Each place that differs: where it is, under which comment, and its lines before and after. */
export function EditLines({ edits }: { edits: Edit[] }): JSX.Element {
  const text = useMessages(messages);
  const { places } = useMessages(changeMessages);
  return (
    <div class="why-edits">
      {edits.map(({ place, number, heading, context, was, now }, at) => {
        const isPair = was.length === 1 && now.length === 1;
        const side = (kind: 'was' | 'now', lines: string[], others: string[]) =>
          lines.map((line, index) => (
            <code key={index} class={`is-${kind}`}>
              <small>{text[kind]}</small>{' '}
              <span>{marked(line, isPair ? others[0] : undefined)}</span>
            </code>
          ));
        return (
          <Fragment key={at}>
            <p class="why-place">
              <b>{places[place === 'line' || place === 'block' ? place : 'address'](number)}</b>{' '}
              {heading}
            </p>
            {context && <code class="is-context">{context}</code>}
            {side('was', was, now)}
            {side('now', now, was)}
          </Fragment>
        );
      })}
    </div>
  );
}
