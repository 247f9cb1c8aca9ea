import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useMessages } from '../i18n/language.ts';
import { Button, classes } from '../ui/index.ts';
import { isComposing } from '../ui/keys.ts';
import { pure } from '../ui/pure.ts';
import { messages } from './messages.ts';
import './console.css';

interface ConsoleProps {
  output: string;
  unread: string;
  waiting: boolean;
  onInput(text: string): void;
  onEndInput(): void;
}

export const Console = pure(({ output, unread, waiting, ...on }: ConsoleProps): JSX.Element => {
  const text = useMessages(messages);
  const [typed, setTyped] = useState('');
  const paper = useRef<HTMLPreElement>(null);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (output) paper.current?.scrollTo(0, paper.current.scrollHeight);
  }, [output]);
  useEffect(() => {
    // Someone who is typing in the editor keeps the keyboard.
    if (waiting && !document.activeElement?.closest('[contenteditable]')) field.current?.focus();
  }, [waiting]);
  const send = (): void => {
    on.onInput(`${typed}\n`);
    setTyped('');
  };
  return (
    <div class={classes('console', waiting && 'is-waiting')}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <pre ref={paper} role="log" tabIndex={0} aria-label={text.output} data-empty={text.noOutput}>
        {output}
      </pre>
      {unread && (
        <p class="console-unread">
          <span class="muted">{text.unread}</span> <span class="mono">{unread}</span>
        </p>
      )}
      <div class="console-input">
        <input
          ref={field}
          class="mono"
          aria-label={text.input}
          placeholder={waiting ? text.waiting : text.inputHint}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && !isComposing(event) && send()}
        />
        <Button small onClick={send}>
          {text.send}
        </Button>
        <Button small variant="quiet" title={text.endHint} onClick={on.onEndInput}>
          {text.end}
        </Button>
      </div>
    </div>
  );
});
