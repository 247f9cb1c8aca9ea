import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useMessages } from '../i18n/language.ts';
import { isComposing } from '../ui/keys.ts';
import { messages } from './messages.ts';

const LONGEST_NAME = 120;

/** Renames in place. Enter or leaving gives the new name; Escape, or no change, gives none. */
export function NameInput(props: { name: string; onDone(name?: string): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const done = useRef(false);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const finish = (typed = ''): void => {
    if (done.current) return;
    done.current = true;
    const name = typed.trim();
    props.onDone(name && name !== props.name ? name : undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // These keys belong to an input method while it is composing.
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    finish(event.key === 'Enter' ? input.current?.value : undefined);
  };
  return (
    <input
      ref={input}
      class="name-input"
      aria-label={useMessages(messages).name}
      defaultValue={props.name}
      maxLength={LONGEST_NAME}
      onKeyDown={onKeyDown}
      onBlur={(event) => finish(event.currentTarget.value)}
    />
  );
}

/** A ref for the button that began the renaming, which takes back a focus that would be lost. */
export function useFocusAfter(renaming: boolean): (button: HTMLElement | null) => void {
  const began = useRef(false);
  if (renaming) began.current = true;
  return (button) => {
    if (!button || renaming || !began.current) return;
    began.current = false;
    if (document.activeElement === document.body) button.focus();
  };
}
