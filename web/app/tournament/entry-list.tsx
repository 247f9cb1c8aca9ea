import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { language, useMessages } from '../i18n/language.ts';
import { Button, classes, Icon } from '../ui/index.ts';
import { openProgram } from '../workspace/workspace.ts';
import { type Entry, identityOf, judge, LONGEST_NAME } from './entries.ts';
import { messages } from './messages.ts';
import { removeEntries, rename } from './store.ts';

function EntryRow({ frontEnds, entry }: { frontEnds: FrontEnd[]; entry: Entry }): JSX.Element {
  const text = useMessages(messages);
  const [typed, setTyped] = useState<string>();
  const verdict = judge(frontEnds, entry);
  const { name, origin } = entry;
  const facts = ['bytes' in verdict && text.bytes(verdict.bytes), origin !== name && origin];
  return (
    <li class={classes('tournament-entry', 'cause' in verdict && 'is-skipped')}>
      <Icon name={'cause' in verdict ? 'warning' : 'check'} />
      <input
        aria-label={text.nameOf(name)}
        title={text.rename}
        value={typed ?? name}
        maxLength={LONGEST_NAME}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => {
          setTyped(undefined);
          rename(entry, event.currentTarget.value);
        }}
      />
      {'program' in entry && (
        <Button
          small
          variant="quiet"
          icon="code"
          label={text.open(name)}
          onClick={() => openProgram({ ...entry.program, name })}
        />
      )}
      <Button
        small
        variant="quiet"
        icon="trash"
        label={text.remove(name)}
        onClick={() => removeEntries([entry])}
      />
      <small class="muted">{facts.filter(Boolean).join(' · ')}</small>
      {'cause' in verdict && (
        <small class="tournament-cause">{text.skipped(verdict.cause(language.value))}</small>
      )}
    </li>
  );
}

export function EntryList(props: { frontEnds: FrontEnd[]; entries: Entry[] }): JSX.Element {
  return (
    <ul class="tournament-entries">
      {props.entries.map((entry) => (
        <EntryRow key={identityOf(entry)} frontEnds={props.frontEnds} entry={entry} />
      ))}
    </ul>
  );
}
