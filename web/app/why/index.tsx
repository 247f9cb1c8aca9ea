/** The way in to "Why it won". The report itself is fetched at the first click. */
import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import type { ButtonLook } from '../ui/button.tsx';
import { Button } from '../ui/index.ts';
import { toastLoadFailure } from '../ui/on-demand.tsx';
import { buttonMessages } from './button-messages.ts';
import type { Question } from './props.ts';

export type { Contender } from '../../experiments/why/contender.ts';
export type { Question };

/** The report outlives whatever opened it, since an organism may die while it is read. */
export function openWhy(question: Question): void {
  import('./dialog.tsx').then(({ showReport }) => showReport(question), toastLoadFailure);
}

type Props = Question & Pick<ButtonLook, 'small' | 'variant' | 'children'> & { onOpen?(): void };

export function WhyButton({ small, variant, children, onOpen, ...question }: Props): JSX.Element {
  const text = useMessages(buttonMessages);
  return (
    <Button
      class="why-button"
      icon="hint"
      small={small}
      variant={variant}
      label={children ? undefined : text.about(question.subject.name)}
      aria-haspopup="dialog"
      onClick={() => {
        onOpen?.();
        openWhy(question);
      }}
    >
      {children ?? text.why}
    </Button>
  );
}
