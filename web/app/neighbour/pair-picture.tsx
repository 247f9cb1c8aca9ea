import type { JSX } from 'preact';
import { useCallback, useMemo } from 'preact/hooks';
import type { NeighbourView, Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import type { CellPlace } from '../memory/cells.ts';
import { Heatmap, type HeatmapProps } from '../memory/heatmap.tsx';
import { Legend } from '../memory/legend.tsx';
import { classes } from '../ui/index.ts';
import { ContactLog } from './contact-log.tsx';
import { ContactStrip } from './contact-strip.tsx';
import { messages } from './messages.ts';

interface PairPictureProps {
  debug: Debugger;
  /** The picture of the program alone. */
  own: HeatmapProps;
  /** The neighbour's. */
  name: string;
  build: Build;
}

/** The neighbour, as if the snapshot had been taken of it. */
function turnedTo({ memories, body }: NeighbourView, step: number): Snapshot {
  return { step, memories, body, registers: [], listing: [] };
}

/** A body that cannot build needs no room for a child. */
function isBarren({ body, memories }: Snapshot): boolean {
  return memories.length === 1 && !body?.units.some(({ kind }) => kind === 'ASSEMBLER');
}

/** The memories of both bodies and their children, and between them what last passed. */
export function PairPicture({ debug, own, name, build }: PairPictureProps): JSX.Element {
  const text = useMessages(messages);
  const { snapshot, description, fadeSteps, selected, watched, onSelect } = own;
  const { neighbour } = snapshot;
  const theirs = useMemo(() => neighbour && turnedTo(neighbour, snapshot.step), [snapshot]);
  const names = useMemo(
    () => ({
      own: { own: text.you, child: text.yourChild },
      theirs: { own: name ? text.named(name) : text.neighbour, child: text.theirChild },
    }),
    [text, name],
  );
  const watches = useMemo(
    () => ({
      own: watched?.filter((place) => !place.ofNeighbour),
      theirs: watched?.filter((place) => place.ofNeighbour),
    }),
    [watched],
  );
  const selectTheirs = useCallback(
    (place: CellPlace | null) => onSelect?.(place && { ...place, ofNeighbour: true }),
    [onSelect],
  );
  // Until the machine has started again, the snapshot is of the program alone.
  if (!theirs) return <Heatmap {...own} />;
  const [isMineBarren, isTheirsBarren] = [isBarren(snapshot), isBarren(theirs)];
  // It takes the place of a child that cannot be.
  const log = (
    <div class="pair-log">
      <strong class="heatmap-title">{text.contactLog}</strong>
      <div>
        <ContactLog debug={debug} />
      </div>
    </div>
  );
  return (
    <div class="pair">
      <section
        class={classes('pair-body is-yours', isMineBarren && 'is-barren')}
        aria-label={text.you}
      >
        <Heatmap
          {...own}
          hideLegend
          hideChild={isMineBarren}
          names={names.own}
          selected={selected?.ofNeighbour ? null : selected}
          watched={watches.own}
        />
        {isMineBarren && log}
      </section>
      <ContactStrip debug={debug} />
      <section
        class={classes('pair-body is-theirs', isTheirsBarren && 'is-barren')}
        aria-label={text.neighbour}
      >
        <Heatmap
          description={description}
          snapshot={theirs}
          hideLegend
          hideChild={isTheirsBarren}
          names={names.theirs}
          birth={debug.state?.neighbourBirth}
          programEnd={build.debug?.programEnd ?? build.image.bytes.length}
          fadeSteps={fadeSteps}
          selected={selected?.ofNeighbour ? selected : null}
          watched={watches.theirs}
          onSelect={selectTheirs}
        />
        {isTheirsBarren && !isMineBarren && log}
      </section>
      <Legend outside foreign searched={snapshot.last?.search !== undefined} />
    </div>
  );
}
