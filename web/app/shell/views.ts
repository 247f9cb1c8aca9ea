import type { Loader } from '../ui/on-demand.tsx';

const VIEWS = {
  welcome: () => import('../door/view.tsx'),
  start: () => import('../start/view.tsx'),
  world: () => import('../world/view.tsx'),
  lessons: () => import('../lessons/view.tsx'),
  reference: () => import('../reference/view.tsx'),
  present: () => import('../present/view.tsx'),
  tournament: () => import('../tournament/view.tsx'),
};

export type ViewName = keyof typeof VIEWS;

/** Views that hold work in progress, and so stay as they are while another is open. */
export const LASTING_VIEWS = ['bench', 'lessons', 'tournament'];

/** Views for beginners, whose header has only the name and the language. */
export const PLAIN_VIEWS = ['welcome', 'start'];

export function viewLoader(name: string): Loader<{ path: string }> | undefined {
  return Object.hasOwn(VIEWS, name) ? VIEWS[name as ViewName] : undefined;
}

/** The view that shows a route's section. A scenario's link, `#/w/`, belongs to the world. */
export function viewOf(section: string): string {
  return section === 'w' ? 'world' : section;
}
