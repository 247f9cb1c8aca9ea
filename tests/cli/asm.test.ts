import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runCli } from '../support/cli.ts';
import { folderWith, readProjectFile } from '../support/project.ts';

const ANCESTOR = readProjectFile('tests/cases/ancestor.syn');
const HEX = `${readProjectFile('tests/cases/ancestor.hex').trim()}\n`;
const assemble = (input, ...args) => runCli(['asm', '-', ...args], { input });

test('the ancestor assembles to its bytes, from a file, an example or standard input', () => {
  for (const file of ['tests/cases/ancestor.syn', 'example:ancestor', '-']) {
    const result = runCli(['asm', file, '--format', 'hex'], { input: ANCESTOR });
    assert.equal(result, { status: 0, stdout: HEX, stderr: '' });
  }
});

test('a file saved by Notepad as UTF-16 gives the same bytes', () => {
  const saved = Buffer.from(`\ufeff${ANCESTOR.replaceAll('\n', '\r\n')}`, 'utf16le');
  assert.is(assemble(saved, '--format=hex').stdout, HEX);
});

test('errors in a file whose encoding was guessed come with a note', () => {
  const gbk = Buffer.from('\xca\xbc\xa4\xe1: INC_A', 'latin1');
  assert.match(assemble(gbk).stderr, /\n<stdin>: note: .*save it as UTF-8\.\n$/);
  assert.not.match(assemble('INC_Q ; 始め').stderr, 'note:');
});

test('the listing has addresses, bytes, labels and costs', () => {
  assert.match(
    assemble('INC_A\nloop: JMP loop').stdout,
    /^00 {2}\w\w +INC_A +; 0\.\d\d E\n01 {2}60 fe .* loop: {2}JMP loop +; /,
  );
});

test('-o writes the whole memory, whose disassembly assembles to the same', () => {
  const cwd = folderWith({});
  assert.equal(runCli(['asm', 'example:ancestor', '-o', 'a.BIN'], { cwd }), {
    status: 0,
    stdout: '',
    stderr: '',
  });
  const image = readFileSync(join(cwd, 'a.BIN'));
  assert.is(image.toString('hex'), HEX.trim().padEnd(320, '0'));
  runCli(['asm', '-', '-o', 'b.bin'], { cwd, input: runCli(['disasm', 'a.BIN'], { cwd }).stdout });
  assert.equal(readFileSync(join(cwd, 'b.bin')), image);
});

test('--memory and --isa stand in for directives, and an image must fit', () => {
  const cwd = folderWith({ 'a.bin': Buffer.alloc(8, 0x10) });
  const { stdout } = runCli(['disasm', 'a.bin', '--memory', '32', '--isa', '1'], { cwd });
  assert.match(stdout, /\.isa +1/);
  assert.match(stdout, /\.memory +32/);
  const { status, stderr } = runCli(['disasm', 'a.bin', '--memory', '4'], { cwd });
  assert.is(status, 1);
  assert.match(stderr, /^synthetica: error: a\.bin: .*4/);
});

test('each error has its place, its line and a caret, and nothing is written', () => {
  const cwd = folderWith({ 'bad.syn': 'INC_A\n  JMP nowhere\nINC_Q\n', 'out.bin': 'old' });
  const { status, stdout, stderr } = runCli(['asm', 'bad.syn', '-o', 'out.bin'], { cwd });
  assert.equal([status, stdout], [1, '']);
  assert.match(
    stderr,
    /^bad\.syn:2:7: error: .*nowhere.*\n {2}JMP nowhere\n {6}\^~{6}\nbad\.syn:3:1: error: .*\nINC_Q\n\^~{4}\n$/,
  );
  assert.is(readFileSync(join(cwd, 'out.bin'), 'utf8'), 'old');
});

test('the caret allows for tabs and wide characters', () => {
  const [place, line, caret] = assemble('始め:\tJMP\t終わり').stderr.split('\n');
  assert.match(place, /^<stdin>:1:9: error: /);
  assert.is(line, '始め:   JMP     終わり');
  assert.is(caret, `${' '.repeat(16)}^~~~~~`);
});

test('control characters never reach the terminal', () => {
  const { stderr } = assemble('JMP x \x1b[2J ; \x07\x9b\u202e');
  assert.match(stderr, '<U+001B>[2J ; <U+0007><U+009B><U+202E>');
  assert.not.match(stderr.replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
});

test('source of 1 MiB is read, and one byte more refused', () => {
  const source = 'INC_A ;'.padEnd(2 ** 20, 'x');
  assert.is(assemble(source).status, 0);
  assert.equal(assemble(`${source}x`), {
    status: 1,
    stdout: '',
    stderr: 'synthetica: error: <stdin> is too large: the limit for a program is 1 MiB\n',
  });
});

test('-o refuses to replace the source, and names a place that cannot be written', () => {
  const cwd = folderWith({ 'a.syn': 'INC_A' });
  const same = runCli(['asm', 'a.syn', '-o', './a.syn'], { cwd });
  assert.is(same.status, 2);
  assert.match(same.stderr, './a.syn is named twice, and would be overwritten');
  const gone = runCli(['asm', 'a.syn', '-o', 'no/a.bin'], { cwd });
  assert.equal(
    [gone.status, gone.stderr],
    [1, 'synthetica: error: cannot write no/a.bin: no such file or folder\n'],
  );
});

test('-o writes through a link, keeps permissions and leaves nothing behind', () => {
  const cwd = folderWith({ 'real.bin': 'old' });
  chmodSync(join(cwd, 'real.bin'), 0o600);
  symlinkSync('real.bin', join(cwd, 'link.bin'));
  runCli(['asm', 'example:ancestor', '-o', 'link.bin'], { cwd });
  assert.ok(lstatSync(join(cwd, 'link.bin')).isSymbolicLink());
  const { size, mode } = statSync(join(cwd, 'real.bin'));
  assert.equal([size, mode & 0o777], [160, 0o600]);
  assert.equal(readdirSync(cwd), ['link.bin', 'real.bin']);
});

test.run();
