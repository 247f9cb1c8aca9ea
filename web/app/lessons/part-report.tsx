import type { JSX } from 'preact';
import type { Failure, Miss } from '../../experiments/exercise/verdict.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { course } from './course/tutorials.ts';
import { sentencesFor } from './failure.tsx';

type PartReportProps = NonNullable<Failure['reuse']> & { miss: Miss };

/** What went wrong when a later lesson's program was given the learner's part. */
export function PartReport({ part, lesson: id, source, miss }: PartReportProps): JSX.Element {
  const text = useMessages(messages);
  const { lesson, frontEnd, showVisitor } = useLesson();
  const title = course.lesson(id)?.pages[language.value].title ?? id;
  const [expected, happened] = sentencesFor(miss, frontEnd, language.value);
  const advice =
    miss.kind === 'error'
      ? text.partIncomplete
      : lesson.exercise.contracts?.[part]?.[language.value];
  return (
    <>
      <p>
        {text.partBreaks(part, title)} {advice}
      </p>
      <dl class="lesson-miss">
        <dt>{text.expected}</dt>
        <dd>{expected}</dd>
        <dt>{text.happened}</dt>
        <dd>{happened}</dd>
      </dl>
      <div class="row">
        <Button
          small
          icon="step"
          onClick={() => showVisitor({ kind: 'reuse', ...lesson.dialect, source })}
        >
          {text.openReuse}
        </Button>
      </div>
    </>
  );
}
