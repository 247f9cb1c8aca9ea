import { catalog } from '../../bridge/language.ts';

export const messages = catalog(
  { source: 'Source', machine: 'Machine', details: 'Details' },
  { source: 'ソース', machine: 'マシン', details: '詳細' },
);
