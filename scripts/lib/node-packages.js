// Installs the packages in package-lock.json, unless they are there. Trunk and the scripts both run it first.

import { execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';

const STAMP = 'node_modules/.protomdp-lock';
const isCurrent = existsSync(STAMP) && readFileSync(STAMP).equals(readFileSync('package-lock.json'));
// npm has just installed them when it runs the build for an install from git.
const isPreparing = process.env.npm_lifecycle_event === 'prepare' && existsSync('node_modules/esbuild');

if (!isCurrent && !isPreparing) {
  console.error('==> Installing the npm packages in package-lock.json into node_modules/');
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: ['ignore', 2, 2] });
  cpSync('package-lock.json', STAMP);
}
