import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { BODY, BODY_STRIDE } from '../../bridge/world/world-frame.ts';
import type { WorldPicture } from '../../bridge/world/world-picture.ts';
import { seedsUpTo } from '../../experiments/match/match.ts';
import { type Arena, rematchOf } from '../../experiments/why/arena.ts';
import { lineupOf, type Outcome, SEEDS } from '../../experiments/why/rematch.ts';
import type { Player, Study } from '../../experiments/why/study.ts';
import { useDish } from '../dish/use-dish.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Button, Progress } from '../ui/index.ts';
import { legendOf, Swatch } from '../world/canvas/legend.tsx';
import { messages as canvasMessages } from '../world/canvas/messages.ts';
import { WorldCanvas } from '../world/canvas/world-canvas.tsx';
import { messages } from './messages.ts';
import { percent, Shares } from './shares.tsx';

const FOUNDER_COLUMNS: number[] = [BODY.founder, BODY.code];

interface RematchProps {
  study: Study;
  arena: Arena;
  withCompany: boolean;
  outcome?: Outcome;
}

/** The order of release is drawn by lot for each seed. Numbered as the players, each keeps its colour. */
function byPlayer(picture: WorldPicture, players: Player[], order: number[]): WorldPicture {
  const bodies = picture.bodies.map((value, at) =>
    FOUNDER_COLUMNS.includes(at % BODY_STRIDE) ? (order[value] ?? value) : value,
  );
  const founders = players.map(({ name }, at) => ({
    name,
    population: picture.summary.founders[order.indexOf(at)]?.population ?? 0,
  }));
  return { ...picture, bodies, summary: { ...picture.summary, founders } };
}

/** The very worlds that were counted, in a worker of their own: the World view is left as it is. */
export function Rematch({ study, arena, withCompany, outcome }: RematchProps): JSX.Element {
  const text = useMessages(messages);
  const canvasText = useMessages(canvasMessages);
  const [seed, setSeed] = useState(1);
  const { players } = lineupOf(study, withCompany);
  const match = useMemo(() => rematchOf(arena, { players }, seed), [seed]);
  const { world: drawn, state, play, pause } = useDish(match.scenario, match.ticks);
  const world = useMemo(() => drawn && byPlayer(drawn, players, match.order), [drawn]);
  const colouring = arena.laws.contact ? 'code' : 'founder';
  const groups = world ? legendOf(world, colouring, canvasText) : [];
  const isDecided = outcome?.isFinal && outcome.shares.some((share) => share !== null);
  const section = useRef<HTMLElement>(null);
  const watch = (): void => {
    section.current?.scrollIntoView({ block: 'nearest' });
    play();
  };
  return (
    <section class="why-rematch" ref={section}>
      <div class="why-rematch-head">
        <h3>{text.rematch}</h3>
        <select
          aria-label={text.seed}
          value={seed}
          onChange={(event) => setSeed(Number(event.currentTarget.value))}
        >
          {seedsUpTo(Math.max(SEEDS.first, outcome?.seeds ?? 0)).map((each) => (
            <option key={each} value={each}>{`${text.seed} ${each}`}</option>
          ))}
        </select>
        <Button
          variant="primary"
          icon={state === 'playing' ? 'pause' : 'play'}
          onClick={state === 'playing' ? pause : watch}
        >
          {state === 'playing' ? text.pause : text.watch}
        </Button>
      </div>
      <figure data-state={state}>
        <figcaption>
          {players.slice(0, players.length === 3 ? 3 : 2).map(({ name }, at) => {
            const group = groups.find(({ key }) => key === String(at));
            return (
              <span key={at}>
                {group && <Swatch colour={group.colour} />} <span>{name}</span>{' '}
                <b>{formatNumber(group?.count ?? 0)}</b>
              </span>
            );
          })}
        </figcaption>
        <div class="why-map">
          {world && <WorldCanvas picture={world} layer="energy" colouring={colouring} />}
          {state === 'failed' && <p role="alert">{text.notShown}</p>}
        </div>
        <Progress label={text.time} value={world?.summary.tick ?? 0} max={match.ticks} />
      </figure>
      <div class="why-result">
        <Shares outcome={outcome} />
        <div class="why-scale" aria-hidden="true">
          <span>{percent(0)}</span>
          <span>{text.half}</span>
          <span>{percent(1)}</span>
        </div>
        <p>
          {isDecided &&
            text.result(
              study.subject.name,
              percent(outcome.share.mean),
              outcome.wins,
              outcome.seeds,
            )}{' '}
          {isDecided && text.range(percent(outcome.share.low), percent(outcome.share.high))}{' '}
          {outcome?.isFinal && !isDecided && text.noneSurvive}
        </p>
        {!arena.isTournament && <p class="muted">{text.noRadiation}</p>}
      </div>
    </section>
  );
}
