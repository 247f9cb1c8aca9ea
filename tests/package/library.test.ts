import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fencedBlock, folderWith, ROOT, readProjectFile } from '../support/project.ts';

test("the manual's C program builds against the installed library", () => {
  const manual = readProjectFile('docs/installing.md');
  const cwd = folderWith({
    'CMakeLists.txt': fencedBlock(manual, 'cmake'),
    'main.c': fencedBlock(manual, 'c'),
  });
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // Debug compiles several times faster, and installs the same files.
  run('cmake', '-S', ROOT, '-B', 'core', '-DCMAKE_BUILD_TYPE=Debug');
  run('cmake', '--build', 'core');
  run('cmake', '--install', 'core', '--prefix', join(cwd, 'prefix'));
  run('cmake', '-S', '.', '-B', 'own', `-DCMAKE_PREFIX_PATH=${join(cwd, 'prefix')}`);
  run('cmake', '--build', 'own');
  assert.is(run(join(cwd, 'own/count')), 'A = 5\n');
});

test.run();
