/** Where a program on the bench comes from, and how the browser's history remembers that. */
import { navigate, type Route } from '../routing/route.ts';
import { isRecord } from '../storage/stored.ts';

export interface Place {
  kind: 'draft' | 'example' | 'link';
  /** A draft's id, an example's path or a link's payload. */
  id: string;
  /** Of a link that the bench made itself, to show an example beside another neighbour. */
  isExample?: boolean;
}

export const FIRST_PLACE: Place = { kind: 'example', id: 'ancestor' };

export function isBenchRoute({ section }: Route): boolean {
  return section === '' || section === 'p' || section === 'example';
}

export function samePlace(a: Place, b: Place | undefined): boolean {
  return a.kind === b?.kind && a.id === b.id;
}

export function readPlace(data: unknown): Place | undefined {
  if (!isRecord(data) || typeof data.id !== 'string') return;
  if (data.kind === 'draft' || data.kind === 'example') return { kind: data.kind, id: data.id };
}

/** Undefined for a bare `#/` that has not been shown yet. */
export function placeOf({ section, path, state }: Route): Place | undefined {
  if (section === 'p')
    return { kind: 'link', id: path, isExample: isRecord(state) && state.isExample === true };
  if (section === 'example') return { kind: 'example', id: path };
  return readPlace(state);
}

/** A draft's id stays out of the address, where it would pass for a link that can be shared. */
export function goTo(place: Place, replace = false): void {
  if (place.kind === 'link')
    navigate(`#/p/${place.id}`, { replace, state: { isExample: place.isExample } });
  else if (place.kind === 'draft' || (replace && samePlace(place, FIRST_PLACE))) {
    navigate('#/', { replace, state: place });
  } else navigate(`#/example/${place.id}`, { replace });
}
