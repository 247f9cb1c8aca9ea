import type { JSX } from 'preact';
import { useMessages } from '../i18n/language.ts';
import { Button } from '../ui/index.ts';
import { setNeighbour, swapSides } from './neighbour-commands.ts';
import { messages } from './neighbour-messages.ts';

/** What can be done with a neighbour, after the button that chooses one. */
export default function NeighbourButtons(): JSX.Element {
  const text = useMessages(messages);
  return (
    <>
      <Button
        small
        variant="quiet"
        icon="close"
        label={text.remove}
        onClick={() => setNeighbour(undefined)}
      />
      <Button small icon="swap" title={text.swapHint} onClick={swapSides}>
        <span class="neighbour-word">{text.swap}</span>
      </Button>
    </>
  );
}
