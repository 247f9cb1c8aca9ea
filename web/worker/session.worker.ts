import { serve } from './serve.ts';
import { type SessionFrame, SessionRunner } from './session-runner.ts';

serve<SessionRunner, SessionFrame>(self, (host) => new SessionRunner(host));
