import type { JSX } from 'preact';
import type { Machine } from '../../bridge/program/machine.ts';
import type { MachineTexts } from '../../bridge/program/machine-texts.ts';
import { EntryDetails, Signature } from '../editor/entry-card.tsx';
import type { Entry } from '../editor/vocabulary.ts';
import { useMessages } from '../i18n/language.ts';
import { referenceAddress } from './address.ts';
import { messages } from './messages.ts';

export const GROUPS = ['instruction', 'directive', 'register', 'unit', 'keyword'] as const;
export type Group = (typeof GROUPS)[number];

/** A unit is followed by its bus registers. */
export function groupOf(entries: Entry[], group: Group): Entry[] {
  const units = entries.flatMap((entry) => {
    if (entry.kind === 'unit') return [entry.name];
    return entry.kind === 'busRegister' ? [entry.unit] : [];
  });
  if (group !== 'unit') return entries.filter(({ kind }) => kind === group);
  return [...new Set(units)].flatMap((unit) => [
    ...entries.filter((entry) => entry.kind === 'unit' && entry.name === unit),
    ...entries.filter((entry) => entry.kind === 'busRegister' && entry.unit === unit),
  ]);
}

export function About({ sections }: { sections: MachineTexts['about'] }): JSX.Element {
  return (
    <div class="reference-about" data-part="about">
      {sections.map(({ title, paragraphs }) => (
        <section key={title}>
          <h2>{title}</h2>
          {paragraphs.map((paragraph) => (
            <p key={paragraph}>
              {paragraph
                .split('`')
                .map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
            </p>
          ))}
        </section>
      ))}
    </div>
  );
}

interface GroupProps {
  machine: Machine;
  group: Group;
  entries: Entry[];
  chosen?: Entry;
}

export function EntryGroup({ machine, group, entries, chosen }: GroupProps): JSX.Element {
  return (
    <section class="reference-group" data-part={group}>
      <h2>{useMessages(messages).parts[group]}</h2>
      {entries.map((entry) => (
        <article
          key={entry.name}
          class={`reference-entry is-${entry.kind}`}
          aria-current={entry === chosen}
        >
          <h3>
            <a href={referenceAddress(machine.id, entry.name)}>
              <Signature entry={entry} />
            </a>
          </h3>
          <EntryDetails machine={machine} entry={entry} />
        </article>
      ))}
    </section>
  );
}
