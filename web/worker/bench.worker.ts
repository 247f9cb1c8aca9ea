import { type BenchFrame, BenchRunner } from './bench-runner.ts';
import { serve } from './serve.ts';

serve<BenchRunner, BenchFrame>(self, (host) => new BenchRunner(host));
