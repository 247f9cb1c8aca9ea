/** Programs for tests of the C debugger, which name their lines by number. */

export const REPLICATOR = [
  '#include <organism.h>',
  '#pragma memory 160',
  'int main(void) {',
  '  for (;;) {',
  '    build_hull(0, 32);', // 5
  '    build_assembler(1, 4);',
  '    build_computer(1, 1, MEMORY_SIZE);',
  '    park(1);',
  '    for (unsigned i = PROGRAM_START; i != PROGRAM_END; i++)',
  '      computer[1].memory[i] = memory[i];', // 10
  '    unpark(1);',
  '    lock(1);',
  '    detach(1);',
  '  }',
  '}',
];

export const FACTORIAL = [
  'int seen[4];',
  'int factorial(int n) {',
  '  if (n < 2) return 1;',
  '  seen[n] = n;',
  '  int rest = factorial(n - 1);', // 5
  '  return n * rest;',
  '}',
  'int main(void) {',
  '  int result = factorial(3);',
  '  return result + seen[2];', // 10
  '}',
];
