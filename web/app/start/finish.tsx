/** The end of the hour: the creature's link, and the ways on. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { programLink } from '../../bridge/links/link.ts';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import { judge } from '../../experiments/first-hour/judge.ts';
import { STEPS } from '../../experiments/first-hour/steps.ts';
import { useMessages } from '../i18n/language.ts';
import { navigate, siteUrl } from '../routing/route.ts';
import { CopyBox } from '../share/copy-box.tsx';
import { NameField } from '../share/name-field.tsx';
import { QrCode } from '../share/qr-code.tsx';
import { Banner, Icon, LinkButton } from '../ui/index.ts';
import { openProgram } from '../workspace/workspace.ts';
import { addressOf, Dots } from './dots.tsx';
import { messages } from './messages.ts';
import { MoreTools } from './more-tools.tsx';
import { Heading } from './task.tsx';
import { changeWork, creatureOf, work } from './work.ts';
import { MAX_NAME_LENGTH } from './work-format.ts';

export function Finish({ frontEnd }: { frontEnd: FrontEnd }): JSX.Element {
  const text = useMessages(messages).finish;
  const creature = creatureOf(work.value);
  const { source } = creature;
  const build = useMemo(() => frontEnd.build(source), [source]);
  const failure = useMemo(() => judge(frontEnd.machine, 'birth', source, build), [build]);
  const link = programLink(creature, siteUrl());
  const openAs = (language: string, written?: string) =>
    written === undefined
      ? undefined
      : () => openProgram({ ...creature, language, source: written });
  const doors = [
    { name: 'blocks', icon: 'grid', open: openAs('blocks', source) },
    { name: 'c', icon: 'code', open: openAs('c', build.c?.text) },
    { name: 'asm', icon: 'chip', open: openAs('asm', build.assembly) },
    { name: 'lessons', icon: 'book', open: () => navigate('#/lessons') },
  ] as const;
  return (
    <div class="hour-finish">
      <div class="hour-heading">
        <Dots at={STEPS.length} />
        <Heading page="finish">{text.made(creature.name)}</Heading>
      </div>
      {failure && (
        <Banner
          tone="warning"
          actions={<LinkButton href={addressOf(STEPS.indexOf('birth'))}>{text.mend}</LinkButton>}
        >
          {text.broken}
        </Banner>
      )}
      <div class="hour-link">
        <div class="stack">
          <p>{text.send}</p>
          <NameField
            value={work.value.name}
            longest={MAX_NAME_LENGTH}
            onInput={(name) => changeWork((now) => ({ ...now, name }))}
          />
          <CopyBox primary label={text.link} value={link} />
        </div>
        <QrCode link={link} />
      </div>
      <h3>{text.onwards}</h3>
      <div class="hour-doors">
        {doors.map(({ name, icon, open }) => (
          <button key={name} type="button" disabled={!open} onClick={open}>
            <Icon name={icon} />
            <strong>{text.doors[name].title}</strong>
            <span>{text.doors[name].detail}</span>
          </button>
        ))}
      </div>
      <MoreTools />
    </div>
  );
}
