import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { splitLink } from '../../bridge/links/link-envelope.ts';
import { useMessages } from '../i18n/language.ts';
import { Button, Field } from '../ui/index.ts';
import { holdWhileComposing } from '../ui/keys.ts';
import { messages } from './programs-messages.ts';

interface PasteLinkProps {
  /** On the button. */
  verb: string;
  /** May give a reason for refusing the link. An embedded program's route is `p` too. */
  onLink(link: { route: string; payload: string }): Promise<string | undefined> | undefined;
}

/** Also for a link that was wrapped, or that points at another copy of the playground. */
export function PasteLink({ verb, onLink }: PasteLinkProps): JSX.Element {
  const text = useMessages(messages);
  const [pasted, setPasted] = useState('');
  const [refusal, setRefusal] = useState<{ pasted: string; reason?: string }>();
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const link = splitLink(pasted);
    const reason = link
      ? await onLink({ ...link, route: link.route === 'embed' ? 'p' : link.route })
      : text.notALink;
    setRefusal({ pasted, reason });
  };
  return (
    <form class="paste-link" onSubmit={submit} onKeyDown={holdWhileComposing}>
      <Field label={text.pasteLink} error={refusal?.pasted === pasted ? refusal.reason : undefined}>
        <input value={pasted} onInput={(event) => setPasted(event.currentTarget.value)} />
      </Field>
      <Button type="submit" disabled={!pasted}>
        {verb}
      </Button>
    </form>
  );
}
