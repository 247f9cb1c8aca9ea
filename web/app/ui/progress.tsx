import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

interface ProgressProps {
  /** For a screen reader; show the figure in text nearby. */
  label: string;
  value: number;
  max?: number;
}

export function Progress({ label, value, max = 1 }: ProgressProps): JSX.Element {
  return <progress class="ui-progress" aria-label={label} value={value} max={max} />;
}

/** Fills its parent while something loads. It fades in late, so a quick load shows nothing. */
export function Loading(): JSX.Element {
  return (
    <div class="ui-loading" role="status">
      {useMessages(messages).loading}
    </div>
  );
}
