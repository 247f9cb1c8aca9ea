import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { restoreAddress } from '../../web/bridge/links/link-address.ts';

const SITE = 'https://school.example/play/';
const ROUTES = ['', 'p/1a', 'embed/1a', 'w/1a', 'example/genevol/breeder', 'lessons/bud', 'world'];

test('every route is restored, however its "#" and "/" were escaped', () => {
  for (const route of ROUTES) {
    for (const hash of ['#', '%23', '%2523', '%252523']) {
      for (const slash of ['/', '%2F', '%2f', '%252F']) {
        const mangled = SITE + hash + `/${route}`.replaceAll('/', slash);
        assert.is(restoreAddress(mangled), `${SITE}#/${route}`);
      }
    }
  }
  assert.is(restoreAddress(`${SITE}#/p%2F1a`), `${SITE}#/p/1a`);
});

test('a sound address is left alone', () => {
  for (const rest of ['', '#top', '?about=C%23', '#/reference/%2F', 'C%23/#/p/1a']) {
    assert.is(restoreAddress(SITE + rest), SITE + rest);
  }
  const folder = `${SITE}C%23/`;
  assert.is(restoreAddress(folder, folder.length), folder);
});

test.run();
