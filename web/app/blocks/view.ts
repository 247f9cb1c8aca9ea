/** The workbench's parts for blocks. Nothing in this folder is part of the first load. */
import { nameCell } from '../c/variables.tsx';
import { BenchEditor } from './bench-editor.tsx';
import { CodePane } from './code-pane.tsx';
import { status } from './status.ts';
import { Variables, values } from './variables.tsx';

export const view = { Editor: BenchEditor, CodePane, Variables, values, nameCell, status };
