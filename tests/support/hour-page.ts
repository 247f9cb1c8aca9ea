/** Plays the first hour as a learner does, and counts what that takes. */
import type { Locator, Page } from 'playwright-core';
import * as assert from 'uvu/assert';

export const LAPTOP = { width: 1366, height: 768 };
export const TABLET = { width: 820, height: 1180 };

const MOST = { actions: 60, words: 900, wordsAStep: 80 };

/** Under a block, or on one of the numbers in it. */
export type Place = { under: string } | { on: string; number: number };

/** Each of these is one drag, click or typed value, or the keys that do the same. */
export interface Hands {
  put(type: string, place: Place): Promise<void>;
  press(control: Locator): Promise<void>;
  /** Into the field that has the focus, ending with Enter. */
  type(text: string): Promise<void>;
  openNumber(type: string, number: number): Promise<void>;
}

export const inProgram = (page: Page, type: string): Locator =>
  page.locator(`.blocklySvg .block-${type}`).first();
export const onShelf = (page: Page, type: string): Locator =>
  page.locator(`.blocklyFlyout .blocklyBlockCanvas > .block-${type}`);
export const numberIn = (page: Page, type: string, number: number): Locator =>
  inProgram(page, type)
    .locator('> .block-number')
    .filter({ hasText: new RegExp(`^${number}$`) });

export const savedWork = (page: Page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem('synthetica:first-hour') ?? '{}').data);

/** Waits until what `act` did to the program has been stored. */
export async function changing(page: Page, act: () => Promise<void>): Promise<void> {
  const before = await page.evaluate(() => localStorage.getItem('synthetica:first-hour'));
  await act();
  await page.waitForFunction(
    (text) => localStorage.getItem('synthetica:first-hour') !== text,
    before,
  );
}

export async function assertInSight(page: Page, selectors: string[]): Promise<void> {
  const faults = await page.evaluate((all) => {
    const main = document.querySelector('main') as HTMLElement;
    const unseen = all.filter((selector) => {
      const box = document.querySelector(selector)?.getBoundingClientRect();
      if (!box || box.width < 30 || box.height < 20) return true;
      return box.top < 0 || box.left < 0 || box.bottom > innerHeight || box.right > innerWidth;
    });
    const scrolls = main.scrollHeight > main.clientHeight || main.scrollWidth > main.clientWidth;
    return scrolls ? [...unseen, 'the page scrolls'] : unseen;
  }, selectors);
  assert.equal(faults, [], page.url());
}

const wordsIn = (text: string): number =>
  text.split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word)).length;

/** Each step's own sentences, and the labels elsewhere, which are read only once. */
function readScreen(page: Page) {
  return page.evaluate(() => {
    const own = '.hour-task, .hour-verdict, .hour-finish';
    const labels: string[] = [];
    const texts = document.createTreeWalker(
      document.querySelector('main') as Node,
      NodeFilter.SHOW_TEXT,
    );
    while (texts.nextNode()) {
      const parent = texts.currentNode.parentElement;
      if (parent?.checkVisibility() && !parent.closest(own))
        labels.push(texts.currentNode.textContent ?? '');
    }
    const sentences = [...document.querySelectorAll<HTMLElement>(own)].map(
      // biome-ignore lint/performance/useDomNodeTextContent: textContent runs paragraphs together
      (part) => part.innerText,
    );
    return { sentences: sentences.join(' '), labels };
  });
}

/** From the first step to the copied link, without a mistake or a hint. Gives the link. */
export async function playTheHour(page: Page, name: string, hands: Hands): Promise<string> {
  let actions = 0;
  const counted = (act: Promise<void>): Promise<void> => {
    actions++;
    return act;
  };
  const put = (type: string, place: Place) => counted(changing(page, () => hands.put(type, place)));
  const press = (selector: string) => counted(hands.press(page.locator(selector)));
  const run = () => press('.hour-run');

  const steps: Record<string, () => Promise<void>> = {
    async bud() {
      await put('buildHull', { under: 'born' });
      await run();
    },
    async body() {
      await put('buildAssembler', { under: 'buildHull' });
      await put('buildComputer', { under: 'buildAssembler' });
      await run();
    },
    async byte() {
      await put('setMemoryOf', { under: 'buildComputer' });
      await run();
      await page.getByText('address 40 ← 7').waitFor();
    },
    async copy() {
      await put('forEach', { under: 'buildComputer' });
      await put('get', { on: 'setMemoryOf', number: 40 });
      await put('memory', { on: 'setMemoryOf', number: 7 });
      await run();
    },
    async park() {
      await run();
      await page.getByText('The child started running before it was whole.').waitFor();
      await page.locator('.block-setMemoryOf > .block-mark.is-marked').waitFor();
      await put('park', { under: 'buildComputer' });
      await put('unpark', { under: 'forEach' });
      await run();
    },
    async birth() {
      await put('letGo', { under: 'unpark' });
      await put('forever', { under: 'born' });
      await run();
      await page.locator('.creature[data-children="2"]').waitFor();
    },
    async release() {
      await press('.hour-task input');
      await counted(hands.type('Mochi'));
    },
    async race() {
      await counted(hands.openNumber('buildHull', 32));
      await counted(changing(page, () => hands.type('64')));
      await run();
    },
    radiation: run,
  };

  const labels = new Set<string>();
  const words: number[] = [];
  async function read(): Promise<void> {
    const screen = await readScreen(page);
    words.push(wordsIn(screen.sentences));
    for (const label of screen.labels) labels.add(label);
  }

  for (const [step, play] of Object.entries(steps)) {
    await page.locator(`.hour[data-step=${step}] .blocklySvg .block-born`).waitFor();
    await play();
    await page.locator('.hour-remark.is-success').waitFor();
    await assertInSight(page, [
      '.hour-task',
      '.blocklySvg .block-born',
      '.hour-picture figure',
      '.hour-remark',
      '.hour-run',
    ]);
    await read();
    await press('.hour-next');
  }
  await page.getByRole('heading', { name: 'You made Mochi!' }).waitFor();
  await assertInSight(page, ['.qr-code', '.hour-doors']);
  await read();
  await press('.copy-box button');
  await page.getByRole('button', { name: 'Copied' }).waitFor();

  const total = words.reduce((sum, each) => sum + each, wordsIn([...labels].join(' ')));
  const longest = Math.max(...words);
  console.log(
    `The first hour ${name}: ${actions} actions, ${total} words, at most ${longest} on a step`,
  );
  assert.ok(actions <= MOST.actions, `${actions} actions`);
  assert.ok(total <= MOST.words, `${total} words`);
  assert.ok(longest <= MOST.wordsAStep, `${words} words`);
  return page.locator('.copy-box input').inputValue();
}
