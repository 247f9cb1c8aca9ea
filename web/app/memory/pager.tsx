import type { JSX } from 'preact';
import type { MemoryView } from '../../bridge/debug/snapshot-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { CommitField } from '../registers/commit-field.tsx';
import { formatAddress, parseValue } from '../registers/numbers.ts';
import { Button, toast } from '../ui/index.ts';
import { messages } from './messages.ts';

/** Cells in one page of a memory that is too large to show whole. */
export function pageCells(description: MachineDescription): number {
  return description.cellBytes === 1 ? 256 : 64;
}

interface PagerProps {
  description: MachineDescription;
  memory: MemoryView;
  /** Asks for the page that holds an address. */
  onShow(address: number): void;
}

export function Pager({ description, memory, onShow }: PagerProps): JSX.Element {
  const text = useMessages(messages);
  const { start, size } = memory;
  const end = start + pageCells(description);
  const goTo = (typed: string): void => {
    const address = parseValue(typed, 32, 'hex');
    if (address !== null && address < size) onShow(Number(address));
    else toast(text.badAddress(typed, formatAddress(size - 1, size)), { tone: 'warning' });
  };
  return (
    <div class="pager">
      <Button
        small
        icon="left"
        label={text.previousPage}
        aria-disabled={start === 0}
        onClick={() => start > 0 && onShow(start - pageCells(description))}
      />
      <Button
        small
        icon="right"
        label={text.nextPage}
        aria-disabled={end >= size}
        onClick={() => end < size && onShow(end)}
      />
      <CommitField
        label={text.goToAddress}
        value={formatAddress(start, size)}
        width={6}
        onCommit={goTo}
      />
      <span class="muted">
        {text.pageEnd(formatAddress(Math.min(end, size) - 1, size), formatNumber(size))}
      </span>
      <Button small icon="target" label={text.goToPc} onClick={() => onShow(memory.pc)} />
    </div>
  );
}
