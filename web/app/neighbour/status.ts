import type { Snapshot } from '../../bridge/debug/snapshot-types.ts';
import type { BirthReport } from '../../experiments/diagnosis/birth-report.ts';
import type { Status, StatusSource } from '../controls/status.tsx';
import { formatNumber, language } from '../i18n/language.ts';
import { messages } from './messages.ts';
import { describeContact, describeOutcome, newestFirst } from './sentences.ts';

function birthStatus(
  snapshot: Snapshot,
  isNeighbours: boolean,
  report?: BirthReport,
): Status | undefined {
  const body = isNeighbours ? snapshot.neighbour?.body : snapshot.body;
  const child = body?.shelf.at(-1);
  if (!report || child?.step !== snapshot.step) return undefined;
  const text = messages[language.value];
  const ownTone = report.copy || report.breeding ? 'warning' : 'success';
  return {
    tone: isNeighbours ? 'info' : ownTone,
    news: (isNeighbours ? text.theirsBorn : text.yoursBorn)(formatNumber(child.number)),
    sentence: describeOutcome(child, report, isNeighbours, language.value),
  };
}

/** Births, infections and what did not come. Each write is told between the two memories. */
export const contactStatus: StatusSource = (debug, usual) => {
  const { state, remark } = debug;
  const neighbour = state?.snapshot.neighbour;
  const isNews = remark && remark.kind !== 'reloaded';
  if (!neighbour || state.running || isNews || debug.hasErrors) return usual;
  const { snapshot, stop, missed } = state;
  const text = messages[language.value];
  if (missed) {
    const isRefused = neighbour.contacts.at(-1)?.kind === 'refused';
    const news = missed.goal === 'infection' ? text.noInfection : text.noForeignWrite;
    const isKeptStalled = [...snapshot.memories, ...neighbour.memories].some(
      ({ stalled, infectedAt }) => stalled && !infectedAt,
    );
    const refusal = isRefused ? text.allRefused : undefined;
    return {
      tone: 'info',
      news: news(formatNumber(missed.steps)),
      sentence: isKeptStalled ? text.keptStalled : refusal,
    };
  }
  const [latest] = newestFirst(neighbour.contacts).filter(({ step }) => step === snapshot.step);
  const contact = latest && describeContact(latest, language.value);
  // The usual words would lay the neighbour's access on the line that has just run.
  if (stop === 'watchpoint')
    return { tone: 'info', news: text.watchpoint, sentence: contact ?? usual.sentence };
  if (stop === 'breakpoint' || snapshot.stopped) return usual;
  const born =
    birthStatus(snapshot, false, state.birth) ?? birthStatus(snapshot, true, state.neighbourBirth);
  if (born) return born;
  if (latest?.kind === 'infected')
    return { tone: 'warning', news: text.infected, sentence: contact };
  if (latest?.kind === 'landed' && stop === 'goal')
    return { tone: 'info', news: text.landed, sentence: contact };
  return usual;
};
