import type { JSX } from 'preact';
import type { MemoryView, Snapshot } from '../../bridge/debug/snapshot-types.ts';
import { describeBirth } from '../../experiments/diagnosis/birth-messages.ts';
import type { BirthReport } from '../../experiments/diagnosis/birth-report.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Icon, Progress } from '../ui/index.ts';
import { copyProgress } from './cells.ts';
import { messages } from './messages.ts';

const JOB_DONE = 255;

interface EmptyPlaceProps {
  snapshot: Snapshot;
  rows: number;
  births: number;
}

/** Holds the child's place until there is one, and shows what is being built meanwhile. */
export function EmptyPlace({ snapshot, rows, births }: EmptyPlaceProps): JSX.Element {
  const text = useMessages(messages);
  const job = snapshot.body?.units.find((unit) => unit.job && !unit.job.repair)?.job;
  const none = births > 0 ? text.noNextChild : text.noChild;
  return (
    <div class="memory-empty" style={{ '--rows': rows }}>
      <div class="memory-empty-note">
        <strong>{job ? text.building(job.kind) : none}</strong>
        {job ? (
          <Progress label={text.building(job.kind)} value={job.progress} max={JOB_DONE} />
        ) : (
          <span class="muted">{text.childHint}</span>
        )}
      </div>
    </div>
  );
}

interface ChildStatusProps {
  snapshot: Snapshot;
  own: MemoryView;
  child: MemoryView;
  birth?: BirthReport;
  programEnd?: number;
}

export function ChildStatus(props: ChildStatusProps): JSX.Element {
  const { snapshot, own, child, birth, programEnd } = props;
  const text = useMessages(messages);
  if (child.role === 'born' && (birth?.copy || birth?.breeding)) {
    const flawed = birth.breeding ? text.bornSterile : text.bornDifferent;
    return (
      <span class="heatmap-born is-flawed" title={describeBirth(birth, language.value)}>
        <Icon name="warning" />
        {birth.copy?.code === 'stranger' ? text.bornMeddled[birth.copy.runs] : flawed}
      </span>
    );
  }
  if (child.role === 'born') {
    const exact = snapshot.body?.shelf.find((one) => one.number === snapshot.body?.births)?.exact;
    return (
      <span class="heatmap-born">
        <Icon name={exact || birth ? 'check' : 'birth'} />
        {exact ? text.bornExact : birth ? text.bornTrue : text.born}
      </span>
    );
  }
  const { written, copied, of } = copyProgress(own, child, snapshot.listing, programEnd);
  const isCopy = copied > (written - (child.foreign?.length ?? 0)) / 2;
  return <span class="muted">{isCopy ? text.copied(copied, of) : text.written(written)}</span>;
}
