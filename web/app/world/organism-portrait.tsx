import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import type { Organism } from '../../bridge/world/world-types.ts';
import {
  type FounderSource,
  founderSource,
  isSameProgram,
} from '../../experiments/genome/founder.ts';
import type { Followed, WorldState } from '../../worker/world-types.ts';
import { GenomeComparison } from '../genome/comparison.tsx';
import { messages as genomeMessages } from '../genome/messages.ts';
import { sourceOfGenome } from '../genome/source.ts';
import { currentMessages, formatNumber, useMessages } from '../i18n/language.ts';
import { Banner, Button, Segmented } from '../ui/index.ts';
import { WhyButton } from '../why/index.tsx';
import { openProgram } from '../workspace/workspace.ts';
import { founderNames, GENOTYPE_DIGITS, lineName } from './legend/names.ts';
import { AtWork } from './organism-at-work.tsx';
import { organismMessages } from './organism-messages.ts';
import { presentCode } from './present-code.ts';
import { Readings } from './readings.tsx';
import { RelativeOffer } from './relative-offer.tsx';
import { follow, stopFollowing } from './selection.ts';
import { camera, live } from './store.ts';
import { organismQuestion } from './why-questions.ts';

/** Cells across the map, to see one organism at work. */
const CLOSE_UP_CELLS = 9;

const aspect = signal<'running' | 'parent' | 'founder'>('running');

/** A body like `model` with nothing in it, in which a copy is plain to see. */
function blankBody(machine: Machine, model: Image): { name: string; source: string } {
  const text = currentMessages(organismMessages);
  const bytes = new Uint8Array(model.bytes.length).fill(1, -1);
  const heading = `${machine.description.lineComment} ${text.blankHeading}\n`;
  return { name: text.blank, source: heading + machine.disassemble({ ...model, bytes }) };
}

/** A mutant of a compiled founder has no source but its bytes, so it opens as assembly. */
function openInEditor(
  frontEnd: FrontEnd,
  state: WorldState,
  followed: Followed,
  known?: FounderSource,
): void {
  const { machine } = frontEnd;
  const text = currentMessages(genomeMessages);
  const { id, generation, birthTick, founder, genome, founderGenome } = followed.organism;
  const name = founderNames(state)[founder] ?? '';
  const heading = text.heading(String(id), formatNumber(generation), name, formatNumber(birthTick));
  const written = state.setup.programs[founder]?.source ?? '';
  const program = { name: `${name} #${id}`, machine: machine.id };
  const code = presentCode(state, followed)?.image;
  if (code) {
    const source = sourceOfGenome(
      machine,
      code,
      { genome: code, source: '' },
      {
        ...text,
        heading: currentMessages(organismMessages).codeHeading(
          String(id),
          formatNumber(state.summary.tick),
        ),
      },
    );
    // Such code spreads by contact, and alone on the bench it would have nobody to write to.
    const isRandom = state.setup.programs[founder]?.random;
    const host = isRandom
      ? blankBody(machine, code)
      : { name, language: frontEnd.language, source: written };
    const hasHost = state.summary.laws.contact && host.source;
    openProgram({ ...program, source, ...(hasHost && { neighbour: { ...program, ...host } }) });
    return;
  }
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

interface GenomeProps {
  machine: Machine;
  founder?: FounderSource;
  organism: Organism;
}

function Genome({ machine, founder, organism }: GenomeProps): JSX.Element {
  const text = useMessages(organismMessages);
  const [whole, setWhole] = useState(false);
  const against = aspect.value === 'parent' ? 'parent' : 'founder';
  // Each frame brings equal copies of them.
  const { genome, parentGenome, founderGenome } = useMemo(
    () => organism,
    [organism.id, organism.genotype],
  );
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
  const text = useMessages(organismMessages);
  return (
    <Readings
      facts={[
        [text.line, lineName(state, { id: organism.line, founder: organism.founder })],
        [text.generation, formatNumber(organism.generation)],
        [text.born, formatNumber(organism.birthTick)],
        [text.children, formatNumber(organism.children)],
        [text.genotype, organism.genotype.slice(0, GENOTYPE_DIGITS)],
      ]}
    />
  );
}

export function Portrait({
  frontEnd,
  state,
  followed,
}: {
  frontEnd: FrontEnd;
  state: WorldState;
  followed: Followed;
}): JSX.Element {
  const text = useMessages(organismMessages);
  const { organism, alive, unborn } = followed;
  const source = state.setup.programs[organism.founder]?.source;
  const { machine } = frontEnd;
  const founder = useMemo(
    () => (source ? founderSource(frontEnd, source, organism.founderGenome) : undefined),
    [frontEnd, source, organism.founder],
  );
  // A random founder's copy has no ancestry to tell of.
  const hasDescent = organism.parent !== 0 || !state.setup.programs[organism.founder]?.random;
  const question = organismQuestion(state, followed, text);
  const aspects = (['running', 'parent', 'founder'] as const).map((value) => ({
    value,
    label: text.aspects[value],
  }));
  return (
    <div class="world-panel world-portrait">
      <div class="world-portrait-head">
        <h3>{text.organism(String(organism.id))}</h3>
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
          onClick={stopFollowing}
        />
        {question && <WhyButton small onOpen={() => live.pause()} {...question} />}
        <Button
          small
          variant="primary"
          icon="code"
          onClick={() => openInEditor(frontEnd, state, followed, founder)}
        >
          {text.openInEditor}
        </Button>
      </div>
      <RelativeOffer
        state={state}
        person={organism}
        sentence={alive || unborn ? undefined : text.hasDied}
      />
      {unborn && <Banner>{text.unborn(formatNumber(organism.birthTick))}</Banner>}
      {hasDescent && <Facts state={state} organism={organism} />}
      {hasDescent && (
        <Segmented
          label={text.aspect}
          options={aspects}
          value={aspect.value}
          onChange={(value) => {
            aspect.value = value;
          }}
        />
      )}
      {aspect.value === 'running' || !hasDescent ? (
        <AtWork machine={machine} founder={founder} state={state} followed={followed} />
      ) : (
        <Genome machine={machine} founder={founder} organism={organism} />
      )}
    </div>
  );
}
