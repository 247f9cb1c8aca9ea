import type { JSX } from 'preact';
import type { Outcome } from '../../experiments/why/rematch.ts';
import { formatNumber } from '../i18n/language.ts';

export const percent = (share: number): string => `${formatNumber(100 * share)}%`;

/** A dot for each seed, on a line from none of the survivors to all. Say the same in text. */
export function Shares({ outcome }: { outcome?: Outcome }): JSX.Element {
  return (
    <span class="why-shares" aria-hidden="true">
      {outcome?.shares.map(
        (share, seed) => share !== null && <i key={seed} style={{ left: `${100 * share}%` }} />,
      )}
    </span>
  );
}
