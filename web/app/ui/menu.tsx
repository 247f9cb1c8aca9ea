import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { moveFocus } from './arrow-keys.ts';
import { Button, type ButtonLook } from './button.tsx';
import { Icon, type IconName } from './icon.tsx';

export interface MenuItem {
  label: string;
  /** A second, quieter line. */
  detail?: string;
  icon?: IconName;
  /** Makes the item one of a set of alternatives. */
  checked?: boolean;
  disabled?: boolean;
  onSelect(): void;
}

export type MenuEntry = MenuItem | { heading: string } | { note: string } | 'separator';

const MARGIN = 8;
const ENABLED = 'button:enabled';

function place(list: HTMLElement, anchor: DOMRect): void {
  const below = innerHeight - anchor.bottom;
  const upwards = below < list.offsetHeight + MARGIN && anchor.top > below;
  list.style.maxHeight = `${(upwards ? anchor.top : below) - 2 * MARGIN}px`;
  const top = upwards ? anchor.top - list.offsetHeight - MARGIN / 2 : anchor.bottom + MARGIN / 2;
  const left = Math.min(anchor.left, innerWidth - list.offsetWidth - MARGIN);
  list.style.top = `${top}px`;
  list.style.left = `${Math.max(MARGIN, left)}px`;
}

function Entry({ entry, close }: { entry: MenuEntry; close(): void }): JSX.Element {
  if (entry === 'separator') return <hr />;
  if ('heading' in entry) return <div class="caption">{entry.heading}</div>;
  if ('note' in entry) return <small class="ui-menu-note">{entry.note}</small>;
  const icon = entry.checked ? 'check' : entry.icon;
  const role =
    entry.checked === undefined
      ? ({ role: 'menuitem' } as const)
      : ({ role: 'menuitemradio', 'aria-checked': entry.checked } as const);
  const select = (): void => {
    close();
    entry.onSelect();
  };
  return (
    <button type="button" {...role} tabIndex={-1} disabled={entry.disabled} onClick={select}>
      {icon ? <Icon name={icon} /> : entry.checked === false && <span class="ui-icon" />}
      <span>
        {entry.label}
        {entry.detail && <small>{entry.detail}</small>}
      </span>
    </button>
  );
}

interface MenuProps extends ButtonLook {
  items: MenuEntry[];
  onOpen?(): void;
}

/** A button that opens a list of actions. */
export function Menu({ items, onOpen, ...look }: MenuProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const trigger = (): HTMLElement => root.current?.firstElementChild as HTMLElement;
  const close = (): void => {
    setOpen(false);
    trigger().focus();
  };

  useLayoutEffect(() => {
    const element = list.current;
    if (!open || !element) return;
    const reposition = (): void => place(element, trigger().getBoundingClientRect());
    onOpen?.();
    reposition();
    element.querySelector<HTMLElement>(ENABLED)?.focus();
    const stop = new AbortController();
    const closeIfOutside = (event: Event): void => {
      if (!root.current?.contains(event.target as Node)) setOpen(false);
    };
    addEventListener('pointerdown', closeIfOutside, { signal: stop.signal });
    addEventListener('resize', reposition, { signal: stop.signal });
    return () => stop.abort();
  }, [open, items.length]);

  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    if (event.key === 'Escape') event.preventDefault();
    if (event.key === 'Escape' || event.key === 'Tab') close();
    else moveFocus(event, ENABLED);
  };

  return (
    <div class="ui-menu" ref={root}>
      <Button {...look} aria-haspopup="menu" aria-expanded={open} onClick={() => setOpen(!open)}>
        {look.children === undefined ? undefined : [look.children, <Icon key="down" name="down" />]}
      </Button>
      {open && (
        <div ref={list} role="menu" aria-label={look.label} tabIndex={0} onKeyDown={onKeyDown}>
          {items.map((entry, index) => (
            <Entry key={index} entry={entry} close={close} />
          ))}
        </div>
      )}
    </div>
  );
}
