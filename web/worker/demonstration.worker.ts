import { loadTextlessMachine } from '../bridge/machines/index.ts';
import type { Image } from '../bridge/program/assembly-types.ts';
import { type Frame, recordDemonstration } from '../experiments/demonstration.ts';
import { serve } from './serve.ts';

export interface DemonstrationCalls {
  /** Sends the frames as updates, a few at a time. */
  record(ancestor: Image): Promise<void>;
}

const FRAMES_A_MESSAGE = 10;

serve<DemonstrationCalls, never, Frame[]>(self, (host) => ({
  async record(ancestor) {
    const frames: Frame[] = [];
    for (const frame of recordDemonstration(await loadTextlessMachine(), ancestor)) {
      if (frames.push(frame) === FRAMES_A_MESSAGE) host.send(frames.splice(0));
    }
    host.send(frames);
  },
}));
