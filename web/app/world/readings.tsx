import type { ComponentChildren, JSX } from 'preact';
import { classes } from '../ui/index.ts';

interface ReadingsProps {
  facts: [name: string, value: ComponentChildren][];
  class?: string;
}

/** A row of facts, each under its name. */
export function Readings(props: ReadingsProps): JSX.Element {
  return (
    <dl class={classes('world-readings world-facts', props.class)}>
      {props.facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd title={typeof value === 'string' ? value : undefined}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
