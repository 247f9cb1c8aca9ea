import { listExamples } from '../examples/examples.ts';
import { useLoaded } from '../ui/on-demand.tsx';
import { messages } from '../workspace/messages.ts';

/** Tells a name that nobody chose: none, "Untitled" or an example's, in either language. Undefined until it can tell. */
export function useStockNames(machine: string): (name: string) => boolean | undefined {
  const { value: examples, error } = useLoaded(() => listExamples(machine), machine);
  const titles = (examples ?? []).flatMap(({ title }) => Object.values(title));
  const stock = ['', messages.en.untitled, messages.ja.untitled, ...titles];
  return (name) => {
    if (stock.includes(name.trim()) || stock.includes(name.replace(/ \d+$/, ''))) return true;
    return examples || error ? false : undefined;
  };
}
