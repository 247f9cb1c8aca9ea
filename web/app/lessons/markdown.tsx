import type { Token } from 'markdown-it';
import { type ComponentChild, h, type JSX } from 'preact';

/** Elements, never HTML text, so that nothing in a lesson can become markup or an inline style. */
function elementsOf(tokens: Token[]): ComponentChild[] {
  const root: ComponentChild[] = [];
  const open: { token: Token; children: ComponentChild[] }[] = [];
  const add = (child: ComponentChild): unknown => (open.at(-1)?.children ?? root).push(child);
  for (const token of tokens) {
    // Paragraphs of a tight list are hidden.
    if (token.hidden) continue;
    if (token.nesting === 1) open.push({ token, children: [] });
    else if (token.nesting === 0) add(leafOf(token));
    else {
      const { token: opening = token, children } = open.pop() ?? {};
      // The page has its h1, and the lesson's title is the h2.
      const tag = opening.tag.replace(/^h([1-5])$/, (_tag, level) => `h${Number(level) + 1}`);
      add(h(tag, { href: opening.attrGet('href'), start: opening.attrGet('start') }, children));
    }
  }
  return root;
}

function leafOf({ type, tag, content, children }: Token): ComponentChild {
  if (children) return elementsOf(children);
  if (type === 'softbreak') return '\n';
  if (type === 'code_inline')
    return (
      <code class="lesson-word" translate={false}>
        {content}
      </code>
    );
  if (type === 'fence' || type === 'code_block') return <pre class="lesson-plain">{content}</pre>;
  return tag ? h(tag, null) : content;
}

export function Markdown({ tokens }: { tokens: Token[] }): JSX.Element {
  return <>{elementsOf(tokens)}</>;
}
