import { navigate } from '../routing/route.ts';
import { storedKeys } from '../storage/stored.ts';

const WORK_KEYS = ['draft:', 'lesson:', 'tournament'];

/**
 * The site's bare address leads to the front door, or back to a first hour that is all the visitor's
 * work. A link, or a visitor with other work, goes past both.
 */
export function welcomeNewcomer(): void {
  const hasWork = WORK_KEYS.some((start) => storedKeys(start).length > 0);
  if (location.hash || hasWork) return;
  navigate(storedKeys('first-hour').length > 0 ? '#/start' : '#/welcome', { replace: true });
}
