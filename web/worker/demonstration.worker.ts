import { loadTextlessMachine } from '../bridge/machines/index.ts';
import type { Image } from '../bridge/program/assembly-types.ts';
import type { Scenario } from '../bridge/world/scenario.ts';
import { recordEvolution } from '../experiments/demonstration/evolution.ts';
import type { Frame } from '../experiments/demonstration/reels.ts';
import { recordSoup } from '../experiments/demonstration/soup.ts';
import { serve } from './serve.ts';

/** What a story starts from. */
export type Opening = { story: 'evolution'; ancestor: Image } | { story: 'soup'; soup: Scenario };

export interface DemonstrationCalls {
  /** Sends the frames as updates, a few at a time. */
  record(opening: Opening): Promise<void>;
}

const FRAMES_A_MESSAGE = 10;

serve<DemonstrationCalls, never, Frame[]>(self, (host) => ({
  async record(opening) {
    const machine = await loadTextlessMachine();
    const story =
      opening.story === 'soup'
        ? recordSoup(machine, opening.soup)
        : recordEvolution(machine, opening.ancestor);
    const frames: Frame[] = [];
    for (const frame of story) {
      if (frames.push(frame) === FRAMES_A_MESSAGE) host.send(frames.splice(0));
    }
    host.send(frames);
  },
}));
