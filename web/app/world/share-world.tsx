import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Look, scenarioLink } from '../../bridge/links/scenario-link.ts';
import type { Scenario } from '../../bridge/world/scenario.ts';
import { formatNumber, useMessages } from '../i18n/language.ts';
import { siteUrl } from '../routing/route.ts';
import { LinkBox } from '../share/link-box.tsx';
import { Banner, Dialog } from '../ui/index.ts';
import { messages } from './messages.ts';
import { explain, look, setup } from './store.ts';

interface ShareWorldProps {
  scenario: Scenario;
  replayable: boolean;
  onClose(): void;
}

/** Without what a world shows anyway, so that the link is no longer than it need be. */
function unusualLook(): Look {
  const { colourings = [], layers = [], charts = [] } = setup.peek()?.description ?? {};
  const { colouring, layer, chart } = look.peek();
  const unless = (name: string | undefined, [usual]: { name: string }[]) =>
    name === usual?.name ? undefined : name;
  return {
    colouring: unless(colouring, colourings),
    layer: unless(layer, layers),
    chart: unless(chart, charts),
  };
}

function linkTo(scenario: Scenario): { link: string } | { refusal: string } {
  try {
    return { link: scenarioLink(scenario, siteUrl(), unusualLook()) };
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
