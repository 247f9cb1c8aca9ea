import { cppLanguage } from '@codemirror/lang-cpp';
import { highlightTree } from '@lezer/highlight';
import type { JSX } from 'preact';
import { ColouredCode, type Stretch } from '../editor/code.tsx';
import { COLOURS } from './mode.tsx';

function colour(text: string): Stretch[] {
  const stretches: Stretch[] = [];
  highlightTree(cppLanguage.parser.parse(text), COLOURS, (from, to, classes) => {
    stretches.push({ from, to, class: classes });
  });
  return stretches;
}

/** C to read, coloured as in the editor. */
export function CCode({ source }: { source: string }): JSX.Element {
  return <ColouredCode source={source} colour={colour} />;
}
