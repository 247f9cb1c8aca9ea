import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { button } from '../support/bench-page.ts';
import { inBrowser } from '../support/browser.ts';
import { course } from '../support/course.ts';
import { checkProgram, openLesson, pasteProgram } from '../support/lessons-page.ts';
import { control } from '../support/workbench.ts';

const solutionOf = (id) => course.program(course.lesson(id).solution, 'en');

test(
  'only a lesson in C loads the compiler, and its program stays C wherever it goes',
  inBrowser({ route: '#/lessons' }, async ({ page, context }) => {
    const compilers = [];
    context.on(
      'request',
      (request) => /\/cc\W.*wasm$/.test(request.url()) && compilers.push(request),
    );
    await openLesson(page, 'registers');
    assert.match(await checkProgram(page), /^This is still the starting program/);
    assert.is(compilers.length, 0);

    await openLesson(page, 'c-variables');
    assert.ok(compilers.length > 0);
    await page.locator('.lesson-snippet .syntax-mnemonic', { hasText: 'return' }).waitFor();
    await pasteProgram(page, 'int parents, each;\nint main(void) { return parent; }');
    assert.match(await checkProgram(page), /Line 2: .*parents/s);
    await pasteProgram(page, 'int parents, each;\nint main(void) { return parents * 3; }');
    assert.match(await checkProgram(page), /parents = 2, each = 5.*returns 12.*returned 6/s);
    await button(page, 'Show me in the debugger').click();
    await control(page, 'Run').click();
    await page.locator('.controls', { hasText: /returned 6/ }).waitFor();

    await openLesson(page, 'c-replicator');
    await pasteProgram(page, solutionOf('c-replicator'));
    assert.match(await checkProgram(page), /^Passed/);
    await button(page, 'Watch this world').click();
    await page.getByText('Your program').first().waitFor();
    assert.match(page.url(), '#/w');
    await page.goBack();
    await button(page, 'Code').click();
    await page.getByRole('menuitem', { name: 'Copy to the bench' }).click();
    await button(page, 'Continue in assembly').waitFor();
  }),
);

test.run();
