import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DEFAULT_MACHINE } from '../../bridge/machines/index.ts';
import type { NamedProgram } from '../../bridge/program/program.ts';
import { useMessages } from '../i18n/language.ts';
import { classes, Icon } from '../ui/index.ts';
import { unsavedDrafts } from './drafts.ts';
import { machineName } from './machine-names.ts';
import { messages } from './messages.ts';
import { NameInput, useFocusAfter } from './name-input.tsx';
import type { Place } from './place.ts';
import { editProgram } from './workspace.ts';

/** The open program's name, which a click renames, and whether it is safe. */
export function ProgramTitle(props: { place: Place; program: NamedProgram }): JSX.Element {
  const { place } = props;
  const { name, machine } = props.program;
  const text = useMessages(messages);
  const [renaming, setRenaming] = useState(false);
  const button = useFocusAfter(renaming);
  const kind = place.isExample ? 'example' : place.kind;
  const status = unsavedDrafts.value.has(place.id) ? 'unsaved' : kind;
  const rename = (changed?: string): void => {
    setRenaming(false);
    if (changed) editProgram({ name: changed });
  };
  return (
    <div class="program-title">
      {renaming ? (
        <NameInput name={name} onDone={rename} />
      ) : (
        <button
          ref={button}
          type="button"
          title={text.rename(name)}
          onClick={() => setRenaming(true)}
        >
          {name || text.untitled}
        </button>
      )}
      {machine !== DEFAULT_MACHINE && <span class="caption">{machineName(machine)}</span>}
      <span class={classes('program-status', `is-${status}`)} title={text.statusHints[status]}>
        {status === 'draft' && <Icon name="check" />}
        {text.status[status]}
      </span>
    </div>
  );
}
