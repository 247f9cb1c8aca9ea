import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toCsv } from '../../web/bridge/world/csv.ts';

test('numbers stay numbers, and what is missing is empty', () => {
  assert.is(
    toCsv([
      ['tick', 'mean'],
      [-1, 2.5],
      [null, Number.NaN],
    ]),
    'tick,mean\r\n-1,2.5\r\n,\r\n',
  );
});

test('commas, quotes and line ends are quoted', () => {
  assert.is(toCsv([['a,b', 'say "hi"', 'two\nlines']]), '"a,b","say ""hi""","two\nlines"\r\n');
});

test('a formula stays text', () => {
  for (const name of ['=1+1', '+1', '-1', '@SUM(A1)', ' =1'])
    assert.is(toCsv([[name]]), `'${name}\r\n`);
  assert.is(toCsv([['＝1']]), "\ufeff'＝1\r\n");
  assert.is(toCsv([['\t=1']]), `"'\t'=1"\r\n`);
  assert.is(toCsv([[1, 'a;=1+1']]), `1,"a;'=1+1"\r\n`);
  assert.is(toCsv([['self-copy']]), 'self-copy\r\n');
});

test('Japanese gets the mark that Excel needs', () => {
  assert.is(toCsv([['祖先']]), '\ufeff祖先\r\n');
});

test.run();
