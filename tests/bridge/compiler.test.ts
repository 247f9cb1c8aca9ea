/** cc.wasm: its reply, its limits, its header and its sentences. tests/core/cc_test.c has the language. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import texts from '../../web/bridge/machines/synthetica/c/texts.ts';
import { diagnosticMessage, fixLabel } from '../../web/bridge/program/machine-texts.ts';
import { Core } from '../../web/bridge/wasm/core.ts';
import { fencedBlock, folderWith, ROOT, readManual, readProjectFile } from '../support/project.ts';

const module = new WebAssembly.Module(readFileSync(join(ROOT, 'build/wasm/cc.wasm')));
const core = new Core(
  new WebAssembly.Instance(module, { env: { emscripten_notify_memory_growth() {} } }),
);
const description = core.json('describe_c');
const provoked = [];

function compile(source) {
  const reply = core.json('compile', source, true);
  provoked.push(...reply.diagnostics);
  return reply;
}

const codesOf = (source) => compile(source).diagnostics.map(({ code }) => code);
const textAt = (source, { from, to }) => Buffer.from(source).subarray(from, to).toString();
const inMain = (body) => `volatile int x; int main(void) { ${body} }`;
const times = (count, write) => Array.from({ length: count }, (_, i) => write(i));
const replicator = fencedBlock(readManual('c'), 'c');

test('the manual’s replicator compiles, and every byte maps to its C', () => {
  const { diagnostics, image, used, capacity, sourceMap, assembly } = compile(replicator);
  assert.equal(diagnostics, []);
  assert.is(capacity, 160);
  assert.is(image.bytes.length, used);
  assert.match(assembly, 'UNIT_MEM_WRITE');
  assert.is(
    sourceMap.reduce((sum, { length }) => sum + length, 0),
    used,
  );
  const lines = replicator.split('\n');
  for (const span of sourceMap) {
    assert.ok(span.from < span.to);
    assert.ok(lines[span.line - 1].includes(textAt(replicator, span).split('\n')[0]));
  }
  assert.ok(sourceMap.some((span) => textAt(replicator, span).startsWith('detach(1)')));
});

test('pragmas become settings, also when there is an error', () => {
  const pragmas =
    '#pragma memory 99\n#pragma clock 3/2\n#pragma hull 7\n#pragma assembler 0\n#pragma disassembler 5\n';
  const settings = {
    isa: 2,
    memory: 99,
    clock: 3,
    clockTicks: 2,
    hull: 7,
    assembler: 0,
    disassembler: 5,
  };
  assert.equal(compile(pragmas + inMain('')).image.settings, settings);
  assert.equal(compile(pragmas + inMain('x =')).image.settings, settings);
});

test('every line end and a byte order mark give the same bytes and lines', () => {
  const seen = (source) => {
    const { image, sourceMap } = compile(source);
    return [image, sourceMap.map(({ line }) => line)];
  };
  for (const end of ['\r\n', '\r', '\v', '\u2028'])
    assert.equal(seen(`\ufeff${replicator.replaceAll('\n', end)}`), seen(replicator));
});

test('definitions have their uses, counted in bytes', () => {
  const source = `#define 倍(n) ((n) + (n))
enum { 三 = 3 }; int f(void); int 数;
int main(void) { goto 終; 終: { int 数 = f(); return 倍(数); } }
int f(void) { return 数 + 三; }`;
  const { definitions } = compile(source);
  assert.equal(
    definitions.map(({ name, kind, uses }) => `${name} ${kind} ${uses.length}`),
    [
      '倍 constant 1',
      '三 constant 1',
      'f label 2',
      '数 constant 1',
      'main label 0',
      '終 label 1',
      '数 constant 1',
    ],
  );
  for (const { name, uses } of definitions)
    for (const use of uses) assert.is(textAt(source, use), name);
  assert.is(definitions[1].value, 3);
  assert.match(textAt(source, { from: definitions[2].from }), /^f\(void\) \{/);
  assert.is(definitions[4].value, 2);
});

test('too large says by how much, and what takes the room', () => {
  const { diagnostics, parts, debug } = compile(
    `#pragma memory 20\nvolatile char big[30]; ${inMain('x = x / x / x / x;')}`,
  );
  const [needed, available, excess] = diagnostics[0].args.map(Number);
  assert.equal([available, excess, debug], [19, needed - 19, null]);
  assert.is(
    parts.reduce((sum, { bytes }) => sum + bytes, 0),
    needed,
  );
  assert.match(diagnosticMessage(texts.en, diagnostics[0]), /big 30/);
  assert.match(diagnosticMessage(texts.en, diagnostics[0]), /main\(\) \d+/);
  assert.match(diagnosticMessage(texts.en, diagnostics[0]), /routine \d+/);
});

const nested = (open, middle, close, count) => open.repeat(count) + middle + close.repeat(count);
const chain = (count, first, next) =>
  first + times(count - 1, (i) => next(i, i + 1)).join('') + inMain('');

/** The most that is accepted, the code for one more, and a source of that many. */
const LIMITS = {
  bytes: [2 ** 20, 'source-too-large', (n) => inMain('').padEnd(n)],
  tokens: [200_000, 'too-many-tokens', (n) => inMain(';'.repeat(n - 11))],
  parentheses: [64, 'too-deep', (n) => inMain(`return ${nested('(', '1', ')', n)};`)],
  calls: [
    64,
    'too-deep',
    (n) => `int f(int a) { return a; } ${inMain(`${nested('f(', '1', ')', n)};`)}`,
  ],
  'parentheses in #if': [
    64,
    'too-deep',
    (n) => `#if ${nested('(', '1', ')', n)}\n#endif\n${inMain('')}`,
  ],
  'macro arguments': [
    64,
    'too-deep',
    (n) => `#define f(a) a\n${inMain(`${nested('f(', '1', ')', n)};`)}`,
  ],
  pointers: [64, 'too-deep', (n) => `int ${'*'.repeat(n)}p; ${inMain('')}`],
  typedefs: [
    64,
    'too-deep',
    (n) => chain(n, 'typedef int t0[1];', (a, b) => `typedef t${a} t${b}[1];`),
  ],
  structs: [
    64,
    'too-deep',
    (n) => chain(n, 'struct s0 { int m; };', (a, b) => `struct s${b} { struct s${a} m; };`),
  ],
  blocks: [256, 'too-deep', (n) => inMain(nested('{', '', '}', n))],
  'else ifs': [255, 'too-deep', (n) => inMain(`${'if (0) ; else '.repeat(n)};`)],
  'unary operators': [255, 'too-deep', (n) => `int y; ${inMain(`${'~'.repeat(n)}y;`)}`],
  'operators in a row': [256, 'too-deep', (n) => `int y; ${inMain(`y${' + y'.repeat(n)};`)}`],
  'braces round a value': [
    254,
    'too-deep',
    (n) => `int y = ${nested('{', '1', '}', n)}; ${inMain('')}`,
  ],
  members: [
    1023,
    'too-many-items',
    (n) => `union { int ${times(n, (i) => `m${i}`)}; } u; ${inMain('')}`,
  ],
  parameters: [1023, 'too-many-items', (n) => `int f(${times(n, () => 'int')}); ${inMain('')}`],
  expansion: [
    1000,
    'expansion-too-large',
    (n) => `#define E\n#define K ${'E '.repeat(1000)}\n${inMain('K '.repeat(n))}`,
  ],
  'bytes in a struct': [
    255,
    'object-too-large',
    (n) => `struct s { char a, b[${n - 1}]; }; ${inMain('')}`,
  ],
};

for (const [name, [most, code, write]] of Object.entries(LIMITS)) {
  test(`the limit of ${name} holds at its edge`, () => {
    assert.equal(codesOf(write(most)), []);
    assert.equal(codesOf(write(most + 1)), [code]);
  });
}

test('what is far past a limit is refused too, within the stack', () => {
  for (const unit of [
    '{',
    '(',
    '-',
    '*',
    '(int)',
    'x = ',
    'x ? 1 : ',
    'x ? ',
    'x[',
    'sizeof ',
    'do ',
    'if (x) ',
    'struct {',
    '(int){',
    '1 || 1 && 1 | 1 ^ 1 & 1 == 1 < 1 << 1 + 1 * (',
    'sizeof(char[',
    'a: if (x) ',
  ])
    assert.ok(codesOf(inMain(unit.repeat(2000))).includes('too-deep'), unit);
  const doubling = times(40, (i) => `#define m${i + 1} m${i} m${i}\n`).join('');
  assert.equal(codesOf(`#define m0\n${doubling}m40`), ['expansion-too-large']);
  assert.equal(codesOf(`#define p(a) a##a\n#define q(a) p(a)\n${nested('q(', 'a', ')', 40)}`), [
    'expansion-too-large',
  ]);
  assert.equal(codesOf(inMain('x++;'.repeat(20_000))), ['far-too-large']);
  const many = codesOf(inMain('1 = 2;'.repeat(2000)));
  assert.equal([many.length, many.at(-1)], [1001, 'too-many-diagnostics']);
});

test('organism.h is valid C, and offers what the description says', () => {
  const uses = description.names.map(({ name, kind, unit, signature }) => {
    if (kind === 'function') return `${name}(${signature.split(',').map(() => 1)});`;
    return `(void)${unit ? `${unit}[0].` : ''}${name}${signature.endsWith(']') ? '[0]' : ''}${/^struct/.test(signature) ? `.${description.names.find((member) => member.register && member.unit === name).name}` : ''};`;
  });
  const program = `#include <organism.h>\nint main(void) {\n${uses.join('\n')}\n}\n`;
  assert.equal(codesOf(program), []);
  const cwd = folderWith({
    'organism.h': core.text('header'),
    'all.c': program,
    'replicator.c': replicator,
  });
  const flags =
    '-std=c99 -pedantic -Wall -Werror -Wno-unknown-pragmas -fsyntax-only -I. all.c replicator.c';
  const { status, stderr } = spawnSync('cc', flags.split(' '), { cwd, encoding: 'utf8' });
  assert.equal([status, stderr], [0, '']);
});

test('every name of organism.h has a line in both languages', () => {
  const names = description.names.filter(({ kind }) => kind !== 'member').map(({ name }) => name);
  for (const { words } of [texts.en, texts.ja])
    assert.equal(Object.keys(words).sort(), names.sort());
});

test('every code is provoked, and has a whole sentence in both languages', () => {
  for (const file of readdirSync(join(ROOT, 'tests/cases/c'))) {
    const programs = readProjectFile(`tests/cases/c/${file}`)
      .split(/^=== .*\n/m)
      .slice(1);
    for (const program of programs) if (/\/\/ (error|warning)/.test(program)) compile(program);
  }
  assert.equal(
    [...new Set(provoked.map(({ code }) => code))].sort(),
    [...description.diagnosticCodes].sort(),
  );
  for (const diagnostic of provoked) {
    const [english, japanese] = [texts.en, texts.ja].map((language) =>
      diagnosticMessage(language, diagnostic),
    );
    assert.match(english, /\w+ \w+.*\./, diagnostic.code);
    assert.match(japanese, /[ぁ-ん].*。/, diagnostic.code);
    const labels = diagnostic.fix
      ? [fixLabel(texts.en, diagnostic), fixLabel(texts.ja, diagnostic)]
      : [];
    assert.not.match([english, japanese, ...labels].join(), /undefined|NaN/, diagnostic.code);
  }
});

test.run();
