/** Which world an address shows: one that it has shown before, as it was left, or else a new one. */
import { decodeWorldLink } from '../../bridge/links/scenario-link.ts';
import type { ExampleScenario } from '../../bridge/world/scenario-examples.ts';
import { currentMessages } from '../i18n/language.ts';
import { navigate, type Route, route } from '../routing/route.ts';
import { isRecord } from '../storage/stored.ts';
import { toast } from '../ui/index.ts';
import { currentMachine } from '../workspace/workspace.ts';
import { keptId } from './keeper.ts';
import { isChangedByHand, type KeptWorld } from './kept/format.ts';
import { readShelf, worldOfThisTab } from './kept/shelf.ts';
import { messages } from './messages.ts';
import {
  addressOf,
  BARE_ADDRESS,
  bringBack,
  listScenarios,
  machineOf,
  markHistory,
  openExample,
  openScenario,
  origin,
} from './opening.ts';
import { explain, report, trouble } from './store.ts';

/** The next address is opened even if the world has come from there. */
let afresh = false;

async function openAnew(to: Route): Promise<void> {
  const address = addressOf(to);
  if (to.section === 'w') {
    const { scenario, look } = decodeWorldLink(to.path);
    return openScenario(scenario, { address, look });
  }
  const all = await listScenarios();
  // Punctuation may have followed the link.
  const name = to.path.replace(/[^\w-].*/, '');
  const usual = all.find((each) => machineOf(each) === currentMachine.peek()) ?? all[0];
  const example = name ? all.find((each) => each.name === name) : usual;
  if (!example) throw new Error(currentMessages(messages).noSuchScenario(name));
  await openExample(example, address);
}

/** Resolves to whether it is back. If it is not, the user has been told why. */
async function tryToBringBack(kept: KeptWorld | undefined, address?: string): Promise<boolean> {
  if (!kept) return false;
  try {
    await bringBack(kept, address ?? kept.address);
    return true;
  } catch (error) {
    toast(`${currentMessages(messages).notBack} ${explain(error)}`, { tone: 'error' });
    return false;
  }
}

/** After a reload, the tab's world is on the shelf until it is wanted. Resolves to whether it has one. */
export async function ensureTabsWorld(): Promise<boolean> {
  return keptId.peek() !== undefined || tryToBringBack(await worldOfThisTab());
}

/** The world that an entry of the history has shown. A link that is followed anew has none. */
async function shownBefore(to: Route): Promise<KeptWorld | undefined> {
  const id = isRecord(to.state) ? to.state.world : undefined;
  if (id === undefined) return undefined;
  const own = await worldOfThisTab();
  if (own?.address === addressOf(to)) return own;
  return (await readShelf()).find((world) => world.id === id);
}

/** A new tab starts with a new world, but mentions one that the user has made or changed. */
async function offerEarlierWork(): Promise<void> {
  const latest = (await readShelf()).find(({ id }) => id !== keptId.peek());
  if (!latest || (latest.example && !isChangedByHand(latest))) return;
  const text = currentMessages(messages);
  const action = { label: text.bringBack, run: () => bringBack(latest).catch(report) };
  toast(text.earlierWork(latest.scenario.name || text.untitled), { action });
}

async function open(to: Route): Promise<void> {
  const address = addressOf(to);
  const isBare = address === BARE_ADDRESS;
  const isBack = await (isBare
    ? ensureTabsWorld()
    : tryToBringBack(await shownBefore(to), address));
  if (!isBack) await openAnew(to);
  if (isBare && !isBack) offerEarlierWork();
}

/** Opens what the page's address names, unless the world has come from there already. */
export function followRoute(to: Route): void {
  const wanted = addressOf(to);
  const isOpen = keptId.peek() && !afresh && [origin.peek().address, BARE_ADDRESS].includes(wanted);
  afresh = false;
  trouble.value = undefined;
  if (isOpen) markHistory();
  else {
    open(to).catch((error) => {
      trouble.value = error;
    });
  }
}

/** Starts it afresh even if it is the one that is open. */
export function chooseScenario({ name }: ExampleScenario): void {
  afresh = true;
  navigate(`#/world/${name}`, { replace: route.peek().path === name });
}
