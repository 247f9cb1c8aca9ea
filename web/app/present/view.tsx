import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import ancestor from '../../../examples/ancestor.syn?raw';
import type { Machine } from '../../bridge/program/machine.ts';
import { worldRules } from '../../bridge/world/world.ts';
import { REELS } from '../../experiments/demonstration.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { navigate, route } from '../routing/route.ts';
import { reducedMotion } from '../theme/theme.ts';
import { Loading } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { BenchAct } from './bench-act.ts';
import { BenchSlide } from './bench-slide.tsx';
import { Film } from './film.ts';
import { type Command, useCommandKeys } from './keys.ts';
import { messages } from './messages.ts';
import { Playback } from './playback.ts';
import { enterFullscreen, toggleFullscreen, useWholeScreen } from './screen.ts';
import { placeOf, SLIDES, type Slide } from './slides.ts';
import { DescendantSlide, QrSlide, StartSlide } from './still-slides.tsx';
import { Toolbar } from './toolbar.tsx';
import { WorldSlide } from './world-slide.tsx';
import './present.css';
import './slides.css';

/** In the history's entry, so that a reload keeps it: a slide that was gone back to is at its end. */
const FINISHED = 'finished';

/** Reads the place from the address, which is up to date even when keys outrun the drawing. */
function move(to: (place: number) => number): void {
  const from = placeOf(route.peek().path);
  const place = to(from);
  const slide = SLIDES[place];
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

function Show({ machine, place }: { machine: Machine; place: number }): JSX.Element {
  const text = useMessages(messages);
  const [act] = useState(() => new BenchAct(machine, ancestor));
  const [film] = useState(() => new Film(act.assembly.image));
  const [rules] = useState(() => worldRules(machine));
  useLayoutEffect(
    () => () => {
      act.dispose();
      film.dispose();
    },
    [],
  );
  const slide = SLIDES[place] as Slide;
  const playback = usePlayback(slide, film);
  const [blank, setBlank] = useState(false);
  const begun = useRef(false);
  useWholeScreen();

  const actions: Record<Command, () => void> = {
    next: () => move((from) => from + 1),
    previous: () => move((from) => from - 1),
    first: () => move(() => 0),
    last: () => move(() => SLIDES.length - 1),
    play: () => playback.toggle(),
    replay: () => playback.replay(),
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
      {slide.id === 'start' && <StartSlide film={film} />}
      {slide.id === 'descendant' && <DescendantSlide act={act} film={film} />}
      {slide.id === 'yours' && <QrSlide />}
      <Toolbar place={place} playback={playback} obey={obey} />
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
  const { value, error } = useLoaded(() => loadPageMachine(), 'machine');
  if (error) return <LoadFailure error={error} />;
  return value ? <Show machine={value} place={placeOf(path)} /> : <Loading />;
}
