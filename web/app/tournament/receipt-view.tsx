import type { JSX } from 'preact';
import { language, useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { messages } from './messages.ts';
import { FATES, type Line } from './receipt.ts';

interface ReceiptProps {
  lines: Line[];
  ofLinks: boolean;
  onEnter(line: Line): void;
  onDismiss(): void;
}

/** Those that were entered are in the list below, so only the others are named here. */
export function ReceiptView({ lines, ofLinks, onEnter, onDismiss }: ReceiptProps): JSX.Element {
  const text = useMessages(messages);
  const groups = FATES.map((fate) => ({ fate, own: lines.filter((line) => line.fate === fate) }))
    .filter(({ fate, own }) => own.length > 0 || fate === 'entered')
    .map((group) => ({ ...group, title: text.fates[group.fate](group.own.length) }));
  const titles = groups.map(({ title }) => title);
  return (
    <div class="tournament-receipt">
      <strong>{text.receipt(lines.length, ofLinks, titles)}</strong>
      <Button small variant="quiet" icon="close" label={text.hideReceipt} onClick={onDismiss} />
      {groups.slice(1).map(({ fate, title, own }) => (
        <div key={fate}>
          <span class="caption">{title}</span>
          <ul>
            {own.map((line, at) => (
              <li key={at}>
                <b>{line.sender || text.linkNumber(lines.indexOf(line) + 1)}</b>:{' '}
                {line.cause?.(language.value)}{' '}
                {line.entry && (
                  <Button small onClick={() => onEnter(line)}>
                    {text.enterAnyway}
                  </Button>
                )}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
