import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { inBrowser, PHONE, until } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';
import {
  benchIsReady,
  cell,
  control,
  goFlatOut,
  goToStep,
  holdsValue,
  listingRow,
  pausedAt,
  programRoute,
  register,
  sourceLine,
  statusSays,
  stepNumber,
} from '../support/workbench.ts';

const COUNTER = programRoute(['LOAD_IMM 7', 'loop: INC_A', 'JMP loop']);
const CALLER = programRoute([
  'CALL twice',
  'MOV_AB',
  'stop: JMP stop',
  'twice: INC_A',
  'INC_A',
  'RET',
]);

const memoryText = (page, side) => page.locator(`.heatmap .is-${side} .cell`).allTextContents();

test(
  'one click fills the child beside the parent and counts the birth, and nothing moves',
  inBrowser(async ({ page }) => {
    await benchIsReady(page);
    const places = () =>
      Promise.all(
        ['.is-child .heatmap-place', '.workbench-registers', '.workbench-details', '.controls'].map(
          (part) =>
            page.locator(part).evaluate((element) => {
              // The pulse that marks a birth is no change of layout.
              for (const animation of element.getAnimations()) animation.finish();
              return element.getBoundingClientRect().toJSON();
            }),
        ),
      );
    const before = await places();
    await page.getByText('No child yet').waitFor();
    await control(page, 'Run').click();

    const copied = async () =>
      Number((await page.locator('.is-child').innerText()).match(/(\d+) of \d+ copied/)?.[1]);
    await until('a few bytes are copied', async () => (await copied()) > 5);
    const early = await copied();
    await until('more are copied', async () => (await copied()) > early);
    assert.equal(await places(), before);
    await page.locator('[data-births]:not([data-births="0"])').waitFor();
    await page.locator('.shelf-child', { hasText: '#1 exact copy' }).waitFor();
    assert.equal(await places(), before);
  }),
);

test(
  'Run to birth stops at an exact copy, and the timeline and shelf lead away and back',
  inBrowser(async ({ page }) => {
    await goFlatOut(page);
    await control(page, 'Run to birth').click();
    await statusSays(page, 'Child #1 is born. It is a true copy, and can breed.');
    const birth = await stepNumber(page);
    const [parent, child] = [await memoryText(page, 'own'), await memoryText(page, 'child')];
    assert.equal(
      child.map((text) => text || '00'),
      parent,
    );
    for (const marks of ['births', 'writes']) {
      assert.match(await page.locator(`.timeline-${marks}`).getAttribute('d'), /^M\d/);
    }

    await control(page, 'Back').click();
    await page.locator('[data-births="0"]').waitFor();
    const timeline = page.getByRole('slider', { name: 'Timeline' });
    await timeline.fill('20');
    await pausedAt(page, 20);
    await page.getByText('Building a HULL').waitFor();
    await page.locator('.body-unit', { hasText: 'building HULL' }).waitFor();
    await timeline.press('End');
    await pausedAt(page, birth);
    await control(page, 'Step').click();
    await pausedAt(page, birth + 1);
    await page.locator('.shelf-child').click();
    await pausedAt(page, birth);
  }),
);

test(
  'Back undoes a hand edit after a million steps, and going forward brings it back',
  inBrowser({ route: COUNTER }, async ({ page }) => {
    await goToStep(page, 1_000_000);
    await register(page, 'D').fill('2A');
    await register(page, 'D').press('Enter');
    await page.locator('.timeline-edits[d^="M"]').waitFor({ state: 'attached' });
    await control(page, 'Back').click();
    await pausedAt(page, 999_999);
    await holdsValue(register(page, 'D'), '00');
    await holdsValue(register(page, 'A'), '26'); // 7 + 499,999, modulo 256
    await control(page, 'Step').click();
    await holdsValue(register(page, 'D'), '2A');
  }),
);

test(
  'a step number typed during a run replaces the one that is counting',
  inBrowser({ route: COUNTER }, async ({ page }) => {
    await benchIsReady(page);
    await control(page, 'Run').click();
    await page.getByLabel('Step number').focus();
    const focusedAt = await stepNumber(page);
    await until('it has counted on', async () => (await stepNumber(page)) > focusedAt);
    await page.keyboard.type('3\n');
    await pausedAt(page, 3);
  }),
);

test(
  'Step explains itself with its values, and Back undoes it',
  inBrowser({ route: COUNTER }, async ({ page }) => {
    await benchIsReady(page);
    await control(page, 'Step').click();
    await holdsValue(register(page, 'A'), '07');
    await control(page, 'Step').click();
    await holdsValue(register(page, 'A'), '08');
    await statusSays(page, /\bA\b.*8/);
    assert.is(await listingRow(page, 0).locator('.listing-spent').innerText(), '0.3');
    await control(page, 'Back').click();
    await holdsValue(register(page, 'A'), '07');
    assert.is(await listingRow(page, 3).locator('.listing-spent').innerText(), '');
  }),
);

test(
  'Step over runs a whole call, and Run to cursor stops before the line',
  inBrowser({ route: CALLER }, async ({ page }) => {
    await benchIsReady(page);
    await control(page, 'Step over').click();
    await pausedAt(page, 4);
    await holdsValue(register(page, 'A'), '02');
    await control(page, 'Reset').click();
    await pausedAt(page, 0);
    await sourceLine(page, 'RET').click();
    await page.keyboard.press('F4');
    await pausedAt(page, 3);
  }),
);

test(
  'a breakpoint set in the listing follows its line through an edit',
  inBrowser({ route: CALLER }, async ({ page }) => {
    await listingRow(page, 2).locator('.listing-margin').click();
    await sourceLine(page, 'CALL').click();
    await page.keyboard.press('Control+Home');
    await page.keyboard.insertText('DEC_D\n');
    await listingRow(page, 3).and(page.locator('.has-breakpoint')).waitFor();
    await control(page, 'Run').click();
    await statusSays(page, 'Paused at the breakpoint on line 3.');
    assert.is(await stepNumber(page), 5);
  }),
);

test(
  'an endless loop, flat out, leaves typing and Pause working',
  inBrowser({ route: COUNTER }, async ({ page }) => {
    await goFlatOut(page);
    await control(page, 'Run').click();
    await until('it is well under way', async () => (await stepNumber(page)) > 100_000);
    await sourceLine(page, 'JMP').click();
    await page.keyboard.press('End');
    await page.keyboard.type(' ; still typing');
    await sourceLine(page, 'JMP loop ; still typing').waitFor();
    const typedAt = await stepNumber(page);
    await until('it is still running', async () => (await stepNumber(page)) > typedAt);
    assert.is(await page.getByText('out of date').count(), 0, 'a comment changes no code');
    await control(page, 'Pause').click();
    await control(page, 'Run').waitFor();
    const paused = await stepNumber(page);
    await control(page, 'Step').click();
    await pausedAt(page, paused + 1);
  }),
);

test(
  'editing during a run says that the running code is out of date',
  inBrowser({ route: COUNTER }, async ({ page }) => {
    await benchIsReady(page);
    await control(page, 'Run').click();
    await until('it runs', async () => (await stepNumber(page)) > 0);
    await sourceLine(page, 'LOAD_IMM').click();
    await page.keyboard.press('End');
    await page.keyboard.type('0');
    await page.getByText('The running code is out of date.').waitFor();
    assert.is(await cell(page, 1).innerText(), '07');
    await page.getByRole('button', { name: 'Load the new code' }).click();
    await pausedAt(page, 0);
    await cell(page, 1).getByText('46').waitFor();
    assert.is(await page.getByText('out of date').count(), 0);
  }),
);

const ANCESTOR = readProjectFile('examples/ancestor.syn');

async function retypeNumber(page, line, digits, typed) {
  await sourceLine(page, line).click();
  await page.keyboard.press('End');
  for (let left = digits; left > 0; left--) await page.keyboard.press('Backspace');
  await page.keyboard.insertText(typed);
}

test(
  'Run to birth runs the code that is shown, and says what is wrong with the child',
  inBrowser({ route: programRoute([ANCESTOR]) }, async ({ page }) => {
    await goToStep(page, 5);
    await goFlatOut(page);
    await sourceLine(page, '.memory').click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(ANCESTOR.replace('LOAD_IMM 160', 'LOAD_IMM 100'));
    await control(page, 'Run to birth').click();
    await statusSays(page, 'its memory holds 100 of the program’s 121 bytes');
    await page.getByText('Born, cannot breed').waitFor();
  }),
);

test(
  'every way forward takes up an edit at once, even in a source too long to assemble at each key',
  inBrowser(
    { route: programRoute(['LOAD_IMM 1', 'spin: JMP spin', ...Array(900).fill(';'.repeat(60))]) },
    async ({ page }) => {
      await goToStep(page, 3);
      const keys = ['F7', 'F10', 'F8', 'Shift+F8'];
      for (const [index, key] of keys.entries()) {
        await retypeNumber(page, 'LOAD_IMM', 1, `${index + 2}`);
        await page.keyboard.press(key);
        await holdsValue(register(page, 'A'), `0${index + 2}`);
        await statusSays(page, 'Started again with the new code.');
        await goToStep(page, 1);
      }
      await retypeNumber(page, 'LOAD_IMM', 1, '7 NOP1');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('F4');
      await pausedAt(page, 2);
      await holdsValue(register(page, 'A'), '07');

      await retypeNumber(page, 'LOAD_IMM', 6, '');
      await page.keyboard.press('F7');
      await statusSays(page, 'Fix the error on line');
      assert.is(await stepNumber(page), 2);
      assert.ok(await control(page, 'Run to birth').isDisabled());
    },
  ),
);

test(
  'a source with an error does not run, and names the line until it is fixed',
  inBrowser({ route: programRoute(['INC_A', 'LOAD_IMM']) }, async ({ page }) => {
    await statusSays(page, 'Fix the error on line 2');
    assert.ok(await control(page, 'Run').isDisabled());
    await sourceLine(page, 'LOAD_IMM').click();
    await page.keyboard.press('End');
    await page.keyboard.type(' 5');
    await statusSays(page, 'Press Run');
    await goToStep(page, 2);
    await holdsValue(register(page, 'A'), '05');
  }),
);

test(
  'a worker that dies is restarted, and the page says so',
  inBrowser({ route: COUNTER, expected: [/killed by the test/] }, async ({ page }) => {
    await goToStep(page, 5);
    await page.workers()[0].evaluate(() => {
      setTimeout(() => {
        throw new Error('killed by the test');
      });
    });
    await statusSays(page, 'was restarted');
    await pausedAt(page, 0);
    await control(page, 'Step').click();
    await holdsValue(register(page, 'A'), '07');
  }),
);

test(
  'keys drive the debugger, are listed, and leave typing alone',
  inBrowser({ route: COUNTER }, async ({ page }) => {
    await benchIsReady(page);
    for (const [key, step] of [
      ['s', 1],
      ['F7', 2],
      ['o', 3],
      ['a', 2],
      ['Shift+F7', 1],
      ['0', 0],
    ] as const) {
      await page.keyboard.press(key);
      await pausedAt(page, step);
    }
    await page.keyboard.press('-');
    await page.getByText('60/s').waitFor();
    await page.keyboard.press('m');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await holdsValue(page.getByLabel('Value at 0x01'), '07');

    await page.keyboard.press('?');
    await page.getByRole('dialog').getByText('Run to birth').waitFor();
    await assertAccessible(page);
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });

    await page.keyboard.press('e');
    await page.keyboard.press('Control+End');
    await page.keyboard.type(' ; runs');
    await sourceLine(page, '; runs').waitFor();
    assert.is(await stepNumber(page), 0);
    await page.keyboard.press('Control+Enter');
    await control(page, 'Pause').waitFor();
  }),
);

test(
  'on a phone both memories and Run are in view, and nothing is wider than the screen',
  inBrowser({ viewport: PHONE }, async ({ page }) => {
    await benchIsReady(page);
    const child = await page.locator('.is-child .heatmap-place').boundingBox();
    const controls = await page.locator('.controls').boundingBox();
    assert.ok(child.y + child.height <= controls.y, 'the child is above the controls');
    assert.ok(controls.y + controls.height <= PHONE.height + 1, 'the controls are on the screen');
    assert.is(await page.locator('main').evaluate((main) => main.scrollWidth), PHONE.width);
    await assertAccessible(page);
  }),
);

test(
  'the running line stays in view when the window shrinks, unless the reader has scrolled away',
  inBrowser({ route: programRoute([...Array(24).fill('NOP0'), 'INC_A']) }, async ({ page }) => {
    const scroller = page.locator('.workbench-editor .cm-scroller');
    const isInView = async () => {
      const [line, frame] = [
        await sourceLine(page, 'INC_A').boundingBox(),
        await scroller.boundingBox(),
      ];
      return line.y >= frame.y && line.y + line.height <= frame.y + frame.height;
    };
    await goToStep(page, 24);
    await page.setViewportSize({ width: 1024, height: 560 });
    await until('the line is in view', isInView);

    await scroller.hover();
    await page.mouse.wheel(0, -2000);
    await until('the editor is at its top', () =>
      scroller.evaluate(({ scrollTop }) => scrollTop === 0),
    );
    await page.waitForTimeout(2600);
    await page.setViewportSize({ width: 1024, height: 540 });
    await page.waitForTimeout(300);
    assert.not(await isInView());
  }),
);

for (const colorScheme of ['light', 'dark'] as const) {
  test(
    `the panels are accessible in the middle of a copy, in the ${colorScheme} theme`,
    inBrowser({ colorScheme }, async ({ page }) => {
      await goToStep(page, 800);
      await cell(page, 3, 'child').click();
      await assertAccessible(page);
      await page.getByRole('tab', { name: 'Bus' }).click();
      await assertAccessible(page);
    }),
  );
}

test.run();
