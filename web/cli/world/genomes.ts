/** `world --dump` and `--export-dominant`: the living code, as files. */
import type { AnyWorld } from '../../bridge/world/any-world.ts';
import { BODY, BODY_STRIDE } from '../../bridge/world/world-frame.ts';
import { InputError } from '../io/errors.ts';

export function dominantSource(world: AnyWorld): string {
  const organism = world.dominant();
  if (!organism) throw new InputError('there is no genome to export: nothing alive has bred');
  const { machine, tick } = world;
  // Code that spreads from body to body is in no genome.
  const spread =
    organism.children === 0 &&
    world.infection(organism.id)?.infected &&
    world.presentGenome(organism.id);
  const about = spread
    ? `Self-copying code at tick ${tick}. It needs the law contact`
    : `The dominant genotype at tick ${tick}, from generation ${organism.generation}`;
  return `${machine.description.lineComment} ${about}\n${machine.disassemble(spread || organism.genome)}`;
}

/** A line of JSON for each body with a COMPUTER, oldest first. */
export function* dumpLines(world: AnyWorld): Generator<string> {
  const records = world.bodies();
  const { stepsPerCell } = world.rules;
  for (let start = 0; start < records.length; start += BODY_STRIDE) {
    const column = (name: keyof typeof BODY): number => records[start + BODY[name]] ?? 0;
    const genome = world.presentGenome(column('id'));
    if (!genome) continue;
    const line = {
      id: column('id'),
      founder: column('founder'),
      x: column('x') / stepsPerCell,
      y: column('y') / stepsPerCell,
      memory: Buffer.from(genome.bytes).toString('hex'),
      code: column('code'),
      infected: column('infected') === 1,
    };
    yield `${JSON.stringify(line)}\n`;
  }
}
