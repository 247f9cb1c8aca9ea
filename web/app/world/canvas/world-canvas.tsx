import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { BodyRecord } from '../../../bridge/world/body-records.ts';
import type { WorldPicture } from '../../../bridge/world/world-picture.ts';
import type { Point, Rectangle } from '../../../bridge/world/world-types.ts';
import { formatNumber, useMessages } from '../../i18n/language.ts';
import { reducedMotion } from '../../theme/theme.ts';
import { Button, classes } from '../../ui/index.ts';
import { palette } from '../legend/palette.ts';
import { Camera, type Shot } from './camera.ts';
import { listenForGestures, ZOOM_STEP } from './gestures.ts';
import { messages } from './messages.ts';
import { Painter } from './painter.ts';
import './canvas.css';

export interface WorldCanvasProps {
  picture: WorldPicture;
  /** Names from the machine's description. By default its first colouring, and no layer. */
  colouring?: string;
  layer?: string;
  /** The key of a group in the legend, to show it alone. */
  highlight?: string;
  /** The id of a body to ring. */
  selected?: number;
  /** The camera glides there whenever this changes. */
  shot?: Shot;
  /** For a host that moves the camera itself, or keeps it. */
  camera?: Camera;
  /** With it the canvas takes the mouse, touch and keys. `body` is as it was seen there. */
  onPick?(place: Point, body: BodyRecord | undefined): void;
  /** Where bodies are close enough to show their units: for `WorldClient.setCloseUp`. */
  onCloseUp?(area: Rectangle | undefined): void;
  class?: string;
}

/** A world, drawn with Canvas 2D. It fills its parent. */
export function WorldCanvas(props: WorldCanvasProps): JSX.Element {
  const { picture, colouring, layer, highlight, selected, shot } = props;
  const text = useMessages(messages);
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useRef<Painter>(null);
  const [camera] = useState(() => props.camera ?? new Camera());
  const latest = useRef(props);
  latest.current = props;
  const interactive = props.onPick !== undefined;
  const [colours, still] = [palette.value, reducedMotion.value];

  useLayoutEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    const own = new Painter(element, camera);
    painter.current = own;
    own.onCloseUp = (area) => latest.current.onCloseUp?.(area);
    const resize = (): void => own.resize(element.clientWidth, element.clientHeight);
    const observer = new ResizeObserver(resize);
    observer.observe(element);
    resize();
    return () => {
      observer.disconnect();
      own.dispose();
    };
  }, []);
  useLayoutEffect(() => {
    painter.current?.show({ picture, colours, colouring, layer, highlight, selected, still });
  }, [picture, colours, colouring, layer, highlight, selected, still]);
  useLayoutEffect(() => {
    if (shot || !props.camera) camera.show(shot);
  }, [shot?.x, shot?.y, shot?.across]);
  useLayoutEffect(() => {
    if (!interactive) return;
    return listenForGestures(canvas.current as HTMLElement, camera, (pixel) => {
      const [place, body] = [camera.toWorld(pixel), painter.current?.bodyAt(pixel)];
      return () => place && latest.current.onPick?.(place, body);
    });
  }, [interactive]);

  return (
    <div class={classes('world-canvas', interactive && 'is-interactive', props.class)}>
      <canvas
        ref={canvas}
        role={interactive ? 'application' : 'img'}
        tabIndex={interactive ? 0 : undefined}
        aria-label={interactive ? text.map : text.picture(formatNumber(picture.summary.population))}
        aria-description={interactive ? text.keys : undefined}
      />
      {interactive && (
        <>
          <span class="world-canvas-sight" />
          <p class="world-canvas-keys">{text.keys}</p>
          <div class="world-canvas-zoom">
            <Button
              small
              icon="plus"
              label={text.zoomIn}
              onClick={() => camera.zoomBy(ZOOM_STEP)}
            />
            <Button
              small
              icon="minus"
              label={text.zoomOut}
              onClick={() => camera.zoomBy(1 / ZOOM_STEP)}
            />
            <Button small icon="fullscreen" label={text.whole} onClick={() => camera.show()} />
          </div>
        </>
      )}
    </div>
  );
}
