/** The small worlds of the last steps, and what their endings mean. */
import type { AnyWorldSummary } from '../../bridge/world/any-world.ts';
import type { Scenario, ScenarioProgram } from '../../bridge/world/scenario.ts';
import type { WorldSummary } from '../../bridge/world/world-types.ts';
import type { WorldStep } from './steps.ts';

export const TICKS: Record<WorldStep, number> = {
  release: 12_000,
  race: 24_000,
  radiation: 40_000,
};
/** Small, so that each body can be seen and the food runs out within seconds. */
const LAWS = { width: 24, height: 18, current: 0 };
const RADIATION = 1000;
/** Founders of each program, in all but the first release. */
const COPIES = 10;
const COLONY = 20;
/** Of those alive. Equal programs end closer to a half than this, by luck alone. */
export const WINNING_SHARE = 0.6;

type Founder = Omit<ScenarioProgram, 'copies'>;

/** The seed is fixed, so a different ending always comes from a different program. */
export function dishFor(step: WorldStep, own: Founder, ancestor: Founder): Scenario {
  const copies = step === 'release' ? 1 : COPIES;
  const programs = (step === 'race' ? [own, ancestor] : [own]).map((each) => ({ ...each, copies }));
  const laws = { ...LAWS, radiation: step === 'radiation' ? RADIATION : 0 };
  return { machine: 'synthetica', name: '', seed: 1, laws, programs, events: [], tick: 0 };
}

export interface Ending {
  code: 'spread' | 'few' | 'diedOut' | 'won' | 'close' | 'lost' | 'varied';
  isPassed: boolean;
  /** Alive at the end, of the learner's family and of the ancestor's. */
  own: number;
  rival: number;
  /** Different programs among the living. */
  kinds: number;
}

/** These worlds are Synthetica's, whose summary counts genotypes. */
export const kindsIn = (summary: AnyWorldSummary): number => (summary as WorldSummary).genotypes;

export function endingOf(step: WorldStep, summary: AnyWorldSummary): Ending {
  const [own = 0, rival = 0] = summary.founders.map(({ population }) => population);
  const ending = (code: Ending['code'], isPassed = false): Ending => ({
    code,
    isPassed,
    own,
    rival,
    kinds: kindsIn(summary),
  });
  if (own === 0) return ending('diedOut');
  if (step === 'release') return own >= COLONY ? ending('spread', true) : ending('few');
  if (step === 'radiation') return ending('varied', true);
  const share = own / (own + rival);
  if (share >= WINNING_SHARE) return ending('won', true);
  return ending(share > 1 - WINNING_SHARE ? 'close' : 'lost');
}
