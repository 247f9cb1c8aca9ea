/** Pan, zoom and pick, by mouse, touch and keys. */
import type { Point } from '../../../bridge/world/world-types.ts';
import type { Camera } from './camera.ts';

export const ZOOM_STEP = 1.6;
/** A press that moves no further than this is a click. */
const CLICK_PIXELS = 5;
const KEY_PIXELS = 40;
const FINE_KEY_PIXELS = 8;
const WHEEL_LINE_PIXELS = 32;

const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Notes what is at a pixel now, and gives what picks it. By the end of a click it has moved on. */
type Aim = (pixel: Point) => () => void;

function actOnKey(event: KeyboardEvent, camera: Camera, aim: Aim): boolean {
  const direction = DIRECTIONS[event.key];
  const pixels = event.shiftKey ? FINE_KEY_PIXELS : KEY_PIXELS;
  if (direction) camera.pan(direction[0] * pixels, direction[1] * pixels);
  else if (event.key === '+' || event.key === '=') camera.zoomBy(ZOOM_STEP);
  else if (event.key === '-') camera.zoomBy(1 / ZOOM_STEP);
  else if (event.key === 'Home' || event.key === '0') camera.show();
  else if (event.key === 'Enter')
    aim({ x: camera.screen.width / 2, y: camera.screen.height / 2 })();
  else return false;
  return true;
}

/** Returns what stops listening. */
export function listenForGestures(element: HTMLElement, camera: Camera, aim: Aim): () => void {
  const stop = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal: stop.signal, passive: false });
  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const pointers = new Map<number, Point>();
  /** While the press may still be a click. */
  let pick: (() => void) | undefined;

  on('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    pick = pointers.size === 1 ? aim(pixelOf(event)) : undefined;
  });
  on('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), pixelOf(event)];
    if (!from || (pick && distance(from, to) <= CLICK_PIXELS)) return;
    pick = undefined;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((pointer) => pointer !== to);
    camera.pan((to.x - from.x) / pointers.size, (to.y - from.y) / pointers.size);
    if (!other) return;
    const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
    camera.zoomAt(middle, Math.max(1, distance(to, other)) / Math.max(1, distance(from, other)));
  });
  on('pointerup', (event) => {
    if (pointers.delete(event.pointerId)) pick?.();
  });
  on('pointercancel', (event) => pointers.delete(event.pointerId));
  on('wheel', (event) => {
    event.preventDefault();
    const pixels =
      event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PIXELS);
    // A pinch on a touchpad arrives as small turns of the wheel with Ctrl.
    camera.zoomAt(pixelOf(event), 2 ** (-pixels / (event.ctrlKey ? 100 : 300)));
  });
  on('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (actOnKey(event, camera, aim)) event.preventDefault();
  });
  return () => stop.abort();
}
