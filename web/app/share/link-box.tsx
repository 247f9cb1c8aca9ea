import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { Banner, Button, classes } from '../ui/index.ts';
import { CopyBox } from './copy-box.tsx';
import { messages } from './messages.ts';
import { QR_CAPACITY, QrCode } from './qr-code.tsx';

/** Links to this copy of the site open on no other computer. */
export const isLoopback = (): boolean =>
  /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** A link to copy, beside its QR code, for a wide dialog. `children` go under the link. */
export function LinkBox(props: {
  link: string;
  above?: ComponentChildren;
  children?: ComponentChildren;
}): JSX.Element {
  const { link, children } = props;
  const text = useMessages(messages);
  const [large, setLarge] = useState(false);
  return (
    <div class={classes('link-box', large && 'is-large')}>
      <div class="stack" hidden={large}>
        {props.above}
        <CopyBox
          primary
          label={text.link}
          value={link}
          hint={text.length(formatNumber(link.length))}
        />
        {children}
        {isLoopback() && <Banner>{text.loopback}</Banner>}
      </div>
      <div class="link-box-code">
        <QrCode link={link} />
        {link.length <= QR_CAPACITY && (
          <Button small variant="quiet" icon="fullscreen" onClick={() => setLarge(!large)}>
            {large ? text.shrink : text.enlarge}
          </Button>
        )}
      </div>
    </div>
  );
}
