// Adds a published site's recent parts to dist/, since open and cached pages still ask for them.
// Usage: node scripts/lib/carry-over.js SITE_URL

import { readdirSync, writeFileSync } from 'node:fs';

const KEPT_MILLISECONDS = 30 * 24 * 3600 * 1000;
/** The files that are named by their contents. */
const PART = /^[\w-]+(-[A-Z\d]{8}\.js|\.wasm)$/;

/** @param {string} name Gives nothing if the site has no such file. Any other failure stops the deployment. */
async function published(name) {
  const response = await fetch(`${process.argv[2]}/${name}`);
  if (!response.ok && response.status !== 404)
    throw new Error(`${response.url}: the server answered ${response.status}`);
  return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
}

/** When each part was replaced, or null while it is in use. @type {Record<string, number | null>} */
const parts = Object.fromEntries(readdirSync('dist').flatMap((name) => (PART.test(name) ? [[name, null]] : [])));
for (const [name, replaced] of Object.entries(JSON.parse((await published('parts.json')) ?? '{}'))) {
  if (name in parts || !PART.test(name) || Date.now() - (replaced ?? Date.now()) > KEPT_MILLISECONDS) continue;
  const contents = await published(name);
  if (!contents) continue;
  writeFileSync(`dist/${name}`, contents);
  parts[name] = replaced ?? Date.now();
}
writeFileSync('dist/parts.json', JSON.stringify(parts));
