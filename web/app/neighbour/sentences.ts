import type { Contact, Offspring } from '../../bridge/debug/snapshot-types.ts';
import { describeBirth } from '../../experiments/diagnosis/birth-messages.ts';
import type { BirthReport } from '../../experiments/diagnosis/birth-report.ts';
import type { Language } from '../../i18n/language.ts';
import type { SessionState } from '../../worker/session-types.ts';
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

/** What has come of the writes so far, told of the newest memory that they have landed in. */
export function describeState(
  { snapshot, birth, neighbourBirth }: SessionState,
  language: Language,
): string {
  const text = messages[language];
  for (const isNeighbours of [true, false]) {
    const side = isNeighbours ? snapshot.neighbour : snapshot;
    const victim = side?.memories.findLast(({ foreign }) => foreign);
    if (!victim?.foreign) continue;
    const child = side?.body?.shelf.at(-1);
    const report = isNeighbours ? neighbourBirth : birth;
    if (victim.role === 'born' && child) {
      const news = (isNeighbours ? text.theirsBorn : text.yoursBorn)(
        child.number.toLocaleString(language),
      );
      return report
        ? text.join(news, describeOutcome(child, report, isNeighbours, language))
        : news;
    }
    const holder = text.parties[party(isNeighbours, victim.role !== 'own')];
    const holds = text.holds(
      holder,
      victim.foreign.length,
      text.parties[party(!isNeighbours, false)],
    );
    const since = victim.infectedAt?.toLocaleString(language);
    return since ? text.join(holds, text.firstRan(since)) : holds;
  }
  return snapshot.neighbour?.contacts.length ? text.nothingLanded : text.noContact;
}
