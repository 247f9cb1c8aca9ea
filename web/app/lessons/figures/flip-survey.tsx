/** A table of what every flipped bit does to some of the lesson's programs, worked out on the spot. */

import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { MACHINES } from '../../../bridge/machines/index.ts';
import {
  OUTCOMES,
  type Outcome,
  PATIENCE,
  type Survey,
  type SurveyTask,
} from '../../../experiments/flip-survey.ts';
import { flipBit } from '../../../experiments/mutation.ts';
import { runInPool } from '../../../worker/pool.ts';
import { formatNumber, useMessages } from '../../i18n/language.ts';
import { loadPageMachine } from '../../i18n/page-machine.ts';
import { Button } from '../../ui/index.ts';
import { LoadFailure, toastLoadFailure, useLoaded } from '../../ui/on-demand.tsx';
import { useLesson } from '../course/lesson-context.ts';
import type { FigureProps } from '../course/tutorials.ts';
import { messages } from './survey-messages.ts';
import { surveyTasks } from './survey-tasks.ts';
import './flip-survey.css';

const spawn = () =>
  new Worker(new URL('../../../worker/survey.worker.ts', import.meta.url), { type: 'module' });
const nameOf = (id: string): string => MACHINES.find((entry) => entry.id === id)?.name ?? id;

interface CountProps {
  machine: string;
  survey: Survey;
  outcome: Outcome;
}

/** Each press opens the next of these mutants. */
function Count({ machine, survey, outcome }: CountProps): JSX.Element {
  const text = useMessages(messages);
  const { showVisitor } = useLesson();
  const opened = useRef(0);
  const bits = survey.outcomes.flatMap((each, bit) => (each === outcome ? [bit] : []));
  const percent = (100 * bits.length) / survey.outcomes.length;
  const share = `${formatNumber(percent)}%`;

  async function open(): Promise<void> {
    const bit = bits[opened.current++ % bits.length] ?? 0;
    const loaded = await loadPageMachine(machine);
    const note = text.mutant(bit & 7, bit >> 3, text.outcomes[outcome]);
    const listing = loaded.disassemble(flipBit(survey.image, bit));
    showVisitor({
      kind: 'example',
      machine,
      source: `${loaded.description.lineComment} ${note}\n${listing}`,
    });
  }

  const contents = (
    <>
      <b>{share}</b> <span>({formatNumber(bits.length)})</span>
      <i style={{ '--share': `${percent}%` }} />
    </>
  );
  // What the machine refuses to load has no source to show.
  if (bits.length === 0 || outcome === 'invalid') return <div class="survey-count">{contents}</div>;
  return (
    <button
      type="button"
      class="survey-count"
      title={text.open}
      onClick={() => open().catch(toastLoadFailure)}
    >
      {contents}
    </button>
  );
}

export default function FlipSurvey({ data, files }: FigureProps): JSX.Element {
  const text = useMessages(messages);
  const tasks = surveyTasks(data, files);
  const kind = tasks[0]?.trial.kind ?? 'answer';
  // It waits to be asked, so that it does not give away the prediction above it.
  const [isAsked, setAsked] = useState(false);
  const { value: surveys, error } = useLoaded(
    async () => (isAsked ? runInPool<SurveyTask, Survey>(spawn, tasks) : undefined),
    isAsked,
  );
  if (error) return <LoadFailure error={error} />;

  function row(
    title: string,
    cell: (survey: Survey, machine: string) => JSX.Element | string,
    isOutcome = false,
  ): JSX.Element {
    return (
      <tr key={title} class={isOutcome ? 'is-outcome' : undefined}>
        <th scope="row">{title}</th>
        {tasks.map(({ machine }, index) => {
          const survey = surveys?.[index];
          return <td key={index}>{survey ? cell(survey, machine) : isAsked ? '…' : '?'}</td>;
        })}
      </tr>
    );
  }

  return (
    <>
      <Button small icon="play" aria-disabled={isAsked} onClick={() => setAsked(true)}>
        {text.start}
      </Button>
      <table class="survey" aria-busy={isAsked && !surveys}>
        <thead>
          <tr>
            <td />
            {tasks.map(({ machine }, index) => (
              <th key={index} scope="col">
                {nameOf(machine)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row(text.bytes, ({ image }) => formatNumber(image.bytes.length))}
          {kind === 'child' && row(text.birthStep, ({ birthStep = 0 }) => formatNumber(birthStep))}
          {row(text.mutants, ({ outcomes }) => formatNumber(outcomes.length))}
          {OUTCOMES[kind].map((outcome) =>
            row(
              text.outcomes[outcome],
              (survey, machine) => <Count machine={machine} survey={survey} outcome={outcome} />,
              true,
            ),
          )}
        </tbody>
      </table>
      <figcaption class="survey-caption muted">
        {text.caption[kind](formatNumber(PATIENCE))}
      </figcaption>
    </>
  );
}
