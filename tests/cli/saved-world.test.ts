import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { World } from '../../web/bridge/world/world.ts';
import { CLI, runCli, worldJson } from '../support/cli.ts';
import { folderWith } from '../support/project.ts';

const START = 'example:ancestor --copies 3 --seed 9 --law radiation=2000';
const home = folderWith({});
const first = worldJson(`${START} --ticks 2001 --save a.world`, { cwd: home });
const saved = readFileSync(join(home, 'a.world'));

test('saving, loading and going on equals never stopping', () => {
  const cwd = folderWith({ 'a.world': saved });
  assert.equal(worldJson('--load a.world', { cwd }), first);
  assert.equal(
    worldJson('--load a.world --ticks 1999 --save a.world --csv a.csv', { cwd }),
    worldJson(`${START} --ticks 4000 --save b.world --csv b.csv`, { cwd }),
  );
  const read = (file) => readFileSync(join(cwd, file));
  assert.ok(read('a.world').equals(read('b.world')));
  assert.ok(read('a.csv').equals(read('b.csv')));
});

test('a loaded world takes new laws and founders, but keeps its size', () => {
  const { laws, founders } = worldJson(
    '--load a.world example:ancestor --copies 2 --law radiation=0',
    { cwd: home },
  );
  assert.is(laws.radiation, 0);
  assert.equal(founders, [...first.founders, { name: 'ancestor', population: 2 }]);
  const { status, stderr } = runCli(['world', '--load', 'a.world', '--law', 'width=9'], {
    cwd: home,
  });
  assert.is(status, 2);
  assert.match(stderr, 'width cannot change in a saved world');
});

test('a scenario file is replayed to its tick, and goes on from there', () => {
  const scenario = JSON.parse(runCli(['examples', 'scenario:colony']).stdout);
  const input = JSON.stringify({ ...scenario, tick: 1500 });
  assert.equal(
    worldJson('--load - --ticks 500', { input }),
    worldJson('scenario:colony --ticks 2000'),
  );
});

test('a world that the API saved, with no scenario, goes on too', async () => {
  const world = World.load(await loadMachine(), saved);
  world.note = '';
  const { seed, ...rest } = first;
  assert.is(seed, 9);
  assert.equal(worldJson('--load -', { input: world.save() }), rest);
});

test('a file that is cut short, has a bit flipped or is no world is refused', () => {
  const flipped = (at) => saved.with(at, saved.at(at) ^ 4);
  for (const [input, reason] of [
    [saved.subarray(0, -1), 'damaged'],
    [saved.subarray(0, saved.length >> 1), 'damaged'],
    [flipped(saved.length >> 1), 'damaged'],
    [flipped(-1), 'damaged'],
    ['INC_A\n', 'not a saved world'],
  ]) {
    const { status, stdout, stderr } = runCli(['world', '--load', '-'], { input });
    assert.equal([status, stdout], [1, '']);
    assert.match(stderr, new RegExp(`^synthetica: error: <stdin>: .*${reason}.*\n$`));
  }
});

test('a file past the limit is refused unread', () => {
  const cwd = folderWith({ 'huge.world': '' });
  truncateSync(join(cwd, 'huge.world'), 2 ** 29 + 1);
  const { stderr } = runCli(['world', '--load', 'huge.world'], { cwd });
  assert.match(stderr, 'huge.world is too large: the limit for a saved world is 512 MiB');
});

test('a save that fails half-way leaves the previous file whole, and nothing else', () => {
  const cwd = folderWith({ 'a.world': saved });
  const call = [
    process.execPath,
    CLI,
    ...'world --load a.world --ticks 9 --save a.world'.split(' '),
  ];
  const limited = ['-c', 'ulimit -f 2; exec "$@"', 'sh', ...call];
  const { status, stderr } = spawnSync('sh', limited, { cwd, encoding: 'utf8' });
  assert.is(status, 1);
  assert.match(stderr, 'cannot write a.world: the file would be larger');
  assert.ok(readFileSync(join(cwd, 'a.world')).equals(saved));
  assert.equal(readdirSync(cwd), ['a.world']);
});

test('no other output may replace a loaded world', () => {
  const { status, stderr } = runCli(['world', '--load', 'a.world', '--csv', 'a.world'], {
    cwd: home,
  });
  assert.is(status, 2);
  assert.match(stderr, 'a.world is named twice');
});

/** Sheds empty HULLs as fast as it can. */
const LITTERER = `
  .memory 32
  .assembler 40
  .hull 255
  LOAD_IMM 1
again:
  UNIT_MEM_WRITE ASSEMBLER[0], START
  UNIT_MEM_WRITE HULL[1], DETACH
  JMP again`;
const ROOMY = '--law width=512 --law height=512 --law endowment=10000 --law lifespan=0';

function runOutOfRoom(copies, nodeFlags) {
  const cwd = folderWith({ 'litter.syn': LITTERER });
  const call = `world litter.syn --copies ${copies} ${ROOMY} --save a.world --json`.split(' ');
  const { status, stdout, stderr } = runCli(call, { cwd, nodeFlags });
  assert.is(status, 1, stderr);
  assert.match(stderr, 'It is saved as it stands, in a.world.');
  const loaded = worldJson('--load a.world', { cwd });
  assert.is(loaded.ledger.supplied, loaded.ledger.held + loaded.ledger.spent);
  assert.is(JSON.parse(stdout).hash, loaded.hash);
  return { stderr, loaded };
}

test('a full world stops, names its limit and is saved', () => {
  const { stderr, loaded } = runOutOfRoom(20_000);
  assert.match(
    stderr,
    `stopped at tick ${loaded.tick}: the world is full, at its limit of 250,000`,
  );
  assert.is(loaded.bodies, 250_000);
});

test('a world that runs out of memory stops, says so and is saved', () => {
  const { stderr, loaded } = runOutOfRoom(2000, ['--wasm-max-mem-pages=400']);
  assert.match(stderr, `stopped at tick ${loaded.tick}: the world ran out of memory`);
  assert.ok(loaded.bodies > 2000);
});

test.run();
