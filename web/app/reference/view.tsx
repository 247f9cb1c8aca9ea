import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { MACHINES } from '../../bridge/machines/index.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { entriesOf, fold } from '../editor/vocabulary.ts';
import { useMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { navigate, route } from '../routing/route.ts';
import { Banner, Button, Loading, Segmented } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { currentMachine } from '../workspace/workspace.ts';
import { readAddress, referenceAddress } from './address.ts';
import { messages } from './messages.ts';
import { OpcodeMap } from './opcode-map.tsx';
import { matches, mentions } from './search.ts';
import { About, EntryGroup, GROUPS, groupOf } from './sections.tsx';
import './reference.css';

interface ManualProps {
  machine: Machine;
  name?: string;
  query: string;
  onQuery(query: string): void;
}

function Manual({ machine, name, query, onQuery }: ManualProps): JSX.Element {
  const text = useMessages(messages);
  const texts = useMessages(machine.texts);
  const { variants } = machine.description;
  const [variant, setVariant] = useState(0);
  const page = useRef<HTMLDivElement>(null);
  const entries = useMemo(() => entriesOf(machine.description), [machine]);
  const chosen = entries.find((entry) => name && fold(entry.name) === fold(name));
  const searching = query.trim() !== '';
  const found = entries.filter((entry) => matches(entry, query, texts, variant));
  const about = texts.about.filter(({ title, paragraphs }) =>
    mentions([title, ...paragraphs].join(' '), query),
  );
  const groups = GROUPS.map((group) => ({ group, entries: groupOf(found, group) })).filter(
    (group) => group.entries.length > 0,
  );
  const parts = [
    ...(about.length > 0 ? ['about' as const] : []),
    ...groups.map(({ group }) => group),
    'map' as const,
  ];

  const hidden = chosen !== undefined && !found.includes(chosen);
  const arrival = route.value;
  const revealed = useRef<unknown>(undefined);
  useLayoutEffect(() => {
    if (!chosen || revealed.current === arrival) return;
    if (hidden) return onQuery('');
    revealed.current = arrival;
    page.current?.querySelector('article[aria-current=true]')?.scrollIntoView({ block: 'center' });
  });
  useLayoutEffect(() => {
    if (searching) page.current?.scrollTo(0, 0);
  }, [query]);

  return (
    <>
      <nav class="reference-parts" aria-label={text.contents}>
        {parts.map((part) => (
          <Button
            key={part}
            variant="quiet"
            small
            class={`to-${part}`}
            onClick={() => page.current?.querySelector(`[data-part=${part}]`)?.scrollIntoView()}
          >
            {text.parts[part]}
          </Button>
        ))}
      </nav>
      <div class="reference-page" ref={page}>
        <div class="reference-columns">
          <div class="reference-text">
            {name && !chosen && <Banner tone="warning">{text.noEntry(name)}</Banner>}
            <p class={searching ? 'muted' : 'visually-hidden'} role="status">
              {searching && text.found(found.length + about.length, query.trim())}
            </p>
            {!searching && <About sections={about} />}
            {groups.map((group) => (
              <EntryGroup key={group.group} machine={machine} chosen={chosen} {...group} />
            ))}
            {searching && <About sections={about} />}
          </div>
          <section class="reference-map" data-part="map">
            <div class="row">
              <h2>{text.parts.map}</h2>
              {variants.length > 1 && (
                <Segmented
                  small
                  label={text.instructionSet}
                  options={variants.map(({ name: label }, value) => ({ value, label }))}
                  value={variant}
                  onChange={(index) => setVariant(index)}
                />
              )}
            </div>
            <OpcodeMap
              machine={machine}
              variant={variant}
              chosen={chosen?.name}
              found={searching ? new Set(found.map((entry) => entry.name)) : undefined}
            />
            <p class="muted">{text.mapCaption}</p>
          </section>
        </div>
      </div>
    </>
  );
}

export default function ReferenceView({ path }: { path: string }): JSX.Element {
  const text = useMessages(messages);
  const { machine: id = currentMachine.value, name } = readAddress(path);
  const { value: machine, error } = useLoaded(() => loadPageMachine(id), id);
  const [query, setQuery] = useState('');
  return (
    <div class="reference">
      <div class="reference-bar">
        <input
          type="search"
          aria-label={text.search}
          placeholder={text.searchHint}
          spellcheck={false}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        {MACHINES.length > 1 && (
          <Segmented<string>
            label={text.machine}
            options={MACHINES.map((entry) => ({ value: entry.id, label: entry.name }))}
            value={id}
            onChange={(chosen) => navigate(referenceAddress(chosen))}
          />
        )}
      </div>
      {machine ? (
        <Manual key={id} machine={machine} name={name} query={query} onQuery={setQuery} />
      ) : (
        <div class="reference-page">{error ? <LoadFailure error={error} /> : <Loading />}</div>
      )}
    </div>
  );
}
