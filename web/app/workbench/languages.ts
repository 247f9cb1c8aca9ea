/** The parts of the workbench that differ by language. All but assembly's load on demand. */
import type { ComponentChildren, ComponentType } from 'preact';
import {
  isSourceLanguage,
  languageOf,
  type Program,
  type SourceLanguage,
} from '../../bridge/program/program.ts';
import type { StatusSource } from '../controls/status.tsx';
import type { Debugger } from '../debugger/use-debugger.ts';
import { AssemblyEditor } from '../editor/editor.tsx';
import type { EditorProps } from '../editor/props.ts';
import { ListingPane } from './listing-pane.tsx';

export interface LanguageView {
  Editor(props: EditorProps): ComponentChildren;
  /** A program to read, as in a lesson's text. Without it, it is coloured as assembly. */
  Code?: ComponentType<{ source: string }>;
  /** Stands beside the editor: one element, of the class `workbench-listing`. */
  CodePane: ComponentType<{ debug: Debugger; onContinueIn?(program: Program): void }>;
  Variables?: ComponentType<{ debug: Debugger }>;
  /** What a cell of the machine's own memory holds, in the source's terms. */
  nameCell?(debug: Debugger, address: number): string | undefined;
  /** For an editor that shows them in place. */
  values?(debug: Debugger): EditorProps['values'];
  status?: StatusSource;
}

const VIEWS: Record<SourceLanguage, () => Promise<LanguageView>> = {
  asm: async () => ({ Editor: AssemblyEditor, CodePane: ListingPane }),
  c: async () => (await import('../c/view.ts')).view,
  blocks: async () => (await import('../blocks/view.ts')).view,
};

export async function loadLanguageView(program: Program): Promise<LanguageView> {
  const language = languageOf(program);
  if (isSourceLanguage(language)) return VIEWS[language]();
  throw new Error(`There is no language called "${language}".`);
}
