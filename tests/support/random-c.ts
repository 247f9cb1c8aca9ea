// Random Synthetica C for testing debug data. Every variable is set before it can be named, and the
// programs are full of checkpoints: bus writes that no optimisation drops, merges or reorders.

function randomFrom(seed: number) {
  let state = seed * 7919 + 1;
  return (limit: number) => {
    state = (state * 48271) % 0x7fffffff;
    return Math.floor(state / 256) % limit;
  };
}

export function randomProgram(seed: number): string {
  const below = randomFrom(seed);
  const pick = <Item>(items: Item[]) => items[below(items.length)] as Item;
  let serial = 0;
  const checkpoint = () => `computer[1].memory[${serial++}] = 0;`;

  function expression(names: string[], callees: string[]): string {
    const atom = () => (below(4) ? pick(names) : String(below(5)));
    if (callees.length > 0 && below(3) === 0) return `${pick(callees)}(${atom()}, ${atom()})`;
    return below(3) ? `${atom()} ${pick(['+', '-', '^', '*', '+', '-', '%'])} ${atom()}` : atom();
  }

  function block(outer: string[], callees: string[], depth: number): string {
    const names = [...outer];
    const lines: string[] = [];
    for (let left = 1 + below(3); left > 0; left--) {
      const name = `v${serial++}`;
      const value = expression(names, callees);
      const inner = () => `{\n${block(names, callees, depth - 1)}\n}`;
      const kind = below(depth > 0 ? 8 : 5);
      if (kind < 2) {
        lines.push(`unsigned ${name} = ${value};`);
        names.push(name);
      } else if (kind < 5) lines.push(`${pick(names)} = ${value};`);
      else if (kind === 5)
        lines.push(`if (${pick(names)} < ${below(9)}) ${inner()} else ${inner()}`);
      else if (kind === 6) lines.push(`if (${pick(names)} == ${below(3)}) ${inner()}`);
      else lines.push(`for (unsigned ${name} = 0; ${name} < 2; ${name}++) ${inner()}`);
      if (below(2)) lines.push(checkpoint());
    }
    return lines.join('\n');
  }

  const names = ['a', 'b', 'g'];
  const again = 'if (fuel) { fuel--; a += inner(b, a); }';
  return `#include <organism.h>
volatile unsigned input = ${below(9)};
unsigned g, fuel = 2;
unsigned inner(unsigned a, unsigned b) {
${block(names, [], below(2))}
${below(3) ? '' : again}
${checkpoint()}
return ${expression(names, [])};
}
unsigned outer(unsigned a, unsigned b) {
${block(names, ['inner'], below(2))}
return ${expression(names, ['inner'])};
}
int main(void) {
unsigned a = input, b = ${pick(['input', '3'])};
${block(names, ['inner', 'outer'], 2)}
${checkpoint()}
return ${expression(names, ['outer'])};
}
`;
}
