import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useMessages } from '../i18n/language.ts';
import { Button, Field } from '../ui/index.ts';
import { messages } from './messages.ts';
import './share.css';

interface CopyBoxProps {
  label: string;
  value: string;
  hint?: string;
  /** The main thing in its dialog: it takes the focus. */
  primary?: boolean;
}

async function copy(input: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // A classroom server on plain HTTP has no clipboard API.
    input.select();
    return document.execCommand('copy');
  }
}

/** One line of text with a button that copies it. */
export function CopyBox({ label, value, hint, primary }: CopyBoxProps): JSX.Element {
  const text = useMessages(messages);
  const input = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState<{ value: string; copied: boolean }>();
  const copied = attempt?.value === value ? attempt.copied : undefined;
  const onClick = async (): Promise<void> => {
    if (input.current) setAttempt({ value, copied: await copy(input.current) });
  };
  return (
    <div class="copy-box">
      <Field label={label} hint={hint} error={copied === false ? text.copyFailed : undefined}>
        <input
          ref={input}
          class="mono"
          readOnly
          value={value}
          onFocus={(event) => event.currentTarget.select()}
        />
      </Field>
      <Button
        variant={primary ? 'primary' : 'default'}
        icon={copied ? 'check' : 'copy'}
        autofocus={primary}
        aria-live="polite"
        onClick={onClick}
      >
        {copied ? text.copied : text.copy}
      </Button>
    </div>
  );
}
