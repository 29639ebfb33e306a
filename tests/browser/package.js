// A project outside the checkout that has installed the packed tarball, as a user's has.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { scratch } from './harness.js';

export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

export function write(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** Packs a copy without `prepare`, which would build dist/ again under the other tests. */
function pack() {
  const folder = join(scratch, 'package');
  write(folder, { 'package.json': JSON.stringify({ ...JSON.parse(readFileSync('package.json')), scripts: {} }) });
  for (const name of readdirSync('.').filter((name) => /^(dist|LICENSE-.*|README\.md)$/.test(name)))
    cpSync(name, join(folder, name), { recursive: true });
  return join(folder, run(folder, 'npm', 'pack', '--silent').trim());
}

/** Its other packages are links to the checkout's, so that nothing is downloaded. */
export function installedProject(...packages) {
  const folder = join(scratch, 'project');
  write(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  run(folder, 'npm', 'install', '--offline', '--no-audit', '--no-fund', pack());
  for (const name of packages) symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  return folder;
}
