/** Two ways to play the first hour: with a mouse, and with the keyboard alone. */
import type { Locator, Page } from 'playwright-core';
import * as assert from 'uvu/assert';
import { type Hands, inProgram, numberIn, onShelf, type Place } from './hour-page.ts';

async function boxOf(block: Locator) {
  const box = await block.locator('> .blocklyPath').first().boundingBox();
  assert.ok(box, 'the block is drawn');
  return box;
}

/** Takes a block by its left edge, and puts its top left corner at a point. */
export async function drag(block: Locator, to: { x: number; y: number }): Promise<void> {
  const { mouse } = block.page();
  const from = await boxOf(block);
  const grip = { x: 4, y: Math.min(from.height / 2, 14) };
  await mouse.move(from.x + grip.x, from.y + grip.y);
  await mouse.down();
  await mouse.move(from.x + grip.x + 4, from.y + grip.y + 20, { steps: 2 });
  // From the side: on its way down the stack it would push the blocks apart.
  await mouse.move(to.x + grip.x + 120, to.y + grip.y);
  await mouse.move(to.x + grip.x, to.y + grip.y, { steps: 2 });
  await mouse.up();
}

/** As a beginner does: held by its middle, and let go with the pointer on the number. */
async function dropOn(value: Locator, number: Locator): Promise<void> {
  const { mouse } = value.page();
  const [from, to] = [await boxOf(value), await boxOf(number)];
  await mouse.move(from.x + 0.45 * from.width, from.y + from.height / 2);
  await mouse.down();
  await mouse.move(from.x + 0.45 * from.width, from.y + from.height + 20, { steps: 2 });
  await mouse.move(to.x + to.width / 2, to.y + to.height / 2, { steps: 2 });
  await mouse.up();
}

async function put(page: Page, type: string, place: Place): Promise<void> {
  if ('on' in place) return dropOn(onShelf(page, type), numberIn(page, place.on, place.number));
  const { x, y, height } = await boxOf(inProgram(page, place.under));
  return drag(onShelf(page, type), { x, y: y + height });
}

async function typeLine({ keyboard }: Page, text: string): Promise<void> {
  await keyboard.type(text);
  await keyboard.press('Enter');
}

export function mouseHands(page: Page): Hands {
  return {
    put: (type, place) => put(page, type, place),
    press: (control) => control.click(),
    type: (text) => typeLine(page, text),
    openNumber: (type, number) => numberIn(page, type, number).click(),
  };
}

/** How a screen reader hears of each block that others go under. */
const SPOKEN: Record<string, string> = {
  born: 'when born',
  buildHull: 'build a HULL',
  buildAssembler: 'build an ASSEMBLER',
  buildComputer: 'build a COMPUTER',
  forEach: 'for each',
  unpark: 'unpark',
};
const MOST_PRESSES = 30;

/** It finds its way by the focus and by what is announced. `keys` counts the presses. */
export function keyboardHands(page: Page): Hands & { keys: number } {
  const announced = async () => (await page.locator('#blocklyAriaAnnounce').textContent()) ?? '';
  const hasFocus = (part: Locator) => () =>
    part.evaluate((element) => element.contains(document.activeElement));

  async function key(name: string): Promise<void> {
    hands.keys++;
    await page.keyboard.press(name);
  }

  async function announcing(name: string): Promise<void> {
    const before = await announced();
    await key(name);
    await page.waitForFunction(
      (text) => document.querySelector('#blocklyAriaAnnounce')?.textContent !== text,
      before,
    );
  }

  async function until(isThere: () => Promise<boolean>, move: () => Promise<void>): Promise<void> {
    for (let presses = 0; !(await isThere()); presses++) {
      assert.ok(presses < MOST_PRESSES, `no way there at ${page.url()}`);
      await move();
    }
  }

  async function tabTo(part: Locator): Promise<void> {
    const isBehind = await part.evaluate(
      (element) =>
        !!(
          element.compareDocumentPosition(document.activeElement as Node) &
          Node.DOCUMENT_POSITION_FOLLOWING
        ),
    );
    await until(hasFocus(part), () => key(isBehind ? 'Shift+Tab' : 'Tab'));
  }

  const hands = {
    keys: 0,
    async put(type: string, place: Place) {
      await tabTo(page.locator('.blocks-canvas'));
      await key('t');
      await until(hasFocus(onShelf(page, type)), () => key('ArrowRight'));
      await announcing('Enter');
      const wanted = new RegExp(
        'on' in place ? `, ${place.number} of set` : `after ${SPOKEN[place.under]}`,
      );
      await until(
        async () => wanted.test(await announced()),
        () => announcing('ArrowDown'),
      );
      await key('Enter');
    },
    async press(control: Locator) {
      await tabTo(control);
      if (await control.evaluate(({ tagName }) => tagName !== 'INPUT')) await key('Enter');
    },
    async type(text: string) {
      hands.keys += text.length + 1;
      await typeLine(page, text);
    },
    async openNumber(type: string, number: number) {
      await tabTo(page.locator('.blocklySvg'));
      await until(hasFocus(inProgram(page, type)), () => key('ArrowDown'));
      await until(hasFocus(numberIn(page, type, number)), () => key('ArrowRight'));
      await key('Enter');
    },
  };
  return hands;
}
