import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeVersioned, encodeVersioned } from '../../web/app/storage/stored.ts';
import { decodeCheckpoint, isChangedByHand, KEPT_WORLD } from '../../web/app/world/kept/format.ts';
import { loadMachine, ScenarioRun } from '../../web/bridge/index.ts';
import { decodeWorldLink, readLook, scenarioLink } from '../../web/bridge/links/scenario-link.ts';
import { readProjectFile } from '../support/project.ts';

const FROZEN = readProjectFile('tests/frozen/kept-world-v1.json').trim();
const LOOK = { colouring: 'generation', layer: '', chart: 'lineage' };
const { value: kept } = decodeVersioned(KEPT_WORLD, FROZEN);
const opened = (link) => decodeWorldLink(link.slice('#/w/'.length));

test('the frozen kept world opens, replays to its hash, and is written back whole', async () => {
  assert.equal([kept.look, kept.speed, kept.example], [LOOK, 300, 'colony']);
  assert.ok(isChangedByHand(kept));
  const run = ScenarioRun.start(await loadMachine(), kept.scenario);
  run.run(kept.scenario.tick);
  assert.is(run.world.audit().hash, '735b7d0fa5f0da11');
  run.world.dispose();
  assert.equal(decodeVersioned(KEPT_WORLD, encodeVersioned(KEPT_WORLD, kept)).value, kept);
});

test('only a kept world that has gone back is version 2, and it keeps its end', () => {
  const text = readProjectFile('tests/frozen/kept-world-v2.json');
  const { value: goneBack } = decodeVersioned(KEPT_WORLD, text);
  assert.equal(goneBack, { ...kept, end: 9000 });
  const versionOf = (world) => JSON.parse(encodeVersioned(KEPT_WORLD, world)).version;
  assert.equal([kept, goneBack].map(versionOf), [1, 2]);
});

test('a kept world or a checkpoint that is wrong in one field is refused', () => {
  const { data } = JSON.parse(FROZEN);
  for (const wrong of [
    { id: 1 },
    { changed: 1e300 },
    { scenario: '{' },
    { script: [{}] },
    { replayable: 0 },
  ]) {
    const text = JSON.stringify({ version: 1, data: { ...data, ...wrong } });
    assert.is(decodeVersioned(KEPT_WORLD, text).status, 'damaged', text);
  }
  const saved = new Uint8Array(1);
  assert.is(decodeCheckpoint({ saved, scenario: data.scenario }, true).scenario.tick, 400);
  for (const wrong of [undefined, { saved, scenario: '{' }, { saved: [], scenario: data.scenario }])
    assert.is(decodeCheckpoint(wrong, true), undefined);
});

test('a link carries its look and stays at version 1; without one it is as it was', () => {
  const frozen = readProjectFile('tests/frozen/scenario-link-v1.txt');
  assert.equal(opened(frozen), { scenario: kept.scenario, look: LOOK });
  const link = scenarioLink(kept.scenario, '', LOOK);
  assert.match(link, '#/w/1w');
  assert.equal(opened(link).look, LOOK);
  assert.is(scenarioLink(kept.scenario, '', { layer: undefined }), scenarioLink(kept.scenario, ''));
  assert.equal([null, 3, { colouring: 3, other: 'x' }].map(readLook), [{}, {}, {}]);
});

test.run();
