import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import ancestor from '../../../examples/ancestor.syn?raw';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { worldRules } from '../../bridge/world/world.ts';
import { REELS } from '../../experiments/demonstration/reels.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { navigate, route } from '../routing/route.ts';
import { reducedMotion } from '../theme/theme.ts';
import { Loading } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { BenchAct } from './bench-act.ts';
import { BenchSlide } from './bench-slide.tsx';
import { endsWithSoup, runningOrder, soupScenario } from './ending.ts';
import { Film } from './film.ts';
import { type Command, useCommandKeys } from './keys.ts';
import { messages } from './messages.ts';
import { Playback } from './playback.ts';
import { enterFullscreen, toggleFullscreen, useWholeScreen } from './screen.ts';
import { isSoupSlide, SLIDES, type Slide, slideAt } from './slides.ts';
import { DescendantSlide, QrSlide, StartSlide } from './still-slides.tsx';
import { Toolbar } from './toolbar.tsx';
import { UnwrittenSlide } from './unwritten-slide.tsx';
import { WorldSlide } from './world-slide.tsx';
import './present.css';
import './slides.css';

/** In the history's entry, so that a reload keeps it: a slide that was gone back to is at its end. */
const FINISHED = 'finished';

/** Reads the place from the address, which is up to date even when keys outrun the drawing. */
function move(to: (place: number, last: number) => number): void {
  const current = slideAt(route.peek().path);
  const order = runningOrder(current);
  const from = order.indexOf(current);
  const place = to(from, order.length - 1);
  const slide = order[place];
  if (!slide || place === from) return;
  navigate(`#/present/${slide.id}`, { replace: true, state: place < from ? FINISHED : null });
}

function usePlayback(slide: Slide, film: Film): Playback {
  const playback = useMemo(() => {
    const available = (): number =>
      slide.kind === 'world'
        ? Math.max(0, film.reel(slide.id).length - 1) / REELS[slide.id].frames
        : 1;
    const finished = route.peek().state === FINISHED || reducedMotion.peek();
    return new Playback(slide.seconds, finished, available);
  }, [slide]);
  useLayoutEffect(() => () => playback.pause(), [playback]);
  return playback;
}

/** Recorded only once it is wanted. */
function useSoupFilm(soup: Scenario, wanted: boolean): Film | undefined {
  const film = useRef<Film | undefined>(undefined);
  if (wanted) film.current ??= new Film({ story: 'soup', soup });
  useLayoutEffect(() => () => film.current?.dispose(), []);
  return wanted ? film.current : undefined;
}

interface ShowProps {
  machine: Machine;
  soup: Scenario;
  slide: Slide;
}

function Show({ machine, soup, slide }: ShowProps): JSX.Element {
  const text = useMessages(messages);
  const [act] = useState(() => new BenchAct(machine, ancestor));
  const [mainFilm] = useState(() => new Film({ story: 'evolution', ancestor: act.assembly.image }));
  const [rules] = useState(() => worldRules(machine));
  useLayoutEffect(
    () => () => {
      act.dispose();
      mainFilm.dispose();
    },
    [],
  );
  const order = runningOrder(slide);
  const soupFilm = useSoupFilm(soup, order !== SLIDES);
  const film = (isSoupSlide(slide) && soupFilm) || mainFilm;
  const playback = usePlayback(slide, film);
  const [blank, setBlank] = useState(false);
  const begun = useRef(false);
  useWholeScreen();

  const actions: Record<Command, () => void> = {
    next: () => move((from) => from + 1),
    previous: () => move((from) => from - 1),
    first: () => move(() => 0),
    last: () => move((_, last) => last),
    play: () => playback.toggle(),
    replay: () => playback.replay(),
    soup: () => {
      endsWithSoup.value = !endsWithSoup.peek();
    },
    blank: () => setBlank(true),
    fullscreen: toggleFullscreen,
    present: enterFullscreen,
  };
  const obey = (command: Command): void => {
    // Only a key or a click may ask for the whole screen. Once is enough: Escape is to be final.
    if (!begun.current && command !== 'fullscreen' && command !== 'present') enterFullscreen();
    begun.current = true;
    if (blank) setBlank(false);
    else actions[command]();
  };
  useCommandKeys(obey);

  return (
    <div class="present" data-slide={slide.id}>
      {slide.kind === 'bench' && (
        <BenchSlide key={slide.id} act={act} scene={slide.id} playback={playback} />
      )}
      {slide.kind === 'world' && (
        <WorldSlide key={slide.id} film={film} rules={rules} reel={slide.id} playback={playback} />
      )}
      {slide.id === 'start' && <StartSlide films={soupFilm ? [film, soupFilm] : [film]} />}
      {slide.id === 'descendant' && <DescendantSlide act={act} film={film} />}
      {slide.id === 'unwritten' && <UnwrittenSlide film={film} />}
      {slide.id === 'yours' && <QrSlide />}
      <Toolbar slides={order} place={order.indexOf(slide)} playback={playback} obey={obey} />
      {blank && (
        <button
          type="button"
          class="present-blank"
          aria-label={text.unblank}
          onClick={() => setBlank(false)}
        />
      )}
    </div>
  );
}

export default function PresentView({ path }: { path: string }): JSX.Element {
  const { value, error } = useLoaded(
    () => Promise.all([loadPageMachine(), soupScenario()]),
    'machine',
  );
  if (error) return <LoadFailure error={error} />;
  return value ? <Show machine={value[0]} soup={value[1]} slide={slideAt(path)} /> : <Loading />;
}
