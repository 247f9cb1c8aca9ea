import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatRemark } from '../../web/cli/io/diagnostics.ts';
import { displayWidth } from '../../web/cli/io/terminal.ts';

const linesAt = (source, from, to) =>
  formatRemark('f', source, { from, to, severity: 'error', message: 'm' }).split('\n');

test('widths are those of a terminal', () => {
  const widths = {
    abc: 3,
    祖先: 4,
    ｶﾞ: 2,
    'Ａ\u3000': 4,
    'e\u0301': 1,
    '🧬': 2,
    '👩‍🔬': 2,
    '❤️': 2,
    '\u200b': 0,
    é: 1,
  };
  for (const [text, width] of Object.entries(widths)) assert.is(displayWidth(text), width, text);
});

test('columns count characters, and the caret follows what is shown', () => {
  assert.equal(linesAt('a\n🧬\x1b x\nb', 6, 7), [
    'f:2:4: error: m',
    '🧬<U+001B> x',
    `${' '.repeat(11)}^`,
  ]);
});

test('an empty range, at the end of the source, still has a caret', () => {
  assert.equal(linesAt('JMP', 3, 3), ['f:1:4: error: m', 'JMP', '   ^']);
});

test('a range over several lines is marked on its first', () => {
  assert.equal(linesAt('JMP\n5', 0, 5), ['f:1:1: error: m', 'JMP', '^~~']);
});

test('only the neighbourhood of a very long line is shown', () => {
  const [place, line, caret] = linesAt(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, 5000, 5001);
  assert.is(place, 'f:1:5001: error: m');
  assert.is(line.length, 202);
  assert.is(line.indexOf('X'), caret.indexOf('^'));
});

test('a soft line break starts a line', () => {
  assert.equal(linesAt('a\vb\u2028c x\fd', 6, 7), ['f:3:3: error: m', 'c x', '  ^']);
});

test.run();
