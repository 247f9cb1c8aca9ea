import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { classes, Icon } from '../ui/index.ts';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import type { Prediction } from './format/page.ts';
import { Markdown } from './markdown.tsx';
import { Passages, TryButton } from './passages.tsx';
import { updateWork, workOn } from './progress.ts';

/** The answer, and the button that would give it away, wait until a choice is made. */
export function PredictionBox(props: Prediction): JSX.Element {
  const { index, question, choices, answer, explanation } = props;
  const text = useMessages(messages);
  const { id } = useLesson().lesson;
  const chosen = workOn(id).answers[index];
  const isAnswered = chosen !== undefined;
  const choose = (choice: number): void =>
    updateWork(id, (work) => ({ ...work, answers: { ...work.answers, [index]: choice } }));
  const asked = question.map((passage) =>
    passage.kind === 'snippet' ? { ...passage, runnable: false } : passage,
  );
  return (
    <section class="lesson-box lesson-prose lesson-predict">
      <h3 class="caption">{text.predict}</h3>
      <Passages passages={asked} />
      <div class="lesson-choices">
        {choices.map((tokens, choice) => {
          const isRight = isAnswered && choice === answer;
          const isWrong = choice === chosen && !isRight;
          return (
            <button
              key={choice}
              type="button"
              class={classes(isRight && 'is-right', isWrong && 'is-wrong')}
              aria-pressed={choice === chosen}
              onClick={() => choose(choice)}
            >
              <span>
                <Markdown tokens={tokens} />
              </span>
              {(isRight || isWrong) && (
                <small>
                  <Icon name={isRight ? 'check' : 'close'} />
                  {isRight ? text.rightAnswer : text.yourAnswer}
                </small>
              )}
            </button>
          );
        })}
      </div>
      <div class="lesson-prose" aria-live="polite">
        {isAnswered && (
          <>
            <strong>{chosen === answer ? text.predictedRight : text.predictedWrong}</strong>
            <Passages passages={explanation} />
            {question.map(
              (passage, at) =>
                passage.kind === 'snippet' &&
                passage.runnable && <TryButton key={at} {...passage} />,
            )}
          </>
        )}
      </div>
    </section>
  );
}
