import type { JSX } from 'preact';
import { languageOf, type Program } from '../../bridge/program/program.ts';
import { Code, ColouredCode } from '../editor/code.tsx';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { loadLanguageView } from '../workbench/languages.ts';

const plain = () => [];

/** A program to read, in any language. It is plain until that language has loaded. */
export function ProgramText(program: Program): JSX.Element {
  const { value } = useLoaded(
    () => Promise.all([loadPageMachine(program.machine), loadLanguageView(program)]),
    `${program.machine} ${languageOf(program)}`,
  );
  if (!value) return <ColouredCode source={program.source} colour={plain} />;
  const [machine, view] = value;
  if (view.Code) return <view.Code source={program.source} />;
  return <Code machine={machine} source={program.source} />;
}
