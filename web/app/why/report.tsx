import type { ComponentChildren, JSX } from 'preact';
import type { Machine } from '../../bridge/program/machine.ts';
import { answerOf } from '../../experiments/why/answer.ts';
import { type Arena, LATE_TICK } from '../../experiments/why/arena.ts';
import { MOST_CHANGES } from '../../experiments/why/compare.ts';
import { SEEDS } from '../../experiments/why/rematch.ts';
import type { Study, StudyTask } from '../../experiments/why/study.ts';
import { GenomeComparison } from '../genome/comparison.tsx';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Banner, Button, Loading, Progress } from '../ui/index.ts';
import { Changes } from './changes.tsx';
import { EditLines } from './edit-lines.tsx';
import { Bodies, Children } from './measures.tsx';
import { messages } from './messages.ts';
import { Rematch } from './rematch.tsx';
import { useReport } from './use-report.ts';

interface ReportProps {
  machine: Machine;
  task: StudyTask;
  arena: Arena;
  withCompany: boolean;
  remark?: string;
  /** Offered when the two are in different languages. */
  alternative?: ComponentChildren;
}

function Strangers({ machine, study }: { machine: Machine; study: Study }): JSX.Element {
  const text = useMessages(messages);
  const { subject, other, edits } = study;
  return (
    <>
      <Bodies machine={machine} study={study} />
      <details>
        <summary>{edits ? text.showLines : text.showCode}</summary>
        {edits ? (
          <EditLines edits={edits} />
        ) : (
          <GenomeComparison
            machine={machine}
            before={other.image}
            after={subject.image}
            beforeName={other.name}
            afterName={subject.name}
            context={1}
          />
        )}
      </details>
    </>
  );
}

function Method({ arena }: { arena: Arena }): JSX.Element {
  const text = useMessages(messages);
  const { laws, copies, ticks, isShrunk, isTournament } = arena;
  return (
    <details class="why-method">
      <summary>{text.method}</summary>
      <p>
        {text.laws(copies, formatNumber(ticks), SEEDS.first, SEEDS.most)}{' '}
        {isTournament ? text.tournamentRules : `${text.worldLaws} ${text.noRadiation}`}{' '}
        {isShrunk && text.shrunk(laws.width ?? 0, laws.height ?? 0)}{' '}
        {!isTournament && Boolean(laws.contact) && text.late(formatNumber(LATE_TICK))}
      </p>
      <p>{text.certainty(MOST_CHANGES)}</p>
      <p>{text.bench}</p>
    </details>
  );
}

/** One comparison, from its answer down to its evidence. Another comparison needs another key. */
export function Report({
  machine,
  task,
  arena,
  withCompany,
  remark,
  alternative,
}: ReportProps): JSX.Element {
  const text = useMessages(messages);
  const { study, outcomes, fraction, state, error, stop, restart } = useReport(
    task,
    arena,
    withCompany,
  );
  const failure = state === 'failed' && <Banner tone="error">{text.failed(error ?? '')}</Banner>;
  if (!study) return failure || <Loading />;
  if ('broken' in study) return <Banner tone="warning">{text.broken(study.broken)}</Banner>;
  const { lead, sentence, notes } = answerOf(study, outcomes, withCompany, language.value);
  const isRunning = state === 'running';
  return (
    <div class="why-report" data-state={state}>
      <div class={`why-answer is-${lead ?? 'open'}`}>
        <p class="why-sentence" role="status">
          {lead || isRunning ? sentence : text.stopped}
        </p>
        <div class="why-notes">
          <p>{notes.join(language.value === 'ja' ? '' : ' ')}</p>
          {isRunning && <Progress label={text.progress} value={fraction} />}
          {state !== 'done' && (
            <Button small onClick={isRunning ? stop : restart}>
              {isRunning ? text.stop : text.again}
            </Button>
          )}
        </div>
        {remark && <p class="why-remark">{remark}</p>}
        {failure}
      </div>
      <section class="why-differences">
        <h3>{text.differences}</h3>
        <p class="muted">{study.kind === 'related' ? text.howTested : text.kinds[study.kind]}</p>
        {study.kind === 'otherLanguage' && alternative}
        {study.kind === 'related' && (
          <Changes study={study} outcomes={outcomes} isRunning={isRunning} />
        )}
        {study.kind !== 'related' && study.kind !== 'same' && (
          <Strangers machine={machine} study={study} />
        )}
      </section>
      <div class="why-evidence">
        <Children study={study} hasContact={Boolean(arena.laws.contact)} />
        <Rematch study={study} arena={arena} withCompany={withCompany} outcome={outcomes.main} />
      </div>
      <Method arena={arena} />
    </div>
  );
}
