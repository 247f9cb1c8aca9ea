import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { button } from '../support/bench-page.ts';
import { inBrowser } from '../support/browser.ts';
import { course } from '../support/course.ts';
import { checkProgram, openLesson, pasteProgram } from '../support/lessons-page.ts';

test(
  'a failed virus is told why, its world can be watched, and a law that is off is named',
  inBrowser({ route: '#/lessons' }, async ({ page, url }) => {
    await openLesson(page, 'virus');
    await pasteProgram(page, course.program(course.lesson('virus').files['wrong.syn'], 'en'));
    assert.match(await checkProgram(page), /ran half a virus.*at least 16 hosts/s);
    await page.locator('.lesson-check').getByText('Watch this world').click();
    await page.locator('.world-founder', { hasText: 'Host' }).waitFor();

    await openLesson(page, 'resistance');
    await checkProgram(page);
    await page.locator('.lesson-check .is-primary', { hasText: 'Watch the virus attack' }).click();
    await page.locator('.world-founder', { hasText: 'Your program' }).waitFor();

    await page.goto(`${url}#/example/forager-blocks`);
    await page.locator('.blocklyToolboxCategory', { hasText: 'Senses' }).click();
    await page.locator('.blocklyFlyout').getByText('way uphill from HULL').waitFor();
    await assertAccessible(page);
    await page.getByRole('button', { name: /^Release/ }).click();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /new world/i })
      .click();
    const notice = page.getByText('tries to swim, but the law Swimming is off');
    await notice.waitFor();
    await button(page, 'Turn it on').click();
    await notice.waitFor({ state: 'detached' });
  }),
);

test.run();
