import type { JSX } from 'preact';
import type { Image } from '../../bridge/program/assembly-types.ts';
import type { Machine } from '../../bridge/program/machine.ts';
import { usedRows } from '../../experiments/genome/alignment.ts';
import { BODY_PARTS, type BodyPart, sizeOfPart } from '../../experiments/why/body.ts';
import { changeMessages } from '../../experiments/why/change-messages.ts';
import type { Player, Study } from '../../experiments/why/study.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { classes } from '../ui/index.ts';
import { messages } from './messages.ts';

type Row = [label: string, read: (player: Player) => number | undefined];

/** The other parts are shown only where they differ. */
const ALWAYS: BodyPart[] = ['hull', 'clock', 'memory'];

function Figures({
  title,
  study,
  rows,
}: {
  title: string;
  study: Study;
  rows: Row[];
}): JSX.Element {
  const players = [study.other, study.subject];
  return (
    <table class="why-figures">
      <thead>
        <tr>
          <th scope="col">{title}</th>
          {players.map(({ name }, at) => (
            <th key={at} scope="col" title={name}>
              <span>{name}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, read]) => {
          const shown = players
            .map(read)
            .map((value) => (value === undefined ? '–' : formatNumber(value, value < 10 ? 2 : 0)));
          return (
            <tr key={label} class={classes(shown[0] !== shown[1] && 'is-different')}>
              <th scope="row">{label}</th>
              {shown.map((value, at) => (
                <td key={at}>{value}</td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function useBodyRows(
  { subject, other }: Study,
  imageOf: (player: Player) => Image | undefined,
): Row[] {
  const { parts } = useMessages(changeMessages);
  return BODY_PARTS.flatMap((name): Row[] => {
    const read = (player: Player): number | undefined => {
      const image = imageOf(player);
      return image && sizeOfPart(image, name);
    };
    const [ours, theirs] = [read(subject), read(other)];
    const differs = ours !== undefined && theirs !== undefined && ours !== theirs;
    return differs || ALWAYS.includes(name) ? [[parts[name], read]] : [];
  });
}

export function Children({
  study,
  hasContact,
}: {
  study: Study;
  hasContact: boolean;
}): JSX.Element {
  const text = useMessages(messages);
  const rows: Row[] = [
    [text.ticks, ({ breeding }) => breeding.child?.ticks],
    [text.energy, ({ breeding }) => breeding.child?.energy],
    ...useBodyRows(study, ({ breeding }) => breeding.child?.image),
  ];
  const notes = [study.subject, study.other].flatMap(({ name, breeding }) => {
    if (breeding.kind === 'childless' && hasContact) return text.breeding.maySpread(name);
    if (breeding.kind !== 'true') return text.breeding[breeding.kind](name);
    if (breeding.isOnlyChild) return text.breeding.onlyChild(name);
    return breeding.isUnlike ? text.breeding.unlike(name) : [];
  });
  return (
    <div class="why-children">
      <Figures title={text.children} study={study} rows={rows} />
      {[...new Set(notes)].map((note) => (
        <p key={note}>{note}</p>
      ))}
    </div>
  );
}

export function Bodies({ machine, study }: { machine: Machine; study: Study }): JSX.Element {
  const text = useMessages(messages);
  const rows: Row[] = [
    ...useBodyRows(study, ({ image }) => image),
    [
      text.programBytes,
      ({ image }) => usedRows(machine, image).reduce((bytes, { length }) => bytes + length, 0),
    ],
  ];
  return <Figures title={text.ownBodies} study={study} rows={rows} />;
}
