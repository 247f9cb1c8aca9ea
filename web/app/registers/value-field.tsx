import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { toast } from '../ui/index.ts';
import { CommitField } from './commit-field.tsx';
import { messages } from './messages.ts';
import { formatValue, type NumberFormat, parseValue, widestValue } from './numbers.ts';

interface ValueFieldProps {
  label: string;
  value: bigint;
  bits: number;
  format: NumberFormat;
  onEdit?(value: bigint): void;
}

export function ValueField({ label, value, bits, format, onEdit }: ValueFieldProps): JSX.Element {
  const text = useMessages(messages);
  const commit = (typed: string): void => {
    const parsed = parseValue(typed, bits, format);
    if (parsed !== null) {
      onEdit?.(parsed);
      return;
    }
    const least = format === 'signed' ? 1n << BigInt(bits - 1) : 0n;
    const show = (limit: bigint): string => formatValue(limit, bits, format);
    toast(text.badValue(typed, show(least), show(least - 1n)), { tone: 'warning' });
  };
  return (
    <CommitField
      label={label}
      value={formatValue(value, bits, format)}
      width={widestValue(bits, format)}
      onCommit={onEdit && commit}
    />
  );
}
