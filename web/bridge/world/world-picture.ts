/** One moment of any machine's world, ready to draw. Plain data. */
import type { AnyWorld, AnyWorldSummary, WorldDescription } from './any-world.ts';
import type { Rectangle, WorldRules } from './world-types.ts';

export interface WorldPicture {
  setup: { description: WorldDescription; rules: WorldRules };
  summary: AnyWorldSummary;
  /** See BODY and UNIT. */
  bodies: Int32Array;
  units?: Int32Array;
  /** By layer. */
  fields: Record<string, Uint8Array>;
}

export function sizeOf({ laws }: AnyWorldSummary): { width: number; height: number } {
  return { width: laws.width ?? 1, height: laws.height ?? 1 };
}

/** With the units of the bodies in `closeUp`: by default all of them, and with null none. */
export function pictureOf(
  world: AnyWorld,
  description: WorldDescription,
  closeUp?: Rectangle | null,
): WorldPicture {
  const summary = world.summary();
  const area = closeUp === undefined ? { x: 0, y: 0, ...sizeOf(summary) } : closeUp;
  return {
    setup: { description, rules: world.rules },
    summary,
    bodies: world.bodies(),
    units: area ? world.units?.(area) : undefined,
    fields: { ...world.fields?.() },
  };
}
