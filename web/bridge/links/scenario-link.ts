/** A scenario in a link: `#/w/PAYLOAD` replays it in the World view. */
import {
  readScenario,
  SCENARIO_VERSION,
  type Scenario,
  versionOfScenario,
} from '../world/scenario.ts';
import { type LinkFormat, linkAddress, packLink, splitLink, unpackLink } from './link-envelope.ts';
import { LinkError } from './link-error.ts';

const LOOK_FIELDS = ['colouring', 'layer', 'chart'] as const;

/** How a world is shown, by the names in its description. What is left out is as usual. */
export type Look = Partial<Record<(typeof LOOK_FIELDS)[number], string>>;

/** A look changes nothing in the world, so what cannot be read of one is only left out. */
export function readLook(value: unknown): Look {
  const given = Object(value);
  const names = LOOK_FIELDS.filter((name) => typeof given[name] === 'string');
  return Object.fromEntries(names.map((name) => [name, given[name]]));
}

/** Readers skip fields that they do not know, so `look` needs no version of its own. */
const SCENARIO_LINK: LinkFormat<Scenario & { look?: Look }> = {
  kind: 'w',
  version: SCENARIO_VERSION,
  read(value) {
    try {
      return { ...readScenario(value), look: readLook(Object(value).look) };
    } catch {
      return undefined;
    }
  },
};

/** Opens what follows `#/w/`. Throws a LinkError. */
export function decodeWorldLink(payload: string): { scenario: Scenario; look: Look } {
  const { look = {}, ...scenario } = unpackLink(SCENARIO_LINK, payload);
  return { scenario, look };
}

/** The same, without the look. */
export function decodeScenario(payload: string): Scenario {
  return decodeWorldLink(payload).scenario;
}

/** The whole link, for the playground at `base`. Throws a LinkError if it is too large. */
export function scenarioLink(scenario: Scenario, base: string, look: Look = {}): string {
  const isUsual = Object.keys(readLook(look)).length === 0;
  const content = { ...readScenario(scenario), look: isUsual ? undefined : look };
  const format = { ...SCENARIO_LINK, version: versionOfScenario(content) };
  return linkAddress(base, 'w', packLink(format, content));
}

/** Opens a whole link, wherever it stands in pasted text. Throws a LinkError. */
export function openScenarioLink(pasted: string): Scenario {
  const link = splitLink(pasted);
  if (!link) throw new LinkError('cutShort');
  return decodeScenario(link.payload);
}
