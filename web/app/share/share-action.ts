import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';

export const shareAction = signal<(() => void) | undefined>(undefined);

/** Takes over the header's Share button, which otherwise offers the address of the page. */
export function useShareAction(action: () => void): void {
  useEffect(() => {
    shareAction.value = action;
    return () => {
      if (shareAction.peek() === action) shareAction.value = undefined;
    };
  }, [action]);
}
