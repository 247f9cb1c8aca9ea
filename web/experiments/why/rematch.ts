/** The rematches of one report: the two against each other, and the subject against each undoing. */

import { type Duel, duelOf } from '../match/duel.ts';
import { type Match, seedsUpTo } from '../match/match.ts';
import { leadOf, sharesOf, wouldBeClear } from '../match/statistics.ts';
import { type Arena, type Lineup, rematchOf } from './arena.ts';
import { breeds } from './breeding.ts';
import type { Study } from './study.ts';

/** Every rematch has the first number of seeds, and one that is close but promising the second. */
export const SEEDS = { first: 8, most: 16 };

export interface Outcome extends Duel {
  /** The subject's part of the two's survivors, by seed from 1; null where both died out. */
  shares: (number | null)[];
  /** No more seeds will be run. Until then `lead` says nothing. */
  isFinal: boolean;
}

export interface Outcomes {
  /** With the company, if that was asked for. */
  main?: Outcome;
  /** The same the other way: without the company, or with it. */
  control?: Outcome;
  /** By change. */
  trials: (Outcome | undefined)[];
}

export type Effect = 'helps' | 'hurts' | 'unclear' | 'essential' | 'sterilises';

/** Runs matches as `runMatch` does, and tells of each as it ends. */
export type PlayMatches = (
  matches: Match[],
  onResult: (result: number[], index: number) => void,
) => Promise<unknown>;

interface Contest {
  lineup: Lineup;
  /** How many questions are asked along with this one, any of which luck might answer. */
  comparisons: number;
  /** By seed. */
  results: (number[] | undefined)[];
}

const isAnyAlive = (result?: number[]): result is number[] => !!result?.some((count) => count > 0);

function judge({ results, comparisons }: Contest): Outcome | undefined {
  const played = results.filter((result) => result !== undefined);
  if (played.length === 0) return;
  const living = played.filter(isAnyAlive);
  const [ours = [], theirs = []] = [0, 1].map((side) =>
    living.map((result) => sharesOf(result)[side] ?? 0),
  );
  const lead = leadOf(ours, theirs, comparisons);
  const isOpen = lead === 'tie' && wouldBeClear(ours, theirs, SEEDS.most);
  return {
    ...duelOf(living),
    lead,
    seeds: played.length,
    shares: played.map((result) => (isAnyAlive(result) ? (sharesOf(result)[0] ?? 0) : null)),
    isFinal: played.length === results.length && (played.length === SEEDS.most || !isOpen),
  };
}

export function lineupOf({ subject, other, company }: Study, withCompany: boolean): Lineup {
  return { players: [subject, other, ...(withCompany ? company : [])] };
}

/** `onOutcomes` hears of every match, with the part of the known work that is done. */
export async function playRematches(
  study: Study,
  arena: Arena,
  withCompany: boolean,
  play: PlayMatches,
  onOutcomes?: (outcomes: Outcomes, fraction: number) => void,
): Promise<Outcomes> {
  const contest = (lineup: Lineup, comparisons = 1): Contest => ({
    lineup,
    comparisons,
    results: [],
  });
  const main = contest(lineupOf(study, withCompany));
  const control =
    study.company.length > 0 && study.kind !== 'same'
      ? contest(lineupOf(study, !withCompany))
      : undefined;
  const trials = study.changes.map(
    ({ undone }) =>
      undone &&
      contest(
        { players: main.lineup.players.with(1, undone), isTrial: true },
        study.changes.length,
      ),
  );
  const contests = [main, control, ...trials].filter((each) => each !== undefined);
  const outcomes = (): Outcomes => ({
    main: judge(main),
    control: control && judge(control),
    trials: trials.map((trial) => trial && judge(trial)),
  });

  for (const seeds of [SEEDS.first, SEEDS.most]) {
    const open = contests.filter((each) => !judge(each)?.isFinal);
    const jobs = open.flatMap((each) =>
      seedsUpTo(seeds)
        .slice(each.results.length)
        .map((seed) => ({ each, seed })),
    );
    for (const { each } of jobs) each.results.push(undefined);
    await play(
      jobs.map(({ each, seed }) => rematchOf(arena, each.lineup, seed)),
      (result, index) => {
        const { each, seed } = jobs[index] as (typeof jobs)[number];
        each.results[seed - 1] = result.slice(0, 2);
        const all = contests.flatMap(({ results }) => results);
        onOutcomes?.(outcomes(), all.filter(Boolean).length / all.length);
      },
    );
  }
  return outcomes();
}

/** Undefined until its rematch is over. */
export function effectOf(
  { subject, changes }: Study,
  { trials }: Outcomes,
  change: number,
): Effect | undefined {
  const [trial, undone] = [trials[change], changes[change]?.undone];
  if (!trial?.isFinal || !undone) return;
  const [breedsWith, breedsWithout] = [breeds(subject.breeding), breeds(undone.breeding)];
  if (trial.lead === 'tie') return 'unclear';
  if (trial.lead === 'ahead') return breedsWith && !breedsWithout ? 'essential' : 'helps';
  return breedsWithout && !breedsWith ? 'sterilises' : 'hurts';
}
