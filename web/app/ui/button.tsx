import type { ComponentChildren, ComponentProps, JSX } from 'preact';
import { classes } from './classes.ts';
import { Icon, type IconName } from './icon.tsx';

export interface ButtonLook {
  variant?: 'default' | 'primary' | 'quiet' | 'danger';
  small?: boolean;
  icon?: IconName;
  /** The accessible name and tooltip of a button that shows only an icon. */
  label?: string;
  class?: string;
  children?: ComponentChildren;
}

type Props<Tag extends 'a' | 'button'> = ButtonLook & Omit<ComponentProps<Tag>, keyof ButtonLook>;

function dress<Rest>(props: ButtonLook & Rest) {
  const { variant = 'default', small, icon, label, class: extra, children, ...rest } = props;
  const iconOnly = children === undefined;
  return {
    'aria-label': label,
    title: label,
    ...rest,
    class: classes('ui-button', `is-${variant}`, small && 'is-small', iconOnly && 'is-icon', extra),
    children: [icon && <Icon key="icon" name={icon} />, children],
  };
}

/** Give a toggle `aria-pressed`. */
export function Button(props: Props<'button'>): JSX.Element {
  return <button type="button" {...(dress(props) as ComponentProps<'button'>)} />;
}

export function LinkButton(props: Props<'a'>): JSX.Element {
  return <a {...(dress(props) as ComponentProps<'a'>)} />;
}
