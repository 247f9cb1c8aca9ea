import type { JSX } from 'preact';
import type { ExampleScenario } from '../../bridge/world/scenario-examples.ts';
import { language, useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

/** A bundled scenario asks for a prediction, and keeps its answer until that is asked for. */
export function Question({ example }: { example: ExampleScenario }): JSX.Element {
  const text = useMessages(messages);
  return (
    <section class="world-section world-watch">
      <h3 class="caption">{text.watchFor}</h3>
      <p>{example.question[language.value]}</p>
      <details key={example.name}>
        <summary>{text.showAnswer}</summary>
        <p>{example.watch[language.value]}</p>
      </details>
    </section>
  );
}
