import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  anotherTab,
  button,
  choose,
  editor,
  expectSource,
  expectTitle,
  linkTo,
  programNames,
  wholeSource,
  writeSource,
} from '../support/bench-page.ts';
import { inBrowser } from '../support/browser.ts';
import { readProjectFile } from '../support/project.ts';

test(
  'a draft is saved while it is typed, and the example stays as it was',
  inBrowser(async ({ page, context, url }) => {
    await writeSource(page, '; mine');
    await page.keyboard.type(' too');
    await expectSource(page, '; mine too');
    // The first tab stays open, so nothing can have been saved on unload.
    const tab = await anotherTab(context, url);
    await expectSource(tab, '; mine too');
    await choose(tab, 'Examples', 'The ancestor');
    await tab.locator('.program-status', { hasText: 'Example' }).waitFor();
    assert.is(await wholeSource(tab), readProjectFile('examples/ancestor.syn'));
  }),
);

test(
  'programs are made, renamed, duplicated, deleted and brought back',
  inBrowser(async ({ page }) => {
    await choose(page, 'File', 'New program');
    await expectTitle(page, 'Untitled');
    await writeSource(page, 'INC_A');
    await button(page, 'Programs').click();
    await button(page.getByRole('dialog'), 'Rename “Untitled”').click();
    await page.getByLabel('Name of the program').fill('Counter');
    await page.keyboard.press('Enter');
    await button(page, 'Duplicate “Counter”').click();
    await button(page, 'Delete “Counter”').click();
    await button(page, 'Delete “Counter 2”').click();
    await page.getByText('Nothing here yet').waitFor();
    await button(page, 'Undo').click();
    await page.getByText('Deleted “Counter”.').waitFor();
    await button(page, 'Undo').click();
    await page.keyboard.press('Escape');
    await expectTitle(page, 'Counter');

    await page.reload();
    await expectSource(page, 'INC_A');
    assert.equal(await programNames(page), ['Counter 2', 'Counter']);
  }),
);

test(
  'two tabs on one program each keep their own text',
  inBrowser(async ({ page, context, url }) => {
    await writeSource(page, '; first tab');
    const tab = await anotherTab(context, url);
    await expectSource(tab, '; first tab');
    await writeSource(tab, '; second tab');
    await page.getByText('was changed in another tab').waitFor();
    await expectSource(page, '; first tab');
    await writeSource(page, '; first tab, later');

    for (const one of [page, tab]) await one.reload();
    await expectSource(page, '; first tab, later');
    await expectSource(tab, '; second tab');
    assert.equal(await programNames(tab), ['The ancestor 2', 'The ancestor']);
  }),
);

test(
  'a tab that only looks at a program follows the other’s edits, and makes no copy',
  inBrowser(async ({ page, context, url }) => {
    await writeSource(page, '; early');
    const tab = await anotherTab(context, url);
    await expectSource(tab, '; early');
    await writeSource(page, '; late');
    await expectSource(tab, '; late');
    assert.equal(await programNames(tab), ['The ancestor']);
  }),
);

test(
  'a tab that slept through the other’s changes does not overwrite them',
  inBrowser(
    {
      prepare: (context) =>
        context.addInitScript(() =>
          addEventListener('storage', (event) => event.stopImmediatePropagation()),
        ),
    },
    async ({ page, context, url }) => {
      await writeSource(page, '; both');
      const tab = await anotherTab(context, url);
      await expectSource(tab, '; both');
      await writeSource(tab, '; second tab');
      await writeSource(page, '; first tab');
      for (const one of [page, tab]) await one.reload();
      await expectSource(page, '; first tab');
      await expectSource(tab, '; second tab');
    },
  ),
);

test(
  'links, examples and lessons never replace work, and Back returns to it',
  inBrowser(async ({ page, url }) => {
    await writeSource(page, '; my work');
    await page.goto(linkTo(url, '; theirs'));
    await expectSource(page, '; theirs');
    await writeSource(page, '; theirs, changed');
    await choose(page, 'Examples', 'The ancestor');
    await editor(page).getByText('.memory').waitFor();

    await page.goBack();
    await expectSource(page, '; theirs, changed');
    await page.goBack();
    await expectSource(page, '; my work');

    await page.goto(`${url}#/lessons/registers`);
    await page.locator('.program-title').waitFor({ state: 'detached' });
    await writeSource(page, '; my answer');
    await page.goBack();
    await expectSource(page, '; my work');
    assert.equal(await programNames(page), ['From a friend', 'The ancestor']);
  }),
);

test(
  'the first format of drafts and preferences still opens',
  inBrowser({ locale: 'ja-JP' }, async ({ page, context, url }) => {
    const frozen = JSON.parse(readProjectFile('tests/frozen/drafts-v1.json'));
    await page.evaluate((entries) => void Object.assign(localStorage, entries), frozen);
    const tab = await anotherTab(context, url);
    await expectSource(tab, '; 数える\nloop: INC_A\n      JMP loop');
    assert.equal(await programNames(tab), ['Newer, but not the last one open', '数える 🦠']);
    assert.is(await tab.locator('html').getAttribute('data-theme'), 'dark');
  }),
);

test.run();
