/** Full screen, and keeping it awake. A browser may refuse either, and the show goes on. */
import { useEffect } from 'preact/hooks';

export function enterFullscreen(): void {
  if (!document.fullscreenEnabled || document.fullscreenElement) return;
  document.documentElement.requestFullscreen().catch(() => {});
}

function leaveFullscreen(): void {
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

export function toggleFullscreen(): void {
  if (document.fullscreenElement) leaveFullscreen();
  else enterFullscreen();
}

export function useWholeScreen(): void {
  useEffect(() => {
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    // A hidden tab loses its lock.
    const keepAwake = (): void => {
      if (!document.hidden) lock = navigator.wakeLock?.request('screen').catch(() => undefined);
    };
    keepAwake();
    document.addEventListener('visibilitychange', keepAwake);
    // True just after the click that led here.
    if (navigator.userActivation?.isActive) enterFullscreen();
    return () => {
      document.removeEventListener('visibilitychange', keepAwake);
      lock?.then((held) => held?.release());
      leaveFullscreen();
    };
  }, []);
}
