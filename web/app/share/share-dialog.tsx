import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type LinkPosition, programLink, type SharedProgram } from '../../bridge/links/link.ts';
import { LinkError, linkMessages } from '../../bridge/links/link-error.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { siteUrl } from '../routing/route.ts';
import { Banner, Dialog } from '../ui/index.ts';
import { CopyBox } from './copy-box.tsx';
import { embedSnippet } from './embed-snippet.ts';
import { LinkBox } from './link-box.tsx';
import { messages } from './messages.ts';

function linksTo(program: SharedProgram): { page: string; embed: string } | LinkError {
  try {
    const site = siteUrl();
    return { page: programLink(program, site), embed: programLink(program, site, 'embed') };
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

function PositionChoice(props: {
  position: LinkPosition;
  checked: boolean;
  onChange(checked: boolean): void;
}): JSX.Element {
  const { step, breakpoints } = props.position;
  return (
    <label class="share-option">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {useMessages(messages).position(formatNumber(step), breakpoints.length)}
    </label>
  );
}

function ProgramLinks({ program }: { program: SharedProgram }): JSX.Element {
  const text = useMessages(messages);
  const linkText = useMessages(linkMessages);
  const [withPosition, setWithPosition] = useState(false);
  const links = useMemo(
    () => linksTo(withPosition ? program : { ...program, position: undefined }),
    [program, withPosition],
  );
  if (links instanceof LinkError) {
    return (
      <Banner tone="error">
        {linkText[links.code]} {text.sendFile}
      </Banner>
    );
  }
  const { position } = program;
  return (
    <LinkBox link={links.page}>
      {position && (position.step > 0 || position.breakpoints.length > 0) && (
        <PositionChoice position={position} checked={withPosition} onChange={setWithPosition} />
      )}
      <CopyBox label={text.embed} value={embedSnippet(links.embed, program.name)} />
      <p class="muted">{text.selfContained}</p>
    </LinkBox>
  );
}

/** Shares a program or, without one, the address of the page. */
export default function ShareDialog(props: {
  program?: SharedProgram;
  onClose(): void;
}): JSX.Element {
  const { program, onClose } = props;
  const text = useMessages(messages);
  return (
    <Dialog
      wide
      title={program ? text.shareProgram(program.name) : text.sharePage}
      onClose={onClose}
    >
      {program ? <ProgramLinks program={program} /> : <LinkBox link={location.href} />}
    </Dialog>
  );
}
