/** One moment of any machine's world, ready to draw. Plain data. */
import type { AnyWorld, AnyWorldHistory, AnyWorldSummary, WorldDescription } from './any-world.ts';
import type { Rectangle, WorldRules } from './world-types.ts';

export interface WorldPicture {
  setup: { description: WorldDescription; rules: WorldRules; programs?: { random?: true }[] };
  summary: AnyWorldSummary;
  /** See BODY and UNIT. */
  bodies: Int32Array;
  units?: Int32Array;
  /** By layer. */
  fields: Record<string, Uint8Array>;
  /** For colouring by descent. */
  history?: Pick<AnyWorldHistory, 'lines'>;
}

export function sizeOf({ laws }: AnyWorldSummary): { width: number; height: number } {
  return { width: laws.width ?? 1, height: laws.height ?? 1 };
}

/** Whether any founder's memory is drawn at random. */
export function isSoup({ setup }: Pick<WorldPicture, 'setup'>): boolean {
  return setup.programs?.some(({ random }) => random) ?? false;
}

/** With the units of the bodies in `closeUp`, if there is one. */
export function pictureOf(
  world: AnyWorld,
  closeUp: Rectangle | undefined,
): Omit<WorldPicture, 'setup' | 'history'> {
  return {
    summary: world.summary(),
    bodies: world.bodies(),
    units: closeUp && world.units?.(closeUp),
    fields: { ...world.fields?.() },
  };
}
