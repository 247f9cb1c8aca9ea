/** Lessons as a teacher writes them, mistakes included. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Course } from '../../web/app/lessons/format/course.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { checkAttempt } from '../../web/experiments/exercise/check.ts';
import { readProjectFile } from '../support/project.ts';

const assembler = await loadFrontEnd({});

/** The manual's example: each code fence that follows a file's name. */
const EXAMPLE = Object.fromEntries(
  [
    ...readProjectFile('docs/writing-lessons.md').matchAll(
      /^`([\w.]+)`\n\n(`{3,})\w*\n(.*?)^\2$/gms,
    ),
  ].map(([, name, , text]) => [name, text]),
);

function courseWith(changes, folder = '115-double') {
  const files = Object.entries({ ...EXAMPLE, ...changes }).filter(([, text]) => text !== undefined);
  const inFolder = (name, entries) => entries.map(([file, text]) => [`${name}/${file}`, text]);
  const all = [...inFolder(folder, files), ...inFolder('100-sound', Object.entries(EXAMPLE))];
  return new Course(Object.fromEntries(all), ['trial-world']);
}

const edited = (name, from, to) => ({ [name]: EXAMPLE[name].replace(from, to) });
const appended = (text) => ({ 'en.md': EXAMPLE['en.md'] + text });

test('the manual’s example is a working lesson, placed by its number', () => {
  const course = courseWith({});
  assert.equal(course.broken, []);
  assert.equal(
    course.lessons.map(({ id }) => id),
    ['sound', 'double'],
  );
  const lesson = course.lesson('double');
  const missOf = (name) =>
    checkAttempt(assembler, course.attempt(lesson, EXAMPLE[name])).failure?.miss.kind;
  assert.equal(['solution.syn', 'starter.syn', 'wrong.syn'].map(missOf), [
    undefined,
    'register',
    'register',
  ]);
  assert.equal(lesson.pages.ja, lesson.pages.en);
  assert.match(course.program(lesson.starter, 'ja'), /^; A を 2 倍にしよう$/m);
  assert.match(course.program(lesson.starter, 'en'), /^; Double A\.$/m);
});

test('files saved with a byte order mark and CRLF read the same', () => {
  const saved = Object.entries(EXAMPLE).map(([name, text]) => [
    name,
    `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  ]);
  assert.equal(
    courseWith(Object.fromEntries(saved)).lesson('double'),
    courseWith({}).lesson('double'),
  );
});

const MISTAKES = [
  [{ 'solution.syn': undefined }, '115-double/solution.syn: this file is missing'],
  [{ 'en.md': undefined }, 'en.md: this file is missing'],
  [{ 'lesson.json': '{ "cases": [], }' }, /lesson\.json: .*JSON/],
  [edited('lesson.json', '"expect"', '"expects"'), /cases\[0\]: Unrecognized key: "expects"/],
  [{ 'lesson.json': '{ "cases": [{ "expect": {} }] }' }, 'cases[0].expect: Expects nothing'],
  [edited('lesson.json', '"registers"', '"memory"'), /cases\[0\]\.given\.memory\.A: .*array/],
  [edited('lesson.json', '{', '{ "machine": "z80",'), 'machine: There is no such machine'],
  [
    edited(
      'lesson.json',
      '{',
      '{ "worlds": [{ "seed": 1, "ticks": 9, "rival": "foe.syn", "atLeast": { "share": 50 } }],',
    ),
    'foe.syn: this file is missing',
  ],
  [edited('lesson.json', '0..127', '0-127'), 'ranges such as'],
  [edited('lesson.json', '"panels": []', '"panels": ["radar"]'), 'panels[0]'],
  [edited('en.md', '# ', ''), 'en.md: line 1: start with the title'],
  [edited('en.md', '> ', ''), 'en.md: line 3: follow the title'],
  [edited('en.md', '[x]', '[ ]'), 'one of them right'],
  [edited('en.md', '::: task', '::: hint'), 'exactly one "::: task"'],
  [edited('en.md', '::: hint', '::: tip'), '"::: tip" is unknown'],
  [edited('en.md', '```syn run', '```'), 'mark a code fence'],
  [appended('::: hint\n'), '"::: hint" is never closed'],
  [appended('```syn\n'), 'this code fence is never closed'],
  [appended('```figure pie\n```\n'), 'no figure "pie". Use trial-world'],
  [appended('```figure trial-world\n{\n```\n'), 'body is not JSON'],
  [{ 'starter.syn': '; [use legs]\n' }, 'starter.syn: no earlier solution has a part "legs"'],
  [{ 'solution.syn': '; [legs]\n' }, 'no "[/legs]"'],
  [{}, 'name the folder like', 'My Lesson'],
  [{}, '100-sound has the same name', '200-sound'],
];

for (const [changes, problem, folder] of MISTAKES) {
  test(`a malformed lesson is named, and spoils no other: ${problem}`, () => {
    const { broken, lessons } = courseWith(changes, folder);
    assert.is(broken.length, 1);
    assert.match(broken[0].problem, problem);
    assert.equal(
      lessons.map(({ folder }) => folder),
      ['100-sound'],
    );
  });
}

test.run();
