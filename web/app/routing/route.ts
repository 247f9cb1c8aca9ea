/** Routes live in the fragment, so the site works from any folder of any static host. */
import { signal } from '@preact/signals';
import { restoreAddress } from '../../bridge/links/link-address.ts';

export interface Route {
  /** "lessons" in `#/lessons/loops`; empty for the bench. */
  section: string;
  /** The rest, "loops", exactly as it stands in the address. */
  path: string;
  /** What this entry of the browser's history remembers. */
  state: unknown;
}

function currentRoute(): Route {
  // The page has loaded, so its folders are real, even one that is called "C#".
  const folders = location.origin + location.pathname.replace(/[^/]*$/, '');
  const restored = restoreAddress(location.href, folders.length);
  if (restored !== location.href) history.replaceState(history.state, '', restored);
  const [section = '', ...rest] = location.hash.replace(/^#\/?/, '').split('/');
  return { section, path: rest.join('/'), state: history.state };
}

export const route = signal(currentRoute());

// Also fired when a link or the address bar changes the fragment.
addEventListener('popstate', () => {
  route.value = currentRoute();
});

/** Goes to a route such as "#/world". Plain `<a href="#/world">` works as well. */
export function navigate(to: string, options: { replace?: boolean; state?: unknown } = {}): void {
  history[options.replace ? 'replaceState' : 'pushState'](options.state ?? null, '', to);
  route.value = currentRoute();
}

/** The address of this copy of the site, which links are built on. */
export function siteUrl(): string {
  return location.origin + location.pathname;
}
