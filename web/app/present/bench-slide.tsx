import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import { noticeText } from '../../bridge/program/machine-texts.ts';
import { Body } from '../body/body.tsx';
import { language, useMessages } from '../i18n/language.ts';
import { Heatmap } from '../memory/heatmap.tsx';
import type { BenchAct, BenchScene } from './bench-act.ts';
import { benchCaption } from './captions.ts';
import type { Playback } from './playback.ts';
import { Sheet } from './sheet.tsx';

function LastStep({ act, snapshot }: { act: BenchAct; snapshot: Snapshot }): JSX.Element {
  const texts = useMessages(act.machine.texts);
  const { last, listing } = snapshot;
  return (
    <div class="slide-step">
      <code>{listing.find(({ address }) => address === last?.address)?.text}</code>
      <p>{last && noticeText(texts, last.explanation)}</p>
    </div>
  );
}

interface BenchSlideProps {
  act: BenchAct;
  scene: BenchScene;
  playback: Playback;
}

export function BenchSlide({ act, scene, playback }: BenchSlideProps): JSX.Element {
  const step = useComputed(() => act.stepAt(scene, playback.progress.value)).value;
  const snapshot = useMemo(() => act.snapshotAt(step), [step]);
  const caption = useMemo(() => benchCaption(act, scene, language.value), [language.value]);
  const result = step === act.stepAt(scene, 1) ? caption.result : undefined;
  return (
    <Sheet {...caption} result={result}>
      <div class="slide-bench" data-step={step}>
        <Heatmap
          description={act.machine.description}
          snapshot={snapshot}
          fadeSteps={scene === 'byte' ? act.loopSteps : undefined}
          hideLegend
        />
        {scene === 'byte' ? (
          <LastStep act={act} snapshot={snapshot} />
        ) : (
          <div inert>
            <Body snapshot={snapshot} hideShelf />
          </div>
        )}
      </div>
    </Sheet>
  );
}
