import { serve } from './serve.ts';
import type { Refusal } from './world-answer.ts';
import type { WorldFrame } from './world-frames.ts';
import { WorldRunner } from './world-runner.ts';

serve<WorldRunner, WorldFrame, Refusal>(self, (host) => new WorldRunner(host));
