import type { Extension, StateEffect } from '@codemirror/state';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Language } from '../../i18n/language.ts';
import { definition } from './definition.ts';
import { highlighting } from './highlighting.ts';
import { explaining } from './hover.ts';
import { indentation } from './indentation.ts';
import { messages } from './messages.ts';
import { fetchedOnFocus } from './on-focus.ts';
import type { EditorProps } from './props.ts';

/** What the text editor does in one language alone. */
export interface Mode {
  extensions(frontEnd: FrontEnd): Extension;
  placeholder(language: Language): string;
  /** Brings its own marks up to date with the props. */
  draw?(props: EditorProps, drawn: Partial<EditorProps>): StateEffect<unknown>[];
}

export const ASSEMBLY_MODE: Mode = {
  extensions: ({ machine }) => [
    highlighting(),
    fetchedOnFocus(async ({ state }) =>
      (await import('./completion.tsx')).completion(machine, state.doc),
    ),
    explaining((state, position) =>
      import('./explain.tsx').then(
        ({ explainAt }) => explainAt(machine, state, position),
        () => undefined,
      ),
    ),
    definition(),
    indentation(),
  ],
  placeholder: (language) => messages[language].placeholder,
};
