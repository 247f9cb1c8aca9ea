/** The ways in: pasted text, files, the user's own programs, and the ancestor as a yardstick. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type FoundLink, findLinks } from '../../bridge/links/link-finder.ts';
import { dialectOfFile } from '../../bridge/machines/front-ends.ts';
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { loadExample } from '../examples/examples.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { useStockNames } from '../share/stock-names.ts';
import { pickFiles } from '../storage/files.ts';
import { useFileDrop } from '../ui/file-drop.ts';
import { Button, classes, Field } from '../ui/index.ts';
import { toastLoadFailure } from '../ui/on-demand.tsx';
import { readProgramFile } from '../workspace/program-files.ts';
import { type Entry, judge, MOST_ENTRIES, withBytes } from './entries.ts';
import { messages } from './messages.ts';
import { OwnPrograms } from './own-programs.tsx';
import {
  type Arrival,
  arrivalsOf,
  asAnotherSenders,
  type Line,
  receiptOf,
  withoutRepeats,
} from './receipt.ts';
import { ReceiptView } from './receipt-view.tsx';
import { addEntries, tournament } from './store.ts';

const MOST_PASTED_CHARACTERS = 5_000_000;

/** A program, or text with links in it, such as a saved chat or a form's CSV. */
async function readFile(frontEnds: FrontEnd[], file: File): Promise<Entry | FoundLink[]> {
  const origin = file.name;
  let entry: Entry;
  try {
    const program = await readProgramFile(file, DEFAULT_MACHINE);
    entry = { name: program.name, origin, program };
  } catch (error) {
    return { name: origin, origin, badFile: (error as Error).message };
  }
  if ('bytes' in judge(frontEnds, entry) || dialectOfFile(origin)) return entry;
  const links = findLinks(entry.program.source);
  if (links.every((link) => 'problem' in link && link.problem === 'otherAddress')) return entry;
  return links.map((link) => ({ ...link, sender: link.sender || origin }));
}

export function Intake({ frontEnds }: { frontEnds: FrontEnd[] }): JSX.Element {
  const text = useMessages(messages);
  const [typed, setTyped] = useState('');
  const [receipt, setReceipt] = useState<{ lines: Line[]; ofLinks: boolean }>();
  const [refusal, setRefusal] = useState<'noLinks' | 'tooLong' | 'listFull'>();
  const isStock = useStockNames(DEFAULT_MACHINE);

  const refuse = (why: typeof refusal): void => {
    setRefusal(why);
    setReceipt(undefined);
  };
  /** Returns whether they were taken. */
  const add = (arrivals: Arrival[], ofLinks = false): boolean => {
    const { entries } = tournament.peek();
    const fresh = withoutRepeats(entries, arrivals);
    const isFull = entries.length + fresh.length > MOST_ENTRIES;
    refuse(isFull ? 'listFull' : undefined);
    if (isFull) return false;
    setReceipt({ lines: receiptOf(frontEnds, entries, arrivals), ofLinks });
    addEntries(fresh.map((entry) => withBytes(frontEnds, entry)));
    return true;
  };
  const addLinks = (pasted: string): void => {
    const links = pasted.length <= MOST_PASTED_CHARACTERS ? findLinks(pasted) : undefined;
    if (!links?.length) refuse(links ? 'noLinks' : 'tooLong');
    else if (add(arrivalsOf(links, isStock), true)) setTyped('');
  };
  const addFiles = async (files: File[]): Promise<void> => {
    if (files.length === 0) return;
    const read = await Promise.all(files.map((file) => readFile(frontEnds, file)));
    add(
      read.flatMap((each) => (Array.isArray(each) ? arrivalsOf(each, isStock) : { entry: each })),
    );
  };
  const addProgram = (program: NamedProgram): unknown =>
    add([{ entry: { name: program.name, origin: program.name, program } }]);
  const enterAnyway = (line: Line): void => {
    if (!receipt || !line.entry) return;
    addEntries([withBytes(frontEnds, asAnotherSenders(line.entry, tournament.peek().entries))]);
    const lines = receipt.lines.map((each) =>
      each === line ? { ...line, fate: 'entered' as const } : each,
    );
    setReceipt({ ...receipt, lines });
  };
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
      <div class="tournament-outcome" role="status">
        {refusal === 'noLinks' && text.noLinks}
        {refusal === 'tooLong' && text.tooLong(formatNumber(MOST_PASTED_CHARACTERS))}
        {refusal === 'listFull' && text.listFull(MOST_ENTRIES)}
        {receipt && (
          <ReceiptView {...receipt} onEnter={enterAnyway} onDismiss={() => setReceipt(undefined)} />
        )}
      </div>
    </div>
  );
}
