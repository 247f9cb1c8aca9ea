import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertAccessible } from '../support/axe.ts';
import {
  button,
  choose,
  editor,
  expectSource,
  expectTexts,
  selectedText,
  writeSource,
} from '../support/bench-page.ts';
import { inBrowser, until } from '../support/browser.ts';
import { goToStep, listingRow, programRoute } from '../support/workbench.ts';

const withSource = (lines, body, options = {}) =>
  inBrowser({ route: programRoute(lines), ...options }, body);

const word = (page, text) => editor(page).getByText(text, { exact: true });
const problems = (page) => page.getByRole('list', { name: 'Problems' }).getByRole('listitem');
const suggestion = (page) => page.locator('.cm-completionLabel');
const underlined = (page) => editor(page).locator('.cm-lintRange');

async function complete(page, typed, expected) {
  await page.keyboard.type(typed);
  await suggestion(page).filter({ hasText: expected }).first().click();
}

/** Search arrives a moment after the editor is entered. */
const openSearch = (page) =>
  until('search opens', async () => {
    await editor(page).press('ControlOrMeta+f');
    return page.locator('.cm-search').count();
  });

async function cardFor(page, target) {
  await page.mouse.move(0, 0);
  await page.locator('.cm-tooltip-hover').waitFor({ state: 'detached' });
  await target.hover();
  return (await page.locator('.cm-tooltip-hover').innerText()).replace(/\s+/g, ' ');
}

test(
  'each kind of word has its own colour, under the strict policy',
  withSource(['.equ SIZE 3', 'top: LOAD_IMM HULL ; note'], async ({ page }) => {
    const words = editor(page).locator('[class^=syntax-]');
    await expectTexts(words, ['.equ', 'SIZE', '3', 'top', 'LOAD_IMM', 'HULL', '; note']);
    const colours = await words.evaluateAll((all) => all.map((one) => getComputedStyle(one).color));
    assert.is(new Set(colours).size, 7);
  }),
);

test(
  'mnemonics, units, bus registers, labels and registers are completed',
  withSource(['again: NOP0'], async ({ page }) => {
    await editor(page).click();
    await page.keyboard.press('Enter');
    await complete(page, 'unit_mem_r', 'UNIT_MEM_READ');
    await complete(page, ' asse', 'ASSEMBLER');
    await complete(page, '[0], statu', 'STATUS');
    await page.keyboard.press('Enter');
    await complete(page, 'JNZ ag', 'again');
    await page.keyboard.press('Enter');
    await complete(page, 'JMP_IND c', /^C$/);
    const lines = ['again: NOP0', 'UNIT_MEM_READ ASSEMBLER[0], STATUS', 'JNZ again', 'JMP_IND C'];
    await expectSource(page, lines.join(`\n${' '.repeat(8)}`));
    await page.getByText('No problems').waitFor();
  }),
);

test(
  'Enter after a whole word starts a new line, and a label moves to the margin',
  withSource(['  NOP0'], async ({ page }) => {
    await editor(page).click();
    await page.keyboard.type('\nloop: INC_A');
    await suggestion(page).first().waitFor();
    await page.keyboard.type('\nRET ; in');
    await expectSource(page, '  NOP0\nloop: INC_A\n  RET ; in');
    await page.getByRole('listbox', { name: 'Completions' }).waitFor({ state: 'detached' });
  }),
);

function recordTextPlaces() {
  globalThis.textPlaces = new Set();
  (function look() {
    const mnemonic = document.querySelector('.cm-content .syntax-mnemonic');
    if (mnemonic) textPlaces.add(mnemonic.getBoundingClientRect().x);
    requestAnimationFrame(look);
  })();
}

test(
  'the text stays where it first appears when the bench arrives',
  withSource(
    ['top: INC_A', 'JMP top'],
    async ({ page }) => {
      await goToStep(page, 5);
      await page.locator('.editor-energy span').first().waitFor();
      assert.is(await page.evaluate(() => textPlaces.size), 1);
    },
    { prepare: (context) => context.addInitScript(recordTextPlaces) },
  ),
);

test(
  'hover and F1 give the effect, flags, cost and opcodes, and explain names',
  withSource(['top: INC_A', 'UNIT_MEM_READ HULL[0], DETACH', 'JMP top'], async ({ page }) => {
    assert.match(
      await cardFor(page, word(page, 'INC_A')),
      /^INC_A .+ Effect A = A \+ 1 Flags set zero Length 1 byte Cost 0.1 E Opcodes, ISA 2 20–23$/,
    );
    assert.match(await cardFor(page, word(page, 'DETACH')), /Unit HULL Address 0x/);
    assert.match(await cardFor(page, word(page, 'top').last()), 'line 1 and used 1 time');
    await word(page, 'JMP').click();
    await page.mouse.move(0, 0);
    await page.keyboard.press('F1');
    await page.locator('.cm-tooltip-hover').getByText(/^60–/).waitFor();
    await page.keyboard.press('Escape');
    await page.locator('.cm-tooltip-hover').waitFor({ state: 'detached' });
  }),
);

test(
  'F12 and Ctrl+click go to a definition, even one that is out of view',
  withSource(
    ['JMP FAR', ...Array(200).fill(';'), 'far: JMP SIZE', '.equ size 4'],
    async ({ page }) => {
      await word(page, 'FAR').click();
      await page.keyboard.press('F12');
      await word(page, 'far').waitFor();
      assert.is(await selectedText(page), 'far');
      await word(page, 'SIZE').click({ modifiers: ['ControlOrMeta'] });
      assert.is(await selectedText(page), 'size');
    },
  ),
);

test(
  'a fix takes one click or one key, and can be undone',
  withSource(['loop: INC_AA', 'JMP lop'], async ({ page }) => {
    await expectTexts(underlined(page), ['INC_AA', 'lop']);
    await button(page, 'Change to INC_A').click();
    await expectSource(page, 'loop: INC_A\nJMP lop');
    await page.keyboard.press('F2');
    assert.is(await selectedText(page), 'lop');
    await page.keyboard.press('ControlOrMeta+.');
    await expectSource(page, 'loop: INC_A\nJMP loop');
    await page.getByText('No problems').waitFor();
    await page.keyboard.press('ControlOrMeta+z');
    await expectTexts(underlined(page), ['lop']);
  }),
);

test(
  'an error goes with the keystroke that mends its line, while the clock stands still',
  withSource(['JMP nowhere', 'INC_'], async ({ page }) => {
    await expectTexts(underlined(page), ['nowhere', 'INC_']);
    await editor(page).click();
    await page.evaluate('globalThis.setTimeout = () => 0');
    await page.keyboard.type('A');
    await expectTexts(underlined(page), ['nowhere']);
    assert.is(await problems(page).count(), 1);
    await expectTexts(page.locator('.cm-lineNumbers .has-error'), ['1']);
  }),
);

test(
  'the meter counts bytes against the memory, and says by how much a program is over',
  withSource(['.memory 4', 'LOAD_IMM 5'], async ({ page }) => {
    await page.getByText('3 / 4 bytes').waitFor();
    assert.is(await page.getByLabel('Memory used').evaluate((bar) => bar.position), 0.75);
    await writeSource(page, '.memory 4\nLOAD_IMM 5\nLOAD_IMM 6');
    await page.getByText('6 / 4 bytes').waitFor();
    await problems(page).getByText('larger than memory by 2').waitFor();
  }),
);

test(
  'marks and fixes land on the right characters after Japanese text and emoji',
  withSource(
    ['; 数える 👩‍🔬🦠', '𠮷田: INC_AA ; 🦠', '繰り返し:　JMP　繰り返す'],
    async ({ page }) => {
      await expectTexts(underlined(page), ['INC_AA', '繰り返す']);
      await expectTexts(editor(page).locator('.syntax-comment'), ['; 数える 👩‍🔬🦠', '; 🦠']);
      await button(page, 'Change to 繰り返し').click();
      await button(page, 'Change to INC_A').click();
      await expectSource(page, '; 数える 👩‍🔬🦠\n𠮷田: INC_A ; 🦠\n繰り返し:　JMP　繰り返し');
    },
  ),
);

test(
  'an input method composes a label and a comment undisturbed',
  withSource(['INC_A', ''], async ({ page, context }) => {
    const ime = await context.newCDPSession(page);
    const compose = async (before, stages) => {
      for (const text of stages) {
        const end = text.length;
        await ime.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
        await expectSource(page, before + text);
      }
      await ime.send('Input.insertText', { text: stages.at(-1) });
    };
    await editor(page).click();
    await compose('INC_A\n', ['ｈ', 'は', 'はｊ', 'はじめ', '始め']);
    await page.keyboard.type(': JMP ');
    await compose('INC_A\n始め: JMP ', ['は', 'はじめ', '始め']);
    await page.keyboard.type(' ; ');
    await compose('INC_A\n始め: JMP 始め ; ', ['も', 'もどる', '戻る']);
    await expectTexts(editor(page).locator('.syntax-label'), ['始め', '始め']);
    await page.getByText('No problems').waitFor();
    await page.reload();
    await expectSource(page, 'INC_A\n始め: JMP 始め ; 戻る');
  }),
);

test(
  'a breakpoint moves with its line, goes with it, and comes back with it',
  withSource(['INC_A', 'INC_D', 'DEC_A'], async ({ page }) => {
    const marked = page.locator('.cm-lineNumbers .has-breakpoint');
    await word(page, 'INC_D').click();
    await page.locator('.has-line-commands').waitFor();
    for (const [key, lines] of [
      ['F9', ['2']],
      ['Shift+ControlOrMeta+k', []],
      ['ControlOrMeta+z', ['2']],
      ['Alt+ArrowUp', ['1']],
    ]) {
      await page.keyboard.press(key);
      await expectTexts(marked, lines);
    }
  }),
);

test(
  'the listing joins a jump and a search to their targets with arrows',
  withSource(
    ['top: NOP1', 'NOP0', 'INC_A', 'SEARCH_B top', 'INC_D', 'JMP top'],
    async ({ page }) => {
      const middle = async (address) => {
        const { y, height } = await listingRow(page, address).boundingBox();
        return y + height / 2;
      };
      for (const [kind, from, to] of [
        ['search', 3, 1],
        ['jump', 7, 0],
      ]) {
        const { y, height } = await page.locator(`.listing-arrows .is-${kind}`).boundingBox();
        const misses = [y - (await middle(to)), y + height - (await middle(from))];
        assert.ok(
          misses.every((pixels) => Math.abs(pixels) < 8),
          `${kind} misses by ${misses} px`,
        );
      }
    },
  ),
);

test(
  'Tab indents while typing, and leaves the editor after Escape',
  withSource(['top:'], async ({ page }) => {
    await editor(page).click();
    await page.keyboard.press('Tab');
    await expectSource(page, 'top:    ');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    assert.not(await editor(page).evaluate((text) => text === document.activeElement));
    await expectSource(page, 'top:    ');
  }),
);

test(
  'diagnostics and search follow the language, without losing the undo history',
  withSource(['JMP'], async ({ page }) => {
    await writeSource(page, 'JMP nowhere');
    await problems(page).getByText('is not defined').waitFor();
    await choose(page, 'Settings', '日本語');
    await page.getByText('nowhere という名前は定義されていません').waitFor();
    await openSearch(page);
    await button(page, 'すべて置換').waitFor();
    await editor(page).press('ControlOrMeta+z');
    await expectSource(page, 'JMP');
  }),
);

for (const colorScheme of ['light', 'dark']) {
  test(
    `problems, search and completion have no serious axe finding in the ${colorScheme} theme`,
    withSource(
      ['JMP lop', 'loop: .byte 1 -2', ''],
      async ({ page }) => {
        await page.getByText('1 error, 1 warning').waitFor();
        await openSearch(page);
        await editor(page).click();
        await page.keyboard.type('LOAD');
        await until('the card shows', async () => {
          await suggestion(page).first().waitFor();
          await page.keyboard.press('ArrowDown');
          return page.locator('.cm-completionInfo').count();
        });
        await assertAccessible(page, '.workbench-source');
      },
      { colorScheme },
    ),
  );
}

test.run();
