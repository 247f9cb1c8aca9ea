import type { JSX } from 'preact';
import { useCallback, useMemo } from 'preact/hooks';
import type { NeighbourView, Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { Build } from '../../bridge/program/front-end.ts';
import type { Debugger } from '../debugger/use-debugger.ts';
import { useMessages } from '../i18n/language.ts';
import type { CellPlace } from '../memory/cells.ts';
import { Heatmap, type HeatmapProps } from '../memory/heatmap.tsx';
import { Legend } from '../memory/legend.tsx';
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
  return (
    <div class="pair">
      <section class="pair-body is-yours" aria-label={text.you}>
        <Heatmap
          {...own}
          hideLegend
          hideChild={isBarren(snapshot)}
          names={names.own}
          selected={selected?.ofNeighbour ? null : selected}
          watched={watches.own}
        />
      </section>
      <ContactStrip debug={debug} />
      <section class="pair-body is-theirs" aria-label={text.neighbour}>
        <Heatmap
          description={description}
          snapshot={theirs}
          hideLegend
          hideChild={isBarren(theirs)}
          names={names.theirs}
          birth={debug.state?.neighbourBirth}
          programEnd={build.debug?.programEnd ?? build.image.bytes.length}
          fadeSteps={fadeSteps}
          selected={selected?.ofNeighbour ? selected : null}
          watched={watches.theirs}
          onSelect={selectTheirs}
        />
      </section>
      <Legend outside foreign searched={snapshot.last?.search !== undefined} />
    </div>
  );
}
