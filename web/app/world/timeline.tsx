/** The world's history as a slider, with a mark at each change of law and each release. */
import type { JSX, TargetedPointerEvent } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ScenarioEvent } from '../../bridge/world/scenario.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { messages as benchMessages } from '../controls/messages.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { CommitField } from '../registers/commit-field.tsx';
import { toast } from '../ui/index.ts';
import { eventText } from './event-text.ts';
import { messages } from './messages.ts';
import { goToTick, seek, seekBy, sought } from './seeking.ts';
import { live } from './store.ts';
import { wholeNumber } from './whole-number.ts';
import '../controls/timeline.css';
import './timeline.css';

/** Changes of one kind that are nearer than one of these share a mark. */
const NOTCHES = 200;
/** The pointer is over the marks within this share of the track. */
const REACH = 0.012;
const MOST_TOLD = 6;
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** A power of ten that takes 20 to 200 presses from end to end. */
const strideOf = (length: number): number => 10 ** Math.floor(Math.log10(Math.max(1, length / 20)));

const kindOf = (event: ScenarioEvent): string => ('law' in event ? 'law' : 'release');

export function WorldTimeline({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const bench = useMessages(benchMessages);
  const { setup, summary, span, running, goal, seeking } = state;
  const { start } = span;
  const end = Math.max(span.end, goal ?? 0);
  const thumb = sought.value ?? summary.tick;
  const shareOf = (tick: number): number => (tick - start) / Math.max(1, end - start);
  const place = (tick: number): string => `${100 * shareOf(tick)}%`;
  const events = useMemo(
    () => setup.scenario.events.filter(({ tick }) => tick >= start && tick <= end),
    [setup, start, end],
  );
  const marks = new Map(
    events.map((event) => [`${kindOf(event)} ${Math.round(shareOf(event.tick) * NOTCHES)}`, event]),
  );

  // A tooltip of the marks' own would take the pointer from the slider under them.
  const tellOfMarks = ({ currentTarget, offsetX }: TargetedPointerEvent<HTMLElement>): void => {
    const share = offsetX / currentTarget.clientWidth;
    const lines = events
      .filter(({ tick }) => Math.abs(shareOf(tick) - share) < REACH)
      .slice(0, MOST_TOLD)
      .map((event) => `${text.tick} ${formatNumber(event.tick)}: ${eventText(event, setup)}`);
    currentTarget.title = lines.join('\n') || text.timelineHint;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = ARROWS[event.key];
    if (!direction || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    seekBy(direction * (event.shiftKey ? 1 : strideOf(end - start)));
  };
  const goTo = (typed: string): void => {
    const tick = wholeNumber(typed, 0, Number.MAX_SAFE_INTEGER);
    if (tick === undefined) toast(text.notATick, { tone: 'warning' });
    else if (tick < start) toast(text.beforeFile(formatNumber(start)), { tone: 'warning' });
    else goToTick(tick);
  };

  return (
    <div class="timeline world-timeline">
      <div class="timeline-track">
        <div class="world-timeline-rail" aria-hidden="true">
          <b style={{ width: place(seeking ? summary.tick : thumb) }} />
          {[...marks].map(([key, event]) => (
            <i key={key} class={`is-${kindOf(event)}`} style={{ left: place(event.tick) }} />
          ))}
        </div>
        <input
          type="range"
          aria-label={bench.timeline}
          aria-valuetext={text.tickOf(formatNumber(thumb), formatNumber(end))}
          min={start}
          max={end}
          value={thumb}
          onPointerDown={() => running && live.pause()}
          onPointerMove={tellOfMarks}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget: { valueAsNumber: tick } }) =>
            seek(tick === end ? Infinity : tick)
          }
        />
      </div>
      <CommitField label={text.goTo} value={formatNumber(thumb)} width={9} onCommit={goTo} />
      <span class="world-timeline-end mono muted">/ {formatNumber(end)}</span>
    </div>
  );
}
