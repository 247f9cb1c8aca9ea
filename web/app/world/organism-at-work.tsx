import type { JSX } from 'preact';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { noticeText } from '../../bridge/program/machine-texts.ts';
import type { FounderSource } from '../../experiments/genome/founder.ts';
import { Body } from '../body/body.tsx';
import { language, useMessages } from '../i18n/language.ts';
import { Listing } from '../listing/listing.tsx';
import { Heatmap } from '../memory/heatmap.tsx';
import { Registers } from '../registers/registers.tsx';
import { organismMessages } from './organism-messages.ts';
import { state as latest, speed } from './store.ts';

/** Ticks a second up to which every frame is worth drawing in the panels. */
const WATCHABLE_SPEED = 300;

export interface Subject {
  machine: Machine;
  founder?: FounderSource;
}

export function AtWork({
  machine,
  founder,
  snapshot: readable,
}: Subject & { snapshot: Snapshot }): JSX.Element {
  const text = useMessages(organismMessages);
  const { description } = machine;
  const snapshot = (speed.value <= WATCHABLE_SPEED && latest.value?.followed?.snapshot) || readable;
  const notice =
    snapshot.stopped?.notice ?? (latest.peek()?.running ? undefined : snapshot.last?.explanation);
  return (
    <div class="world-running">
      <Heatmap description={description} snapshot={snapshot} />
      <Registers description={description} snapshot={snapshot} />
      <p class="world-sentence">
        {notice ? (
          noticeText(machine.texts[language.value], notice)
        ) : (
          <span class="muted">{text.stepHint}</span>
        )}
      </p>
      <div class="world-listing">
        <Listing snapshot={readable} assembly={founder?.build} />
      </div>
      <Body snapshot={readable} hideShelf />
    </div>
  );
}
