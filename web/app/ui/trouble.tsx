import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './icon.tsx';

interface TroubleProps {
  title: string;
  reason: string;
  /** An error's own words, for a bug report. */
  detail?: string;
  /** What the user can do about it. */
  children?: ComponentChildren;
}

/** Stands in for a whole view that cannot be shown. */
export function Trouble({ title, reason, detail, children }: TroubleProps): JSX.Element {
  return (
    <section class="ui-trouble stack">
      <h2>
        <Icon name="warning" /> {title}
      </h2>
      <p role="alert">{reason}</p>
      {detail && <code class="muted">{detail}</code>}
      {children}
    </section>
  );
}
