import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';
import './share.css';

/** What the largest QR code holds, at the lowest level of error correction. */
export const QR_CAPACITY = 2953;
/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

function draw(text: string): { size: number; path: string } {
  const { size, data } = encode(text, { ecc: 'L', border: QUIET_ZONE });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return { size, path: squares.join('') };
}

/** As wide as its parent. Says so in words if the link does not fit in a QR code. */
export function QrCode({ link }: { link: string }): JSX.Element {
  const text = useMessages(messages);
  const length = new TextEncoder().encode(link).length;
  const code = useMemo(() => (length > QR_CAPACITY ? undefined : draw(link)), [link, length]);
  if (!code) {
    return (
      <p class="qr-missing">{text.qrTooLong(formatNumber(length), formatNumber(QR_CAPACITY))}</p>
    );
  }
  // Black on white in either theme: many scanners read nothing else.
  return (
    <svg class="qr-code" viewBox={`0 0 ${code.size} ${code.size}`} role="img" aria-label={text.qr}>
      <rect width={code.size} height={code.size} fill="#fff" />
      <path d={code.path} fill="#000" />
    </svg>
  );
}
