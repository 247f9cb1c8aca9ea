/** What the TypeScript says of the C, checked against the C. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import * as mirrors from '../../web/bridge/wasm/enums.ts';
import { Follower } from '../../web/bridge/world/follower.ts';
import { World } from '../../web/bridge/world/world.ts';
import {
  BODY,
  BODY_STRIDE,
  UNIT,
  UNIT_KINDS,
  UNIT_STRIDE,
} from '../../web/bridge/world/world-frame.ts';
import { ROOT, readProjectFile } from '../support/project.ts';

const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(ROOT, folder, name));
const codeIn = (folder, extension) =>
  filesIn(folder, extension)
    .map((file) => readFileSync(file, 'utf8').replace(/\/\/.*/g, ''))
    .join('');

function typeOf(declaration) {
  if (/(char|uint8_t) \*/.test(declaration)) return 'Bytes';
  if (declaration.includes('*')) return 'Pointer';
  if (/int64_t/.test(declaration)) return 'bigint';
  return /\bbool\b/.test(declaration) ? 'boolean' : 'number';
}

/** Each export as TypeScript would declare it, without the names of its parameters. */
function exportsOfC(code) {
  const definitions = code.matchAll(/^([\w *]+?)EXPORT\((\w+)\)\(([^)]*)\) \{(.*?)^\}/gms);
  return [...definitions].map(([, returned, name, list, body]) => {
    const types = list === 'void' ? [] : list.split(',').map(typeOf);
    const parameters = types.join(', ').replaceAll('Bytes, number', 'Bytes');
    if (returned.trim() === 'void')
      return { name, parameters, result: body.includes('begin_reply') ? 'Reply' : 'void' };
    return { name, parameters, result: returned.includes('*') ? 'Pointer' : 'number' };
  });
}

function exportsOfTypeScript(code) {
  return [...code.matchAll(/^ {2}(\w+)\(([^)]*)\): (\w+);/gm)].map(([, name, list, result]) => ({
    name,
    parameters: [...list.matchAll(/: (\w+)/g)].map(([, type]) => type).join(', '),
    result,
  }));
}

const lineOf = ({ name, parameters, result }) => `${name}(${parameters}): ${result}`;

function mismatches(inC, declared) {
  // One machine's version may leave out the last parameters, since wasm ignores extra arguments.
  const fits = (c, ts) =>
    c.name === ts.name && c.result === ts.result && ts.parameters.startsWith(c.parameters);
  return [
    ...inC.filter((c) => !declared.some((ts) => fits(c, ts))).map((c) => `C has ${lineOf(c)}`),
    ...declared
      .filter((ts) => !inC.some((c) => lineOf(c) === lineOf(ts)))
      .map((ts) => `C lacks ${lineOf(ts)}`),
  ];
}

test('the comparison sees a changed parameter, a changed result and a missing export', () => {
  const c = exportsOfC('int EXPORT(f)(World *w, const char *s, size_t n, bool b) {\n}\n');
  const against = (line) => mismatches(c, exportsOfTypeScript(`  ${line};`)).length;
  assert.is(against('f(w: Pointer, s: Bytes, b: boolean): number'), 0);
  assert.is(against('f(w: Pointer, b: boolean, s: Bytes): number'), 2);
  assert.is(against('f(w: Pointer, s: Bytes, b: boolean): Reply'), 2);
  assert.is(against(''), 1);
});

test('every export of every module is typed as the C defines it', () => {
  const declared = exportsOfTypeScript(readProjectFile('web/bridge/wasm/exports.ts'));
  assert.equal(mismatches(exportsOfC(codeIn('c-core/wasm', '.c')), declared), []);
  const built = filesIn('build/wasm', '.wasm').flatMap((file) =>
    WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(file))).map(({ name }) => name),
  );
  const isToolchains = (name) => /^(_|memory$|stack[A-Z]|emscripten_)/.test(name);
  assert.equal(
    [...new Set(built)].filter((name) => !isToolchains(name)).sort(),
    declared.map(({ name }) => name).sort(),
  );
});

test('every mirrored enum and constant is as the headers have it', () => {
  const headers = codeIn('c-core', '.h');
  const { memberOf, ...values } = mirrors;
  for (const [name, value] of Object.entries(values)) {
    if (typeof value === 'number') {
      const [, base, shift = 0] = new RegExp(`\\b${name} = (\\d+)(?: << (\\d+))?\\s*[,}]`).exec(
        headers,
      );
      assert.is(value, Number(base) << Number(shift), name);
      continue;
    }
    const body = new RegExp(`enum \\{([^}]*)\\} ${name};`).exec(headers)[1];
    const inC = body
      .split(',')
      .map((member) => member.trim())
      .filter((member) => member && !member.endsWith('_COUNT'));
    const members = value.map((member) =>
      /^[A-Z]+$/.test(member) ? member : member.replace(/[A-Z]/g, '_$&').toUpperCase(),
    );
    const prefix = inC[0].slice(0, -members[0].length);
    assert.equal(
      members.map((member) => prefix + member),
      inC,
      name,
    );
  }
  assert.throws(() => memberOf(mirrors.SynGoal, 7), /7 is none of none, birth/);
});

function recordsOf(packed, columns, stride) {
  assert.equal(Object.values(columns), [...Array(stride).keys()]);
  assert.is(packed.length % stride, 0);
  return Array.from({ length: packed.length / stride }, (_, record) =>
    Object.fromEntries(
      Object.entries(columns).map(([name, at]) => [name, packed[record * stride + at]]),
    ),
  );
}

async function worldOfTwoFounders(id, file) {
  const machine = await loadMachine(id);
  const world = World.create(machine, { laws: id === 'synthetica' ? { radiation: 1000 } : {} });
  const { image } = machine.assemble(readProjectFile(`examples/${file}`));
  world.place(world.addFounder(image, 'a'), { x: 3.5, y: 20.5 });
  world.place(world.addFounder(image, 'b'), { x: 12.5, y: 7.5 });
  return world;
}

for (const [id, file, ticks] of [
  ['synthetica', 'ancestor.syn', 6000],
  ['genevol', 'genevol/breeder.gen', 20],
]) {
  test(`the packed bodies of ${id} say what its JSON says`, async () => {
    const world = await worldOfTwoFounders(id, file);
    const { stepsPerCell } = world.rules;
    const [first] = recordsOf(world.bodies(), BODY, BODY_STRIDE);
    assert.equal(
      [first.x / stepsPerCell, first.y / stepsPerCell, first.clock % 1000],
      [3.5, 20.5, 0],
    );
    assert.ok(first.clock > 0 && first.fullness <= 255);
    assert.ok(first.radius > stepsPerCell / 4 && first.radius <= stepsPerCell / 2);
    world.run(ticks);
    const living = recordsOf(world.bodies(), BODY, BODY_STRIDE).filter(({ line }) => line >= 0);
    assert.ok(living.some(({ generation }) => generation > 1));
    for (const body of living) {
      const organism = world.organism(body.id);
      for (const name of ['founder', 'line', 'generation', 'parent'])
        assert.is(body[name], organism[name], name);
      assert.is(body.genotype, Number(BigInt(`0x${organism.genotype}`) >> 33n));
    }
    world.dispose();
  });
}

test('the packed units say what the snapshot says', async () => {
  const world = await worldOfTwoFounders('synthetica', 'ancestor.syn');
  const follower = Follower.of(world, 1);
  const jobs = new Set();
  for (let look = 0; look < 120; look++) {
    world.run(10);
    const packed = recordsOf(
      world.units({ x: 0, y: 0, width: 1000, height: 1000 }),
      UNIT,
      UNIT_STRIDE,
    );
    const own = packed.filter(({ body }) => body === 1);
    const { units } = follower.snapshot().body;
    assert.equal(
      own.map(({ kind, fixedTo, size, health }) => [
        UNIT_KINDS[kind],
        units[fixedTo]?.id ?? null,
        size,
        health,
      ]),
      units.map(({ kind, fixedTo, parameters, health }) => [kind, fixedTo, parameters[0], health]),
    );
    own.forEach(({ site, productKind, progress }, at) => {
      if (productKind < 0) return;
      const { job } = units[at];
      assert.equal(
        [UNIT_KINDS[productKind], progress, units[site].kind],
        [job.kind, job.progress, 'HULL'],
      );
      jobs.add(job.kind);
    });
  }
  assert.ok(jobs.size > 1);
  follower.dispose();
  world.dispose();
});

test.run();
