import { serve } from './serve.ts';
import type { WorldFrame } from './world-frames.ts';
import { type Refusal, WorldRunner } from './world-runner.ts';

serve<WorldRunner, WorldFrame, Refusal>(self, (host) => new WorldRunner(host));
