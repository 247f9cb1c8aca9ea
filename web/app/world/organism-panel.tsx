import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { noticeText } from '../../bridge/program/machine-texts.ts';
import type { Organism } from '../../bridge/world/world-types.ts';
import {
  type FounderSource,
  founderSource,
  isSameProgram,
} from '../../experiments/genome/founder.ts';
import type { Followed, WorldState } from '../../worker/world-types.ts';
import { Body } from '../body/body.tsx';
import { GenomeComparison } from '../genome/comparison.tsx';
import { messages as genomeMessages } from '../genome/messages.ts';
import { sourceOfGenome } from '../genome/source.ts';
import { currentMessages, formatNumber, language, useMessages } from '../i18n/language.ts';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { Listing } from '../listing/listing.tsx';
import { Heatmap } from '../memory/heatmap.tsx';
import { Registers } from '../registers/registers.tsx';
import { Button, Icon, Loading, Segmented, toast } from '../ui/index.ts';
import { LoadFailure, useLoaded } from '../ui/on-demand.tsx';
import { openProgram } from '../workspace/workspace.ts';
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

/** A mutant of a compiled founder has no source but its bytes, so it opens as assembly. */
function openInEditor(
  frontEnd: FrontEnd,
  state: WorldState,
  organism: Organism,
  known?: FounderSource,
): void {
  const { machine } = frontEnd;
  const text = currentMessages(genomeMessages);
  const { id, generation, birthTick, founder, genome, founderGenome } = organism;
  const name = founderNames(state)[founder] ?? '';
  const heading = text.heading(String(id), formatNumber(generation), name, formatNumber(birthTick));
  const written = state.setup.programs[founder]?.source ?? '';
  const program = { name: `${name} #${id}`, machine: machine.id };
  const isCompiled = frontEnd.language !== 'asm';
  if (isCompiled && known && isSameProgram(machine, genome, founderGenome)) {
    openProgram({ ...program, language: frontEnd.language, source: written });
    return;
  }
  const ancestry = {
    genome: founderGenome,
    source: isCompiled ? (known?.build.assembly ?? '') : written,
  };
  openProgram({
    ...program,
    source: sourceOfGenome(machine, genome, ancestry, { ...text, heading }),
  });
}

interface Subject {
  machine: Machine;
  founder?: FounderSource;
}

function Running({
  machine,
  founder,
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
        <Listing snapshot={readable} assembly={founder?.build} />
      </div>
      <Body snapshot={readable} hideShelf />
    </div>
  );
}

function Genome({ machine, founder, organism }: Subject & { organism: Organism }): JSX.Element {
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
        founder={founder}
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
  frontEnd,
  state,
  followed,
}: {
  frontEnd: FrontEnd;
  state: WorldState;
  followed: Followed;
}): JSX.Element {
  const text = useMessages(panelMessages);
  const { organism, alive, snapshot } = followed;
  const source = state.setup.programs[organism.founder]?.source;
  const { machine } = frontEnd;
  const founder = useMemo(
    () => (source ? founderSource(frontEnd, source, organism.founderGenome) : undefined),
    [frontEnd, source, organism.founder],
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
          onClick={() => openInEditor(frontEnd, state, organism, founder)}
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
        <Running machine={machine} founder={founder} snapshot={snapshot} />
      ) : (
        <Genome machine={machine} founder={founder} organism={organism} />
      )}
    </div>
  );
}

export function OrganismPanel({ state }: { state: WorldState }): JSX.Element {
  const text = useMessages(panelMessages);
  const { machine } = state.setup.scenario;
  const language = state.setup.programs[state.followed?.organism.founder ?? -1]?.language;
  const { value: frontEnd, error } = useLoaded(
    () => loadPageFrontEnd({ machine, language }),
    `${machine} ${language}`,
  );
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
  return frontEnd ? (
    <Portrait frontEnd={frontEnd} state={state} followed={state.followed} />
  ) : (
    <Loading />
  );
}
