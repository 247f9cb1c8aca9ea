/** Imports point towards the core. docs/architecture.md draws what these rules hold. */

/** Each may import only those in earlier rows. */
const LAYERS = [
  ['i18n'],
  ['bridge/wasm'],
  ['bridge/program'],
  ['bridge/debug', 'blocks'],
  ['bridge/world'],
  ['bridge/links'],
  ['bridge/machines'],
  ['bridge/index.ts'],
  ['experiments'],
  ['worker'],
  ['cli', 'app'],
];

const anyOf = (folders) => `^web/(${folders.join('|')})(/|$)`;

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `${folder}-imports-a-higher-layer`,
    from: { path: anyOf([folder]) },
    to: { path: anyOf(LAYERS.slice(index).flat()), pathNot: anyOf([folder]) },
  })),
);

const FOUNDATIONS = ['app/ui', 'app/storage', 'app/i18n', 'app/routing', 'app/theme'];

const rules = [
  ...layerRules,
  {
    name: 'imports-a-folder-that-has-no-layer',
    from: { path: '^web/' },
    to: { path: '^web/', pathNot: anyOf(LAYERS.flat()) },
  },
  {
    name: 'imports-its-parent-folder',
    from: { path: '^(web/.+)/[^/]+/[^/]+$' },
    to: { path: '^$1/[^/]+$' },
  },
  {
    name: 'imports-its-grandparent-folder',
    from: { path: '^(web/.+)/[^/]+/[^/]+/[^/]+$' },
    to: { path: '^$1/[^/]+$' },
  },
  {
    name: 'foundation-imports-a-feature',
    from: { path: anyOf(FOUNDATIONS) },
    to: { path: '^web/app/', pathNot: anyOf(FOUNDATIONS) },
  },
  {
    name: 'feature-imports-the-shell',
    from: { path: '^web/app/(?!shell/)[^/]+/' },
    to: { path: '^web/app/shell/' },
  },
  {
    name: 'folders-import-each-other',
    scope: 'folder',
    from: { path: '^web/' },
    to: { circular: true },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    includeOnly: '^web/',
    // An import of a type counts too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
