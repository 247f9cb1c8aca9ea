/** Runs the tournament on every core, while any view is shown. No match is run twice. */
import { computed, signal } from '@preact/signals';
import type { FrontEnd } from '../../bridge/program/front-end.ts';
import type { Match } from '../../experiments/match/match.ts';
import {
  MOST_DUEL_SEEDS,
  MOST_SEEDS,
  matchesOf,
  sameWorlds,
} from '../../experiments/tournament/rules.ts';
import { runInPool } from '../../worker/pool.ts';
import { currentMessages } from '../i18n/language.ts';
import { toast } from '../ui/index.ts';
import { ancestorOf, duellistOf } from './duels.ts';
import { lineupOf, sameEntries } from './entries.ts';
import { type Outcome, type Results, sameRules, type Tournament } from './format.ts';
import { messages } from './messages.ts';
import { type Scored, scored } from './scoring.ts';
import { change, tournament } from './store.ts';

/** How many seeds are added between one look at the lead and the next. */
const SEEDS_AT_A_TIME = 8;

type Stage = 'field' | 'duels';

export const progress = signal<{ stage: Stage; fraction: number } | null>(null);
export const running = computed(() => progress.value !== null);
export const playingField = computed(() => progress.value?.stage === 'field');
let stopper: AbortController | undefined;

const spawn = (): Worker =>
  new Worker(new URL('../../worker/match.worker.ts', import.meta.url), { type: 'module' });

class Run {
  readonly #frontEnds: FrontEnd[];
  readonly #signal: AbortSignal;

  constructor(frontEnds: FrontEnd[], signal: AbortSignal) {
    this.#frontEnds = frontEnds;
    this.#signal = signal;
  }

  /** Everyone in one world. What still holds of the last outcome is carried over. */
  async field({ entries, rules, outcome }: Tournament): Promise<Scored> {
    const lineup = lineupOf(this.#frontEnds, entries);
    const before = outcome && sameWorlds(outcome.rules, rules) && scored(this.#frontEnds, outcome);
    const isSame = before && sameEntries(before.entrants, lineup.entrants);
    const known = isSame ? before.results.slice(0, rules.seeds) : [];
    const fresh = await this.#play('field', matchesOf(lineup.entrants, rules).slice(known.length));
    const duels = lineup.keys.map((key, entrant) => {
      const earlier = before ? before.keys.indexOf(key) : -1;
      if (!before || earlier < 0) return null;
      const holds = sameEntries([duellistOf(before, earlier)], [duellistOf(lineup, entrant)]);
      return (holds && before.duels[earlier]?.slice(0, rules.seeds)) || null;
    });
    return this.#keep({ entries, rules, results: [...known, ...fresh], duels });
  }

  async moreSeeds(from: Scored): Promise<Scored> {
    const rules = {
      ...from.rules,
      seeds: Math.min(from.rules.seeds + SEEDS_AT_A_TIME, MOST_SEEDS),
    };
    const next = await this.field({ entries: from.entries, rules, outcome: from });
    if (sameRules(tournament.peek().rules, from.rules)) change({ rules });
    return next.verdict === 'needsSeeds' ? this.moreSeeds(next) : next;
  }

  /** Each against the ancestor alone, the leaders first, and shown as they come. */
  async duels(field: Scored): Promise<void> {
    const rules = { ...field.rules, seeds: Math.min(field.rules.seeds, MOST_DUEL_SEEDS) };
    const ranked = field.standings.map(({ entrant }) => field.keys[entrant]);
    const duels = [...new Set(ranked)].flatMap((key) => {
      const entrant = field.keys.indexOf(key as string);
      if (field.isAncestor[entrant]) return [];
      const duellist = duellistOf(field, entrant);
      return {
        key,
        pair: [duellist, ...lineupOf(this.#frontEnds, [ancestorOf(duellist)]).entrants],
        results: [...(field.duels[entrant] ?? [])],
      };
    });
    const tasks = duels.flatMap((duel) =>
      matchesOf(duel.pair, rules)
        .slice(duel.results.length)
        .map((match) => ({ duel, match })),
    );
    let shown = field.duels;
    const matches = tasks.map(({ match }) => match);
    await this.#play('duels', matches, (result, index) => {
      const { duel, match } = tasks[index] as (typeof tasks)[number];
      duel.results[match.scenario.seed - 1] = result;
      if (duel.results.filter(Boolean).length < rules.seeds) return;
      shown = field.keys.map((key, at) => (key === duel.key ? duel.results : (shown[at] ?? null)));
      this.#keep({ ...field, duels: shown });
    });
  }

  #play(
    stage: Stage,
    matches: Match[],
    onResult?: (result: number[], index: number) => void,
  ): Promise<Results> {
    const onProgress = (fraction: number): void => {
      if (!this.#signal.aborted) progress.value = { stage, fraction };
    };
    onProgress(0);
    return runInPool(spawn, matches, { signal: this.#signal, onProgress, onResult });
  }

  #keep({ entries, rules, results, duels }: Outcome): Scored {
    this.#signal.throwIfAborted();
    change({ outcome: { entries, rules, results, duels } });
    return scored(this.#frontEnds, tournament.peek().outcome) as Scored;
  }
}

/** What has ended is kept. */
export function stop(): void {
  stopper?.abort();
  stopper = undefined;
  progress.value = null;
}

async function begin(frontEnds: FrontEnd[], first: (run: Run) => Promise<Scored>): Promise<void> {
  stop();
  stopper = new AbortController();
  const stopped = stopper.signal;
  const run = new Run(frontEnds, stopped);
  const text = currentMessages(messages);
  const before = JSON.stringify(tournament.peek().outcome);
  try {
    await run.duels(await first(run));
    if (JSON.stringify(tournament.peek().outcome) === before) toast(text.nothingNew);
  } catch (error) {
    if (!stopped.aborted) toast(text.failed((error as Error).message), { tone: 'error' });
  }
  if (!stopped.aborted) stop();
}

/** With the entries and rules as they are now. A change meanwhile waits for the next run. */
export function start(frontEnds: FrontEnd[]): Promise<void> {
  return begin(frontEnds, (run) => run.field(tournament.peek()));
}

/** Plays the matches against the ancestor that Stop or a reload cut short. */
export function finishDuels(frontEnds: FrontEnd[], from: Scored): Promise<void> {
  return begin(frontEnds, async () => from);
}

/** Adds seeds to those of `from`, for as long as they promise a clear lead. */
export function addSeeds(frontEnds: FrontEnd[], from: Scored): Promise<void> {
  return begin(frontEnds, (run) => run.moreSeeds(from));
}
