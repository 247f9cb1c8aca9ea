import { cpp } from '@codemirror/lang-cpp';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  declaredMembers,
  headerLineOf,
  headerNamesAt,
  meaningAt,
  namesInScope,
} from '../../web/app/c/names.ts';
import { analysis, setAssembly } from '../../web/app/editor/analysis.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';

const compiler = await loadFrontEnd({ machine: 'synthetica', language: 'c' });

/** The cursor is at the `|`. */
function edit(text) {
  const doc = text.replace('|', '');
  const fresh = EditorState.create({ doc, extensions: [cpp(), analysis] });
  ensureSyntaxTree(fresh, doc.length, 60_000);
  const { state } = fresh.update({ effects: setAssembly.of(compiler.build(doc)) });
  return [state, text.indexOf('|')];
}

test('a unit offers its own members, whatever its index holds', () => {
  const offered = (text) => headerNamesAt(compiler, ...edit(text)).map(({ name }) => name);
  const computer = offered('computer[hull[memory[3]].energy].|');
  assert.ok(computer.includes('writable') && !computer.includes('detach'));
  assert.ok(offered('computer[hull[1].|').includes('detach'));
  assert.equal([offered('point.|'), offered('hull->|'), offered('mine[1].|')], [[], [], []]);
  assert.ok(offered('x = |').includes('build_hull') && !offered('x = |').includes('param1'));
});

test('the names on offer are those in scope, also in a program that has errors', () => {
  const [state, at] = edit(`struct P { int x, y[2]; }; int total;
    int twice(int n) { int hidden = n; return hidden + n; }
    int main(void) { struct P p; for (int i = 0; i < 3; i++) { p.x++; } total = |; int later; }`);
  const names = namesInScope(state, at).map(({ name }) => name);
  assert.equal(names.toSorted(), ['P', 'main', 'p', 'total', 'twice']);
  assert.equal(declaredMembers(state), ['x', 'y']);
});

test('a name of the user’s hides the header’s, and a comment names nothing', () => {
  const meaning = (body) =>
    meaningAt(compiler, ...edit(`#include <organism.h>\nint main(void) { ${body}\n}`));
  assert.is(meaning('pa|rk(1);').offered.name, 'park');
  assert.is(meaning('int park = 1; return pa|rk;').declaration.name, 'park');
  assert.is(meaning('// pa|rk'), undefined);
});

test('every name of organism.h is found where the header declares it, and is explained', () => {
  const lines = compiler.header.split('\n');
  for (const offered of compiler.names) {
    const { name, unit, register } = offered;
    const at = headerLineOf(compiler.header, offered) - 1;
    assert.match(lines[at], new RegExp(`(#define|void|unsigned|}) ${name}\\b`));
    const closing = lines.slice(at).find((line) => line.startsWith('} '));
    if (unit) assert.ok(closing.startsWith(`} ${unit}[`), `${unit}.${name}`);
    const words = (register ? compiler.machine : compiler).texts.ja.words;
    assert.ok(words[register ?? name], name);
  }
});

test.run();
