import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { Assembly } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { noticeText } from '../../bridge/program/machine-texts.ts';
import type { Organism } from '../../bridge/world/world-types.ts';
import type { Followed, WorldState } from '../../worker/world-types.ts';
import { Body } from '../body/body.tsx';
import { currentMessages, formatNumber, language, useMessages } from '../i18n/language.ts';
import { loadPageMachine } from '../i18n/page-machine.ts';
import { Listing } from '../listing/listing.tsx';
import { Heatmap } from '../memory/heatmap.tsx';
import { Registers } from '../registers/registers.tsx';
import { Button, Icon, Loading, Segmented, toast } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { openProgram } from '../workspace/workspace.ts';
import { GenomeComparison } from './genome/comparison.tsx';
import { messages as genomeMessages } from './genome/messages.ts';
import { sourceOfGenome } from './genome/source.ts';
import { founderNames, GENOTYPE_DIGITS, lineName } from './legend/names.ts';
import { panelMessages } from './panel-messages.ts';
import { camera, state as latest, live, report, speed, tab } from './store.ts';

/** Cells across the map, to see one organism at work. */
const CLOSE_UP_CELLS = 9;
/** Ticks a second up to which every frame is worth drawing in the panels. */
const WATCHABLE_SPEED = 300;

const aspect = signal<'running' | 'parent' | 'founder'>('running');

export async function follow(id: number | 'dominant'): Promise<void> {
  const found = await live.follow(id).catch(report);
  if (found) {
    tab.value = 'organism';
    camera.tracked = undefined;
  } else if (found === false)
    toast(currentMessages(panelMessages)[id === 'dominant' ? 'noParents' : 'notAlive']);
}

function openInEditor(machine: Machine, state: WorldState, organism: Organism): void {
  const text = currentMessages(genomeMessages);
  const { id, generation, birthTick, founder, genome, founderGenome } = organism;
  const name = founderNames(state)[founder] ?? '';
  const heading = text.heading(String(id), formatNumber(generation), name, formatNumber(birthTick));
  const ancestry = { genome: founderGenome, source: state.setup.programs[founder]?.source ?? '' };
  const source = sourceOfGenome(machine, genome, ancestry, { ...text, heading });
  openProgram({ name: `${name} #${id}`, machine: machine.id, source });
}

interface Subject {
  machine: Machine;
  /** Of its founder's source. */
  assembly?: Assembly;
}

function Running({
  machine,
  assembly,
  snapshot: readable,
}: Subject & { snapshot: Snapshot }): JSX.Element {
  const text = useMessages(panelMessages);
  const { description } = machine;
  const snapshot = (speed.value <= WATCHABLE_SPEED && latest.value?.followed?.snapshot) || readable;
  const notice =
    snapshot.stopped?.notice ?? (latest.peek()?.running ? undefined : snapshot.last?.explanation);
  return (
    <div class="world-running">
      <Heatmap description={description} snapshot={snapshot} />
      <Registers description={description} snapshot={snapshot} />
      <p class="world-sentence">
        {notice ? (
          noticeText(machine.texts[language.value], notice)
        ) : (
          <span class="muted">{text.stepHint}</span>
        )}
      </p>
      <div class="world-listing">
        <Listing snapshot={readable} assembly={assembly} />
      </div>
      <Body snapshot={readable} hideShelf />
    </div>
  );
}

function Genome({ machine, assembly, organism }: Subject & { organism: Organism }): JSX.Element {
  const text = useMessages(panelMessages);
  const [whole, setWhole] = useState(false);
  const against = aspect.value === 'parent' ? 'parent' : 'founder';
  // Each frame brings equal copies of them.
  const { genome, parentGenome, founderGenome } = useMemo(() => organism, [organism.id]);
  const before = against === 'parent' ? parentGenome : founderGenome;
  if (!before) return <p class="muted">{text.noParent}</p>;
  return (
    <div class="stack">
      <GenomeComparison
        machine={machine}
        before={before}
        after={genome}
        beforeName={text[against]}
        afterName={text.thisOne}
        context={whole ? undefined : 1}
        assembly={assembly}
      />
      <div class="row">
        <Button small aria-pressed={whole} onClick={() => setWhole(!whole)}>
          {text.wholeGenome}
        </Button>
      </div>
    </div>
  );
}

function Facts({ state, organism }: { state: WorldState; organism: Organism }): JSX.Element {
  const text = useMessages(panelMessages);
  const facts = [
    [text.line, lineName(state, { id: organism.line, founder: organism.founder })],
    [text.generation, formatNumber(organism.generation)],
    [text.born, formatNumber(organism.birthTick)],
    [text.children, formatNumber(organism.children)],
    [text.genotype, organism.genotype.slice(0, GENOTYPE_DIGITS)],
  ];
  return (
    <dl class="world-readings world-facts">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd title={value}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Portrait({
  machine,
  state,
  followed,
}: {
  machine: Machine;
  state: WorldState;
  followed: Followed;
}): JSX.Element {
  const text = useMessages(panelMessages);
  const { organism, alive, snapshot } = followed;
  const source = state.setup.programs[organism.founder]?.source;
  const assembly = useMemo(
    () => (source ? machine.assemble(source) : undefined),
    [machine, source],
  );
  const aspects = (['running', 'parent', 'founder'] as const).map((value) => ({
    value,
    label: text.aspects[value],
  }));
  return (
    <div class="world-panel world-portrait">
      <div class="world-portrait-head">
        <h3>
          {text.organism(String(organism.id))} {!alive && <small>{text.dead}</small>}
        </h3>
        <Button
          small
          variant="quiet"
          icon="search"
          label={text.closeUp}
          disabled={!alive}
          onClick={() => camera.track(organism.id, CLOSE_UP_CELLS)}
        />
        <Button
          small
          variant="quiet"
          icon="up"
          label={text.followParent}
          disabled={!organism.parent}
          onClick={() => follow(organism.parent)}
        />
        <Button
          small
          variant="quiet"
          icon="close"
          label={text.stopFollowing}
          onClick={() => live.follow(null).catch(report)}
        />
        <Button
          variant="primary"
          icon="code"
          onClick={() => openInEditor(machine, state, organism)}
        >
          {text.openInEditor}
        </Button>
      </div>
      <Facts state={state} organism={organism} />
      <Segmented
        label={text.aspect}
        options={aspects}
        value={aspect.value}
        onChange={(value) => {
          aspect.value = value;
        }}
      />
      {aspect.value === 'running' ? (
        <Running machine={machine} assembly={assembly} snapshot={snapshot} />
      ) : (
        <Genome machine={machine} assembly={assembly} organism={organism} />
      )}
    </div>
  );
}

export function OrganismPanel({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(panelMessages);
  const id = state.setup.scenario.machine;
  const { value: machine, error } = useLoaded(() => loadPageMachine(id), id);
  if (!state.followed) {
    return (
      <div class="world-invitation">
        <Icon name="target" />
        <p>{text.clickOne}</p>
        <Button onClick={() => follow('dominant')}>{text.followCommonest}</Button>
      </div>
    );
  }
  if (error) return <LoadFailure error={error} />;
  return machine ? (
    <Portrait machine={machine} state={state} followed={state.followed} />
  ) : (
    <Loading />
  );
}
