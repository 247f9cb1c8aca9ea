import { navigate } from '../routing/route.ts';
import { storedKeys } from '../storage/stored.ts';

const WORK_KEYS = ['draft:', 'lesson:', 'tournament'];

/** The site's bare address leads to the front door. A link, or a visitor with work, goes past it. */
export function welcomeNewcomer(): void {
  const hasWork = WORK_KEYS.some((start) => storedKeys(start).length > 0);
  if (!location.hash && !hasWork) navigate('#/welcome', { replace: true });
}
