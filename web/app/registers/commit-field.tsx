import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { classes } from '../ui/index.ts';
import { isComposing } from '../ui/keys.ts';
import './registers.css';

interface CommitFieldProps {
  label: string;
  value: string;
  /** In characters. */
  width: number;
  class?: string;
  /** Without it the field is read-only. */
  onCommit?(typed: string): void;
}

/** Shows a live value and takes a new one: Enter or leaving commits, Escape gives up. */
export function CommitField(props: CommitFieldProps): JSX.Element {
  const { label, value, width, onCommit } = props;
  const [draft, setDraft] = useState<string | null>(null);
  const field = useRef<HTMLInputElement>(null);
  // A new value drops the selection, and what is typed next would be added to its end.
  useLayoutEffect(() => {
    if (draft === null && document.activeElement === field.current) field.current?.select();
  }, [value]);
  const commit = (): void => {
    setDraft(null);
    if (draft !== null && draft !== value && draft.trim() !== '') onCommit?.(draft);
  };
  return (
    <input
      ref={field}
      class={classes('commit-field mono', props.class)}
      style={{ '--characters': width }}
      aria-label={label}
      value={draft ?? value}
      readOnly={!onCommit}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      onFocus={(event) => event.currentTarget.select()}
      onInput={(event) => setDraft(event.currentTarget.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (isComposing(event)) return;
        if (event.key === 'Enter') commit();
        if (event.key === 'Escape') setDraft(null);
      }}
    />
  );
}
