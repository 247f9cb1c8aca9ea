/**
 * The pairing of two lists, in order, with the most likeness in all. An item with no partner has
 * undefined beside it. Two whose likeness is negative are never paired.
 */
export function align<Item>(
  before: Item[],
  after: Item[],
  likeness: (a: Item, b: Item) => number,
): [Item | undefined, Item | undefined][] {
  const width = after.length + 1;
  const scores = new Uint16Array((before.length + 1) * width);
  const best = (i: number, j: number): number => scores[i * width + j] ?? 0;
  const paired = (i: number, j: number): number =>
    likeness(before[i] as Item, after[j] as Item) + best(i + 1, j + 1);
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      scores[i * width + j] = Math.max(paired(i, j), best(i + 1, j), best(i, j + 1));
    }
  }
  const pairs: [Item | undefined, Item | undefined][] = [];
  for (let i = 0, j = 0; i < before.length || j < after.length; ) {
    if (i < before.length && j < after.length && paired(i, j) === best(i, j)) {
      pairs.push([before[i++], after[j++]]);
    } else if (i < before.length && best(i + 1, j) === best(i, j)) {
      pairs.push([before[i++], undefined]);
    } else pairs.push([undefined, after[j++]]);
  }
  return pairs;
}
