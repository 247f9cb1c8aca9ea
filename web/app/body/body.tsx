import type { JSX } from 'preact';
import type { BodyView, Offspring, Snapshot, UnitView } from '../../bridge/debug/snapshot-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { SHADES, shadeOf } from '../memory/cells.ts';
import { classes, Progress } from '../ui/index.ts';
import { pure } from '../ui/pure.ts';
import { busValue } from './bus-value.ts';
import { messages } from './messages.ts';
import './body.css';

export interface BodyProps {
  /** With it, a KIND is shown by name. */
  description?: MachineDescription;
  snapshot: Snapshot;
  /** For a body in a world, whose children do not stay on a shelf. */
  hideShelf?: boolean;
  onSeek?(step: number): void;
}

const FULL = 255;

/** HULLs with their units and jobs, and the offspring. It follows the font size around it. */
export const Body = pure((props: BodyProps): JSX.Element | null => {
  const { description, snapshot, hideShelf, onSeek } = props;
  const { body } = snapshot;
  const text = useMessages(messages);
  if (!body) return null;
  const hulls = body.units.filter((unit) => unit.kind === 'HULL');
  return (
    <div class={classes('body', hulls.length === 0 && 'is-shelf-only')}>
      <div class="body-hulls">
        {hulls.map((hull) => (
          <div key={hull.id} class={classes('body-hull', hull.fixedTo !== null && 'is-bud')}>
            <Unit
              description={description}
              unit={hull}
              note={hull.fixedTo === null ? undefined : text.bud}
            />
            {body.units
              .filter((unit) => unit.fixedTo === hull.id && unit.kind !== 'HULL')
              .map((unit) => (
                <Unit key={unit.id} description={description} unit={unit} />
              ))}
          </div>
        ))}
      </div>
      {!hideShelf && <Shelf body={body} onSeek={onSeek} />}
    </div>
  );
});

type UnitProps = { unit: UnitView; note?: string } & Pick<BodyProps, 'description'>;

function Unit({ description, unit, note }: UnitProps): JSX.Element {
  const text = useMessages(messages);
  const { kind, job, health } = unit;
  const name = `${kind}[${unit.index}]`;
  const work = job && (job.repair ? text.repairing : text.building)(job.kind);
  const facts = [
    note,
    work ?? text.parameters[kind]?.(unit.parameters),
    health < FULL && text.health(Math.floor((100 * health) / FULL)),
  ]
    .filter(Boolean)
    .join(' · ');
  const summary = (
    <>
      <b class="mono">{name}</b>
      <span class="muted" title={facts}>
        {facts}
      </span>
      {job && <Progress label={work ?? name} value={job.progress} max={FULL} />}
    </>
  );
  if (unit.registers.length === 0) {
    return (
      <div class={`body-unit is-${kind.toLowerCase()}`}>
        <div class="body-unit-head">{summary}</div>
      </div>
    );
  }
  return (
    <details class={`body-unit is-${kind.toLowerCase()}`}>
      <summary class="body-unit-head" title={text.registersOf(name)}>
        {summary}
      </summary>
      <dl class="mono">
        {unit.registers.map((register) => (
          <div key={register.address}>
            <dt>{register.name}</dt>
            <dd>{busValue(description, register)}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function Shelf({ body, onSeek }: { body: BodyView } & Pick<BodyProps, 'onSeek'>): JSX.Element {
  const text = useMessages(messages);
  const newestFirst = body.shelf.toSorted((a, b) => b.number - a.number);
  return (
    <div class="shelf">
      <p class="shelf-title">
        <strong>{text.offspring}</strong> <span>{formatNumber(body.births)}</span>
      </p>
      {body.births === 0 && <p class="muted">{text.noOffspring}</p>}
      <ul>
        {newestFirst.map((child) => (
          <li key={child.number}>
            {onSeek ? (
              <button
                type="button"
                class="shelf-child"
                title={text.goToBirth}
                onClick={() => onSeek(child.step)}
              >
                <ShelfChild child={child} />
              </button>
            ) : (
              <div class="shelf-child">
                <ShelfChild child={child} />
              </div>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

const MOST_PORTRAIT_COLUMNS = 16;
const PORTRAIT_ASPECT = 1.6;
const PORTRAIT_SHADES = [0, 1, 2];

function ShelfChild({ child }: { child: Offspring }): JSX.Element {
  const text = useMessages(messages);
  const columns = Math.min(
    MOST_PORTRAIT_COLUMNS,
    Math.ceil(Math.sqrt(child.genome.length * PORTRAIT_ASPECT)),
  );
  const paths = PORTRAIT_SHADES.map(() => '');
  child.genome.forEach((byte, at) => {
    if (byte === 0) return;
    const square = `M${at % columns} ${Math.floor(at / columns)}h1v1h-1z`;
    paths[Math.floor((shadeOf(BigInt(byte)) / SHADES) * paths.length)] += square;
  });
  const rows = Math.ceil(child.genome.length / columns);
  return (
    <>
      <svg viewBox={`0 0 ${columns} ${rows}`} aria-hidden="true">
        {PORTRAIT_SHADES.map((shade) => (
          <path key={shade} d={paths[shade]} opacity={0.3 + 0.3 * shade} />
        ))}
      </svg>
      <span>
        <b>#{formatNumber(child.number)}</b> {child.exact ? text.exact : text.different}
        <small class="muted">{text.tick(formatNumber(child.tick))}</small>
      </span>
    </>
  );
}
