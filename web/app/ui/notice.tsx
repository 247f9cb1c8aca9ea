import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { Button } from './button.tsx';
import { classes } from './classes.ts';
import { Icon } from './icon.tsx';
import { messages } from './messages.ts';

export type Tone = 'info' | 'success' | 'warning' | 'error';

interface BannerProps {
  tone?: Tone;
  actions?: ComponentChildren;
  onDismiss?(): void;
  class?: string;
  children: ComponentChildren;
}

/** A message that stays in place for as long as it is true. */
export function Banner(props: BannerProps): JSX.Element {
  const { tone = 'info', actions, onDismiss, children } = props;
  const text = useMessages(messages);
  return (
    <div
      class={classes('ui-banner', `is-${tone}`, props.class)}
      role={tone === 'error' ? 'alert' : 'status'}
    >
      <Icon name={tone} />
      <div class="ui-banner-text">{children}</div>
      {actions && <div class="row">{actions}</div>}
      {onDismiss && (
        <Button variant="quiet" small icon="close" label={text.dismiss} onClick={onDismiss} />
      )}
    </div>
  );
}

interface Toast {
  message: string;
  tone?: Tone;
  action?: { label: string; run(): void };
}

const TOAST_MS = 6000;
const MOST_TOASTS = 3;
const toasts = signal<Toast[]>([]);

function dismiss(gone: Toast): void {
  toasts.value = toasts.peek().filter((other) => other !== gone);
}

/** Takes down a toast whose offer no longer holds. */
export function withdrawToast(message: string): void {
  toasts.value = toasts.peek().filter((other) => other.message !== message);
}

/** A passing message. Errors and those with an action stay until they are dismissed. */
export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  const added = { message, ...options };
  withdrawToast(message);
  toasts.value = [...toasts.peek(), added].slice(-MOST_TOASTS);
  if (added.tone !== 'error' && !added.action) setTimeout(() => dismiss(added), TOAST_MS);
}

export function Toasts(): JSX.Element {
  const act = (shown: Toast): void => {
    dismiss(shown);
    shown.action?.run();
  };
  return (
    <div class="ui-toasts" aria-live="polite">
      {toasts.value.map((shown) => (
        <Banner
          key={shown.message}
          tone={shown.tone}
          onDismiss={() => dismiss(shown)}
          actions={
            shown.action && (
              <Button small onClick={() => act(shown)}>
                {shown.action.label}
              </Button>
            )
          }
        >
          {shown.message}
        </Banner>
      ))}
    </div>
  );
}
