import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProgramLink } from '../../web/bridge/links/link.ts';
import { openScenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { assertAccessible } from '../support/axe.ts';
import { anotherTab, button, downloaded, expectTexts, linkTo } from '../support/bench-page.ts';
import { inBrowser, PHONE, PROJECTOR, until } from '../support/browser.ts';
import { classChat } from '../support/class.ts';
import { ROOT, readProjectFile } from '../support/project.ts';

const route = '#/tournament';
const ancestor = readProjectFile('examples/ancestor.syn');
const lean = ancestor.replace('LOAD_IMM 160', 'LOAD_IMM 128');
const FROZEN = readProjectFile('tests/frozen/tournament-v1.json');
const eightTimes = (result) => Array(8).fill(result);
const CROWDED_OUT = JSON.stringify({
  version: 2,
  data: {
    entries: Object.entries({ Lean: lean, Quick: ancestor.replace(/1( +; clock)/, '3$1') }).map(
      ([name, source]) => ({
        name,
        origin: name,
        program: { machine: 'synthetica', name, source },
      }),
    ),
    rules: { seeds: 8, ticks: 3000, copies: 1, radiation: 0 },
    results: eightTimes([98, 2]),
    duels: [null, eightTimes([75, 25])],
  },
});

const keptText = (page) => page.evaluate(() => localStorage.getItem('synthetica:tournament'));
const keeping = (text) => (context) =>
  context.addInitScript((value) => {
    if (location.host) localStorage['synthetica:tournament'] ??= value;
  }, text);

async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByLabel('Students’ links').focus();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

async function expectEntries(page, names) {
  const inputs = page.locator('.tournament-entry input');
  const shown = () => inputs.evaluateAll((all) => all.map(({ value }) => value).join('|'));
  await until(`the entries are ${names}`, async () => (await shown()) === names.join('|'));
}

async function run(page, rules) {
  for (const [name, value] of Object.entries(rules)) await page.getByLabel(name).fill(value);
  await button(page, 'Run the tournament').click();
}

test(
  'a pasted chat becomes standings, a CSV and a world to watch, and outlasts a reload',
  inBrowser({ route }, async ({ page, url }) => {
    const hostile = '=HYPERLINK("x")<img src=x>';
    const chat = [
      `Aiko: ${linkTo(url, lean, { name: 'Lean' }).replace(/.{70}/g, '$&\n> ')}. Thanks!`,
      `Ben: ${linkTo(url, ancestor.replace('CALL build', 'CALL biuld'), { name: 'Typo' })}`,
      `Chen: ${linkTo(url, ancestor).slice(0, 200)}`,
      `Dara: ${linkTo(url, 'loop: JMP loop', { name: hostile })}`,
      `Eri: ${linkTo(url, 'HALT', { name: 'Guest', machine: 'sandm' })}`,
    ];
    await paste(page, chat.join('\n'));
    await button(page, 'Add the ancestor').click();
    const names = ['Lean', 'Typo', 'Chen', hostile, 'Guest', 'The ancestor'];
    await expectEntries(page, names);
    const causes = await page.locator('.tournament-cause').allTextContents();
    assert.match(causes.join('\n'), /Line \d+: .*biuld.*\n.*cut short.*\n.*for SANDM/);

    await run(page, { Seeds: '2', Ticks: '30000' });
    const ranked = ['Lean Aiko', 'The ancestor ', `${hostile} Dara`];
    await expectTexts(page.locator('.tournament-name'), ranked);
    await page.getByText('Skipped: Typo (Ben), Chen, Guest (Eri)').waitFor();
    await assertAccessible(page);

    await button(page, 'Run the tournament').waitFor();
    await page.reload();
    await expectEntries(page, names);
    const { bytes } = await downloaded(page, () => button(page, 'Download CSV').click());
    const rows = bytes.toString().split('\r\n');
    assert.match(
      rows[1],
      /^1,Lean,Aiko,[\d.,]+,2,2,\d+,\d+,30000,5,0,,0,100,,[\d.]+,.*160 → 128.*,0,0$/,
    );
    assert.match(rows[3], /^3,"'=HYPERLINK/);
    assert.match(rows[5], /^,Chen,Chen,+This link was cut short/);

    await page.getByRole('button', { name: /^Seed 2/ }).click();
    await page.locator('.world-legend', { hasText: 'Lean' }).first().waitFor();
    const { seed, programs } = openScenarioLink(page.url());
    assert.equal([seed, programs.length], [2, 3]);
    await page.goBack();
    await expectTexts(page.locator('.tournament-name'), ranked);
  }),
);

test(
  'a class goes from 25 pasted links to a clear winner, the final and why it won',
  inBrowser({ route, viewport: PROJECTOR }, async ({ page, url }) => {
    await paste(page, classChat(url));
    await page.getByText('25 links: 19 entered, 1 repeated, 4 broken, 1 not a program.').waitFor();
    const refused = await page.locator('.tournament-receipt li').allTextContents();
    assert.match(
      refused.join('\n'),
      /^Aiko Tanaka: The same.*\nKofi Mensah: Line \d+.*\nOmar Haddad: Line \d+.*\n高橋 蓮: In the block.*\nWen Li: .*cut short.*\n山本 陽菜: This address/,
    );
    // A class's full length, and its matches against the ancestor, take minutes.
    await button(page, 'Remove Thrifty').click();
    await run(page, { Seeds: '1', Ticks: '16000' });
    await page.getByText('After 1 seed, the gap could still be luck.').waitFor();
    await page.getByRole('button', { name: /^Add seeds until/ }).click();
    await page.getByRole('heading', { name: 'Big and lean (Lena Vogel) wins' }).waitFor();
    const rows = page.locator('.tournament-table tbody tr');
    await rows
      .first()
      .getByText(/32 → 96.*160 → 128/)
      .waitFor();
    await rows.first().locator('.tournament-duel', { hasText: /%wins/ }).waitFor();
    const duelShare = await rows.first().locator('.tournament-duel span').textContent();
    await button(page, 'Stop').click();
    const twins = rows
      .filter({ hasText: 'Same program as' })
      .locator('td:first-child, .tournament-share');
    const scores = await twins.allTextContents();
    assert.equal([scores.length, new Set(scores).size], [6, 2]);

    await paste(page, `Zoe\n10:50 AM\n${linkTo(url, lean, { name: 'Late' })}`);
    await page.reload();
    await page.getByRole('heading', { name: 'Earlier standings' }).waitFor();
    assert.is(await rows.count(), 18);

    await page.getByRole('link', { name: 'Show the final' }).click();
    const title = await page
      .getByText(/^Seed \d+: the most typical of the \d+ that were counted/)
      .textContent();
    await page.locator('.final-label').first().waitFor();
    await page.keyboard.press('End');
    await page.locator('.final-verdict', { hasText: 'Big and lean (Lena Vogel) wins' }).waitFor();
    await page.locator('.final-label', { hasText: 'Big and lean' }).waitFor();
    const { results } = JSON.parse(await keptText(page)).data.earlier;
    const counted = results[Number(/\d+/.exec(title)) - 1];
    const share = Math.max(...counted) / counted.reduce((total, each) => total + each);
    assert.is(
      await page.locator('.final-rows b').first().textContent(),
      `${(100 * share).toFixed(0)}%`,
    );
    await assertAccessible(page);

    await button(page, 'Why it won').click();
    const report = page.getByRole('dialog');
    await report
      .getByText(/32 → 96/)
      .first()
      .waitFor();
    const said = await report.getByText(/^It ends with/).textContent();
    assert.is(/\d+%/.exec(said)[0], duelShare);
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await page.keyboard.press('Escape');
    await rows.first().waitFor();
  }),
);

test(
  'Why tells an entry that beats the ancestor why it is last all the same',
  inBrowser({ route, prepare: keeping(CROWDED_OUT) }, async ({ page }) => {
    await page.locator('.why-button').last().click();
    const remark = page.locator('.why-remark');
    assert.match(await remark.textContent(), /^Quick takes 75% .* alone, but 2\.0% in the whole/);
    await page.getByLabel('Compare with').selectOption({ label: 'Lean' });
    await page.locator('.why-sentence', { hasText: 'Lean' }).waitFor();
    assert.is(await remark.count(), 0);
  }),
);

test(
  'matches against the ancestor that a reload cut short are offered, and only they are played',
  inBrowser({ route, prepare: keeping(CROWDED_OUT) }, async ({ page }) => {
    const duels = page.locator('.tournament-duel');
    await expectTexts(duels, ['not yet', '75%wins']);
    await button(page, 'Play the rest').click();
    await duels.first().getByText('%').waitFor();
    await button(page, 'Run the tournament').waitFor();
    assert.is(await button(page, 'Play the rest').count(), 0);
    assert.is(await duels.last().textContent(), '75%wins');
    await expectTexts(page.locator('.tournament-share'), ['98.0%', '2.0%']);
  }),
);

test(
  'Share asks for a name, which the link carries and the next program is offered',
  inBrowser({ route: '#/example/ancestor' }, async ({ page }) => {
    const sharedName = async () =>
      openProgramLink(await page.getByLabel('Link', { exact: true }).inputValue()).name;
    const name = page.getByLabel('Name (optional)');
    await page.locator('.cm-content').waitFor();
    await button(page, 'Share').click();
    assert.is(await sharedName(), 'The ancestor');
    await name.fill('愛子');
    assert.is(await sharedName(), '愛子');
    await page.keyboard.press('Escape');
    await until('the program has the name', async () => (await page.title()).startsWith('愛子'));

    await page.evaluate(() => location.assign('#/example/predator'));
    await until('another program is open', async () => /predator/i.test(await page.title()));
    await button(page, 'Share').click();
    await until('the name is offered', async () => (await sharedName()) === '愛子');
    await name.fill('');
    assert.match(await sharedName(), /predator/i);
    assert.is(await page.evaluate(() => localStorage.getItem('synthetica:share-name')), null);
  }),
);

test(
  'dropped files are entered, and one that cannot be read is named',
  inBrowser({ route }, async ({ page, url }) => {
    const files = {
      'aiko.syn': [...Buffer.from(`\ufeff${lean}`, 'utf16le')],
      'ben.bin': [0x60, 0xfe],
      'answers.csv': [...Buffer.from(`Chen,${linkTo(url, ancestor, { name: 'Form' })}`)],
      'photo.png': [...readFileSync(join(ROOT, 'public/icon-192.png'))],
      'blank.syn': [],
    };
    const dataTransfer = await page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    }, Object.entries(files));
    await until('the page offers to take the files', async () => {
      await page.dispatchEvent('main', 'dragenter', { dataTransfer });
      return page.getByPlaceholder('Drop the files to enter them.').count();
    });
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await expectEntries(page, ['aiko', 'ben', 'Form', 'photo.png', 'blank']);
    await page.getByText('3 ready, 2 skipped').waitFor();
  }),
);

test(
  'students with the same link are both entered, but no one twice, in any tab',
  inBrowser({ route }, async ({ page, context, url }) => {
    const link = linkTo(url, lean);
    const other = await anotherTab(context, page.url());
    await button(other, 'Choose files').waitFor();
    await page.bringToFront();
    await paste(page, `Aiko: ${link}\nBen: [${link}](${link})`);
    await paste(page, `> Aiko: ${link}`);
    await page.getByText('1 link: 0 entered, 1 repeated.').waitFor();
    await expectEntries(other, ['Aiko', 'Ben']);

    await other.getByLabel('Name of Ben').fill('Benjamin');
    await other.keyboard.press('Enter');
    await expectEntries(page, ['Aiko', 'Benjamin']);
    await button(page, 'Remove all').click();
    await expectEntries(page, []);
    await button(page, 'Undo').click();
    await expectEntries(page, ['Aiko', 'Benjamin']);

    await paste(page, 'I forgot mine');
    await page.getByText('No link found.').waitFor();
    assert.is(await page.getByLabel('Students’ links').inputValue(), 'I forgot mine');
  }),
);

test(
  'bad rules and too many entries are refused by name, and a run can be stopped',
  inBrowser({ route }, async ({ page, url }) => {
    await button(page, 'Add the ancestor').click();
    await expectEntries(page, ['The ancestor']);
    await run(page, { Seeds: '0' });
    await page.getByText('A whole number from 1 to 100').waitFor();
    assert.is(await button(page, 'Stop').count(), 0);

    await run(page, { Seeds: '100', Ticks: '1000000' });
    await until('the workers have started', () => page.workers().length > 0);
    await button(page, 'Stop').click();
    await until('the workers have ended', () => page.workers().length === 0);

    const links = Array.from({ length: 65 }, (_, at) => linkTo(url, 'NOP0', { name: `P${at}` }));
    await paste(page, links.join(' '));
    await page.getByText('A world takes at most 64 programs. Remove 2.').waitFor();
  }),
);

test(
  'a tournament of version 1 opens, on a phone, in Japanese and in the dark',
  inBrowser(
    { route, prepare: keeping(FROZEN), viewport: PHONE, locale: 'ja-JP', colorScheme: 'dark' },
    async ({ page }) => {
      await expectEntries(page, ['Aiko', 'Ben', 'photo.png', '絵里']);
      await expectTexts(page.locator('.tournament-share'), ['56.3%', '43.8%']);
      await page.getByText('リンクが途中で切れています').waitFor();
      assert.ok(await page.locator('main').evaluate((main) => main.scrollWidth <= innerWidth));
      await assertAccessible(page);
      await button(page, 'Aiko を削除').click();
      await page.getByRole('heading', { name: '前回の順位表' }).waitFor();
      await button(page, '消去').click();
      await page.locator('.tournament-empty').waitFor();
    },
  ),
);

test(
  'a damaged tournament can be rescued, and a newer one is never overwritten',
  inBrowser({ route, prepare: keeping(FROZEN.slice(0, 300)) }, async ({ page, newProfile }) => {
    const rescued = await downloaded(page, () => button(page, 'Download what was kept').click());
    assert.is(rescued.bytes.toString(), FROZEN.slice(0, 300));

    const newer = FROZEN.replace('"version": 1', '"version": 3');
    const other = await newProfile({ route, prepare: keeping(newer) });
    await other.getByText('a tournament from a newer version').waitFor();
    await button(other, 'Add the ancestor').click();
    await expectEntries(other, ['The ancestor']);
    assert.is(await keptText(other), newer);
  }),
);

test.run();
