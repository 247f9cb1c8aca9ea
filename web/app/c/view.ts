/** The workbench's parts for C. Nothing in this folder is part of the first load. */
import { AssemblyPane } from './assembly-pane.tsx';
import { CCode } from './code.tsx';
import { CEditor } from './editor.tsx';
import { status } from './status.ts';
import { nameCell, Variables } from './variables.tsx';

export const view = {
  Editor: CEditor,
  Code: CCode,
  CodePane: AssemblyPane,
  Variables,
  nameCell,
  status,
};
