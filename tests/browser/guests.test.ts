import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import { editor, shareLink } from '../support/bench-page.ts';
import { inBrowser } from '../support/browser.ts';
import {
  benchIsReady,
  control,
  goFlatOut,
  goToStep,
  pausedAt,
  programRoute,
  sourceLine,
  statusSays,
} from '../support/workbench.ts';

const output = (page) => page.getByRole('log', { name: 'Output' });

const GUESTS = [
  {
    machine: 'sandm',
    example: 'factorial',
    prints: '120',
    breakAt: 'OUTPUT W',
    stepBefore: 'Loaded 120 into ACC',
    faulty: ['LOAD 1', '', 'DIV 0'],
    fault: 'DIV cannot divide by zero.',
    typed: ['skipe', 'SKIPEQ'],
  },
  {
    machine: 'minivm',
    example: 'fibonacci',
    prints: '5',
    breakAt: 'DAT5ROM_IR STDOUT',
    stepBefore: 'Returned to 0x000C',
    faulty: ['NOP', '', 'DAT5STACK'],
    fault: 'The top of the stack would fall below its start',
    typed: ['uint5rs', 'UINT5RSUB'],
  },
];

for (const { machine, example, prints, breakAt, stepBefore, faulty, fault, typed } of GUESTS) {
  test(
    `${machine}: takes input, stops at a breakpoint, prints, goes back, and is shared`,
    inBrowser({ route: `#/example/${machine}/${example}` }, async ({ page, newProfile }) => {
      await benchIsReady(page);
      await sourceLine(page, breakAt).click();
      await page.keyboard.press('F9');
      await goFlatOut(page);
      await control(page, 'Run').click();
      await statusSays(page, 'Waiting for a number');
      await page.getByRole('textbox', { name: 'Input' }).fill('5');
      await page.keyboard.press('Enter');
      await statusSays(page, stepBefore);
      assert.is(await output(page).textContent(), '');

      await control(page, 'Run').click();
      await statusSays(page, 'The program has halted');
      assert.is(await output(page).textContent(), `${prints}\n`);
      await assertAccessible(page);

      await goToStep(page, 10);
      await control(page, 'Back').click();
      await pausedAt(page, 9);
      assert.is(await output(page).textContent(), '');

      const friend = await newProfile({ route: await shareLink(page) });
      await sourceLine(friend, breakAt).waitFor();
      await output(friend).waitFor();
    }),
  );

  test(
    `${machine}: a fault names its line, and the editor knows the language`,
    inBrowser({ route: programRoute(faulty, machine) }, async ({ page }) => {
      await benchIsReady(page);
      await goFlatOut(page);
      await control(page, 'Run').click();
      await statusSays(page, fault);
      await statusSays(page, 'Fault at line 3');

      await editor(page).locator('.cm-line').nth(1).click();
      await page.keyboard.type(typed[0]);
      await page.getByRole('option', { name: typed[1] }).first().click();
      await editor(page).locator('.syntax-mnemonic', { hasText: typed[1] }).waitFor();
    }),
  );
}

test(
  'the first page fetches nothing of a guest',
  inBrowser({ route: null }, async ({ page, context, url }) => {
    const fetched = [];
    context.on('request', (request) => fetched.push(request.url()));
    await page.goto(`${url}#/`);
    await benchIsReady(page);
    assert.ok(fetched.some((address) => /synthetica.*\.wasm/.test(address)));
    assert.equal(
      fetched.filter((address) => /sandm|minivm/.test(address)),
      [],
    );
  }),
);

test.run();
