import type { Loader } from './on-demand.tsx';

export type ViewName = 'world' | 'lessons' | 'reference' | 'present' | 'tournament';

const modules = import.meta.glob('../{world,lessons,reference,present,tournament}/view.tsx');

export function viewLoader(name: string): Loader<{ path: string }> | undefined {
  return modules[`../${name}/view.tsx`] as Loader<{ path: string }> | undefined;
}

/** The view that shows a route's section. A scenario's link, `#/w/`, belongs to the world. */
export function viewOf(section: string): string {
  return section === 'w' ? 'world' : section;
}
