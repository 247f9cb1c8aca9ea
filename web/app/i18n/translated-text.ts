/**
 * A browser's translator swaps text nodes for <font> elements, and Preact would go on writing to
 * nodes that have left the page. So each node is put back, empty, beside its translation. When
 * Preact changes, moves or removes it, the translation goes, and the translator makes a new one.
 */

/** What was swapped in one element at one time. A translator may join or reorder its texts. */
interface Swap {
  originals: Map<Text, string>;
  translations: Set<Node>;
}

/** By each of a swap's originals and translations. */
const swaps = new WeakMap<Node, Swap>();

function undo(swap: Swap, rewritten: Set<Node>): void {
  for (const node of swap.translations) {
    swaps.delete(node);
    if (!swap.originals.has(node as Text)) node.parentNode?.removeChild(node);
  }
  for (const [node, text] of swap.originals) {
    swaps.delete(node);
    if (!rewritten.has(node)) node.data = text;
  }
}

function undoOutdated(records: MutationRecord[]): void {
  const rewritten = new Set(records.flatMap((one) => (one.type === 'childList' ? [] : one.target)));
  for (const { removedNodes, addedNodes } of records) {
    // "Show original" may put plain text in a translation's place, which then stands for it.
    const swap = [...removedNodes].map((node) => swaps.get(node)).find(Boolean);
    if (!swap?.translations.has(removedNodes[0] as Node)) continue;
    for (const node of addedNodes) {
      swap.translations.add(node);
      swaps.set(node, swap);
    }
  }
  for (const node of [...rewritten, ...records.flatMap((one) => [...one.removedNodes])]) {
    const swap = swaps.get(node);
    if (swap?.originals.has(node as Text)) undo(swap, rewritten);
  }
}

function putBack(node: Text, { target, previousSibling, nextSibling }: MutationRecord): void {
  if (nextSibling?.parentNode === target) target.insertBefore(node, nextSibling);
  else if (previousSibling?.parentNode === target) (previousSibling as ChildNode).after(node);
  else target.appendChild(node);
}

function holdSwapped(records: MutationRecord[], observer: MutationObserver): void {
  const byParent = new Map<Node, Swap>();
  for (const { target, addedNodes } of records) {
    for (const node of addedNodes) {
      if (node.nodeName !== 'FONT' || swaps.has(node)) continue;
      const swap = byParent.get(target) ?? { originals: new Map(), translations: new Set() };
      byParent.set(target, swap);
      swap.translations.add(node);
      swaps.set(node, swap);
    }
  }
  for (const record of records.toReversed()) {
    const swap = byParent.get(record.target);
    for (const node of swap ? record.removedNodes : []) {
      if (!swap || !(node instanceof Text) || node.parentNode) continue;
      swap.originals.set(node, node.data);
      swaps.set(node, swap);
      node.data = '';
      putBack(node, record);
      observer.observe(node, { characterData: true });
      // A view that is kept behind another changes while it is out of the document.
      observer.observe(record.target, { childList: true, subtree: true });
    }
  }
}

export function keepTranslatedTextLive(root: Element): void {
  new MutationObserver((records, observer) => {
    undoOutdated(records);
    holdSwapped(records, observer);
    observer.takeRecords();
  }).observe(root, { childList: true, subtree: true });
}
