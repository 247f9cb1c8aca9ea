import { catalog } from '../../i18n/language.ts';

export const buttonMessages = catalog(
  { why: 'Why?', about: (name: string) => `Why? Compare “${name}” with another` },
  { why: 'なぜ？', about: (name) => `なぜ？「${name}」をほかと比べる` },
);
