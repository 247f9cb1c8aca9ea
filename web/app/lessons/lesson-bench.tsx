/** The workbench beside a lesson, with the learner's program or with a visitor. */
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Preload } from '../../bridge/debug/session-types.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { Missed } from '../../experiments/exercise/missed.ts';
import { preloadOf } from '../../experiments/exercise/places.ts';
import type { BenchCase } from '../../experiments/exercise/schema.ts';
import { useExtraTabs } from '../bench/bench-extras.tsx';
import { useBuild } from '../debugger/hooks.ts';
import { useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { Workbench } from '../workbench/workbench.tsx';
import { CodeMenu } from './code-menu.tsx';
import { useLesson, type Visitor } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { course } from './course/tutorials.ts';
import { describeInput } from './inputs.ts';

/** A new object asks for the case afresh, even if it is the same one. */
export interface CaseChoice {
  benchCase?: BenchCase;
  /** Where to open it, as long as the program is that one. */
  moment?: { step: number; source: string };
}

/** It changes, and so starts the run again, only with the choice or when an input's place moves. */
function usePreload(frontEnd: FrontEnd, source: string, choice: CaseChoice) {
  const { build } = useBuild(frontEnd, source);
  const latest = useRef<Preload>({});
  const chosen = choice.benchCase;
  try {
    if (build.ok && chosen) latest.current = preloadOf(frontEnd.machine, build, chosen);
  } catch (error) {
    // The check tells the learner which label or variable is missing.
    if (!(error instanceof Missed)) throw error;
    latest.current = {};
  }
  return useMemo(() => ({ ...latest.current }), [JSON.stringify(latest.current), choice]);
}

function InputPicker({ choice }: { choice: CaseChoice }): JSX.Element {
  const text = useMessages(messages);
  const { lesson, showCase } = useLesson();
  // The chosen case may be a drawn one.
  const cases = [...lesson.exercise.cases, choice.benchCase ?? []].flat();
  const inputs = cases.map(describeInput);
  if (!inputs.some(Boolean)) return <h2 class="caption">{text.yourCode}</h2>;
  const choose = (chosen?: BenchCase) => chosen && showCase(chosen);
  return (
    <label class="lesson-input">
      <span class="caption">{text.input}</span>
      <select
        value={inputs.indexOf(inputs.at(-1) ?? '')}
        onChange={(event) => choose(cases[Number(event.currentTarget.value)])}
      >
        {inputs.map(
          (input, index) =>
            inputs.indexOf(input) === index && (
              <option key={input} value={index}>
                {input || '–'}
              </option>
            ),
        )}
      </select>
    </label>
  );
}

function useNeighbour(): NamedProgram | undefined {
  const { lesson } = useLesson();
  const name = useMessages(messages).hosts;
  const written = lesson.files[lesson.exercise.neighbour ?? ''];
  return useMemo(
    () =>
      written ? { ...lesson.dialect, name, source: course.program(written, 'en') } : undefined,
    [lesson, name],
  );
}

const codeMenu = (): JSX.Element => <CodeMenu />;

export function OwnBench(props: { choice: CaseChoice; onType(code: string): void }): JSX.Element {
  const { lesson, frontEnd, source } = useLesson();
  const program = useMemo(() => ({ ...lesson.dialect, source }), [lesson, source]);
  const { moment } = props.choice;
  const neighbour = useNeighbour();
  return (
    <Workbench
      layout="lesson"
      panels={lesson.exercise.panels}
      initialPosition={{ step: moment?.source === source ? moment.step : 0, breakpoints: [] }}
      program={program}
      neighbour={neighbour}
      onSourceChange={props.onType}
      preload={usePreload(frontEnd, source, props.choice)}
      heading={<InputPicker choice={props.choice} />}
      actions={codeMenu}
      extraTabs={useExtraTabs(lesson.exercise.mutationMap ? frontEnd.machine : undefined)}
    />
  );
}

const OF_AN_ORGANISM = ['memory', 'child', 'body', 'bus'];

export function VisitorBench(props: { visitor: Visitor; onLeave(): void }): JSX.Element {
  const text = useMessages(messages);
  const { panels } = useLesson().lesson.exercise;
  const [program, setProgram] = useState(props.visitor);
  return (
    <Workbench
      layout="lesson"
      panels={program.kind === 'example' ? panels : OF_AN_ORGANISM}
      program={program}
      onSourceChange={(source) => setProgram({ ...program, source })}
      heading={<h2 class="caption">{text[program.kind]}</h2>}
      actions={() => (
        <Button small variant="primary" icon="left" onClick={props.onLeave}>
          {text.backToCode}
        </Button>
      )}
    />
  );
}
