import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inBrowser, PHONE, SITE } from '../support/browser.ts';
import { worldRoute } from '../support/world-page.ts';

const withoutCss = (feature) => `CSS.supports = (...parts) => !parts.join().includes('${feature}')`;
const LACKS = {
  WebAssembly: 'delete globalThis.WebAssembly',
  SIMD: 'WebAssembly.validate = () => false',
  lookbehind: `globalThis.RegExp = new Proxy(RegExp, { construct(real, args) {
    if (args[0] === '(?<=a)b') throw new SyntaxError('invalid group specifier name');
    return new real(...args);
  } })`,
  toSorted: 'delete Array.prototype.toSorted',
  'color-mix': withoutCss('color-mix'),
  ':has': withoutCss(':has'),
  locks: 'delete Navigator.prototype.locks',
};

test('the check is in ES5, and runs before any module', () => {
  parse(readFileSync(join(SITE, 'early.js'), 'utf8'), { ecmaVersion: 5 });
  const [first] = /<script[^>]*>/.exec(readFileSync(join(SITE, 'index.html'), 'utf8'));
  assert.is(first, '<script defer src="./early.js">');
});

test(
  'a browser that lacks a feature is told which browsers work, even if it can parse no module',
  inBrowser({ route: null, viewport: PHONE, expected: [/^page error/] }, async ({ page, url }) => {
    const lacks = Object.entries(LACKS).map(
      ([name, script]) => `case '${name}': ${script}; break;`,
    );
    await page.addInitScript(`switch (location.search.slice(1)) { ${lacks.join('\n')} }`);
    for (const name of Object.keys(LACKS)) {
      // With the first two the modules run, and must leave the message alone.
      if (name === 'lookbehind') {
        await page.route('**/assets/*.js', (route) =>
          route.fulfill({ contentType: 'text/javascript', body: 'no browser can parse this' }),
        );
      }
      await page.goto(`${url}?${name}`);
      const words = await page.locator('body').innerText();
      assert.match(words, /Safari 16\.4.*Chrome.*111.*Firefox 121/, name);
      assert.match(words, /needs WebAssembly with SIMD.*このブラウザーでは実行できません/s, name);
      assert.not.match(words, 'Loading', name);
    }
  }),
);

const invalidLanguage = (context) =>
  context.addInitScript(`Object.defineProperties(Navigator.prototype, {
    language: { get: () => 'en-US@posix' }, languages: { get: () => ['en-US@posix'] },
  })`);

test(
  'the charts draw where the browser names its language in a way that Intl refuses',
  inBrowser({ route: worldRoute({ tick: 2000 }), prepare: invalidLanguage }, async ({ page }) => {
    await page.locator('.uplot canvas').first().waitFor();
  }),
);

test.run();
