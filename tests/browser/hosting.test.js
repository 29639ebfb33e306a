// What a site's host does: publishing a new version, and serving from a CDN.

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { ELEMENTS } from './elements.js';
import { SUB_PATH, browserTest, html, scratch, text } from './harness.js';
import { write } from './package.js';
import { serve } from './server.js';

const MISSING = { status: 404, headers: {}, body: '' };

for (const Kind of ELEMENTS) {
  browserTest(
    `${Kind.tag}: after a new version has deleted its parts, it says to reload, and that works`,
    async ({ page, host }) => {
      // In the second version every part has a new name. Both may be cached for ten minutes, as on GitHub Pages.
      const parts = readdirSync('dist').filter((name) => /-\w{8}\.js$|\.wasm$/.test(name));
      const renamed = (source) => parts.reduce((source, part) => source.replaceAll(part, `new-${part}`), source);
      const files = { '/': html(Kind.script + Kind.html) };
      const { origin } = await host(files, (answer) => ({
        ...answer,
        headers: { ...answer.headers, 'cache-control': 'max-age=600' },
      }));
      await page.goto(origin);
      const demo = new Kind(page);
      await demo.ready();
      for (const name of readdirSync('dist').filter((name) => /\.(js|wasm)$/.test(name))) {
        const [isScript, body] = [name.endsWith('.js'), readFileSync(`dist/${name}`)];
        files[SUB_PATH + name] = MISSING;
        files[SUB_PATH + renamed(name)] = {
          status: 200,
          headers: { 'content-type': 'text/javascript' },
          body: isScript ? renamed(String(body)) : body,
        };
      }
      await demo.button('Share').click();
      await demo.sees('The demo may have been updated');
      await page.reload();
      await demo.button('Share').click();
      await demo.field('Link').waitFor();
    },
    { expected: /Failed to load resource/ },
  );

  browserTest(
    `${Kind.tag}: from a CDN, Share offers no link that would show a page’s source`,
    async ({ page, host }) => {
      const asText = (answer, path) => (path.endsWith('.html') ? text(answer.body) : answer);
      await page.goto((await host({ '/': html(Kind.script + Kind.html) }, asText)).origin);
      const demo = new Kind(page);
      await demo.button('Share').click();
      await demo.sees('no pages to link to');
      const offered = await Promise.all(['Link', 'Element', 'Iframe'].map((name) => demo.field(name).count()));
      assert.deepEqual(offered, [0, 1, 0]);
    },
  );
}

browserTest(
  'each page asks for the wasm before any script has run, and only once',
  async ({ page, dist, requests }) => {
    for (const [path, tag, parts] of [
      ['', 'proto-mdp', ['first']],
      ['embed.html', 'proto-mdp', ['first']],
      ['figure.html?name=ruling-out', 'proto-figure', ['first', 'player', 'figures']],
    ]) {
      requests.length = 0;
      await page.goto(dist + path);
      await page.locator(`${tag} canvas`).first().waitFor();
      await page.locator(tag).evaluate((element) => element.ready);
      const asked = requests.flatMap(({ path }) => path.match(/(\w+)\.wasm$/)?.[1] ?? []);
      assert.deepEqual(asked.filter((part) => parts.includes(part)).sort(), parts.toSorted());
      const asker = (part) =>
        performance.getEntriesByType('resource').find(({ name }) => name.endsWith(`${part}.wasm`)).initiatorType;
      for (const part of parts) assert.equal(await page.evaluate(asker, part), 'link');
    }
  },
);

test('publishing carries over the site’s parts for thirty days, and stops if it cannot', async (t) => {
  const daysAgo = (days) => Date.now() - days * 24 * 3600 * 1000;
  const earlier = {
    'chunk-AAAAAAAA.js': null,
    'chunk-BBBBBBBB.js': null,
    'old_bg.wasm': daysAgo(29),
    'chunk-CCCCCCCC.js': daysAgo(31),
    'chunk-GONEGONE.js': null,
    'protomdp.js': null,
  };
  let site = {};
  const server = await serve((path) => site[path.replace(SUB_PATH, '')] ?? MISSING);
  t.after(server.close);
  const cwd = join(scratch, 'publishing');
  write(cwd, { 'dist/chunk-AAAAAAAA.js': 'new', 'dist/protomdp.js': 'new' });
  const publish = async () => {
    const address = new URL(SUB_PATH, server.url).href.slice(0, -1);
    await promisify(execFile)(process.execPath, [resolve('scripts/lib/carry-over.js'), address], { cwd });
    return Object.fromEntries(
      readdirSync(`${cwd}/dist`).map((name) => [name, readFileSync(`${cwd}/dist/${name}`, 'utf8')]),
    );
  };
  assert.equal((await publish())['parts.json'], '{"chunk-AAAAAAAA.js":null}');

  site = Object.fromEntries(Object.keys(earlier).map((name) => [name, name.includes('GONE') ? MISSING : text('old')]));
  site['parts.json'] = text(JSON.stringify(earlier));
  const { 'parts.json': list, ...files } = await publish();
  assert.deepEqual(files, {
    'chunk-AAAAAAAA.js': 'new',
    'chunk-BBBBBBBB.js': 'old',
    'old_bg.wasm': 'old',
    'protomdp.js': 'new',
  });
  const replaced = JSON.parse(list);
  assert.ok(replaced['chunk-BBBBBBBB.js'] > daysAgo(1));
  assert.equal(replaced['old_bg.wasm'], earlier['old_bg.wasm']);

  site['parts.json'] = { ...MISSING, status: 503 };
  await assert.rejects(publish(), /the server answered 503/);
});
