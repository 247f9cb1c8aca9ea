import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type LinkPosition, programLink, type SharedProgram } from '../../bridge/links/link.ts';
import { LinkError, linkMessages } from '../../bridge/links/link-error.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { siteUrl } from '../routing/route.ts';
import { stored } from '../storage/stored.ts';
import { Banner, Dialog } from '../ui/index.ts';
import { CopyBox } from './copy-box.tsx';
import { embedSnippet } from './embed-snippet.ts';
import { LinkBox } from './link-box.tsx';
import { messages } from './messages.ts';
import { NameField } from './name-field.tsx';
import { useStockNames } from './stock-names.ts';

/** The name last typed here, for the next program that has none of its own. */
const lastName = stored<string>('share-name', {
  version: 1,
  parse: (name) => (typeof name === 'string' ? name : undefined),
  expendable: true,
});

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

function ProgramLinks({
  program,
  above,
}: {
  program: SharedProgram;
  above: JSX.Element;
}): JSX.Element {
  const text = useMessages(messages);
  const linkText = useMessages(linkMessages);
  const [withPosition, setWithPosition] = useState(false);
  const links = useMemo(
    () => linksTo(withPosition ? program : { ...program, position: undefined }),
    [program.name, withPosition],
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
    <LinkBox link={links.page} above={above}>
      {position && (position.step > 0 || position.breakpoints.length > 0) && (
        <PositionChoice position={position} checked={withPosition} onChange={setWithPosition} />
      )}
      <CopyBox label={text.embed} value={embedSnippet(links.embed, program.name)} />
      <p class="muted">{text.selfContained}</p>
    </LinkBox>
  );
}

interface ShareProps {
  program?: SharedProgram;
  /** Called as the dialog closes, if the program was given another name in it. */
  onRename(name: string): void;
  onClose(): void;
}

function ProgramDialog({ program, onRename, onClose }: Required<ShareProps>): JSX.Element {
  const text = useMessages(messages);
  const isStock = useStockNames(program.machine);
  const [last] = useState(lastName.read);
  const [typed, setTyped] = useState<string>();
  const remembered = last.status === 'ok' ? last.value : '';
  const isUnnamed = isStock(program.name);
  // Empty until that is known, or a quick typist would add to an example's title.
  const offered = isUnnamed === undefined ? '' : isUnnamed ? remembered : program.name;
  const shown = typed ?? offered;
  const name = shown.trim() || program.name;
  const type = (wanted: string): void => {
    setTyped(wanted);
    if (wanted.trim()) lastName.write(wanted.trim());
    else lastName.remove();
  };
  const close = (): void => {
    onClose();
    if (typed !== undefined && name !== program.name) onRename(name);
  };
  return (
    <Dialog wide title={text.shareProgram(name)} onClose={close}>
      <ProgramLinks
        program={{ ...program, name }}
        above={<NameField value={shown} onInput={type} />}
      />
    </Dialog>
  );
}

/** Shares a program or, without one, the address of the page. */
export default function ShareDialog({ program, ...rest }: ShareProps): JSX.Element {
  const text = useMessages(messages);
  if (program) return <ProgramDialog program={program} {...rest} />;
  return (
    <Dialog wide title={text.sharePage} onClose={rest.onClose}>
      <LinkBox link={location.href} />
    </Dialog>
  );
}
