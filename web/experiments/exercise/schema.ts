/** The shape of a lesson's `lesson.json`. docs/writing-lessons.md explains each field. */
import english from 'zod/v4/locales/en.js';
import * as z from 'zod/v4-mini';
import { isMachineId } from '../../bridge/machines/index.ts';
import { SOURCE_LANGUAGES } from '../../bridge/program/program.ts';

// Compiling validators needs eval, which the page's Content-Security-Policy forbids.
z.config({ ...english(), jitless: true });

const whole = (least: number, most: number) => z.int().check(z.gte(least), z.lte(most));
const some = <Item extends z.ZodMiniType>(item: Item) => z.array(item).check(z.minLength(1));
const named = <Value extends z.ZodMiniType>(value: Value) => z.record(z.string(), value);
const anyOf = <Shape extends z.core.$ZodShape>(shape: Shape) => z.partial(z.strictObject(shape));
const notEmpty = z.refine<object>((value) => Object.keys(value).length > 0, 'Expects nothing');

const byte = whole(0, 255);
/** By label, or by an address such as "0x80". */
const bytesAt = named(some(byte));

/** A byte, read with a sign or without. */
const scalar = whole(-128, 255);
const variables = named(z.union([scalar, some(scalar)], 'Expected -128 to 255, or a list of such'));

/** Such as "0..9", or "0..9,0x20..0x29". */
export const isRanges = (text: string): boolean =>
  text.split(',').every((range) => /^(-?\d+|0x[\da-f]+)\.\.(-?\d+|0x[\da-f]+)$/i.test(range));

const isLabelOrRanges = (text: string): boolean => /^[a-z_]/i.test(text) || isRanges(text);

const NOT_RANGES = 'Expected a number, or ranges such as "0..9,20..29"';
const drawnNumber = z.union([scalar, z.string().check(z.refine(isRanges, NOT_RANGES))], NOT_RANGES);

/** As `given`, but ranges may stand for any number or address. */
const drawnInput = anyOf({
  registers: named(
    z.union([z.int(), z.string().check(z.refine(isLabelOrRanges, NOT_RANGES))], NOT_RANGES),
  ),
  memory: named(some(drawnNumber)),
  variables: named(z.union([drawnNumber, some(drawnNumber)], NOT_RANGES)),
  input: z.string(),
});

const sentence = z.strictObject({ en: z.string(), ja: z.string() });

const benchCase = z.strictObject({
  about: z.optional(sentence),
  drawn: z.optional(drawnInput),
  given: z.optional(
    anyOf({
      registers: named(z.union([z.int(), z.string()], 'Expected a whole number or a label')),
      memory: bytesAt,
      variables,
      input: z.string(),
    }),
  ),
  until: z.optional(
    z.union(
      [
        z.strictObject({ births: whole(1, 4) }),
        z.strictObject({ label: z.string() }),
        z.strictObject({ written: z.string() }),
        z.literal('steps'),
      ],
      'Expected { "births": 1 to 4 }, { "label": "name" }, { "written": "name" } or "steps"',
    ),
  ),
  steps: z.optional(whole(1, 5_000_000)),
  expect: anyOf({
    registers: named(z.int()),
    memory: bytesAt,
    variables,
    returns: whole(-128, 127),
    output: z.string(),
    bus: named(byte),
    built: z.array(z.strictObject({ kind: z.string(), parameters: z.array(z.int()) })),
    copied: z.strictObject({ from: z.string(), to: z.string() }),
    child: bytesAt,
    births: whole(0, 1000),
    birthsOfEachChild: whole(1, 10),
    offspring: named(z.int()),
    exact: z.literal(true),
    fertile: z.literal(true),
    flippedBits: whole(1, 2048),
    smallerThanStarter: z.literal(true),
    spentAtMost: z.number().check(z.positive()),
    scoreAtMost: anyOf({ bytes: z.int(), ticks: z.int(), energy: z.number() }),
  }).check(notEmpty),
});

/** The learner's program is the side that is left out. */
const epidemic = z
  .strictObject({
    tick: whole(0, 1_000_000),
    copies: whole(1, 1000),
    hosts: z.optional(z.string()),
    viruses: z.optional(some(z.string())),
  })
  .check(z.refine(({ hosts, viruses }) => !hosts !== !viruses, 'Expected hosts or viruses'));

const worldCase = z.strictObject({
  seed: whole(0, 0xffff_ffff),
  ticks: whole(1, 1_000_000),
  laws: z.optional(named(z.int())),
  copies: z.optional(whole(1, 1000)),
  rival: z.optional(z.string()),
  epidemic: z.optional(epidemic),
  atLeast: anyOf({
    population: whole(1, 1_000_000),
    share: whole(1, 100),
    passedOn: whole(1, 1_000_000),
    steering: whole(1, 100),
  }).check(notEmpty),
  atMost: z.optional(z.strictObject({ infected: whole(0, 1_000_000) })),
});

export const SCORES = ['bytes', 'ticks', 'energy', 'share'] as const;

const PANELS = [
  'listing',
  'memory',
  'child',
  'body',
  'bus',
  'watch',
  'registers',
  'energy',
] as const;

const exercise = z
  .strictObject({
    machine: z.optional(z.string().check(z.refine(isMachineId, 'There is no such machine'))),
    language: z.optional(z.enum(SOURCE_LANGUAGES)),
    cases: z.array(benchCase),
    neighbour: z.optional(z.string()),
    worlds: z.optional(some(worldCase)),
    scoredBy: z.optional(z.enum(SCORES)),
    contracts: z.optional(named(sentence)),
    splitFrom: z.optional(z.string()),
    panels: z.optional(z.array(z.enum(PANELS))),
    numbers: z.optional(z.enum(['decimal', 'hex', 'binary'])),
    mutationMap: z.optional(z.boolean()),
    predictions: z.optional(z.array(z.nullable(benchCase))),
  })
  .check(
    z.refine(({ cases, worlds }) => cases.length > 0 || !!worlds, {
      path: ['cases'],
      error: 'Expected a case, or worlds',
    }),
  );

export type Variables = z.infer<typeof variables>;
export type DrawnInput = z.infer<typeof drawnInput>;
export type BenchCase = z.infer<typeof benchCase>;
export type WorldCase = z.infer<typeof worldCase>;
export type Exercise = z.infer<typeof exercise>;

/** The lesson's other programs that live in a world. */
export function filesIn({ rival, epidemic }: WorldCase): string[] {
  return [rival ?? [], epidemic?.hosts ?? [], epidemic?.viruses ?? []].flat();
}

/** Throws an Error that names each wrong field. */
export function readExercise(value: unknown): Exercise {
  const { data, error } = exercise.safeParse(value);
  if (data) return data;
  const lines = error.issues.map(({ path, message }) =>
    path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message,
  );
  throw new Error(lines.join('; '));
}
