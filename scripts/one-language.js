/**
 * Lets translations stand side by side in the source, and yet be fetched apart. A module imported
 * with `?language=ja`, and whatever it imports, keeps only that argument of each `catalog(en, ja)`.
 * The catalog then gives that language under every key.
 */
import { Visitor } from 'vite';

const ARGUMENTS = ['en', 'ja'];
const QUERY = /[?&]language=(\w+)/;

/** @returns {import('vite').Plugin} */
export function oneLanguage() {
  return {
    name: 'one-language',
    transform: {
      filter: { id: QUERY },
      handler(code, id) {
        const language = QUERY.exec(id)?.[1] ?? '';
        const everyKey = `((kept) => ({ ${ARGUMENTS.map((key) => `${key}: kept`).join(', ')} }))(`;
        /** @type {{ start: number, end: number, text: string }[]} */
        const edits = [];
        new Visitor({
          ImportDeclaration({ source: { start, end, value } }) {
            if (value.startsWith('.'))
              edits.push({ start, end, text: `'${value}?language=${language}'` });
          },
          CallExpression({ callee, arguments: parts, start, end }) {
            const kept = parts[ARGUMENTS.indexOf(language)];
            if (callee.type !== 'Identifier' || callee.name !== 'catalog' || !kept) return;
            edits.push({ start, end: kept.start, text: `/* @__PURE__ */ ${everyKey}` });
            edits.push({ start: kept.end, end, text: ')' });
          },
        }).visit(this.parse(code));
        return { code: applied(code, edits), map: { mappings: '' } };
      },
    },
  };
}

/**
 * An edit inside text that another has replaced is dropped.
 * @param {string} code
 * @param {{ start: number, end: number, text: string }[]} edits
 */
function applied(code, edits) {
  let result = '';
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}
