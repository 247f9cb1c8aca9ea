import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  decodeProgram,
  encodeProgram,
  openProgramLink,
  programLink,
} from '../../web/bridge/links/link.ts';
import { packLink, seal } from '../../web/bridge/links/link-envelope.ts';
import { LinkError, MAX_LINK_BYTES } from '../../web/bridge/links/link-error.ts';
import { LINK_WORDS } from '../../web/bridge/links/link-words.ts';
import { readProjectFile } from '../support/project.ts';

const BASE = 'https://school.example/biology/synthetica-playground/';
const ancestor = {
  machine: 'synthetica',
  name: 'ancestor',
  source: readProjectFile('tests/cases/ancestor.syn'),
};
const payload = encodeProgram(ancestor);
const seeded = { seed: 1, numRuns: 200 };

function outcome(action) {
  try {
    action();
    return 'opened';
  } catch (error) {
    if (error instanceof LinkError) return error.code;
    throw error;
  }
}
const opening = (text) => outcome(() => decodeProgram(text));
const forged = (value, version = 1, kind = 'p') =>
  packLink({ kind, version, read: (x) => x }, value);
const noise = (bytes) =>
  createHash('shake256', { outputLength: bytes }).update('noise').digest('base64');

test('any program comes back as it was, from letters and digits', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', size: 'large' }),
    fc.constant('\ufeff\ud800\r\n\0'),
  );
  const position = fc.record(
    { step: fc.maxSafeNat(), breakpoints: fc.array(fc.integer({ min: 1 })) },
    { noNullPrototype: true },
  );
  const program = fc.record(
    { machine: fc.string(), name: text, source: text, position },
    { requiredKeys: ['machine', 'name', 'source'], noNullPrototype: true },
  );
  fc.assert(
    fc.property(program, (shared) => {
      const packed = encodeProgram(shared);
      assert.match(packed, /^[0-9A-Za-z]+$/);
      assert.equal(decodeProgram(packed), shared);
    }),
    seeded,
  );
});

test("the ancestor's whole link is under 1,000 characters", () => {
  const link = programLink(ancestor, `${BASE}#/world`);
  assert.is(link, `${BASE}#/p/${payload}`);
  assert.ok(link.length < 1000, `${link.length} characters`);
});

test('20 KB and 1 MiB of source share, even when they do not compress', () => {
  for (const bytes of [15_000, 786_432]) {
    const program = { ...ancestor, source: noise(bytes) };
    assert.equal(openProgramLink(programLink(program, BASE, 'embed')), program);
  }
});

test('only the program goes into a link', () => {
  assert.is(encodeProgram({ ...ancestor, savedAt: 12 }), payload);
});

test('a link cut anywhere says that it was cut short', () => {
  const link = programLink(ancestor, BASE);
  for (let length = 0; length < link.length; length++) {
    assert.is(
      outcome(() => openProgramLink(`${link.slice(0, length)}…`)),
      'cutShort',
      `at ${length}`,
    );
  }
});

test('any changed character after the version is called damage', () => {
  for (let at = 1; at < payload.length; at++) {
    for (const other of ['0', 'Q', 'z'].filter((digit) => digit !== payload[at])) {
      assert.is(
        opening(payload.slice(0, at) + other + payload.slice(at + 1)),
        'damaged',
        `at ${at}`,
      );
    }
  }
});

test('a link opens when wrapped, quoted or followed by a sentence', () => {
  const breaks = [
    '\n',
    '\r\n',
    ' ',
    '\t',
    '%20',
    '%0D%0a',
    '%250A',
    '\n> ',
    '%0A%3E%20',
    '\u200b',
    '%E3%80%80',
  ];
  const endings = ['', '.', ').', '。', '%E3%80%82', '>', '", and more words', '?utm_source=chat'];
  const link = programLink(ancestor, BASE);
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 90 }),
      fc.constantFrom(...breaks),
      fc.constantFrom(...endings),
      (width, gap, ending) => {
        const wrap = (text) => text.match(new RegExp(`.{1,${width}}`, 'g')).join(gap) + ending;
        assert.equal(decodeProgram(wrap(payload)), ancestor);
        assert.equal(openProgramLink(`Try <${wrap(link)}`), ancestor);
      },
    ),
    seeded,
  );
});

test('a newer version is named, whatever follows it', () => {
  assert.is(opening(forged(ancestor, 3)), 'newerVersion');
  assert.is(opening('12pAnything'), 'newerVersion');
});

test('a sound envelope with the wrong content is damaged', () => {
  const positions = [
    null,
    5,
    { step: -1, breakpoints: [] },
    { step: 0.5, breakpoints: [] },
    { step: 1 },
    { step: 1, breakpoints: [0] },
  ];
  const wrong = [
    null,
    'text',
    [],
    { ...ancestor, source: 1 },
    { ...ancestor, name: null },
    ...positions.map((position) => ({ ...ancestor, position })),
  ];
  for (const value of wrong) assert.is(opening(forged(value)), 'damaged', JSON.stringify(value));
  assert.is(opening(forged(ancestor, 1, 'w')), 'damaged');
  assert.is(opening('hello'), 'damaged');
});

test('no text and no sealed bytes give anything but a link error', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'binary' }),
      fc.uint8Array({ size: 'large' }),
      fc.json(),
      (text, bytes, json) => {
        assert.is.not(opening(`1p${text}`), 'opened');
        assert.is(opening(seal('p', 1, bytes)), 'damaged');
        assert.is(opening(seal('p', 1, deflateRawSync(json))), 'damaged');
      },
    ),
    seeded,
  );
});

test('the limit holds to the byte, in both directions', () => {
  const room = MAX_LINK_BYTES - JSON.stringify({ ...ancestor, source: '' }).length;
  const sized = (length) => ({ ...ancestor, source: 'x'.repeat(length) });
  assert.is(decodeProgram(encodeProgram(sized(room))).source.length, room);
  assert.is(
    outcome(() => encodeProgram(sized(room + 1))),
    'tooLarge',
  );
  assert.is(opening(seal('p', 1, deflateRawSync(JSON.stringify(sized(room + 1))))), 'tooLarge');
  assert.is(
    outcome(() => seal('p', 1, new Uint8Array(1_500_000))),
    'tooLarge',
  );
});

test('links of version 1 still open', () => {
  const frozen = JSON.parse(readProjectFile('tests/frozen/program-links-v1.json'));
  assert.is(createHash('sha256').update(LINK_WORDS).digest('hex'), frozen.dictionarySha256);
  assert.is(frozen.samples.length, 2);
  for (const { link, program } of frozen.samples) assert.equal(openProgramLink(link), program);
});

test.run();
