import type { JSX } from 'preact';
import type { BodyRecord } from '../../bridge/world/body-records.ts';
import type { Point } from '../../bridge/world/world-types.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { classes, Segmented } from '../ui/index.ts';
import { UNIT_SHAPES } from './canvas/anatomy.ts';
import { Legend } from './canvas/legend.tsx';
import { WorldCanvas } from './canvas/world-canvas.tsx';
import { colouringOf } from './legend/groups.ts';
import { ScenarioMenu, WorldFileMenu } from './map-menus.tsx';
import { messages } from './messages.ts';
import { Notices } from './notices.tsx';
import { origin } from './opening.ts';
import { follow, selectLine } from './selection.ts';
import {
  camera,
  colouring,
  highlight,
  state as latest,
  layer,
  live,
  placing,
  report,
} from './store.ts';

/** A link holds each place, so it is no finer than can be seen. */
const rounded = (cells: number): number => Math.floor(cells * 100) / 100;

function pick({ x, y }: Point, body: BodyRecord | undefined): void {
  const founder = placing.peek();
  if (founder !== undefined)
    live.change({ place: founder, at: { x: rounded(x), y: rounded(y) } }).catch(report);
  else if (body !== undefined) follow(body);
}

/** Alone in reading the signal that changes at every frame. */
function LiveCanvas(): JSX.Element | null {
  const picture = latest.value;
  if (!picture) return null;
  return (
    <WorldCanvas
      class={classes(placing.value !== undefined && 'is-placing')}
      picture={picture}
      colouring={colouring.value}
      layer={layer.value}
      highlight={highlight.value}
      selected={picture.followed?.alive ? picture.followed.organism.id : undefined}
      camera={camera}
      onPick={pick}
      onCloseUp={live.setCloseUp}
    />
  );
}

/** What the shapes inside a body mean. */
function UnitKey(): JSX.Element {
  return (
    <div class="world-unit-key">
      {Object.entries(UNIT_SHAPES).map(([kind, shape]) => (
        <span key={kind}>
          <svg viewBox="-1 -1 2 2" aria-hidden="true">
            <path d={shape} />
          </svg>
          {kind}
        </span>
      ))}
    </div>
  );
}

function LayerKey({ state }: { state: WorldState }): JSX.Element {
  const shown = state.setup.description.layers.find(({ name }) => name === layer.value);
  return (
    <div class="world-layer-key muted">
      {shown && (
        <>
          0 <i style={{ '--tone': `var(--dish-${shown.tone})` }} /> {shown.most}
        </>
      )}
    </div>
  );
}

function Looks({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const { colourings, layers } = state.setup.description;
  const optionsOf = (named: typeof colourings | typeof layers) =>
    named.map(({ name, label }) => ({ value: name, label: label[language.value] }));
  return (
    <div class="world-looks">
      <div>
        <span class="caption">{text.colourBy}</span>
        <Segmented
          small
          label={text.colourBy}
          options={optionsOf(colourings)}
          value={colouringOf(state, colouring.value).name}
          onChange={(name) => {
            colouring.value = name;
            highlight.value = undefined;
          }}
        />
      </div>
      {layers.length > 0 && (
        <div>
          <span class="caption">{text.layer}</span>
          <Segmented
            small
            label={text.layer}
            options={[...optionsOf(layers), { value: '', label: text.noLayer }]}
            value={layer.value ?? ''}
            onChange={(name) => {
              layer.value = name;
            }}
          />
        </div>
      )}
    </div>
  );
}

export function MapPanel({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const { summary } = state;
  const title =
    origin.value.example?.title[language.value] ?? (state.setup.scenario.name || text.untitled);
  return (
    <section class="ui-panel world-map" aria-label={text.world}>
      <div class="ui-panel-head">
        <ScenarioMenu />
        <WorldFileMenu />
        <h2 title={title}>{title}</h2>
        <dl class="world-readings">
          <div>
            <dt>{text.tick}</dt>
            <dd data-world-tick={summary.tick}>{formatNumber(summary.tick)}</dd>
          </div>
          <div>
            <dt>{text.population}</dt>
            <dd data-population={summary.population}>{formatNumber(summary.population)}</dd>
          </div>
        </dl>
      </div>
      <div class="world-stage">
        <LiveCanvas />
        {state.units && <UnitKey />}
        <Notices state={state} />
      </div>
      <div class="world-map-foot">
        <Looks state={state} />
        <Legend
          picture={state}
          colouring={colouring.value}
          highlight={highlight.value}
          onHighlight={(key) => {
            const isLine = colouringOf(state, colouring.value).kind === 'line';
            if (isLine && Number.isInteger(Number(key))) selectLine(Number(key));
            else highlight.value = key;
          }}
        />
        <LayerKey state={state} />
      </div>
    </section>
  );
}
