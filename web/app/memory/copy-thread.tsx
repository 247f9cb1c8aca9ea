import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** An arc across the heatmap, from a cell of the parent to the child's cell that it was copied to. */
export function CopyThread({ from, to }: { from: number; to: number }): JSX.Element {
  const path = useRef<SVGPathElement>(null);
  useLayoutEffect(() => {
    const picture = path.current?.closest('.heatmap-pair');
    if (!picture) return;
    // The observer also reports once at the start, when layout is done and measuring is free.
    const observer = new ResizeObserver(() => {
      const frame = picture.getBoundingClientRect();
      const topOf = (side: string, address: number): [number, number] => {
        const cell = picture.querySelector(`.is-${side} [data-address="${address}"]`);
        const { left, top, width } = cell?.getBoundingClientRect() ?? frame;
        return [left + width / 2 - frame.left, top - frame.top];
      };
      const [x1, y1] = topOf('own', from);
      const [x2, y2] = topOf('child', to);
      const bend = [(x1 + x2) / 2 + (y2 - y1) / 5, (y1 + y2) / 2 - (x2 - x1) / 5];
      path.current?.setAttribute('d', `M${x1} ${y1}Q${bend.join(' ')} ${x2} ${y2}`);
    });
    observer.observe(picture);
    return () => observer.disconnect();
  }, [from, to]);
  return (
    <svg class="copy-thread" aria-hidden="true">
      <path ref={path} />
    </svg>
  );
}
