import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import synthetica from '../../bridge/machines/synthetica/world-description.ts';
import type { AnyWorldHistory, WorldDescription } from '../../bridge/world/any-world.ts';
import type { WorldPicture } from '../../bridge/world/world-picture.ts';
import type { WorldRules } from '../../bridge/world/world-types.ts';
import { FAMILY_SHOT } from '../../experiments/demonstration/evolution.ts';
import { type Frame, REELS, type ReelName } from '../../experiments/demonstration/reels.ts';
import { catalog } from '../../i18n/language.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import type { Shot } from '../world/canvas/camera.ts';
import { Legend } from '../world/canvas/legend.tsx';
import { WorldCanvas } from '../world/canvas/world-canvas.tsx';
import { WorldChart } from '../world/charts/chart.tsx';
import { worldCaption } from './captions.ts';
import type { Film } from './film.ts';
import { messages } from './messages.ts';
import type { Playback } from './playback.ts';
import { Sheet } from './sheet.tsx';
import { Waiting } from './waiting.tsx';

interface Look {
  /** By default, the population of each group. */
  chart?: 'clock' | 'order';
  /** What to call the founders. */
  groups: (
    | 'ancestor'
    | 'descendant'
    | 'unchanged'
    | 'mutant'
    | 'noFaster'
    | 'faster'
    | 'noise'
    | 'copied'
  )[];
  layer?: string;
  shot?: Shot;
  /** It is so short that its chart leaves out what came before. */
  slow?: boolean;
}

const LOOKS: Record<ReelName, Look> = {
  family: { groups: ['ancestor'], layer: 'energy', shot: FAMILY_SHOT },
  colony: { groups: ['ancestor'], layer: 'energy' },
  radiation: { groups: ['unchanged', 'mutant'] },
  evolution: { groups: ['noFaster', 'faster'], chart: 'clock' },
  rematch: { groups: ['ancestor', 'descendant'] },
  soup: { groups: ['noise', 'copied'], chart: 'order' },
  life: { groups: ['noise', 'copied'], chart: 'order', slow: true },
};

const label = catalog(messages.en.meanClock, messages.ja.meanClock);
const description: WorldDescription = {
  ...synthetica,
  charts: [
    ...synthetica.charts,
    { name: 'clock', label, about: label, series: [{ name: 'meanClock', label }] },
  ],
};

/** From the start of the frame's world, and so through the reels before it, unless `slow`. */
function historyTo(frame: Frame, frames: Frame[]): AnyWorldHistory {
  const end = frames.indexOf(frame);
  const start = LOOKS[frame.reel].slow
    ? end - frame.index
    : frames.findLastIndex(({ summary }, at) => at <= end && summary.tick === 0);
  const samples = frames
    .slice(start, end + 1)
    .map(({ summary: { tick, meanClock, order, founders } }) => ({
      tick,
      meanClock,
      order,
      founders: founders.map(({ population }) => population),
      lines: [],
    }));
  return { lines: [], samples };
}

function Scene(props: { frame: Frame; film: Film; rules: WorldRules }): JSX.Element {
  const { frame, film, rules } = props;
  const text = useMessages(messages);
  const { chart, groups, layer, shot } = LOOKS[frame.reel];
  const { summary, bodies, units, energy } = frame;
  const picture = useMemo((): WorldPicture => {
    const founders = groups.map((group, at) => ({
      name: text[group],
      population: summary.founders[at]?.population ?? 0,
    }));
    const setup = { description, rules };
    return { setup, summary: { ...summary, founders }, bodies, units, fields: { energy } };
  }, [frame, text]);
  const history = useMemo(() => historyTo(frame, film.frames), [frame]);
  const { ticks, frames } = REELS[frame.reel];
  const lastTick = summary.tick + (ticks / frames) * (frames - frame.index);
  return (
    <div class="slide-world" data-tick={summary.tick}>
      <WorldCanvas picture={picture} layer={layer} shot={shot} />
      <div class="slide-readings">
        <dl>
          <div>
            <dt>{text.tick}</dt>
            <dd>{formatNumber(summary.tick)}</dd>
          </div>
          <div>
            <dt>{REELS[frame.reel].story === 'soup' ? text.bodies : text.alive}</dt>
            <dd>{formatNumber(summary.population)}</dd>
          </div>
        </dl>
        <WorldChart
          picture={picture}
          history={history}
          chart={chart}
          lastTick={lastTick}
          takenColours={groups.length}
        />
        {chart && <Legend picture={picture} />}
      </div>
    </div>
  );
}

interface WorldSlideProps {
  film: Film;
  rules: WorldRules;
  reel: ReelName;
  playback: Playback;
}

export function WorldSlide({ film, rules, reel, playback }: WorldSlideProps): JSX.Element {
  const { frames } = REELS[reel];
  const frame = useComputed(() => {
    const arrived = film.reel(reel);
    return arrived[Math.floor(playback.progress.value * frames)] ?? arrived.at(-1);
  }).value;
  const last = frame?.index === frames ? frame : undefined;
  const stalled = film.error.value !== null && !film.lastOf(reel);
  return (
    <Sheet {...worldCaption(reel, last, language.value)}>
      {frame && !stalled ? (
        <Scene frame={frame} film={film} rules={rules} />
      ) : (
        <Waiting film={film} />
      )}
    </Sheet>
  );
}
