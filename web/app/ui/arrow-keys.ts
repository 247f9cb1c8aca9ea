/** Moves the focus among the container's `selector` items, and returns the one that got it. */
export function moveFocus(event: KeyboardEvent, selector: string): HTMLElement | undefined {
  const items = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(selector)];
  const at = items.indexOf(document.activeElement as HTMLElement);
  const next = (at + 1) % items.length;
  const previous = Math.max(at, 0) - 1;
  const targets: Record<string, number> = {
    ArrowRight: next,
    ArrowDown: next,
    ArrowLeft: previous,
    ArrowUp: previous,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  if (target === undefined || event.altKey || event.metaKey || event.ctrlKey) return undefined;
  event.preventDefault();
  event.stopPropagation();
  items.at(target)?.focus();
  return items.at(target);
}
