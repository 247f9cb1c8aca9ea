import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeVersioned, encodeVersioned } from '../../web/app/storage/stored.ts';
import { withEntries } from '../../web/app/tournament/entries.ts';
import { overlap, placeLabels } from '../../web/app/tournament/final/labels.ts';
import { TOURNAMENT_FORMAT } from '../../web/app/tournament/format.ts';
import {
  arrivalsOf,
  asAnotherSenders,
  receiptOf,
  withoutRepeats,
} from '../../web/app/tournament/receipt.ts';
import { loadFrontEnd } from '../../web/bridge/index.ts';
import { programLink } from '../../web/bridge/links/link.ts';
import { findLinks } from '../../web/bridge/links/link-finder.ts';
import { readProjectFile } from '../support/project.ts';

const frozen = (name) => readProjectFile(`tests/frozen/tournament-${name}.json`);
const opened = (name) => decodeVersioned(TOURNAMENT_FORMAT, frozen(name)).value;
const written = (tournament) => JSON.parse(encodeVersioned(TOURNAMENT_FORMAT, tournament));

test('every stored tournament opens whole, and is written as it was', () => {
  for (const name of ['v1', 'v2', 'v2-earlier']) {
    assert.equal(written(opened(name)), JSON.parse(frozen(name)), name);
  }
  assert.equal(opened('v1').outcome.results, [
    [5, 5],
    [3, 5],
  ]);
  assert.equal(opened('v2-earlier').outcome.duels, [
    [
      [5, 5],
      [4, 5],
    ],
    null,
  ]);
});

test('whatever a reader of version 1 would drop or misread makes version 2', () => {
  const old = opened('v1');
  const changes = [
    { entries: old.entries.slice(1) },
    { rules: { ...old.rules, ticks: 2000 } },
    { rules: { ...old.rules, contact: true }, outcome: null },
    { outcome: { ...old.outcome, duels: [[[1, 2]], null] } },
  ];
  for (const change of changes) {
    const text = encodeVersioned(TOURNAMENT_FORMAT, { ...old, ...change });
    assert.is(JSON.parse(text).version, 2);
    assert.equal(decodeVersioned(TOURNAMENT_FORMAT, text).value, { ...old, ...change });
  }
});

test('damaged earlier standings do not cost the entries', () => {
  const damaged = frozen('v2-earlier').replace(/("earlier".*?"source")/s, '$1: "", "compiled"');
  const { entries, outcome } = decodeVersioned(TOURNAMENT_FORMAT, damaged).value;
  assert.equal([entries.length, outcome], [3, null]);
});

test('every pasted link gets a fate, a sender and a cause', async () => {
  const frontEnds = [await loadFrontEnd({ machine: 'synthetica', language: 'asm' })];
  const link = programLink(
    { machine: 'synthetica', name: 'Untitled', source: 'JMP -2' },
    'https://a.example/',
  );
  const sent = [
    ['Aiko', link],
    ['Ben', link.slice(0, -3)],
    ['Ben', link],
    ['Aiko', link],
    ['Chen', 'https://b.example/cat'],
  ];
  const chat = sent.map(([sender, address]) => `${sender}\n10:41 AM\n${address}`).join('\n');
  const arrivals = arrivalsOf(findLinks(chat), (name) => name === 'Untitled');
  const lines = receiptOf(frontEnds, [], arrivals);
  assert.equal(
    lines.map(({ sender, fate }) => `${sender} ${fate}`),
    ['Aiko entered', 'Ben broken', 'Ben entered', 'Aiko repeated', 'Chen notAProgram'],
  );
  assert.match(lines[1].cause('en'), /cut short.*whole copy/);
  assert.match(lines[4].cause('ja'), 'https://b.example/cat');

  const list = withEntries([], withoutRepeats([], arrivals), 'en');
  const withNamesake = withEntries(list, [asAnotherSenders(lines[3].entry, list)], 'en');
  assert.equal(
    withNamesake.map(({ name }) => name),
    ['Aiko', 'Ben', 'Ben', 'Aiko (2)'],
  );
});

const WORLD = { width: 40, height: 30 };
const colony = (id, bodies) => ({ id, bodies, width: 4 + (id % 8), height: 2 });

test('names never overlap or leave the map, however the colonies move', () => {
  const point = fc.record({ x: fc.nat(39), y: fc.nat(29) });
  const moment = fc.array(fc.array(point, { minLength: 1 }), {
    minLength: 1,
    maxLength: 25,
    size: 'max',
  });
  const property = fc.property(fc.array(moment, { minLength: 12, maxLength: 12 }), (moments) => {
    let labels = [];
    for (const colonies of moments) {
      labels = placeLabels(
        colonies.map((bodies, id) => colony(id, bodies)),
        labels,
        WORLD,
      );
      assert.ok(labels.length > 0);
      for (const label of labels) {
        assert.equal(
          labels.filter((other) => overlap(label, other)),
          [label],
        );
        assert.ok(Math.abs(label.x - 20) + label.width / 2 <= 20 && Math.abs(label.y - 15) <= 14);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test('a name stays still while its colony jostles, and follows it when it has gone', () => {
  const patch = (x, count) => Array.from({ length: count }, (_, at) => ({ x: x + at / 10, y: 9 }));
  let labels = placeLabels([colony(0, patch(10, 5))], [], WORLD);
  for (let step = 0; step < 20; step++) {
    labels = placeLabels(
      [colony(0, [...patch(9 + (step % 3), 5), ...patch(30, 9)])],
      labels,
      WORLD,
    );
    assert.is(labels[0].x, 10);
  }
  assert.is(placeLabels([colony(0, patch(30, 9))], labels, WORLD)[0].x, 30);
});

test.run();
