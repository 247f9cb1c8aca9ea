import type { Contact, Offspring } from '../../bridge/debug/snapshot-types.ts';
import { describeBirth } from '../../experiments/diagnosis/birth-messages.ts';
import type { BirthReport } from '../../experiments/diagnosis/birth-report.ts';
import type { Language } from '../../i18n/language.ts';
import { formatAddress } from '../registers/numbers.ts';
import { messages } from './messages.ts';

/** Of several in one step, the one that matters most comes first. */
const WEIGHTS = { refused: 0, landed: 1, infected: 2 };

export function newestFirst(contacts: Contact[]): Contact[] {
  return contacts.toReversed().sort((a, b) => b.step - a.step || WEIGHTS[b.kind] - WEIGHTS[a.kind]);
}

function party(isNeighbours: boolean, isChild: boolean) {
  if (isNeighbours) return isChild ? 'theirChild' : 'neighbour';
  return isChild ? 'yourChild' : 'you';
}

export function describeContact(contact: Contact, language: Language): string {
  const text = messages[language];
  const { kind, byNeighbour, address, value } = contact;
  const writer = text.parties[party(byNeighbour, contact.byChild)];
  const victim = text.parties[party(!byNeighbour, contact.toChild)];
  return text.contacts[kind](writer, victim, formatAddress(address), formatAddress(value));
}

/** Whose code a child of either body was born running. */
export function describeOutcome(
  child: Offspring,
  report: BirthReport,
  isNeighbours: boolean,
  language: Language,
): string {
  const text = messages[language];
  const { copy, breeding } = report;
  if (copy?.code === 'stranger') {
    return text.outcomes[copy.runs](
      text.parties[party(!isNeighbours, false)],
      text.parties[party(isNeighbours, false)],
    );
  }
  const hasResisted = child.stranger && !copy && !breeding;
  return hasResisted ? text.resisted : describeBirth(report, language);
}
