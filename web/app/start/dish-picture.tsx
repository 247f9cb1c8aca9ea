import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { WorldPicture } from '../../bridge/world/world-picture.ts';
import { kindsIn, TICKS } from '../../experiments/first-hour/dishes.ts';
import type { WorldStep } from '../../experiments/first-hour/steps.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Progress } from '../ui/index.ts';
import { legendOf, Swatch } from '../world/canvas/legend.tsx';
import { messages as canvasMessages } from '../world/canvas/messages.ts';
import { WorldCanvas } from '../world/canvas/world-canvas.tsx';
import { messages } from './messages.ts';

interface DishPictureProps {
  step: WorldStep;
  world: WorldPicture;
  /** The creature's. */
  name: string;
}

export function DishPicture({ step, world, name }: DishPictureProps): JSX.Element {
  const text = useMessages(messages);
  const canvasText = useMessages(canvasMessages);
  // Names are put in here, so that typing one or switching language leaves the world running.
  const picture = useMemo(() => {
    const founders = world.summary.founders.map((founder, at) => ({
      ...founder,
      name: at === 0 ? name : text.ancestor,
    }));
    return { ...world, summary: { ...world.summary, founders } };
  }, [world, name, text]);
  const { tick, population } = picture.summary;
  const families = legendOf(picture, 'founder', canvasText).filter(({ key }) => /^\d/.test(key));
  return (
    <figure class="hour-dish">
      <WorldCanvas
        picture={picture}
        layer="energy"
        colouring={step === 'radiation' ? 'genotype' : 'founder'}
      />
      <Progress label={text.time} value={tick} max={TICKS[step]} />
      <figcaption>
        {step === 'radiation' ? (
          <>
            <span>{text.alive(formatNumber(population))}</span>
            <span>{text.kinds(formatNumber(kindsIn(world.summary)))}</span>
          </>
        ) : (
          families.map(({ key, colour, label, count }) => (
            <span key={key}>
              <Swatch colour={colour} /> {label} <b>{formatNumber(count)}</b>
            </span>
          ))
        )}
      </figcaption>
    </figure>
  );
}
