// standalone.js, the file that Share makes of it, and what a page says where the module cannot load.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Figure } from './elements.js';
import { Demo, browserTest, eventually, html, scratch } from './harness.js';
import { TEASER, TEASER_LINES } from './manual.js';
import { write } from './package.js';

const STANDALONE = readFileSync('dist/standalone.js', 'utf8');
const UNLOADABLE = { expected: /CORS policy|Failed to load resource/ };

/** Saves some files in a folder of their own, and gives the first one's address. */
function onDisk(folder, files) {
  write(join(scratch, folder), files);
  return pathToFileURL(join(scratch, folder, Object.keys(files)[0])).href;
}

browserTest('the manual’s two lines work from disk, in a page that names no encoding', async ({ page, demo }) => {
  const body = `${TEASER_LINES}<div lang="zh-Hans">${Figure.html}</div>`;
  await page.goto(onDisk('two-lines', { 'page.html': body, 'standalone.js': STANDALONE }));
  await demo.assertTeaser();
  await new Figure(page).element.scrollIntoViewIfNeeded();
  await new Figure(page).sees('承诺');
});

browserTest('pasted twice in a sandbox that may fetch nothing, it averages, and its buttons work', async (t) => {
  const { page, host, requests } = t;
  const policy = "default-src 'none'; img-src data:; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:";
  const script = `<script>${STANDALONE}</script>`;
  const { origin } = await host({
    '/': html('<iframe sandbox="allow-scripts" src="/pasted" width="1240" height="700"></iframe>'),
    '/pasted': html(`${script}<proto-mdp measure="mean" panels="all"></proto-mdp>${script}`, {
      'content-security-policy': policy,
    }),
  });
  await page.goto(origin);
  const demo = new Demo(page.frameLocator('iframe'));
  await demo.averaged();
  await demo.section('Your own models');
  await demo.field('Models').setInputFiles('examples/illustrative-screening.csv');
  await demo.field('Horizon').fill('4');
  await demo.button('Use these models').click();
  await eventually(async () => assert.equal((await demo.scenario()).world.horizon, 4));
  await demo.type('Horizon', '5');
  await eventually(async () => assert.equal((await demo.scenario()).world.horizon, 5));
  await demo.button('Share').click();
  await demo.sees('lacks “allow-downloads”');
  assert.deepEqual(
    requests.map(({ path }) => path),
    ['/', '/pasted'],
  );
});

browserTest('Share’s HTML file shows what was on screen, and can make another', async ({ page, demo, dist }) => {
  const state = () =>
    Promise.all([demo.scenario(), demo.view(), demo.snapshot(), demo.find('.narration').textContent()]);
  const saveAndOpen = async (folder, element = demo) => {
    await element.button('Share').click();
    await page.goto(onDisk(folder, { 'saved.html': await element.download('Save HTML') }));
  };
  await demo.open(`${dist}embed.html?terms=paper&theme=dark`, 432, { seed: 12 });
  await demo.choose('Chart', 'regret');
  const before = await state();
  await saveAndOpen('first');
  await demo.ready();
  assert.deepEqual(await state(), before);
  assert.equal(await demo.find('.root').getAttribute('data-theme'), 'dark');

  // This table is too large for a link, and its name must stay text.
  const rows = Array.from({ length: 3000 }, (_, state) => `${state},0,${(state + 1) % 3000},1,${Math.sin(state)}`);
  const text = ['idstatefrom,idaction,idstateto,probability,reward', ...rows].join('\n');
  const models = { name: '</script><!--é.csv', text };
  await demo.call(
    (element, models) => element.load({ world: { models, horizon: 3, start: 0 } }).then(() => element.seek(7)),
    models,
  );
  const large = await state();
  await saveAndOpen('second');
  await eventually(async () => assert.deepEqual(await state(), large));
  assert.equal(await demo.element.getAttribute('state'), null);

  const figure = new Figure(page);
  await page.goto(`${dist}figure.html?name=the-promise`);
  await figure.adjust();
  await saveAndOpen('figure', figure);
  await figure.sees('The promise is 2.50');
});

browserTest(
  'from disk, our pages point to offline.html, and example.html plays or says what it lacks',
  async ({ page, demo }) => {
    for (const name of ['figure.html', 'embed.html', 'index.html']) {
      await page.goto(pathToFileURL(resolve('dist', name)).href);
      await page.getByRole('alert').getByText('do not run its modules from disk').waitFor();
      assert.equal(await page.getByRole('button', { name: 'Play', includeHidden: true }).count(), 0);
    }
    await page.getByRole('link', { name: 'offline.html' }).click();
    await demo.button('Pause').waitFor();
    await page.goto(pathToFileURL(resolve('dist/example.html')).href);
    await new Demo(page, 'proto-mdp >> nth=0').averaged();
    await page.goto(onDisk('alone', { 'example.html': readFileSync('dist/example.html') }));
    await page.getByText('Put standalone.js in the same folder').first().waitFor();
  },
  UNLOADABLE,
);

browserTest(
  'a host that sends no CORS header is named as the cause, and standalone.js needs none',
  async ({ page, demo, dist, host }) => {
    await demo.open(dist);
    await demo.button('Share').click();
    const scriptsOnly = (answer, path) =>
      path.endsWith('.js') ? { ...answer, headers: { ...answer.headers, 'access-control-allow-origin': '*' } } : answer;
    const { origin } = await host({
      '/snippet': html(await demo.field('Element').inputValue()),
      '/sandbox': html(`<iframe sandbox="allow-scripts" src="${dist}embed.html"></iframe>`),
      '/wasm': html(`<script type="module" src="${(await host({}, scriptsOnly)).dist}protomdp.js"></script>${TEASER}`),
      '/classic': html(`<script src="${dist}standalone.js"></script>${TEASER}`),
    });
    await page.goto(`${origin}snippet`);
    await page.getByText('no CORS header, use standalone.js').waitFor();
    await page.goto(`${origin}sandbox`);
    await page.frameLocator('iframe').getByText('must send Access-Control-Allow-Origin').waitFor();
    await page.goto(`${origin}wasm`);
    await demo.sees('if it cannot, use standalone.js');
    await page.goto(`${origin}classic`);
    await demo.averaged();
  },
  UNLOADABLE,
);
