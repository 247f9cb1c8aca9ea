import type { JSX } from 'preact';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Button, Progress } from '../ui/index.ts';
import type { Film } from './film.ts';
import { messages } from './messages.ts';

/** Stands in for a world that the worker has not reached, as just after a reload. */
export function Waiting({ film }: { film: Film }): JSX.Element {
  const text = useMessages(messages);
  const error = film.error.value;
  const label = text.computing(formatNumber(100 * film.readiness));
  return (
    <div class="slide-waiting">
      <p role={error ? 'alert' : undefined}>{error ? text.failed(error.message) : label}</p>
      {error ? (
        <Button onClick={() => film.record()}>{text.retry}</Button>
      ) : (
        <Progress label={label} value={film.readiness} />
      )}
    </div>
  );
}
