import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { useMessages } from '../i18n/language.ts';
import { Button } from './button.tsx';
import { classes } from './classes.ts';
import { messages } from './messages.ts';

interface DialogProps {
  title: string;
  onClose(): void;
  wide?: boolean;
  footer?: ComponentChildren;
  children: ComponentChildren;
}

/** Modal, and open for as long as it is rendered. A child with `autofocus` gets the focus. */
export function Dialog({ title, onClose, wide, footer, children }: DialogProps): JSX.Element {
  const text = useMessages(messages);
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const element = dialog.current;
    element?.showModal();
    return () => {
      element?.close();
      opener?.focus();
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      class={classes('ui-dialog', wide && 'is-wide')}
      aria-labelledby={id}
      onCancel={onClose}
      onMouseDown={(event) => event.target === dialog.current && onClose()}
      // The page's shortcuts must not act behind the dialog.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <div class="ui-dialog-head">
        <h2 id={id}>{title}</h2>
        <Button variant="quiet" icon="close" label={text.close} onClick={onClose} />
      </div>
      <div class="ui-dialog-body">{children}</div>
      {footer && <div class="ui-dialog-foot">{footer}</div>}
    </dialog>
  );
}
