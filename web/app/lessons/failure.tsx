import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { diagnosticMessage, noticeText } from '../../bridge/program/machine-texts.ts';
import type { DiagnosedFailure } from '../../experiments/diagnosis/lesson-cause.ts';
import type { BenchCase } from '../../experiments/exercise/schema.ts';
import type { Miss } from '../../experiments/exercise/verdict.ts';
import type { Language } from '../../i18n/language.ts';
import { CauseText } from '../controls/cause-text.tsx';
import { language, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { useLesson } from './course/lesson-context.ts';
import { messages } from './course/messages.ts';
import { isAttacked, watchWorld } from './course/watch-world.ts';
import { describeInput } from './inputs.ts';
import { missMessages, type Sentences } from './miss-messages.ts';

export function sentencesFor(miss: Miss, frontEnd: FrontEnd, tongue: Language): Sentences {
  let detail = '';
  if (miss.kind === 'error') detail = diagnosticMessage(frontEnd.texts[tongue], miss.notice);
  if (miss.kind === 'fault') detail = noticeText(frontEnd.machine.texts[tongue], miss.notice);
  const sentences = missMessages[tongue][miss.kind] as (miss: Miss, detail: string) => Sentences;
  return sentences(miss, detail);
}

/** Why it failed, what was expected, and the way to see it happen. `checked` is the program judged. */
export function FailureReport(props: DiagnosedFailure & { checked: string }): JSX.Element {
  const { miss, benchCase, scenario, checked } = props;
  const text = useMessages(messages);
  const { lesson, frontEnd, source, showCase, showVisitor } = useLesson();
  const { cause } = props;
  // A step of other code, or of the child's run, would open the wrong moment.
  const step = checked === source && !cause?.isInChild ? cause?.step : undefined;
  const opened = benchCase ?? (step === undefined ? undefined : { expect: {} });
  const { machine } = frontEnd;
  const [isOpened, setOpened] = useState(false);
  const [expected, happened] = sentencesFor(miss, frontEnd, language.value);
  const rows = [
    [text.given, benchCase && describeInput(benchCase)],
    [text.expected, expected],
    [text.happened, happened],
  ];
  const openCase = (failed: BenchCase): void => {
    showCase(failed, step);
    setOpened(true);
  };
  return (
    <>
      {cause && (
        <p>
          <CauseText cause={cause} frontEnd={frontEnd} source={checked} />
        </p>
      )}
      <dl class="lesson-miss">
        {rows.map(
          ([term, value]) => value && [<dt key="term">{term}</dt>, <dd key="value">{value}</dd>],
        )}
      </dl>
      <div class="row">
        {scenario && (
          <Button
            small
            variant={isAttacked(lesson) ? 'primary' : 'default'}
            icon="world"
            onClick={() => watchWorld(lesson, scenario)}
          >
            {isAttacked(lesson) ? text.watchAttack : text.openWorld}
          </Button>
        )}
        {opened && (
          <Button small icon="step" onClick={() => openCase(opened)}>
            {step === undefined ? text.openCase : text.openCause}
          </Button>
        )}
        {'child' in miss && (
          <Button
            small
            icon="birth"
            onClick={() =>
              showVisitor({
                kind: 'child',
                machine: machine.id,
                source: machine.disassemble(miss.child),
              })
            }
          >
            {text.openChild}
          </Button>
        )}
      </div>
      {isOpened && checked === source && (
        <p class="muted">{step === undefined ? text.caseOpened : text.causeOpened}</p>
      )}
    </>
  );
}
