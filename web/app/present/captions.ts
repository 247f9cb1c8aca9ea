/** Fills the captions in with what the engine did. No figure is written in the messages. */

import type { Organism } from '../../bridge/world/world-types.ts';
import { REMATCH_COPIES } from '../../experiments/demonstration/evolution.ts';
import type { Frame, ReelName } from '../../experiments/demonstration/reels.ts';
import { changedSettings } from '../../experiments/genome/alignment.ts';
import type { Language } from '../../i18n/language.ts';
import type { BenchAct, BenchScene } from './bench-act.ts';
import { captions } from './caption-messages.ts';
import type { Caption } from './sheet.tsx';

export function benchCaption(act: BenchAct, scene: BenchScene, language: Language): Caption {
  const { title, lead, result } = captions[language][scene];
  const { tick = 0, body, memories } = act.snapshotAt(act.stepAt(scene, 1));
  const facts = {
    tick: tick.toLocaleString(language),
    bytes: act.assembly.used,
    memory: memories[0]?.bytes.length ?? 0,
    loopSteps: act.loopSteps,
    exact: body?.shelf[0]?.exact ?? false,
  };
  return { title, lead, result: result(facts) };
}

/** With a result if the reel's `last` frame is given. */
export function worldCaption(reel: ReelName, last: Frame | undefined, language: Language): Caption {
  const { title, lead, result } = captions[language][reel];
  if (!last) return { title, lead };
  const { tick, population, births, exactBirths, maxGeneration, meanClock } = last.summary;
  const [first, second] = last.summary.founders;
  const figure = (value = 0): string =>
    value.toLocaleString(language, { maximumFractionDigits: 2 });
  const facts = {
    tick: figure(tick),
    alive: figure(population),
    births: figure(births),
    exact: figure(exactBirths),
    generations: figure(maxGeneration),
    clock: figure(meanClock),
    ancestors: figure(first?.population),
    others: figure(second?.population),
    copies: figure(REMATCH_COPIES),
    writes: figure(last.summary.foreignWrites),
    lifeTick: figure(last.summary.lifeTick ?? 0),
  };
  return { title, lead, result: result(facts) };
}

export function descendantCaption(descendant: Organism, language: Language): Caption {
  const { title, lead, result, traits } = captions[language].descendant;
  const names: Record<string, string> = traits;
  const changes = changedSettings(descendant.founderGenome, descendant.genome).map(
    ({ name, from, to }) => `${names[name] ?? name} ${from} → ${to}`,
  );
  return { title, lead: lead(descendant.generation), result: result(changes) };
}
