import type { JSX } from 'preact';

/** A row of facts, each under its name. */
export function Readings({ facts }: { facts: [name: string, value: string][] }): JSX.Element {
  return (
    <dl class="world-readings world-facts">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd title={value}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
