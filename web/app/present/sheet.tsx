import type { ComponentChildren, JSX } from 'preact';

export interface Caption {
  title: string;
  /** What to watch for. */
  lead: string;
  /** What came of it, once it has happened. */
  result?: string;
}

/** A slide: its title, a stage, and captions that always take the same room. */
export function Sheet(props: Caption & { children: ComponentChildren }): JSX.Element {
  return (
    <section class="slide">
      <h2>{props.title}</h2>
      <div class="slide-stage">{props.children}</div>
      <div class="slide-caption">
        <p>{props.lead}</p>
        <p class="slide-result" role="status">
          {props.result}
        </p>
      </div>
    </section>
  );
}
