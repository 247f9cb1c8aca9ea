import type { ComponentChildren, JSX } from 'preact';
import { classes } from './classes.ts';

interface FieldProps {
  label: string;
  hint?: string;
  /** Shown in place of the hint. */
  error?: string;
  /** Puts the label beside the control. */
  inline?: boolean;
  /** One plain input, select or textarea; the base styles dress them. */
  children: ComponentChildren;
}

export function Field({ label, hint, error, inline, children }: FieldProps): JSX.Element {
  return (
    <div class={classes('ui-field', inline && 'is-inline')}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is the child */}
      <label>
        <span>{label}</span>
        {children}
      </label>
      {error ? <small role="alert">{error}</small> : hint && <small>{hint}</small>}
    </div>
  );
}
