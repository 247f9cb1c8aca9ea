import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { noticeText } from '../../bridge/program/machine-texts.ts';
import { isSoup } from '../../bridge/world/world-picture.ts';
import type { FounderSource } from '../../experiments/genome/founder.ts';
import type { Followed, WorldState } from '../../worker/world-types.ts';
import { Body } from '../body/body.tsx';
import { language, useMessages } from '../i18n/language.ts';
import { loadPageFrontEnd } from '../i18n/page-machine.ts';
import { Listing } from '../listing/listing.tsx';
import type { CellPlace } from '../memory/cells.ts';
import { Heatmap } from '../memory/heatmap.tsx';
import { Registers } from '../registers/registers.tsx';
import { classes } from '../ui/index.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { ContactFacts } from './contact-facts.tsx';
import { organismMessages } from './organism-messages.ts';
import { type PresentCode, presentCode } from './present-code.ts';
import { ringListing } from './ring-listing.ts';
import { state as latest, speed } from './store.ts';

/** Ticks a second up to which every frame is worth drawing in the panels. */
const WATCHABLE_SPEED = 300;
const FEW_BYTES = 32;

interface AtWorkProps {
  machine: Machine;
  founder?: FounderSource;
  state: WorldState;
  followed: Followed;
}

/** The source of a stranger's code, to list it by, if most of that lies where it was written to. */
function useStrangersBuild(state: WorldState, code: PresentCode | undefined): Build | undefined {
  const program = code && state.setup.programs[code.founder];
  const { machine } = state.setup.scenario;
  const { value: build } = useLoaded(async () => {
    if (!program?.source || program.random) return undefined;
    return (await loadPageFrontEnd({ machine, language: program.language })).build(program.source);
  }, program);
  const written = build?.image.bytes.slice(0, build.used) ?? [];
  const intact = written.filter((byte, address) => byte === code?.image.bytes[address]);
  return 2 * intact.length > written.length ? build : undefined;
}

export function AtWork({ machine, founder, state, followed }: AtWorkProps): JSX.Element {
  const text = useMessages(organismMessages);
  const { description } = machine;
  const { snapshot: readable, infection, organism } = followed;
  const snapshot = (speed.value <= WATCHABLE_SPEED && latest.value?.followed?.snapshot) || readable;
  const { size = 0, pc = 0 } = readable.memories[0] ?? {};
  const code = presentCode(state, followed);
  const strangers = useStrangersBuild(state, code);
  const listed = useMemo(() => {
    const listing = code && !strangers && ringListing(machine, code.image, readable.listing, pc);
    return listing ? { ...readable, listing } : readable;
  }, [readable, strangers]);
  const [selected, setSelected] = useState<CellPlace | null>(null);
  useEffect(() => setSelected(null), [organism.id]);
  const hideChild = isSoup(state) && !organism.genome.settings.assembler;
  const names = useMemo(() => ({ own: text.thisOne, child: text.nextChild }), [text]);
  const foreign = infection?.writers.flatMap((writer, address) => (writer === null ? [] : address));
  const notice =
    snapshot.stopped?.notice ?? (latest.peek()?.running ? undefined : snapshot.last?.explanation);
  return (
    <div class={classes('world-running', hideChild && size <= FEW_BYTES && 'is-small-memory')}>
      <ContactFacts
        state={state}
        followed={followed}
        address={selected?.side === 'own' ? selected.address : undefined}
      />
      <Heatmap
        description={description}
        snapshot={snapshot}
        births={organism.children}
        hideChild={hideChild}
        names={hideChild ? undefined : names}
        {...(infection && { foreign, selected, onSelect: setSelected })}
      />
      <Registers description={description} snapshot={snapshot} />
      <p class="world-sentence">
        {infection?.stalled && <strong>{text.stalled} </strong>}
        {notice ? (
          noticeText(machine.texts[language.value], notice)
        ) : (
          <span class="muted">{text.stepHint}</span>
        )}
      </p>
      <div class="world-listing">
        <Listing
          snapshot={listed}
          assembly={code ? strangers : founder?.build}
          end={strangers?.used}
        />
      </div>
      <Body snapshot={readable} hideShelf />
    </div>
  );
}
