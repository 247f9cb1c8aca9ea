import type { JSX } from 'preact';
import { frontEndOf } from '../../bridge/program/front-end.ts';
import { languageOf, type Program } from '../../bridge/program/program.ts';
import { Code } from '../editor/code.tsx';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { useLesson } from './course/lesson-context.ts';

/** A program to read, in any language. It is plain until that language has loaded. */
export function ProgramText(program: Program): JSX.Element {
  const { machine, source } = program;
  const loaded = useLoaded(() => loadPageFrontEnd(program), `${machine} ${languageOf(program)}`);
  const frontEnd = frontEndOf([useLesson().frontEnd], program) ?? loaded.value;
  if (frontEnd?.language !== 'asm') return <pre class="code">{source}</pre>;
  return <Code machine={frontEnd.machine} source={source} />;
}
