import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { useMessages } from '../i18n/language.ts';
import { classes } from '../ui/index.ts';
import { isComposing } from '../ui/keys.ts';
import { panelMessages } from './panel-messages.ts';
import { wholeNumber } from './whole-number.ts';

interface NumberFieldProps {
  label: string;
  unit?: string;
  about?: string;
  value: number;
  least: number;
  most: number;
  /** Shown beside a value that is not this. */
  usual?: number;
  onCommit(value: number): void;
}

/** Goes to a field whose value is out of range, beside which the reason stands. False if there is none. */
export function focusRefusedNumber(): boolean {
  const field = document.querySelector<HTMLElement>('.world-number [aria-invalid=true]');
  field?.focus();
  return field !== null;
}

/** Enter or leaving commits, and Escape gives up. A value out of range stays, with the reason. */
export function NumberField(props: NumberFieldProps): JSX.Element {
  const { label, value, least, most, usual } = props;
  const text = useMessages(panelMessages);
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const typed = draft === undefined ? value : wholeNumber(draft, least, most);
  // By what is typed: a line that came on leaving would move the button that is being pressed.
  const isUnusual = usual !== undefined && usual !== typed;
  const commit = (): void => {
    if (typed === undefined) return;
    setDraft(undefined);
    if (typed !== value) props.onCommit(typed);
  };
  return (
    <div class={classes('world-number', isUnusual && 'is-unusual')}>
      <span>
        <label for={id}>{label}</label> <small class="muted">{props.unit}</small>
      </span>
      <input
        id={id}
        inputMode="numeric"
        autocomplete="off"
        value={draft ?? value}
        aria-invalid={typed === undefined}
        aria-describedby={`${id}-about`}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onBlur={commit}
        onKeyDown={(event) => {
          if (isComposing(event)) return;
          if (event.key === 'Enter') commit();
          if (event.key === 'Escape') setDraft(undefined);
        }}
      />
      <small id={`${id}-about`} class="muted" role={typed === undefined ? 'alert' : undefined}>
        {typed === undefined
          ? text.wholeNumber(least, most)
          : [props.about, isUnusual && text.usually(usual)].filter(Boolean).join(' ')}
      </small>
    </div>
  );
}

interface SwitchFieldProps extends Pick<NumberFieldProps, 'label' | 'about'> {
  isOn: boolean;
  onChange(isOn: boolean): void;
}

/** In the place of a NumberField whose number is 0 or 1. */
export function SwitchField({ label, about, isOn, onChange }: SwitchFieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="world-number">
      <label for={id}>{label}</label>
      <input
        id={id}
        class="world-switch"
        type="checkbox"
        role="switch"
        checked={isOn}
        aria-checked={isOn}
        aria-describedby={`${id}-about`}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <small id={`${id}-about`} class="muted">
        {about}
      </small>
    </div>
  );
}
