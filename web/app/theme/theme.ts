import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import { preference } from '../storage/preference.ts';

export type Theme = 'light' | 'dark';

function mediaMatches(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener('change', () => {
    matches.value = list.matches;
  });
  return matches;
}

const systemIsDark = mediaMatches('(prefers-color-scheme: dark)');

export const reducedMotion = mediaMatches('(prefers-reduced-motion: reduce)');
export const THEME_CHOICES = ['system', 'light', 'dark'] as const;
export const themeChoice = preference('theme', THEME_CHOICES, 'system');

export const theme = computed<Theme>(() => {
  if (themeChoice.value !== 'system') return themeChoice.value;
  return systemIsDark.value ? 'dark' : 'light';
});

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});

/** A token such as "--activity-run", for a canvas. Read it again when `theme` changes. */
export function token(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
