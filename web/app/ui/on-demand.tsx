/** Loading parts of the page when they are first needed, over a network that may fail. */
import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { currentMessages, useMessages } from '../i18n/language.ts';
import { siteUrl } from '../routing/route.ts';
import { Button, Loading, Trouble, toast } from './index.ts';
import { messages } from './messages.ts';

/** Runs `load` again whenever `key` changes. Neither field is set while it is under way. */
export function useLoaded<T>(load: () => Promise<T>, key: unknown): { value?: T; error?: unknown } {
  const [result, setResult] = useState<{ key: unknown; value?: T; error?: unknown }>();
  useEffect(() => {
    let current = true;
    load().then(
      (value) => current && setResult({ key, value }),
      (error) => current && setResult({ key, error }),
    );
    return () => {
      current = false;
    };
  }, [key]);
  return result && result.key === key ? result : {};
}

/** Browsers remember a failed import, so only a reload retries it; but not into an error page. */
async function reloadIfReachable(): Promise<void> {
  const response = await fetch(siteUrl(), { cache: 'no-store' }).catch(() => undefined);
  if (response?.ok) location.reload();
  else toast(currentMessages(messages).stillOffline, { tone: 'warning' });
}

export function LoadFailure({ error }: { error: unknown }): JSX.Element {
  const text = useMessages(messages);
  return (
    <Trouble title={text.notLoaded} reason={text.checkConnection} detail={String(error)}>
      <div class="row">
        <Button variant="primary" onClick={reloadIfReachable}>
          {text.tryAgain}
        </Button>
      </div>
    </Trouble>
  );
}

export function toastLoadFailure(): void {
  const text = currentMessages(messages);
  const action = { label: text.tryAgain, run: reloadIfReachable };
  toast(text.checkConnection, { tone: 'error', action });
}

/** Keeps a failure inside one view, so that the header still leads elsewhere. */
export function ErrorBoundary({ children }: { children: ComponentChildren }): JSX.Element {
  const text = useMessages(messages);
  const [error, reset] = useErrorBoundary((caught) => console.error(caught));
  if (!error) return <>{children}</>;
  return (
    <Trouble title={text.failed} reason={text.workIsSafe} detail={String(error)}>
      <div class="row">
        <Button variant="primary" onClick={reset}>
          {text.tryAgain}
        </Button>
      </div>
    </Trouble>
  );
}

export type Loader<Props> = () => Promise<{ default: ComponentType<Props> }>;

export function OnDemand<Props extends object>(outer: {
  load: Loader<Props>;
  props: Props;
}): JSX.Element {
  const { value, error } = useLoaded(outer.load, outer.load);
  if (error) return <LoadFailure error={error} />;
  return value ? <value.default {...outer.props} /> : <Loading />;
}

export function DialogOnDemand<Props extends { onClose(): void }>(outer: {
  load: Loader<Props>;
  props: Props;
}): JSX.Element | null {
  const { value, error } = useLoaded(outer.load, outer.load);
  useEffect(() => {
    if (!error) return;
    outer.props.onClose();
    toastLoadFailure();
  }, [error]);
  return value ? <value.default {...outer.props} /> : null;
}
