/** The entries of `examples/scenarios/index.json`, whose programs are files in `examples/`. */
import type { Catalog, Language } from '../../i18n/language.ts';
import { readScenario, type Scenario } from './scenario.ts';
import type { Laws } from './world-types.ts';

interface ExampleProgram {
  name: Catalog<string>;
  /** From `examples/`. */
  file: string;
  /** Assembly if left out. */
  language?: string;
  copies: number;
  random?: true;
}

export interface ExampleScenario {
  name: string;
  title: Catalog<string>;
  /** Asks for a prediction. Neither it nor the title gives the answer away. */
  question: Catalog<string>;
  /** The answer: a sentence on what happens. */
  watch: Catalog<string>;
  /** The colouring, the layer and the chart that show it best. */
  colour: string;
  layer?: string;
  chart?: string;
  machine?: string;
  seed: number;
  laws: Laws;
  programs: ExampleProgram[];
  events?: ({ tick: number } & ({ add: ExampleProgram } | { law: string; value: number }))[];
  /** By then it has happened. */
  ticks: number;
}

/** At tick 0. `read` gives the text of a file in `examples/`. */
export async function scenarioOfExample(
  example: ExampleScenario,
  read: (file: string) => string | Promise<string>,
  language: Language = 'en',
): Promise<Scenario> {
  const program = async ({
    name,
    file,
    language: writtenIn,
    copies,
    random,
  }: ExampleProgram): Promise<unknown> => ({
    name: name[language],
    language: writtenIn,
    source: await read(file),
    copies,
    random,
  });
  const events = (example.events ?? []).map(async (event) =>
    'add' in event ? { ...event, add: await program(event.add) } : event,
  );
  return readScenario({
    ...example,
    name: example.title[language],
    programs: await Promise.all(example.programs.map(program)),
    events: await Promise.all(events),
  });
}
