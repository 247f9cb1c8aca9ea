import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { scenarioLink } from '../../bridge/links/scenario-link.ts';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { siteUrl } from '../routing/route.ts';
import { LinkBox } from '../share/link-box.tsx';
import { Banner, Dialog } from '../ui/index.ts';
import { messages } from './messages.ts';
import { explain } from './store.ts';

interface ShareWorldProps {
  scenario: Scenario;
  replayable: boolean;
  onClose(): void;
}

function linkTo(scenario: Scenario): { link: string } | { refusal: string } {
  try {
    return { link: scenarioLink(scenario, siteUrl()) };
  } catch (error) {
    return { refusal: explain(error) };
  }
}

export default function ShareWorld({
  scenario,
  replayable,
  onClose,
}: ShareWorldProps): JSX.Element {
  const text = useMessages(messages);
  const [replays, setReplays] = useState(true);
  const made = useMemo(
    () =>
      replayable
        ? linkTo({ ...scenario, tick: replays ? scenario.tick : 0 })
        : { refusal: text.notReplayable },
    [scenario, replays],
  );
  return (
    <Dialog wide title={text.shareTitle} onClose={onClose}>
      {'refusal' in made ? (
        <Banner tone="error">
          {made.refusal} {text.sendFile}
        </Banner>
      ) : (
        <LinkBox link={made.link}>
          {scenario.tick > 0 && (
            <label class="share-option">
              <input
                type="checkbox"
                checked={replays}
                onChange={(event) => setReplays(event.currentTarget.checked)}
              />
              {text.fromTick(formatNumber(scenario.tick))}
            </label>
          )}
          <p class="muted">{text.linkHolds}</p>
        </LinkBox>
      )}
    </Dialog>
  );
}
