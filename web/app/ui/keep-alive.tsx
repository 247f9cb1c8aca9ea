import { type ComponentChildren, createContext, createPortal, type JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';

const Shown = createContext(true);

/** False inside a `KeepAlive` that is away. What listens to the whole page must then stop. */
export function useIsShown(): boolean {
  return useContext(Shown);
}

function newHolder(): HTMLElement {
  const holder = document.createElement('div');
  holder.style.display = 'contents';
  holder.dataset.keepAlive = '';
  return holder;
}

/** An element that leaves the document forgets how far it was scrolled. */
function scrollPositions(holder: HTMLElement) {
  const around = holder.closest(':not([data-keep-alive])');
  return [around, ...holder.querySelectorAll('*')].flatMap((element) =>
    element?.scrollTop || element?.scrollLeft
      ? { element, top: element.scrollTop, left: element.scrollLeft }
      : [],
  );
}

/**
 * Once shown, its children stay mounted, with all their state. While away they are out of the
 * document, where neither the focus, a selector nor a screen reader finds them.
 */
export function KeepAlive(props: { shown: boolean; children: ComponentChildren }): JSX.Element {
  const shown = useIsShown() && props.shown;
  const [holder] = useState(newHolder);
  const [attach] = useState(() => (slot: HTMLElement | null) => slot?.append(holder));
  const lastShown = useRef<ComponentChildren>(null);
  if (props.shown) lastShown.current = props.children;
  const scrolled = useRef<ReturnType<typeof scrollPositions>>([]);
  // While rendering: by the time of an effect the holder has left the document.
  useMemo(() => {
    if (!props.shown) scrolled.current = scrollPositions(holder);
  }, [props.shown]);
  useLayoutEffect(() => {
    if (props.shown) for (const { element, ...to } of scrolled.current) element.scrollTo(to);
  }, [props.shown]);
  return (
    <Shown.Provider value={shown}>
      {props.shown && <div ref={attach} data-keep-alive style={{ display: 'contents' }} />}
      {createPortal(lastShown.current, holder)}
    </Shown.Provider>
  );
}
