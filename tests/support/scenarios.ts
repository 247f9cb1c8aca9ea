import { readProjectFile } from './project.ts';

/** Radiation, springs and an event, so that every use of the generator is in the hash. */
export const EVERYWHERE_THE_SAME = {
  machine: 'synthetica',
  name: 'Everywhere the same',
  seed: 2026,
  laws: { radiation: 2000, springs: 3 },
  programs: [{ name: '祖先', source: readProjectFile('examples/ancestor.syn'), copies: 5 }],
  events: [{ tick: 4000, law: 'sunlight', value: 30 }],
  tick: 10_000,
};
