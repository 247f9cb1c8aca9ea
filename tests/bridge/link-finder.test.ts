import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { programLink } from '../../web/bridge/links/link.ts';
import { findProgramLinks } from '../../web/bridge/links/link-finder.ts';
import { readProjectFile } from '../support/project.ts';

const SITE = 'https://school.example/synthetica/';
const source = readProjectFile('examples/ancestor.syn');
const program = (name) => ({ machine: 'synthetica', name, source });
const link = (name, route = 'p') => programLink(program(name), SITE, route);
const wrap = (text, width, between = '\n') =>
  text.match(new RegExp(`.{1,${width}}`, 'g')).join(between);
const outcomes = (text) =>
  findProgramLinks(text).map((found) => [found.context, found.program?.name ?? found.problem]);

test('every link in a chat is found, with who sent it', () => {
  const chat = [
    `[10:02] Aiko: ${link('a')}.`,
    'Teacher: thanks! 100% of you by noon, please',
    `Ben <${link('b', 'embed')}> is mine`,
    `${link('c')}`,
    'Dara',
    `${link('d')}`,
    `絵里：できました（${link('e')}）`,
  ].join('\r\n');
  assert.equal(outcomes(chat), [
    ['[10:02] Aiko', 'a'],
    ['Ben', 'b'],
    ['is mine', 'c'],
    ['Dara', 'd'],
    ['絵里：できました', 'e'],
  ]);
  assert.equal(findProgramLinks(chat)[0].program, program('a'));
});

test('links are found at every width of wrapping, quoted or not', () => {
  for (let width = 5; width <= 90; width++) {
    for (const between of ['\n', '\r\n> > ', '\u200b']) {
      const text = ['a', 'b'].map((name) => wrap(link(name), width, between)).join('\n');
      const names = findProgramLinks(text).map((found) => found.program?.name);
      assert.equal(names, ['a', 'b'], `${width} ${JSON.stringify(between)}`);
    }
  }
});

test('no part of a wrapped link is taken for the next one’s sender', () => {
  const text = `Aiko:\n${wrap(link('a'), 72)}\n${wrap(link('b'), 30)}`;
  assert.equal(outcomes(text), [
    ['Aiko', 'a'],
    ['', 'b'],
  ]);
});

test('links are found side by side, in a form’s CSV and inside a mail filter’s link', () => {
  assert.equal(outcomes(link('a') + link('b')), [
    ['', 'a'],
    ['', 'b'],
  ]);
  assert.equal(outcomes(`Name,Link\n"Aiko","${link('a')}"\nBen,${link('b')}\n`), [
    ['Aiko', 'a'],
    ['Ben', 'b'],
  ]);
  const filtered = `Aiko: https://filter.example/?url=${encodeURIComponent(link('a'))}&data=05`;
  assert.equal(outcomes(filtered), [['Aiko', 'a']]);
});

test('a broken link gets its cause, and does not harm its neighbours', () => {
  const changed = link('b').replace(/.(?=.{9}$)/, (digit) => (digit === '0' ? '1' : '0'));
  const chat = [
    `Aiko: ${link('a').slice(0, -40)}`,
    'Teacher: that one looks short to me, could you send the whole of it once more?',
    `Ben: ${changed}`,
    `Chen: ${link('c').replace('#/p/1', '#/p/9')}`,
    `Dara: ${SITE}#/`,
    `Eri: ${SITE}#/example/ancestor`,
    `Femi: ${link('f')}`,
  ].join('\n');
  assert.equal(outcomes(chat), [
    ['Aiko', 'cutShort'],
    ['Ben', 'damaged'],
    ['Chen', 'newerVersion'],
    ['Dara', 'notAProgram'],
    ['Eri', 'notAProgram'],
    ['Femi', 'f'],
  ]);
});

test('the shortened text of a link is not an entry of its own', () => {
  const found = findProgramLinks(`[${link('a').slice(0, 70)}…](${link('a')})`);
  assert.equal(
    found.map((each) => each.program?.name),
    ['a'],
  );
});

test('other sites’ links and plain talk hold none', () => {
  assert.equal(findProgramLinks('See https://other.example/#/inbox and #3, p/4.'), []);
});

test('any talk around links leaves them readable', () => {
  const talk = fc.string({ unit: 'grapheme' }).filter((text) => !/#|%/.test(text));
  const [a, b] = [link('a'), link('b')];
  const property = fc.property(talk, talk, talk, (before, between, after) => {
    const found = findProgramLinks(before + a + between + b + after);
    return found.map((each) => each.program?.name).join() === 'a,b';
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test.run();
