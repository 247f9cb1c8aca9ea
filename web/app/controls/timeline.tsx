import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SessionState } from '../../worker/session-types.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { CommitField } from '../registers/commit-field.tsx';
import { parseValue } from '../registers/numbers.ts';
import { toast } from '../ui/index.ts';
import { messages } from './messages.ts';
import './timeline.css';

const NOTCHES = 400;
const STEP_BITS = 48;

/** One path for all marks of a kind, leaving out those within `room` notches of the last. */
function marksPath(steps: number[], length: number, shape: string, room = 1): string {
  let path = '';
  let free = 0;
  for (const step of steps) {
    const notch = (step / length) * NOTCHES;
    if (notch < free) continue;
    path += `M${notch.toFixed(1)} ${shape}`;
    free = notch + room;
  }
  return path;
}

interface TimelineProps {
  state: SessionState | null;
  onSeek(step: number): void;
}

export function Timeline({ state, onSeek }: TimelineProps): JSX.Element {
  const text = useMessages(messages);
  const { step = 0, tick } = state?.snapshot ?? {};
  const { length = 0, births = [], writes = [], edits = [], infections } = state?.timeline ?? {};
  // The thumb follows the hand at once, though the machine may take a moment to get there.
  const [sought, setSought] = useState<{ step: number; from: SessionState | null } | null>(null);
  const [held, setHeld] = useState(false);
  const thumb = sought && (held || sought.from === state) ? sought.step : step;
  const span = Math.max(1, length);
  const goTo = (typed: string): void => {
    const wanted = parseValue(typed.replace(/[,，、]/g, ''), STEP_BITS, 'decimal');
    if (wanted === null || /[-−－ー]/.test(typed)) toast(text.badStep(typed), { tone: 'warning' });
    else onSeek(Number(wanted));
  };
  return (
    <div class="timeline">
      <div class="timeline-track" title={text.timelineHint}>
        <svg viewBox={`0 0 ${NOTCHES} 28`} preserveAspectRatio="none" aria-hidden="true">
          <path class="timeline-rail" d={`M0 14H${NOTCHES}`} />
          <path class="timeline-past" d={`M0 14H${(thumb / span) * NOTCHES}`} />
          <path class="timeline-writes" d={marksPath(writes, span, '19v5')} />
          <path class="timeline-edits" d={marksPath(edits, span, '2v24')} />
          {infections && (
            <path class="timeline-infections" d={marksPath(infections, span, '1v9', 2)} />
          )}
          <path class="timeline-births" d={marksPath(births, span, '5h0.01', 5)} />
        </svg>
        <input
          type="range"
          aria-label={text.timeline}
          aria-valuetext={text.stepOf(formatNumber(thumb), formatNumber(length))}
          min={0}
          max={length}
          value={thumb}
          onPointerDown={() => {
            setSought(null);
            setHeld(true);
          }}
          onPointerUp={() => setHeld(false)}
          onPointerCancel={() => setHeld(false)}
          onInput={(event) => {
            setSought({ step: event.currentTarget.valueAsNumber, from: state });
            onSeek(event.currentTarget.valueAsNumber);
          }}
        />
      </div>
      <span class="caption" aria-hidden="true">
        {text.stepCount}
      </span>
      <CommitField
        class="timeline-step"
        label={text.stepNumber}
        value={formatNumber(step)}
        width={11}
        onCommit={goTo}
      />
      {tick !== undefined && (
        <span class="timeline-tick">
          <span class="caption">{text.tick}</span>{' '}
          <span class="mono" translate={false}>
            {formatNumber(tick)}
          </span>
        </span>
      )}
    </div>
  );
}
