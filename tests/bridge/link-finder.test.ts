import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { programLink } from '../../web/bridge/links/link.ts';
import { findLinks } from '../../web/bridge/links/link-finder.ts';
import { readProjectFile } from '../support/project.ts';

const SITE = 'https://school.example/synthetica/';
const source = readProjectFile('examples/ancestor.syn');
const program = (name) => ({ machine: 'synthetica', name, source });
const link = (name, route = 'p') => programLink(program(name), SITE, route);
const wrap = (text, width, between = '\n') =>
  text.match(new RegExp(`.{1,${width}}`, 'g')).join(between);
const outcomes = (text) =>
  findLinks(text).map((found) => [found.sender, found.program?.name ?? found.problem]);

test('every link in a chat is found, with who sent it', () => {
  const chat = [
    `Aiko: ${link('a')}.`,
    'Teacher: thanks! 100% of you by noon, please',
    `Ben <${link('b', 'embed')}> is mine`,
    `${link('c')}`,
    'Dara',
    `${link('d')}`,
    `絵里：できました（${link('e')}）`,
  ].join('\r\n');
  assert.equal(outcomes(chat), [
    ['Aiko', 'a'],
    ['Ben', 'b'],
    ['', 'c'],
    ['Dara', 'd'],
    ['絵里', 'e'],
  ]);
  assert.equal(findLinks(chat)[0].program, program('a'));
});

test('links are found at every width of wrapping, quoted or not', () => {
  for (let width = 5; width <= 90; width++) {
    for (const between of ['\n', '\r\n> > ', '\u200b']) {
      const text = ['a', 'b'].map((name) => wrap(link(name), width, between)).join('\n');
      const names = findLinks(text).map((found) => found.program?.name);
      assert.equal(names, ['a', 'b'], `${width} ${JSON.stringify(between)}`);
    }
  }
});

test('no part of a wrapped link is taken for the next one’s sender', () => {
  const text = `Aiko:\n${wrap(link('a'), 72)}\n${wrap(link('b'), 30)}`;
  assert.equal(outcomes(text), [
    ['Aiko', 'a'],
    ['Aiko', 'b'],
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
  const found = findLinks(`[${link('a').slice(0, 70)}…](${link('a')})`);
  assert.equal(
    found.map((each) => each.program?.name),
    ['a'],
  );
});

test('a cut link is reported beside its whole twin, and takes no name for its own end', () => {
  const cut = link('a').slice(0, 300);
  const chat = `Aiko\n10:41\n${link('a')}\nBen\n10:41\n${cut}\nChen\n10:41\n${link('a')}`;
  assert.equal(outcomes(chat), [
    ['Aiko', 'a'],
    ['Ben', 'cutShort'],
    ['Chen', 'a'],
  ]);
});

test('a link that is cut anywhere, or leads elsewhere, is still counted', () => {
  for (let length = 12; length < link('a').length; length += length < 80 ? 1 : 37) {
    const found = outcomes(`Aiko\n10:41\n${link('a').slice(0, length)}\nBen\n10:42\n${link('b')}`);
    assert.equal([found.length, found[0][0], found[1]], [2, 'Aiko', ['Ben', 'b']], `${length}`);
  }
  assert.equal(
    outcomes(`Aiko: https://other.example/#/inbox #3, p/4\nBen: ${SITE}#/start/finish`),
    [
      ['Aiko', 'otherAddress'],
      ['Ben', 'notAProgram'],
    ],
  );
});

/** Aiko sends two links and Ben one. A and B stand for their names, and @ for a link. */
const SHAPES = {
  'three lines': 'A\n10:41 AM\n@\n@\nB\n10:41 AM\n@',
  'three lines, with talk':
    'Today\nA\n10:41\u202fAM\nhere is mine\n@\nsecond try: @\n👍 2\n\nB\n10:41 AM\nSpeedy: @',
  'three lines, in Japanese': 'A\n午前10:41\nできました\n@\n修正版です @\nB\n昨日 午後 3:05\n@',
  'three lines, with dates':
    'A\n12/24/2026 10:41 AM\n@\nA\nDec 24\n@\nB\n2026年12月24日(木) 10時41分\n@',
  'three lines, with ages': 'A\n5 min ago\n@\nA\nJust now\n@\nB\n3 分前\n@',
  'time first': '10:41\nA\n@\n@\n10:42\nB\n@',
  'time last': 'A\n@\n10:41\nA\n@\n既読 10:41\nB\n@\n10:42',
  'names alone': 'A\n@\n@\n\nB\nhere is mine\n@',
  Teams: '[10:41 AM] A\n@\n[Yesterday 10:41] A\n@\n like 1\nB 12/24 10:41 AM Edited\n@',
  Slack: 'A\n  10:41 AM\nhello\n10:42\n@\n10:43\n@ (edited)\nB :tada:  [10:44 AM]\n@',
  Discord: 'A — Today at 10:41 AM\n@\n@\nB — 今日 10:42\nsee you at 10:50\n@',
  'Discord, compact': '[10:41 AM]A: @ and @\n[10:42 AM]B: look\n@',
  'Google Chat': 'A, Thu 10:41 AM\n@\nA\n,\n2 min\n,\n@\nB, Now\n@',
  Classroom: 'A • Dec 24\n@\nA12月24日\n@\nB • 10:41\n@',
  Zoom: '10:41:05 From A to Everyone:\n\t@\nA to Me (Direct Message) 10:41 AM\n@\n10:42:00\t From  B : @',
  'Zoom, in Japanese': '10:41:05 開始 A に 全員:\n\t@\n\t@\nB から 全員 10:42\n@',
  LINE: '2026/12/24(木)\n10:41\tA\t@\n10:41\tA\t"できました\n@"\n午前10:42 B これです @',
  WhatsApp:
    '\u200e[24/12/2026, 10:41:05] A: mine: @\n12/24/26, 10:41 AM - A: @\n[10:42, 24.12.2026] B: @',
  mail: 'From: A <a§school.example>\nSent: Thursday, December 24, 2026 10:41 AM\nTo: Ms Ito\nSubject: Homework\n\nDear Ms Ito,\n@\n@\n\nOn Thu, Dec 24, 2026 at 10:30 AM B <b§school.example> wrote:\n> Hello\n> @',
  'mail, in Japanese':
    '差出人: A <a§school.example>\n件名: 宿題\n伊藤先生\n@\n@\n2026年12月24日(木) 10:30 B <b§school.example>:\n> @',
  'a form':
    'Timestamp,Email,Creature name,Your name,Link\n2026/12/24 10:41:05 AM GMT+9,a§s.example,Zip,A,@\n,,Zap,"A","@"\n2026-12-24T10:42:00Z,b§s.example,Zop,B,@',
  'a sheet': '2026/12/24 10:41\ta§s.example\t2-C\t7\tA\t@\t@\n12/24/2026\t\t1組\t8\tB\t@',
  'a sheet, link first': '@;2;A\r@;2;A\r@;3;B',
  'one line': 'A: @ @ B: @',
};

for (const [shape, pattern] of Object.entries(SHAPES)) {
  test(`senders are read from: ${shape}`, () => {
    for (const [A, B] of [
      ['Aiko Tanaka', 'Ben'],
      ['田中 愛子', '今日子'],
      ['May', 'Li Sun'],
      ['O’Neil', 'Dragon99'],
    ]) {
      const text = pattern
        .replace(/(?<![A-Za-z])[AB](?![A-Za-z])/g, (who) => ({ A, B })[who])
        .replaceAll('@', link('a'))
        .replaceAll('§', '@');
      for (const pasted of [text, text.replaceAll(link('a'), wrap(link('a'), 76, '\r\n'))]) {
        assert.equal(
          outcomes(pasted),
          [A, A, B].map((sender) => [sender, 'a']),
        );
      }
    }
  });
}

test('a time is no sender', () => {
  for (const time of [
    '10:41 AM',
    '午前10:41',
    'Today at 10:41',
    '[2026/12/24 10:41]',
    'Yesterday',
  ]) {
    for (const gap of ['\n', ' ', '\t', ': '])
      assert.equal(outcomes(time + gap + link('a')), [['', 'a']]);
  }
});

test('any talk around links leaves them readable', () => {
  const talk = fc.string({ unit: 'grapheme' }).filter((text) => !/#|%/.test(text));
  const [a, b] = [link('a'), link('b')];
  const property = fc.property(talk, talk, talk, (before, between, after) => {
    const found = findLinks(before + a + between + b + after);
    return found.map((each) => each.program?.name).join() === 'a,b';
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test.run();
