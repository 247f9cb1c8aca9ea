import { constants, deflateRawSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { seal } from '../../web/bridge/links/link-envelope.ts';
import { runCli } from '../support/cli.ts';
import { readProjectFile } from '../support/project.ts';

const link = runCli([
  'share',
  'example:ancestor',
  '--base',
  'https://school.example/life/',
]).stdout.trim();
/** The heap's cap does not cover byte arrays; the peak does. */
const PEAK_UNDER_CAP = [
  '--max-old-space-size=64',
  "--import=data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))",
];

function gigabytePayload(kind) {
  const spaces = Buffer.alloc(2 ** 20, ' ');
  const mebibyte = deflateRawSync(spaces, { finishFlush: constants.Z_FULL_FLUSH });
  return seal(kind, 1, Buffer.concat([...Array(1024).fill(mebibyte), deflateRawSync('')]));
}

const source = readProjectFile('examples/ancestor.syn');

test("the bundled ancestor's link is under 1,000 characters, and opens to its source", () => {
  assert.match(link, /^https:\/\/school\.example\/life\/#\/p\/[0-9A-Za-z]+$/);
  assert.ok(link.length < 1000, `${link.length} characters`);
  assert.equal(runCli(['open', link]), { status: 0, stdout: source, stderr: '' });
});

test('a wrapped link opens, as words or from standard input', () => {
  const lines = `${link}.`.match(/.{1,72}/g);
  assert.is(runCli(['open', ...lines]).stdout, source);
  assert.is(runCli(['open', '-'], { input: lines.join('\r\n') }).stdout, source);
});

test('a program with errors shares, with a position', () => {
  const input = 'JMP 迷子\n\x1b[2J';
  const shared = runCli(['share', '-', '--embed', '--step', '7', '--breakpoint', '2'], {
    input,
  }).stdout;
  assert.match(shared, 'http://127.0.0.1:7968/#/embed/');
  assert.equal(JSON.parse(runCli(['open', shared, '--json']).stdout), {
    machine: 'synthetica',
    name: 'program',
    source: input,
    position: { step: 7, breakpoints: [2] },
  });
});

test('a link that does not open says why, with status 1', () => {
  const reasons = [
    [link.slice(0, -9), 'cut short'],
    [`${link.slice(0, -9)}000000000`, 'damaged'],
    [link.replace('/p/1', '/p/3'), 'newer version'],
    [link.replace('/p/', '/w/'), 'damaged'],
    ['https://school.example/', 'not a link to a program'],
  ];
  for (const [text, reason] of reasons) {
    const { status, stdout, stderr } = runCli(['open', text]);
    assert.equal([status, stdout], [1, '']);
    assert.match(stderr, new RegExp(`^synthetica: error: .*${reason}.*\n$`));
  }
});

test('a link that unpacks to a gigabyte is refused under a cap on memory', () => {
  for (const kind of ['p', 'w']) {
    const input = `https://school.example/#/${kind}/${gigabytePayload(kind)}`;
    const { status, stderr } = runCli(['open', '-'], { input, nodeFlags: PEAK_UNDER_CAP });
    assert.is(status, 1);
    assert.match(stderr, 'the limit is 4 MiB unpacked');
    const peakKiB = Number(/^peak (\d+)$/m.exec(stderr)[1]);
    assert.ok(peakKiB < 400 * 1024, `${peakKiB} KiB`);
  }
});

test.run();
