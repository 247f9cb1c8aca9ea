/** The ways in: pasted text, files, the user's own programs, and the ancestor as a yardstick. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { findProgramLinks } from '../../bridge/links/link-finder.ts';
import { dialectOfFile } from '../../bridge/machines/front-ends.ts';
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { loadExample } from '../examples/examples.ts';
import { useMessages } from '../i18n/language.ts';
import { pickFiles } from '../storage/files.ts';
import { useFileDrop } from '../ui/file-drop.ts';
import { Button, classes, Field } from '../ui/index.ts';
import { toastLoadFailure } from '../ui/on-demand.tsx';
import { readProgramFile } from '../workspace/program-files.ts';
import { type Entry, entryOfLink, judge, withBytes } from './entries.ts';
import { messages } from './messages.ts';
import { OwnPrograms } from './own-programs.tsx';
import { addEntries } from './store.ts';

/** A program, or text with links in it, such as a saved chat or a form's CSV. */
async function entriesOfFile(frontEnds: FrontEnd[], file: File): Promise<Entry[]> {
  const origin = file.name;
  let entry: Entry;
  try {
    const program = await readProgramFile(file, DEFAULT_MACHINE);
    entry = { name: program.name, origin, program };
  } catch (error) {
    return [{ name: origin, origin, badFile: (error as Error).message }];
  }
  if ('bytes' in judge(frontEnds, entry) || dialectOfFile(origin)) return [entry];
  const links = findProgramLinks(entry.program.source);
  if (links.length === 0) return [entry];
  return links.map((link) => entryOfLink({ ...link, context: link.context || origin }));
}

export function Intake({ frontEnds }: { frontEnds: FrontEnd[] }): JSX.Element {
  const text = useMessages(messages);
  const [typed, setTyped] = useState('');
  const [outcome, setOutcome] = useState<{ found: number; added: number }>();

  const add = (entries: Entry[]): void =>
    setOutcome({
      found: entries.length,
      added: addEntries(entries.map((entry) => withBytes(frontEnds, entry))),
    });
  const addLinks = (pasted: string): void => {
    const links = findProgramLinks(pasted);
    add(links.map(entryOfLink));
    if (links.length > 0) setTyped('');
  };
  const addFiles = async (files: File[]): Promise<void> => {
    if (files.length === 0) return;
    add((await Promise.all(files.map((file) => entriesOfFile(frontEnds, file)))).flat());
  };
  const addProgram = (program: NamedProgram): void =>
    add([{ name: program.name, origin: program.name, program }]);
  const addAncestor = async (): Promise<void> => {
    const program = await loadExample('ancestor').catch(toastLoadFailure);
    if (program) addProgram(program);
  };
  const dragging = useFileDrop(addFiles);

  return (
    <div class={classes('tournament-intake stack', dragging && 'is-dragging')}>
      <Field label={text.pasteLabel}>
        <textarea
          rows={3}
          value={typed}
          placeholder={dragging ? text.dropHere : text.pasteHint}
          spellcheck={false}
          onInput={({ currentTarget: { value }, inputType }) => {
            setTyped(value);
            if (/^insertFrom(Paste|Drop)/.test(inputType ?? '')) addLinks(value);
          }}
        />
      </Field>
      <div class="row">
        <Button icon="link" onClick={() => addLinks(typed)}>
          {text.addLinks}
        </Button>
        <Button icon="folder" onClick={() => pickFiles({ multiple: true }).then(addFiles)}>
          {text.chooseFiles}
        </Button>
        <OwnPrograms onChoose={addProgram} />
        <Button icon="plus" title={text.ancestorHint} onClick={addAncestor}>
          {text.addAncestor}
        </Button>
      </div>
      <p class="tournament-outcome muted" role="status">
        {outcome &&
          (outcome.found === 0
            ? text.noLinks
            : text.added(outcome.added, outcome.found - outcome.added))}
      </p>
    </div>
  );
}
