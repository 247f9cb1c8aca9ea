import type { JSX } from 'preact';
import type { BodyRecord } from '../../bridge/world/body-records.ts';
import type { Point } from '../../bridge/world/world-types.ts';
import type { WorldState } from '../../worker/world-types.ts';
import { formatNumber, language, useMessages } from '../i18n/language.ts';
import { classes, Segmented } from '../ui/index.ts';
import { Legend } from './canvas/legend.tsx';
import { WorldCanvas } from './canvas/world-canvas.tsx';
import { MapKey } from './map-key.tsx';
import { WorldFileMenu } from './map-menus.tsx';
import { messages } from './messages.ts';
import { Notices } from './notices.tsx';
import { origin } from './opening.ts';
import { ScenarioMenu } from './scenario-menu.tsx';
import { colourChoice, follow, selectLine } from './selection.ts';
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
import './map-panel.css';

/** A link holds each place, so it is no finer than can be seen. */
const rounded = (cells: number): number => Math.floor(cells * 100) / 100;

function pick({ x, y }: Point, body: BodyRecord | undefined): void {
  const founder = placing.peek();
  if (founder !== undefined)
    live.change({ place: founder, at: { x: rounded(x), y: rounded(y) } }).catch(report);
  else if (body !== undefined) follow(body);
}

function colourBy(name: string): void {
  colouring.value = name;
  highlight.value = undefined;
}

/** Alone in reading the signal that changes at every frame. */
function LiveCanvas(): JSX.Element | null {
  const picture = latest.value;
  if (!picture) return null;
  return (
    <WorldCanvas
      class={classes(placing.value !== undefined && 'is-placing')}
      picture={picture}
      colouring={colourChoice(picture).shown.name}
      layer={layer.value}
      highlight={highlight.value}
      selected={picture.followed?.alive ? picture.followed.organism.id : undefined}
      camera={camera}
      onPick={pick}
      onCloseUp={live.setCloseUp}
    />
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
  const { shown, options } = colourChoice(state);
  const layers = state.setup.description.layers.map(({ name, label }) => ({
    value: name,
    label: label[language.value],
  }));
  return (
    <div class="world-looks">
      <div>
        <span class="caption">{text.colourBy}</span>
        <Segmented
          small
          label={text.colourBy}
          options={options}
          value={shown.name}
          onChange={colourBy}
        />
      </div>
      {layers.length > 0 && (
        <div>
          <span class="caption">{text.layer}</span>
          <Segmented
            small
            label={text.layer}
            options={[...layers, { value: '', label: text.noLayer }]}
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

function Colours({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(messages);
  const { shown, members } = colourChoice(state);
  return (
    <div class="world-colours">
      {members.length > 0 && (
        <div class="world-parts">
          <Segmented
            small
            label={text.bodyPart}
            options={members}
            value={shown.name}
            onChange={colourBy}
          />
        </div>
      )}
      <Legend
        picture={state}
        colouring={shown.name}
        highlight={highlight.value}
        onHighlight={(key) => {
          if (shown.kind === 'line' && Number.isInteger(Number(key))) selectLine(Number(key));
          else highlight.value = key;
        }}
      />
      <LayerKey state={state} />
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
        <MapKey state={state} />
        <Notices state={state} />
      </div>
      <div class="world-map-foot">
        <Looks state={state} />
        <Colours state={state} />
      </div>
    </section>
  );
}
