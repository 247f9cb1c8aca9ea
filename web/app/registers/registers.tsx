import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { MachineDescription } from '../../bridge/program/machine-types.ts';
import { useMessages } from '../i18n/language.ts';
import { classes } from '../ui/index.ts';
import { formatEnergy } from './energy.ts';
import { messages } from './messages.ts';
import { numberFormat } from './number-format.ts';
import { ValueField } from './value-field.tsx';
import './registers.css';

export interface RegistersProps {
  description: MachineDescription;
  snapshot: Snapshot;
  /** Without it the registers are read-only. */
  onEdit?(name: string, value: bigint): void;
}

/** The values one step ago, if that step is the one that was shown before this. */
function useValuesBefore(snapshot: Snapshot): string[] | undefined {
  const seen = useRef<{ now: Snapshot; before?: string[] }>({ now: snapshot });
  const { now, before } = seen.current;
  const moved = snapshot.step - now.step;
  seen.current = {
    now: snapshot,
    before: moved === 0 ? before : moved === 1 ? now.registers : undefined,
  };
  return seen.current.before;
}

/** Registers, flags and energy. It takes its size from the font size around it. */
export function Registers({ description, snapshot, onEdit }: RegistersProps): JSX.Element {
  const text = useMessages(messages);
  const before = useValuesBefore(snapshot);
  const { energy, body } = snapshot;
  return (
    <fieldset class="registers" aria-label={text.registers}>
      {description.registers.map(({ name, bits }, index) => {
        const digits = snapshot.registers[index] ?? '0';
        const value = BigInt(digits);
        const changed = before !== undefined && before[index] !== digits;
        return (
          <div key={name} class={classes('register', changed && 'is-changed')} translate={false}>
            <span class="register-name">{name}</span>
            {bits === 1 ? (
              <button
                type="button"
                class="register-flag mono"
                aria-label={text.flag(name)}
                aria-pressed={value === 1n}
                aria-disabled={!onEdit}
                onClick={() => onEdit?.(name, 1n - value)}
              >
                {digits}
              </button>
            ) : (
              <ValueField
                label={text.register(name)}
                value={value}
                bits={bits}
                format={numberFormat.value}
                onEdit={onEdit && ((edited) => onEdit(name, edited))}
              />
            )}
          </div>
        );
      })}
      <div class="registers-energy">
        {body && body.store !== null && <Energy name={text.store} hundredths={body.store} />}
        {energy && <Energy name={text.spent} hundredths={energy.spent} />}
      </div>
    </fieldset>
  );
}

const MOST_SHOWN_IN_FULL = 100_000_00;

function Energy({ name, hundredths }: { name: string; hundredths: number }): JSX.Element {
  return (
    <div class="register">
      <span class="register-name">{name}</span>
      <span class="register-reading mono" translate={false}>
        {formatEnergy(hundredths, hundredths >= MOST_SHOWN_IN_FULL)} E
      </span>
    </div>
  );
}
