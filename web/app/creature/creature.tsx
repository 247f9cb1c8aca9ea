/** The bench as a beginner sees it: a creature that builds, fills and lets go of its child. */
import type { JSX } from 'preact';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { SHADES, shadeOf } from '../memory/cells.ts';
import { classes } from '../ui/index.ts';
import { type Family, type Figure, familyOf, lastWritten } from './family.ts';
import { messages } from './messages.ts';
import './creature.css';

const RADIUS = 120;
const PARENT = { x: 130, y: 130 };
const COLUMNS = 16;
const GRID = { width: 160, height: 116, top: -52 };
const TONES = [0, 1, 2];
/** For how many steps a byte that was read or written stays lit. */
const LIT_STEPS = 24;

const TOOLS: Record<string, string> = {
  ASSEMBLER: 'M0 -13 14 11H-14Z',
  DISASSEMBLER: 'M0 0 11 -8A13.500 13.500 0 1 0 11 8Z',
};

function Memory({
  memory,
  step,
}: {
  memory: NonNullable<Figure['memory']>;
  step: number;
}): JSX.Element {
  const { bytes, touched, pc } = memory;
  const written = lastWritten({ units: [], memory });
  const side = Math.min(GRID.width / COLUMNS, GRID.height / Math.ceil(bytes.length / COLUMNS));
  const squares = (wanted: (byte: number, at: number) => unknown): string =>
    bytes
      .map((byte, at) =>
        wanted(byte, at) ? `M${at % COLUMNS} ${Math.floor(at / COLUMNS)}h.86v.86h-.86z` : '',
      )
      .join('');
  const toneOf = (byte: number): number =>
    Math.floor((shadeOf(BigInt(byte)) / SHADES) * TONES.length);
  const isLit = (at: number): boolean =>
    [touched?.outside[at], touched?.read[at]].some((when) => when && step - when < LIT_STEPS);
  return (
    <g transform={`translate(${(-side * COLUMNS) / 2} ${GRID.top}) scale(${side})`}>
      <path class="creature-empty" d={squares((byte) => byte === 0)} />
      {TONES.map((tone) => (
        <path
          key={tone}
          class="creature-byte"
          opacity={0.45 + 0.275 * tone}
          d={squares((byte) => byte !== 0 && toneOf(byte) === tone)}
        />
      ))}
      <path class="creature-lit" d={squares((_, at) => isLit(at))} />
      <path class="creature-next" d={squares((_, at) => at === pc)} />
      {written && (
        <circle
          class="creature-written"
          cx={(written.address % COLUMNS) + 0.43}
          cy={Math.floor(written.address / COLUMNS) + 0.43}
          r={1.1}
        />
      )}
    </g>
  );
}

interface BodyProps {
  figure: Figure;
  step: number;
  place: { x: number; y: number; scale: number };
  isBud?: boolean;
  isAwake: boolean;
}

function Body({ figure, step, place, isBud, isAwake }: BodyProps): JSX.Element {
  const tools = figure.units.filter(({ kind }) => kind in TOOLS).slice(0, 3);
  const computer = figure.units.find(({ kind }) => kind === 'COMPUTER');
  const transform = `translate(${place.x}px, ${place.y}px) scale(${place.scale})`;
  return (
    <g class={classes('creature-body', isBud && 'is-bud')} style={{ transform }}>
      <circle class="creature-hull" r={RADIUS} />
      {figure.memory && <Memory memory={figure.memory} step={step} />}
      {figure.memory &&
        [-24, 24].map((x) =>
          isAwake ? (
            <circle key={x} class="creature-eye" cx={x} cy={-82} r={7} />
          ) : (
            <path key={x} class="creature-lid" d={`M${x - 9} -83q9 9 18 0`} />
          ),
        )}
      {!figure.memory && computer && (
        <rect
          class="creature-empty"
          x={-GRID.width / 2}
          y={GRID.top}
          width={GRID.width * computer.built}
          height={100}
          rx={3}
        />
      )}
      {tools.map(({ kind, built }, at) => (
        <path
          key={at}
          class={`creature-tool is-${kind.toLowerCase()}`}
          d={TOOLS[kind]}
          transform={`translate(${36 * at - 18 * (tools.length - 1)} 88) scale(${built})`}
        />
      ))}
    </g>
  );
}

/** A newborn stays large until the next bud needs the room. Then it joins its elders at the side. */
function placeOfChild({ born, bud }: Family, at: number): BodyProps['place'] {
  const age = born.length - 1 - at;
  if (age === 0 && (bud?.grown ?? 0) < 0.25) return { x: 412, y: PARENT.y, scale: 0.85 };
  return { x: 560, y: 42 + 88 * age, scale: 0.3 };
}

function Labels({ bud }: Family): JSX.Element {
  const text = useMessages(messages);
  const written = bud && lastWritten(bud);
  const x = PARENT.x + 2 * RADIUS - 4;
  return (
    <g class="creature-labels">
      <text x={PARENT.x} y={-12}>
        {text.you}
      </text>
      {bud?.grown === 1 && (
        <text x={x} y={-12}>
          {text.yourChild}
        </text>
      )}
      {written && (
        <text class="is-written" x={x} y={282}>
          {text.written(written.address, written.byte)}
        </text>
      )}
    </g>
  );
}

interface CreatureProps {
  /** Of a session that is not plain. */
  snapshot: Snapshot;
  /** It is the viewer's own program: the bodies are labelled, and the byte just written. */
  isYours?: boolean;
}

/** It fills its parent's width. */
export function Creature({ snapshot, isYours }: CreatureProps): JSX.Element {
  const text = useMessages(messages);
  const family = familyOf(snapshot);
  const { parent, bud, born, births, phase } = family;
  const { step } = snapshot;
  // One list, so that a bud keeps its element at birth and is seen to move away.
  const children = [
    ...born.map((figure, at) => (
      <Body
        key={figure.number}
        figure={figure}
        step={step}
        place={placeOfChild(family, at)}
        isAwake
      />
    )),
    bud && (
      <Body
        key={bud.number}
        figure={bud}
        step={step}
        place={{ x: PARENT.x + RADIUS * (1 + bud.grown) - 4, y: PARENT.y, scale: bud.grown }}
        isBud
        // Parked, it stays on its first instruction.
        isAwake={bud.memory?.pc !== 0}
      />
    ),
  ];
  return (
    <figure class="creature" data-phase={phase} data-children={births}>
      <svg
        viewBox={isYours ? `0 -36 ${births > 0 ? 604 : 496} 328` : '0 0 604 260'}
        role="img"
        aria-label={text.picture}
      >
        {children}
        {isYours && <Labels {...family} />}
        <Body figure={parent} step={step} place={{ ...PARENT, scale: 1 }} isAwake />
      </svg>
      <figcaption>
        <span class="creature-phase">{text.phases[phase]}</span>
        {births > 0 && <span class="muted">{text.births(formatNumber(births))}</span>}
      </figcaption>
    </figure>
  );
}
