/** Which of a description's colourings and charts to offer, and how to list them briefly. */
import type { Offer } from '../../bridge/world/any-world.ts';
import { isSoup, type WorldPicture } from '../../bridge/world/world-picture.ts';
import type { Language } from '../../i18n/language.ts';

interface Option {
  value: string;
  label: string;
}

export interface Choice<Each> {
  /** The one that was wanted, if it is on offer, and else the first. */
  shown: Each;
  /** A group is one option, whose value is the shown member, or else its first. */
  options: Option[];
  /** The members of the shown one's group, if it has one. */
  members: Option[];
}

export function choiceOf<Each extends Offer>(
  all: Each[],
  wanted: string | undefined,
  world: Pick<WorldPicture, 'setup' | 'summary'>,
  language: Language,
): Choice<Each> {
  const { laws, births } = world.summary;
  const soup = isSoup(world);
  const met = { contact: Boolean(laws.contact), soup, breeding: !soup || births > 0 };
  const offered = all.filter(({ needs = [] }) => needs.every((need) => met[need]));
  const shown = offered.find(({ name }) => name === wanted) ?? (offered[0] as Each);
  const groupOf = (one: Each): Each[] =>
    offered.filter(({ group }) => one.group && group === one.group);
  const speaker = (one: Each): Each =>
    groupOf(one).includes(shown) ? shown : (groupOf(one)[0] ?? one);
  return {
    shown,
    options: offered
      .filter((one) => speaker(one) === one)
      .map(({ name, label, group }) => ({ value: name, label: (group ?? label)[language] })),
    members: groupOf(shown).map(({ name, label }) => ({ value: name, label: label[language] })),
  };
}
