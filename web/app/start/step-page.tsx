/** One step: the task, the program, the picture and Run, all on one screen. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import {
  answerTo,
  isWorldStep,
  STEPS,
  type Step,
  toolboxFor,
  variableIn,
} from '../../experiments/first-hour/steps.ts';
import { BlocksEditor } from '../blocks/editor.tsx';
import { Creature } from '../creature/creature.tsx';
import { useMessages } from '../i18n/language.ts';
import { Button, classes, LinkButton } from '../ui/index.ts';
import { isComposing } from '../ui/keys.ts';
import { DishPicture } from './dish-picture.tsx';
import { addressOf } from './dots.tsx';
import { messages } from './messages.ts';
import { MoreTools } from './more-tools.tsx';
import { stepMessages } from './step-messages.ts';
import { Sentence, Task } from './task.tsx';
import { type Attempt, type Kit, useAttempt } from './use-attempt.ts';
import { FailureRemark, Remark } from './verdict.tsx';
import { changeWork, creatureOf, work } from './work.ts';
import { MAX_NAME_LENGTH, reached, undone, withSource } from './work-format.ts';

const setSource = (source: string): void => changeWork((now) => withSource(now, source));

function Outcome(props: { attempt: Attempt; step: Step; kit: Kit }): JSX.Element | null {
  const { failure, ending, isPassed, state } = props.attempt;
  const text = useMessages(messages);
  const { success } = useMessages(stepMessages)[props.step];
  const result = ending && text.endings[ending.code](ending);
  if (failure) return <FailureRemark failure={failure} frontEnd={props.kit.frontEnd} />;
  if (state === 'failed') return <Remark tone="warning">{text.worldFailed}</Remark>;
  if (!isPassed) return result ? <Remark tone="warning">{result}</Remark> : null;
  return (
    <Remark tone="success">
      {result && <strong>{result}</strong>} {success}
    </Remark>
  );
}

function blamedLine({ failure }: Attempt): number | undefined {
  if (failure?.kind === 'misplaced') return failure.line;
  return failure?.kind === 'ran' ? failure.cause.line : failure?.diagnostic.line;
}

export function StepPage({ step, kit }: { step: Step; kit: Kit }): JSX.Element {
  const text = useMessages(messages);
  const { hint } = useMessages(stepMessages)[step];
  const { source, name, earlier } = work.value;
  const attempt = useAttempt(kit, step, source);
  const [aside, setAside] = useState<'hint' | 'shown' | 'needsName'>();
  useEffect(() => setAside(undefined), [step]);
  const nameBox = useRef<HTMLInputElement>(null);

  const at = STEPS.indexOf(step);
  const furthest = reached(work.value);
  const variable = variableIn(source) ?? text.variable;
  const toolbox = useMemo(() => toolboxFor(step, source, variable), [step, source, variable]);
  const isPlaying = attempt.state === 'playing';

  function run(): void {
    const needsName = step === 'release' && !name.trim();
    setAside(needsName ? 'needsName' : undefined);
    if (needsName) nameBox.current?.focus();
    else attempt.play();
  }

  function showMe(): void {
    // Back at an earlier step, the answer keeps what the later ones added.
    setSource(answerTo(STEPS[Math.max(at, furthest - 1)] ?? step, variable));
    setAside('shown');
  }

  return (
    <div
      class={classes('hour', isWorldStep(step) && 'is-world')}
      data-step={step}
      data-state={attempt.state}
    >
      <Task step={step}>
        {step === 'release' && (
          <input
            ref={nameBox}
            aria-label={text.name}
            placeholder={text.name}
            maxLength={MAX_NAME_LENGTH}
            autocomplete="off"
            value={name}
            onInput={({ currentTarget }) =>
              changeWork((now) => ({ ...now, name: currentTarget.value }))
            }
            onKeyDown={(event) => event.key === 'Enter' && !isComposing(event) && run()}
          />
        )}
      </Task>
      <section class="hour-program" aria-label={text.program}>
        <BlocksEditor
          machine={kit.frontEnd.machine}
          source={source}
          onChange={setSource}
          toolbox={toolbox}
          currentLine={attempt.line}
          markedLine={blamedLine(attempt)}
          diagnostics={attempt.build.diagnostics}
        />
      </section>
      <div class="hour-picture">
        {attempt.snapshot && <Creature snapshot={attempt.snapshot} isYours />}
        {attempt.world && isWorldStep(step) && (
          <DishPicture step={step} world={attempt.world} name={creatureOf(work.value).name} />
        )}
      </div>
      <div class="hour-bar">
        <Button
          class="hour-run"
          variant={attempt.isPassed ? 'default' : 'primary'}
          icon={isPlaying ? 'pause' : 'play'}
          onClick={isPlaying ? attempt.pause : run}
        >
          {isPlaying ? text.pause : text.run}
        </Button>
        {at < furthest && (
          <LinkButton
            class="hour-next"
            variant={attempt.isPassed ? 'primary' : 'default'}
            icon="arrow"
            href={addressOf(at + 1)}
          >
            {text.next}
          </LinkButton>
        )}
        <div class="hour-helpers">
          {!isWorldStep(step) && (
            <Button variant="quiet" icon="step" onClick={attempt.stepOneBlock}>
              <span>{text.step}</span>
            </Button>
          )}
          <Button
            variant="quiet"
            icon="undo"
            disabled={earlier.length === 0}
            onClick={() => {
              changeWork(undone);
              setAside(undefined);
            }}
          >
            <span>{text.undo}</span>
          </Button>
          <Button
            variant="quiet"
            icon="hint"
            aria-pressed={aside === 'hint'}
            onClick={() => setAside(aside === 'hint' ? undefined : 'hint')}
          >
            <span>{text.hint}</span>
          </Button>
          <MoreTools />
        </div>
      </div>
      <div class="hour-verdict" role="status">
        <Outcome attempt={attempt} step={step} kit={kit} />
        {aside === 'hint' && (
          <Remark tone="hint" action={<Button onClick={showMe}>{text.showMe}</Button>}>
            <Sentence text={hint} />
          </Remark>
        )}
        {aside && aside !== 'hint' && <Remark tone="hint">{text[aside]}</Remark>}
      </div>
    </div>
  );
}
