import { type Signal, signal } from '@preact/signals';
import { stored } from './stored.ts';

/** One of a few choices, remembered between visits. Nothing is stored until it is changed. */
export function preference<const Choice extends string | number | boolean>(
  name: string,
  choices: readonly Choice[],
  initial: NoInfer<Choice>,
): Signal<Choice> {
  const entry = stored<Choice>(`preference:${name}`, {
    version: 1,
    parse: (data) => choices.find((choice) => choice === data),
  });
  const reading = entry.read();
  let known = reading.status === 'ok' ? reading.value : initial;
  const choice = signal(known);
  choice.subscribe((value) => {
    if (value !== known) entry.write(value);
    known = value;
  });
  return choice;
}
