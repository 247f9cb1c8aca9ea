import type { JSX } from 'preact';
import { type BodyRecord, findLiving } from '../../bridge/world/body-records.ts';
import type { Line } from '../../bridge/world/world-types.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { WhyButton } from '../why/index.tsx';
import { Label, Swatch } from './canvas/legend.tsx';
import { lineColours } from './legend/line-colours.ts';
import { GENOTYPE_DIGITS, genotypeBits, lineName } from './legend/names.ts';
import { palette } from './legend/palette.ts';
import { organismMessages } from './organism-messages.ts';
import { Readings } from './readings.tsx';
import { follow, selectLine } from './selection.ts';
import { state as latest, live } from './store.ts';
import { lineQuestion } from './why-questions.ts';

interface LineProps {
  state: WorldState;
  line: Line;
}

/** One that still has the genotype with which the line began, if any does. */
function memberOf({ bodies }: WorldState, { id, genotype }: Line): BodyRecord | undefined {
  const typical = findLiving(bodies, 'genotype', genotypeBits(genotype));
  return typical?.line === id ? typical : findLiving(bodies, 'line', id);
}

function Name({ state, line }: LineProps): JSX.Element {
  const colours = palette.value;
  return (
    <>
      <Swatch colour={lineColours(state.history.lines, colours).get(line.id) ?? colours.other} />
      <Label text={lineName(state, line)} />
    </>
  );
}

function Links(props: { state: WorldState; label: string; lines: Line[] }): JSX.Element | null {
  if (props.lines.length === 0) return null;
  return (
    <div class="world-line-links">
      <span class="caption">{props.label}</span>
      <ul class="world-legend" aria-label={props.label}>
        {props.lines.map((line) => (
          <li key={line.id}>
            <button type="button" onClick={() => selectLine(line.id)}>
              <Name state={props.state} line={line} />
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function LineCard({ state, line }: LineProps): JSX.Element {
  const text = useMessages(organismMessages);
  const { lines, samples } = state.history;
  const column = lines.indexOf(line);
  const counts = samples.map((sample) => sample.lines[column] ?? 0);
  const shares = samples.map(
    (sample, at) => (100 * (counts[at] ?? 0)) / (sample.lines.reduce((a, b) => a + b, 0) || 1),
  );
  const peak = Math.max(...shares);
  const tickOf = (at: number): string => formatNumber(samples[at]?.tick ?? state.summary.tick);
  const ended = Math.max(
    counts.findLastIndex(Boolean) + 1,
    samples.findIndex(({ tick }) => tick > line.tick),
  );
  const member = memberOf(state, line);
  const { value: question } = useLoaded(
    () => lineQuestion(state, line, live.lineGenome),
    `${line.id} ${line.genotype} ${language.value} ${JSON.stringify(state.summary.laws)}`,
  );
  return (
    <div class="world-panel world-line">
      <div class="world-portrait-head">
        <h3 aria-live="polite">
          <Name state={state} line={line} />
        </h3>
        {question && <WhyButton small onOpen={() => live.pause()} {...question} />}
        <Button
          small
          variant="quiet"
          icon="close"
          label={text.unselect}
          onClick={() => selectLine(undefined)}
        />
      </div>
      <Readings
        facts={[
          [text.aliveNow, formatNumber(counts.at(-1) ?? 0)],
          [text.began, formatNumber(line.tick)],
          [text.peak, text.peakAt(formatNumber(peak), tickOf(shares.indexOf(peak)))],
          [text.genotype, line.genotype.slice(0, GENOTYPE_DIGITS)],
        ]}
      />
      <div class="row">
        {member ? (
          <Button
            icon="target"
            onClick={() => follow(memberOf(latest.peek() ?? state, line) ?? member)}
          >
            {text.followMember}
          </Button>
        ) : (
          <p>{text.diedOut(tickOf(ended))}</p>
        )}
      </div>
      <Links
        state={state}
        label={text.cameFrom}
        lines={lines.filter(({ id }) => id === line.parent)}
      />
      <Links
        state={state}
        label={text.ledTo}
        lines={lines.filter(({ parent }) => parent === line.id)}
      />
    </div>
  );
}
