import type { JSX } from 'preact';
import { STEPS } from '../../experiments/first-hour/steps.ts';
import { useMessages } from '../i18n/language.ts';
import { classes, Icon } from '../ui/index.ts';
import { messages } from './messages.ts';
import { stepMessages } from './step-messages.ts';
import { work } from './work.ts';
import { reached } from './work-format.ts';

/** The steps, and then the page with the link. */
export const PAGES = [...STEPS, 'finish'] as const;

export const addressOf = (at: number): string => `#/start/${PAGES[at]}`;

/** A dot for each page. Those that have been reached are links. */
export function Dots({ at }: { at: number }): JSX.Element {
  const text = useMessages(messages);
  const steps = useMessages(stepMessages);
  const furthest = reached(work.value);
  return (
    <nav class="hour-dots" aria-label={text.steps}>
      {PAGES.map((page, place) => {
        const title = page === 'finish' ? text.finish.title : steps[page].title;
        const mark = page === 'finish' ? <Icon name="trophy" /> : <i />;
        if (place > furthest) return <span key={page}>{mark}</span>;
        return (
          <a
            key={page}
            class={classes(place < furthest && 'is-passed')}
            href={addressOf(place)}
            title={title}
            aria-label={title}
            aria-current={place === at ? 'step' : undefined}
          >
            {mark}
          </a>
        );
      })}
    </nav>
  );
}
