import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadMachine } from '../../web/bridge/machines/index.ts';
import { runCli, worldJson } from '../support/cli.ts';
import { folderWith, readProjectFile } from '../support/project.ts';

const machine = await loadMachine();
const ANCESTOR = readProjectFile('examples/ancestor.syn');
const IDLE = 'rest: JMP rest';

test('--json has every promised member, and the ledger balances', () => {
  const result = worldJson('example:ancestor --ticks 5000');
  assert.is(result.tick, 5000);
  assert.ok(result.population > 4 && result.births >= result.population - 1);
  assert.is(result.exactBirths, result.births);
  assert.ok(Math.abs(result.firstBirthTick - 1330) < 100, `${result.firstBirthTick}`);
  assert.ok(result.maxGeneration >= 2 && result.instructions > 5000);
  assert.equal([result.meanMemory, result.meanClock], [160, 1]);
  assert.match(result.hash, /^[0-9a-f]{16}$/);
  assert.is(result.ledger.supplied, result.ledger.held + result.ledger.spent);
  assert.equal(result.founders, [{ name: 'ancestor', population: result.population }]);
});

test('the seed and the laws decide the world, and nothing else does', () => {
  const hash = (options) => worldJson(`example:ancestor --ticks 2000 ${options}`).hash;
  assert.is(hash('--seed 1 --law radiation=0'), hash(''));
  assert.is(new Set(['', '--seed 2', '--law width=20 --law Height=10'].map(hash)).size, 3);
});

test('each FILE is a founder, in order, be it source, an image or standard input', () => {
  const cwd = folderWith({ 'idle.syn': IDLE, 'raw.bin': Buffer.from([0x60, 0xfe]) });
  const { founders, meanMemory } = worldJson(
    'idle.syn - raw.bin --memory 64 --copies 3 --ticks 0',
    {
      cwd,
      input: `.memory 32\n${IDLE}`,
    },
  );
  assert.equal(founders, [
    { name: 'idle', population: 3 },
    { name: 'program', population: 3 },
    { name: 'raw', population: 3 },
  ]);
  const own = worldJson('idle.syn --ticks 0', { cwd }).meanMemory;
  assert.ok(Math.abs(meanMemory - (own + 32 + 64) / 3) < 0.01);
});

test('a person gets standings, and is told why a world died out', () => {
  const cwd = folderWith({ 'idle.syn': IDLE });
  const race = runCli(['world', 'idle.syn', 'example:ancestor', '--ticks', '3000'], { cwd });
  assert.match(race.stdout, /^tick +3,000\n.*\nancestor +\d+ +\d+\.\d%\nidle +1 +\d+\.\d%\n$/s);
  assert.match(
    runCli(['world', 'idle.syn'], { cwd }).stdout,
    /^tick +30,000\npopulation +0\ndied out +They /,
  );
});

test('the figures that a person gets add up to the population', () => {
  const { stdout } = runCli(['world', 'example:ancestor', '--ticks', '12000']);
  const figure = (name) => Number(stdout.match(`\n${name} +([\\d,]+)\n`)?.[1].replaceAll(',', ''));
  const [placed, births, revived, deaths] = ['placed', 'births', 'revived', 'deaths'].map(figure);
  assert.is(placed + births + revived - deaths, figure('population'));
});

test('--until stops at the first birth, or at extinction', () => {
  const born = worldJson('example:ancestor --until birth');
  assert.equal([born.stopped, born.births, born.tick], ['birth', 1, born.firstBirthTick]);
  const gone = worldJson('- --until extinct', { input: IDLE });
  assert.equal([gone.stopped, gone.population], ['extinct', 0]);
  assert.is(worldJson(`- --ticks ${gone.tick - 1}`, { input: IDLE }).population, 1);
});

test('the errors of every FILE are shown before the run is given up', () => {
  const cwd = folderWith({ 'a.syn': 'INC_Q', 'b.syn': '\nJMP gone' });
  const { status, stdout, stderr } = runCli(['world', 'a.syn', 'b.syn'], { cwd });
  assert.equal([status, stdout], [1, '']);
  assert.match(stderr, /^a\.syn:1:1: error: .*\nb\.syn:2:5: error: /s);
});

test('the CSV runs from before the first birth to the present, and a formula in a name stays text', () => {
  const name = 'x;=cmd|"a",b';
  const cwd = folderWith({ [`${name}.syn`]: ANCESTOR });
  const { population, births } = worldJson(`${name}.syn --ticks 3001 --csv out.csv`, { cwd });
  const rows = readFileSync(join(cwd, 'out.csv'), 'utf8').trimEnd().split('\r\n');
  assert.is(
    rows[0],
    `tick,population,births,deaths,meanClock,meanMemory,diversity,genotypes,"founder 1: x;'=cmd|""a"",b",exactBirths,meanHull,meanAssembler,meanDisassembler`,
  );
  assert.match(rows[1], /^\d+,1,0,0,1,160,1,1,1,0,32,4,0$/);
  assert.is(rows.at(-1), `3001,${population},${births},0,1,160,1,1,${population},${births},32,4,0`);
});

test('--dump gives each organism as it is now, and the new counts follow the old columns', () => {
  const cwd = folderWith({});
  const call =
    'example:ancestor example:virus --copies 30 --law contact=1 --law width=12 --law height=12 --ticks 3000';
  const result = worldJson(`${call} --dump bodies --csv out.csv`, { cwd });
  const lines = (name) => readFileSync(join(cwd, name), 'utf8').trimEnd().split(/\r?\n/);
  const bodies = lines('bodies').map((line) => JSON.parse(line));
  assert.is(bodies.length, result.population);
  assert.ok(bodies.every(({ x, y, memory }) => x < 12 && y < 12 && memory.length === 320));
  assert.ok(bodies.some(({ x }) => !Number.isInteger(x)));
  const virus = bodies.find(({ founder }) => founder === 1).memory.slice(0, 34);
  const taken = bodies.filter(({ founder, memory }) => founder === 0 && memory.startsWith(virus));
  assert.ok(taken.length > 3 && taken.every(({ code, infected }) => code === 1 && infected));
  assert.is(bodies.filter(({ infected }) => infected).length, result.infected);

  const { hosts, infected, foreignWrites, order } = result;
  assert.match(lines('out.csv')[0], /genotypes,founder 1: .*,hosts,infected,foreignWrites,order$/);
  assert.ok(
    lines('out.csv')
      .at(-1)
      .endsWith(`,${[hosts, infected, foreignWrites, order]}`),
  );
  const { stdout } = runCli(['world', ...call.split(' '), '--seeds', '1..1', '--csv', '-']);
  assert.match(stdout, /stopped,founder 1: .*,order,lifeTick\r\n/);
});

test('the dominant genome assembles to the bytes and the body of its founder', () => {
  const cwd = folderWith({ 'idle.syn': IDLE });
  worldJson('idle.syn example:ancestor --ticks 3000 --export-dominant best.syn', { cwd });
  const [best, founder] = [readFileSync(join(cwd, 'best.syn'), 'utf8'), ANCESTOR].map((source) => {
    const { image } = machine.assemble(source);
    return [machine.binaryOf(image), image.settings];
  });
  assert.equal(best, founder);
});

test('with nothing to export it says so, and the other results are kept', () => {
  const cwd = folderWith({});
  const call = 'world example:ancestor --ticks 9 --export-dominant best.syn --save a.world';
  const { status, stderr } = runCli(call.split(' '), { cwd });
  assert.is(status, 1);
  assert.match(stderr, 'nothing alive has bred');
  assert.equal(
    ['best.syn', 'a.world'].map((file) => existsSync(join(cwd, file))),
    [false, true],
  );
});

test('a scenario is the same world by name, as a file and as a link', () => {
  const json = runCli(['examples', 'scenario:colony']).stdout;
  const edited = JSON.stringify({ ...JSON.parse(json), tick: 2500 });
  const cwd = folderWith({ 'a.json': Buffer.from(`\ufeff${edited}`, 'utf16le') });
  const link = runCli(['share', 'a.json'], { cwd }).stdout.trim();
  const named = worldJson('scenario:colony --ticks 2500');
  assert.ok(named.births > 0);
  assert.equal(worldJson('a.json', { cwd }), named);
  assert.equal(worldJson(`${link}.`), named);
  assert.equal(JSON.parse(runCli(['open', link]).stdout), JSON.parse(edited));
  assert.is(worldJson(`${link} --law radiation=7`).laws.radiation, 7);
});

test('a scenario that cannot be run says why, with status 1', () => {
  const cwd = folderWith({
    'cut.json': '{"programs": [',
    'field.json': '{"programs": [{"name": "a"}]}',
    'law.json': '{"programs": [], "laws": {"gravity": 1}}',
    'source.json': '{"programs": [{"name": "Kim", "source": "\\nINC_Q"}]}',
  });
  const link = runCli(['share', 'scenario:colony']).stdout.trim();
  for (const [operand, reason] of [
    ['cut.json', /cut\.json: .*JSON/],
    ['field.json', /field\.json: .*programs\[0\]\.source/],
    ['law.json', /no law "gravity"/],
    ['source.json', /Kim.*line 2/],
    ['scenario:none', /no scenario "none". Choose from: .*colony/],
    [link.slice(0, -9), /cut short/],
  ]) {
    const { status, stdout, stderr } = runCli(['world', operand], { cwd });
    assert.equal([status, stdout], [1, ''], operand);
    assert.match(stderr, reason);
  }
});

test('--seeds gives what each seed gives alone, on any number of threads', () => {
  const call = 'example:ancestor --ticks 3000 --law radiation=5000';
  const alone = [4, 5, 6].map((seed) => JSON.stringify(worldJson(`${call} --seed ${seed}`)));
  for (const workers of [1, 3]) {
    const { stdout } = runCli(`world ${call} --seeds 4..6 --workers ${workers} --json`.split(' '));
    assert.equal(stdout.trimEnd().split('\n'), alone);
  }
  const { stdout } = runCli(`world ${call} --seeds 4..5 --csv -`.split(' '));
  assert.match(
    stdout,
    /^seed,tick,population,.*,founder 1: ancestor,meanHull,.*\r\n4,3000,.*\r\n5,3000,.*\r\n$/,
  );
});

test('--seeds counts how often each founder came out on top', () => {
  const call = 'world - example:ancestor --ticks 2000 --seeds 1..2'.split(' ');
  assert.match(runCli(call, { input: IDLE }).stdout, /\nprogram +0 of 2\nancestor +2 of 2\n$/);
});

test('a slow run shows progress on a terminal, and wipes it; a pipe gets none', () => {
  const errors = (isTerminal) => {
    const slowly = `process.stderr.isTTY = ${isTerminal}; let time = 0; performance.now = () => (time += 999)`;
    const nodeFlags = [`--import=data:text/javascript,${slowly}`];
    return runCli(['world', 'example:ancestor', '--ticks', '2000'], { nodeFlags }).stderr;
  };
  assert.ok(errors(true).endsWith('\r100%, tick 2,000, 2 alive\x1b[K\r\x1b[K'));
  assert.is(errors(false), '');
});

test('the laws that are listed are those of a world', () => {
  const listed = JSON.parse(runCli(['laws', '--json']).stdout);
  const defaults = Object.fromEntries(listed.map((law) => [law.name, law.default]));
  assert.equal(worldJson('example:ancestor --ticks 0').laws, defaults);
  assert.match(runCli(['laws']).stdout, /^radiation +0 +0 to 1,000,000 +flips/m);
});

test.run();
