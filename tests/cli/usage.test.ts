import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runCli } from '../support/cli.ts';
import { readProjectFile } from '../support/project.ts';

test('every command has help, and the manual has each of its options', () => {
  const manual = readProjectFile('docs/cli.md');
  const names = [...runCli(['--help']).stdout.matchAll(/^ {2}(\w+)/gm)].map((match) => match[1]);
  assert.equal(names, [
    'asm',
    'cc',
    'disasm',
    'run',
    'world',
    'share',
    'open',
    'serve',
    'examples',
    'laws',
  ]);
  for (const name of names) {
    const { status, stdout } = runCli([name, '--help']);
    assert.is(status, 0);
    assert.match(stdout, `Usage: synthetica ${name}`);
    for (const option of stdout.match(/--[a-z-]+/g)) assert.ok(manual.includes(option), option);
  }
});

test('the version is that of the package', () => {
  assert.is(
    runCli(['--version']).stdout,
    `${JSON.parse(readProjectFile('package.json')).version}\n`,
  );
});

const WRONG_CALLS = {
  '': 'a command is needed',
  constructor: 'there is no command "constructor". Choose from: asm,',
  asm: 'a FILE is needed',
  'asm a.syn b.syn': 'one FILE is needed, and "b.syn" is a second',
  'asm a.syn --fromat hex': 'there is no option --fromat',
  'asm a.syn --format': '--format needs a value',
  'asm a.syn --format oct': '--format must be one of listing, hex, not "oct"',
  'asm a.syn --memory 16': '--memory is for .bin files',
  'disasm a.bin --memory 257': '--memory must be a whole number from 1 to 256, not "257"',
  'run example:ancestor': 'this program has no end, so say how far to run it: --steps N',
  'run a.syn --steps --json': '--steps needs a value',
  'run a.syn --steps -1': '--steps must be a whole number from 0 to',
  'run a.syn --steps 1.5': '--steps must be a whole number from 0 to',
  'run a.syn --steps 1 --steps 2': '--steps is given twice',
  'run a.syn --json=no': '--json takes no value',
  world: 'a FILE, a scenario or --load is needed',
  'world example:ancestor --law gravity=1': 'there is no law "gravity". Choose from: width,',
  'world example:ancestor --law radiation': '--law takes name=value, not "radiation"',
  'world example:ancestor --law width=1025': 'width must be a whole number from 4 to 1,024',
  'world example:ancestor --copies 250001': '--copies must be a whole number from 1 to 250,000',
  'world example:ancestor --seeds 5': '--seeds takes a range such as 1..100, not "5"',
  'world example:ancestor --seeds 5..4': 'the last seed must be a whole number from 5 to',
  'world example:ancestor --seeds 0..100000': '--seeds takes at most 100,000 seeds',
  'world example:ancestor --seeds 1..2 --save a': '--save is for one world',
  'world example:ancestor --json --csv -': 'only one result can go to standard output',
  'world example:ancestor scenario:colony': 'a scenario is run alone',
  'world --load a --seed 2': '--seed cannot change a saved world',
  'share a.syn --base javascript:x': '--base must be an address that starts with https://',
  open: 'a URL is needed',
  'serve --port 65536': '--port must be a whole number from 0 to 65,535',
};

test('a wrong call is named, with status 2', () => {
  for (const [call, message] of Object.entries(WRONG_CALLS)) {
    const { status, stdout, stderr } = runCli(call.split(' ').filter(Boolean));
    assert.equal([status, stdout], [2, ''], call);
    assert.ok(stderr.startsWith(`synthetica: error: ${message}`), stderr);
  }
});

test('a file that cannot be read is named, with status 1', () => {
  const failure = (file) => {
    const { status, stderr } = runCli(['asm', file]);
    assert.is(status, 1);
    return stderr;
  };
  assert.is(
    failure('gone.syn'),
    'synthetica: error: cannot read gone.syn: no such file or folder\n',
  );
  assert.is(failure('docs'), 'synthetica: error: cannot read docs: it is a folder\n');
  assert.is(
    failure('/dev/zero'),
    'synthetica: error: /dev/zero is too large: the limit for a program is 1 MiB\n',
  );
  assert.match(
    failure('example:../package'),
    /there is no example "..\/package". Choose from: .*ancestor/,
  );
});

test('each example is listed by its whole title', () => {
  const rows = runCli(['examples']).stdout.match(/^example:.*/gm);
  const titles = ['', 'sandm/', 'minivm/', 'genevol/'].flatMap((folder) =>
    JSON.parse(readProjectFile(`examples/${folder}index.json`)).map(({ title }) => title.en),
  );
  assert.equal(rows.map((row) => row.replace(/^\S+ */, '')).sort(), titles.sort());
});

test('examples are listed and printed', () => {
  assert.match(runCli(['examples']).stdout, /^example:ancestor +\w/m);
  assert.is(runCli(['examples', 'ancestor']).stdout, readProjectFile('examples/ancestor.syn'));
});

test.run();
