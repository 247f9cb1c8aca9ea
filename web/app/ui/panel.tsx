import type { ComponentChildren, JSX } from 'preact';
import { classes } from './classes.ts';

interface PanelProps {
  title: string;
  /** Shown at the far end of the heading. */
  actions?: ComponentChildren;
  /** No padding round the content. */
  flush?: boolean;
  class?: string;
  children: ComponentChildren;
}

export function Panel({ title, actions, flush, class: extra, children }: PanelProps): JSX.Element {
  return (
    <section class={classes('ui-panel', extra)} aria-label={title}>
      <div class="ui-panel-head">
        <h2 class="caption">{title}</h2>
        {actions && <div class="ui-panel-actions">{actions}</div>}
      </div>
      <div class={classes('ui-panel-body', flush && 'is-flush')}>{children}</div>
    </section>
  );
}
