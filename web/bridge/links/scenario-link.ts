/** A scenario in a link: `#/w/PAYLOAD` replays it in the World view. */
import { readScenario, SCENARIO_VERSION, type Scenario } from '../world/scenario.ts';
import { type LinkFormat, linkAddress, packLink, splitLink, unpackLink } from './link-envelope.ts';
import { LinkError } from './link-error.ts';

const SCENARIO_LINK: LinkFormat<Scenario> = {
  kind: 'w',
  version: SCENARIO_VERSION,
  read(value) {
    try {
      return readScenario(value);
    } catch {
      return undefined;
    }
  },
};

/** Opens what follows `#/w/`. Throws a LinkError. */
export function decodeScenario(payload: string): Scenario {
  return unpackLink(SCENARIO_LINK, payload);
}

/** The whole link, for the playground at `base`. Throws a LinkError if it is too large. */
export function scenarioLink(scenario: Scenario, base: string): string {
  return linkAddress(base, 'w', packLink(SCENARIO_LINK, readScenario(scenario)));
}

/** Opens a whole link, wherever it stands in pasted text. Throws a LinkError. */
export function openScenarioLink(pasted: string): Scenario {
  const link = splitLink(pasted);
  if (!link) throw new LinkError('cutShort');
  return decodeScenario(link.payload);
}
