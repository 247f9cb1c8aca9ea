import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { SCORES } from '../../experiments/exercise/schema.ts';
import type { Score, Verdict } from '../../experiments/exercise/verdict.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Button, classes, Icon, LinkButton, Progress } from '../ui/index.ts';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { course } from './course/tutorials.ts';
import { FailureReport } from './failure.tsx';
import { PartReport } from './part-report.tsx';
import { workOn } from './progress.ts';
import { useCheck } from './use-check.ts';

function ScoreTable({ score }: { score?: Score }): JSX.Element | null {
  const text = useMessages(messages);
  const { id, exercise } = useLesson().lesson;
  const { best } = workOn(id);
  const names = SCORES.filter((name) => best[name] !== undefined);
  if (!exercise.scoredBy || names.length === 0) return null;
  const row = (title: string, values: Score) => (
    <tr>
      <th scope="row">{title}</th>
      {names.map((name) => (
        <td key={name} class={classes(name === exercise.scoredBy && 'is-main')}>
          {formatNumber(values[name] ?? 0, 1)}
        </td>
      ))}
    </tr>
  );
  return (
    <table class="lesson-score">
      <thead>
        <tr>
          <td />
          {names.map((name) => (
            <th key={name} scope="col">
              {text.scores[name]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {score && row(text.thisRun, score)}
        {row(text.best, best)}
      </tbody>
    </table>
  );
}

/** `checked` is the program that was judged. */
function Judgement({ verdict, checked }: { verdict: Verdict; checked: string }): JSX.Element {
  const text = useMessages(messages);
  const { source, starter } = useLesson();
  const { failure, passed, total } = verdict;
  const about = failure?.benchCase?.about?.[language.value];
  const headline = (): string => {
    if (!failure) return text.allPassed(total);
    if (failure.reuse) return text.partFailed;
    if (checked === starter.source) return text.untouched;
    return failure.miss.kind === 'error' ? text.notAssembled : text.trialFailed(passed + 1, total);
  };
  return (
    <>
      <p class={classes('lesson-verdict', failure ? 'is-failed' : 'is-passed')}>
        <Icon name={failure ? 'error' : 'success'} />
        <strong>{headline()}</strong>
        {checked !== source && <span class="muted">{text.stale}</span>}
      </p>
      {about && <p>{about}</p>}
      {failure?.reuse && <PartReport {...failure.reuse} miss={failure.miss} />}
      {failure && !failure.reuse && <FailureReport {...failure} checked={checked} />}
    </>
  );
}

/** `onCheck` lets the page bring the program that is being checked back into view. */
export function CheckPanel({ onCheck }: { onCheck(): void }): JSX.Element {
  const text = useMessages(messages);
  const { lesson, source } = useLesson();
  const { state, check, stop } = useCheck(lesson);
  const verdict = state.status === 'judged' ? state.verdict : undefined;
  const isRunning = state.status === 'running';
  const isPassed = workOn(lesson.id).passed !== undefined;
  const next = course.lessons[course.lessons.indexOf(lesson) + 1];
  const start = (): void => {
    onCheck();
    check(source);
  };
  useEffect(() => {
    if (verdict && !verdict.failure && matchMedia('(width >= 1000px)').matches) {
      document.querySelector('.lesson-afterword')?.scrollIntoView({ block: 'nearest' });
    }
  }, [verdict]);
  return (
    <section class="ui-panel lesson-check" aria-label={text.checker}>
      <div class="lesson-result" role="status">
        {state.status === 'judged' && <Judgement verdict={state.verdict} checked={state.source} />}
        {state.status === 'broken' && (
          <p>
            <strong>{text.checkFailed}</strong> <code>{state.detail}</code>
          </p>
        )}
        <ScoreTable score={verdict?.score} />
      </div>
      <div class="lesson-check-bar">
        <Button
          variant={isPassed || isRunning ? 'default' : 'primary'}
          icon={isRunning ? 'close' : 'check'}
          onClick={isRunning ? stop : start}
        >
          {isRunning ? text.stop : text.check}
        </Button>
        {isRunning && <Progress label={text.checking} value={state.fraction} />}
        {isPassed && !isRunning && (
          <LinkButton variant="primary" href={next ? `#/lessons/${next.id}` : '#/lessons'}>
            <span>{next ? text.next(next.pages[language.value].title) : text.allLessons}</span>
            <Icon name="arrow" />
          </LinkButton>
        )}
      </div>
    </section>
  );
}
