import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { moveFocus } from './arrow-keys.ts';
import { classes } from './classes.ts';

interface ChoiceProps<Value> {
  /** Names the group for a screen reader. */
  label: string;
  options: readonly { value: Value; label: ComponentChildren; title?: string }[];
  value: Value;
  onChange(value: Value): void;
  class?: string;
}

/** One choice out of a few, all in view. */
export function Segmented<Value extends string | number>(
  props: ChoiceProps<Value> & { small?: boolean },
): JSX.Element {
  const name = useId();
  return (
    <div
      class={classes('ui-segmented', props.small && 'is-small', props.class)}
      role="radiogroup"
      aria-label={props.label}
    >
      {props.options.map(({ value, label, title }) => (
        <label key={value} title={title}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {label}
        </label>
      ))}
    </div>
  );
}

/** `children` is the content of the chosen tab. */
export function Tabs<Value extends string>(
  props: ChoiceProps<Value> & { actions?: ComponentChildren; children: ComponentChildren },
): JSX.Element {
  const id = useId();
  return (
    <div class={classes('ui-tabs', props.class)}>
      <div class="ui-tabs-head">
        <div
          role="tablist"
          aria-label={props.label}
          onKeyDown={(event) => moveFocus(event, '[role=tab]')?.click()}
        >
          {props.options.map(({ value, label, title }) => (
            <button
              key={value}
              type="button"
              role="tab"
              id={`${id}-${value}`}
              title={title}
              aria-selected={value === props.value}
              aria-controls={id}
              tabIndex={value === props.value ? 0 : -1}
              onClick={() => props.onChange(value)}
            >
              {label}
            </button>
          ))}
        </div>
        {props.actions && <div class="ui-panel-actions">{props.actions}</div>}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${props.value}`} tabIndex={0}>
        {props.children}
      </div>
    </div>
  );
}
