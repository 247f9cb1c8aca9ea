import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { button, choose, linkTo } from '../support/bench-page.ts';
import { inBrowser } from '../support/browser.ts';
import { course } from '../support/course.ts';
import { checkProgram, openLesson, pasteProgram } from '../support/lessons-page.ts';
import { readProjectFile } from '../support/project.ts';

const ANCESTOR = readProjectFile('examples/ancestor.syn');
const stoppedOn = (page, text) => page.locator('.cm-line.is-current', { hasText: text }).waitFor();

test(
  'Run to birth stops on the cause when no child will come, and explains a bad child',
  inBrowser({}, async ({ page, url }) => {
    await page.goto(await linkTo(url, ANCESTOR.replace(/UNIT_MEM_WRITE HULL.*/, '')));
    await page.locator('.listing-row').first().waitFor();
    await page.locator('.speed input').press('End');
    await page.locator('.control-runToBirth').click();
    const note = page.locator('.birth-watch');
    await note.getByText(/No child is coming.*Line \d+:.*never let go.*DETACH/).waitFor();
    await stoppedOn(page, 'INC_A');

    await pasteProgram(page, ANCESTOR.replace('LOAD_IMM end', 'LOAD_IMM end - 7'));
    await page.locator('.control-runToBirth').click();
    await note.getByText('stopped 7 bytes short').waitFor();
    await page.locator('[data-births="1"]').waitFor();
    await button(page, 'Go to that moment').click();
    await stoppedOn(page, 'end - 7');
    await assertAccessible(page, '.controls');
    await page.locator('.control-step').click();
    await note.waitFor({ state: 'detached' });
  }),
);

test(
  'a lesson’s failure names its cause, and opens on the learner’s call',
  inBrowser({ route: '#/lessons' }, async ({ page }) => {
    await openLesson(page, 'c-replicator');
    const solution = course.program(course.lesson('c-replicator').solution, 'en');
    await pasteProgram(page, solution.replace('build_computer(1', 'build_computer(0'));
    assert.match(await checkProgram(page), /Line 8: The COMPUTER was built on the parent/);
    await button(page, 'Show me in the debugger').click();
    await stoppedOn(page, 'build_computer(0');
    await choose(page, 'Settings', '日本語');
    await page.getByText('親の上に作った').waitFor();
  }),
);

test.run();
