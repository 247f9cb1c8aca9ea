import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { sizeOf } from '../../../bridge/world/world-picture.ts';
import { WorldCanvas } from '../../world/canvas/world-canvas.tsx';
import { css, palette } from '../../world/legend/palette.ts';
import { type Label, placeLabels } from './labels.ts';
import type { Tally } from './sides.ts';

/** In widths of the map. The style sheet gives the letters the same size. */
const LETTER = 0.032;
/** In letters' heights. */
const [LABEL_HEIGHT, PADDING, LONGEST_LABEL] = [1.45, 1.2, 9.5];
/** A smaller colony's name would hide more than it shows. */
const LEAST_BODIES_SHARE = 0.015;
const PLACING_MILLISECONDS = 500;

const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;

function lettersAcross(name: string): number {
  ruler.font = `700 100px ${palette.peek().font}`;
  return Math.min(ruler.measureText(name).width / 100 + PADDING, LONGEST_LABEL);
}

/** The world, with each side's name on its thickest patch. */
export function ColonyMap(props: { tally: Tally; names: string[]; running: boolean }): JSX.Element {
  const { tally, names, running } = props;
  const { picture } = tally;
  const { tick, population } = picture.summary;
  const world = sizeOf(picture.summary);
  const placed = useRef({ labels: [] as Label[], time: 0, tick: -1 });
  const last = placed.current;
  if (tick !== last.tick && (!running || performance.now() - last.time > PLACING_MILLISECONDS)) {
    const letter = LETTER * world.width;
    const colonies = tally.colonies
      .filter(({ id, bodies }) => {
        const isNamed = last.labels.some((label) => label.id === id);
        return bodies.length >= population * LEAST_BODIES_SHARE * (isNamed ? 1 : 2);
      })
      .map((colony) => ({
        ...colony,
        width: lettersAcross(names[colony.id] ?? '') * letter,
        height: LABEL_HEIGHT * letter,
      }));
    const labels = placeLabels(colonies, tick < last.tick ? [] : last.labels, world);
    placed.current = { labels, time: performance.now(), tick };
  }
  const part = (length: number, whole: number): string => `${(100 * length) / whole}%`;
  return (
    <div class="final-map" style={{ '--shape': world.width / world.height }}>
      <WorldCanvas picture={picture} colouring="founder" />
      {placed.current.labels.map(({ id, x, y, width, height }) => (
        <span
          key={`${id} ${x} ${y}`}
          class="final-label"
          style={{
            left: part(x - width / 2, world.width),
            top: part(y - height / 2, world.height),
            width: part(width, world.width),
            height: part(height, world.height),
            '--colour': css(palette.value.series(id)),
          }}
        >
          {names[id]}
        </span>
      ))}
    </div>
  );
}
