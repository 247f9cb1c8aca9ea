/** How long the C compiler takes in wasm, with the bridge's work on its reply. */
import { loadFrontEnd } from '../../web/bridge/index.ts';
import { readProjectFile } from '../support/project.ts';
import { cpuSeconds, inTurns, median, report } from './measure.ts';

const STATEMENTS = [
  'x += a;',
  'if (a < b) x++;',
  'for (int i = 0; i < 3; i++) v[i] += b;',
  'g = x & b;',
  'a = a / 3;',
  'hull[0].intake = x;',
  'while (hull[0].energy < a) x--;',
];

/** 200 lines with code on each, which is far more than fits. */
function denseProgram(functions: number): string {
  const lines = ['#include <organism.h>', 'unsigned g, v[4];'];
  for (let index = 0; index < functions; index++) {
    lines.push(`unsigned f${index}(unsigned a, unsigned b) {`, 'unsigned x = 0;');
    while (lines.length < ((index + 1) * 199) / functions - 2) {
      lines.push(STATEMENTS[lines.length % STATEMENTS.length]);
    }
    lines.push(index > 0 ? `return f${index - 1}(x, a) + f${index >> 1}(b, x);` : 'return x;', '}');
  }
  return [...lines, `int main(void) { return f${functions - 1}(g, v[0]); }`].join('\n');
}

export async function measureCompiler(): Promise<void> {
  const compiler = await loadFrontEnd({ language: 'c' });
  const sources = {
    'the replicator': readProjectFile('tests/cases/sizes/replicator.c'),
    'digits.c, the slowest of the size benchmark': readProjectFile('tests/cases/sizes/digits.c'),
    '200 lines in one function': denseProgram(1),
    '200 lines in 12 functions': denseProgram(12),
  };
  const measures = Object.values(sources).map(
    (source) => () => cpuSeconds(() => compiler.build(source)),
  );
  // The first rounds would count the engine's own compiling of the module.
  inTurns(...measures);
  const seconds = inTurns(...measures);
  Object.keys(sources).forEach((name, index) => {
    report(`compiling ${name}`, median(seconds[index]) * 1000, 'ms');
  });
}
