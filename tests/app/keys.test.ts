import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isComposing, shortcutKey } from '../../web/app/ui/keys.ts';

test('a key of another script stands for its Latin one, and a Latin layout keeps its own', () => {
  const presses = [
    ['ы', 'KeyS', 's'],
    ['К', 'KeyR', 'r'],
    ['ю', 'Period', '.'],
    ['π', 'KeyP', 'p'],
    ['わ', 'Digit0', '0'],
    ['?', 'Digit7', '?'],
    ['a', 'KeyQ', 'a'],
    ['ß', 'Minus', 'ß'],
    ['F7', 'F7', 'F7'],
    [undefined, undefined, ''],
  ];
  for (const [key, code, meant] of presses) assert.is(shortcutKey({ key, code }), meant);
});

test("Safari's Enter at the end of a composition is part of it", () => {
  assert.ok(isComposing({ key: 'Enter', keyCode: 229, isComposing: false }));
  assert.ok(isComposing({ key: 'Enter', keyCode: 13, isComposing: true }));
  assert.not(isComposing({ key: 'Enter', keyCode: 13, isComposing: false }));
});

test.run();
