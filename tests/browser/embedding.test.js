import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Demo, SUB_PATH, browserTest, eventually, html, pause, pixelsOf, scratch, text } from './harness.js';

const script = (from = SUB_PATH) => `<script type="module" src="${from}protomdp.js"></script>`;
const FAILED_REQUEST = { expected: /Failed to load resource/ };

async function runStudy(demo) {
  await demo.section('The paper’s study');
  await demo.button('Study the scenario on screen').click();
  await demo.sees('Finished after 100 runs');
}

browserTest(
  'two embeds under aggressive CSS are independent, and leave the host alone',
  async ({ page, host, requests }) => {
    const css = `<style>* { color: red !important; font: italic 40px/3 serif !important; letter-spacing: 9px; text-transform: uppercase;
    text-align: right; white-space: pre; box-sizing: content-box } html { font-size: 60px } button, canvas, div, p { display: none !important }</style>`;
    const body = `${script()}<proto-mdp id="a" style="width: 320px"></proto-mdp><proto-mdp id="b" preset="random-10" style="width: 1100px"></proto-mdp>`;
    const { origin } = await host({ '/': html(css + body), '/plain': html(body) });
    const [a, b] = [new Demo(page, '#a'), new Demo(page, '#b')];
    const looks = [];
    for (const path of ['plain', '#part']) {
      requests.length = 0;
      await a.open(origin + path, 1);
      await b.ready();
      looks.push([
        await a.picture('grid'),
        (await b.element.boundingBox()).height,
        await a.find('.root').evaluate((root) => root.scrollWidth),
      ]);
    }
    assert.deepEqual(looks[1], looks[0]);
    assert.equal(looks[0][2], 320);
    assert.equal(requests.filter(({ path }) => path.endsWith('first.wasm')).length, 1);

    await page.keyboard.press('ArrowRight');
    assert.deepEqual([await a.episode(), await b.episode(), await page.evaluate(() => scrollY)], [1, 0, 0]);
    await b.button('Step').click();
    await page.keyboard.press('ArrowRight');
    await pause(400);
    assert.deepEqual([await a.episode(), await b.episode(), page.url()], [1, 2, `${origin}#part`]);
  },
);

browserTest('attributes and CSS variables take effect when they change', async ({ page, demo, host }) => {
  const table = JSON.stringify({ world: { kind: 'table', models: 'm.csv', horizon: 3 } });
  const { origin } = await host({
    '/': html(`${script()}<proto-mdp panels="curves" controls="play" theme="light"></proto-mdp>`),
    '/data/s.json': text(table),
    '/data/m.csv': text('idstatefrom,idaction,idstateto,probability,reward\n0,0,0,1,2'),
  });
  await demo.open(origin, 50);
  const set = (name, value) => demo.call((element, [name, value]) => element.setAttribute(name, value), [name, value]);
  const showing = (selector) => demo.find(selector).filter({ visible: true }).count();
  assert.deepEqual([await showing('canvas'), await showing('button'), await showing('input, select')], [1, 1, 0]);
  await demo.button('Play').press('ArrowRight');
  assert.equal(await demo.episode(), 50);

  await set('panels', 'grid curves about');
  await set('controls', 'step timeline');
  const offered = await Promise.all(['Step', 'Lab', 'Play', 'Share'].map((name) => demo.button(name).count()));
  assert.deepEqual(offered, [1, 1, 0, 0]);
  await demo.section('About');
  await demo.sees('We are not its authors');
  await set('panels', 'grid curves');
  await demo.find('.about').waitFor({ state: 'hidden' });
  await set('theme', 'dark');
  await eventually(async () => assert.ok((await pixelsOf(demo.canvas('grid'), 0x5ab0ff)) > 300));
  await page.addStyleTag({ content: 'body { --proto-mdp-rpo-aas: color(srgb 0 1 0) }' });
  await eventually(async () => assert.ok((await pixelsOf(demo.canvas('grid'), 0x00ff00)) > 300));

  await set('preset', 'random-10');
  await demo.sees('Ten theories');
  await set('scenario', '{"seed": 6}');
  await eventually(async () => assert.equal((await demo.scenario()).seed, 6));
  const error = demo.call(
    (element) => new Promise((resolve) => element.addEventListener('error', ({ detail }) => resolve(detail.message))),
  );
  await set('scenario', '{"seed": -1}');
  assert.match(await error, /^seed: must be/);
  assert.equal((await demo.scenario()).seed, 6);
  await set('src', 'data/s.json');
  await demo.sees('It has one model');
  await set('autoplay', '');
  await eventually(async () => assert.ok((await demo.episode()) > 0));
});

browserTest('it waits off screen, and frees its workers and memory when removed', async ({ page, demo, host }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      window.instance ??= instance;
      return instance;
    };
  });
  const { origin } = await host({
    '/': html(`${script()}<p style="height: 3000px"></p><proto-mdp panels="all" autoplay></proto-mdp>`),
  });
  await page.goto(origin);
  await demo.ready();
  await pause(500);
  assert.deepEqual(await demo.view(), { episode: '0' });
  await demo.element.scrollIntoViewIfNeeded();
  await eventually(async () => assert.ok((await demo.episode()) > 0));

  await runStudy(demo);
  await demo.seek(321);
  assert.ok(page.workers().length > 1);
  await demo.call((element) => (window.kept = element).remove());
  await eventually(() => assert.equal(page.workers().length, 0));
  const sizes = await page.evaluate(async () => {
    const sizes = [];
    // The elements stay referenced, so only their own freeing can keep the memory flat.
    window.all = [];
    for (let count = 0; count < 12; count++) {
      const element = document.body.appendChild(document.createElement('proto-mdp'));
      await element.seek(3000);
      element.remove();
      window.all.push(element);
      sizes.push(window.instance.exports.memory.buffer.byteLength);
    }
    return sizes;
  });
  assert.ok(sizes.at(-1) <= sizes[2] * 1.1, String(sizes));
  await page.evaluate(() => document.body.append(window.kept));
  await eventually(async () => assert.equal(await demo.episode(), 321));
});

browserTest(
  'it runs a study from another origin, under the manual’s policy, with a wrong MIME type',
  async ({ demo, host }) => {
    const cors = ({ headers, ...answer }, path) => ({
      ...answer,
      headers: {
        ...headers,
        'access-control-allow-origin': '*',
        ...(path.endsWith('.wasm') && { 'content-type': 'text/plain' }),
      },
    });
    const { dist, origin: home } = await host({}, cors);
    const [, documented] = readFileSync('docs/hosts.md', 'utf8').match(/^Content-Security-Policy: (.*)$/m);
    const policy = `default-src 'none'; img-src data:; ${documented.replaceAll('https://HOST', home.slice(0, -1))}`;
    const { origin } = await host({
      '/': html(`${script(dist)}<proto-mdp panels="all"></proto-mdp>`, { 'content-security-policy': policy }),
    });
    await demo.open(origin, 100);
    await runStudy(demo);
    assert.match(String(await demo.download('SVG')), /^<svg/);
    await demo.section('Guarantees');
    await demo.sees('Theorem 3');
    assert.equal(
      await demo.button('Play').evaluate((button) => getComputedStyle(button).backgroundColor),
      'rgb(11, 99, 184)',
    );
  },
);

browserTest(
  'a policy that forbids workers gets a message that says what to allow',
  async ({ demo, host }) => {
    const { origin } = await host({
      '/': html(`${script()}<proto-mdp panels="study"></proto-mdp>`, {
        'content-security-policy': "worker-src 'none'",
      }),
    });
    await demo.open(origin);
    await demo.section('The paper’s study');
    await demo.button('Run the paper’s study').click();
    await demo.sees('worker-src blob:');
  },
  { expected: /Content Security Policy/ },
);

browserTest('both of Share’s snippets show exactly what was on screen', async ({ page, demo, host }) => {
  const { dist: shared } = await host({}, (answer) => ({
    ...answer,
    headers: { ...answer.headers, 'access-control-allow-origin': '*' },
  }));
  await demo.open(shared, 432, { seed: 12 });
  await demo.choose('Chart', 'regret');
  const state = (demo) => Promise.all([demo.scenario(), demo.view(), demo.snapshot()]);
  const before = await state(demo);
  await demo.button('Share').click();
  const { origin } = await host({
    '/element': html(await demo.field('Element').inputValue()),
    '/iframe': html(await demo.field('Iframe').inputValue()),
  });
  await page.goto(`${origin}element`);
  await demo.ready();
  assert.deepEqual(await state(demo), before);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`${origin}iframe`);
  const framed = new Demo(page.frameLocator('iframe'));
  await framed.ready();
  assert.deepEqual(await state(framed), before);
  await eventually(async () => assert.ok((await pixelsOf(framed.canvas('grid'), 0x0b63b8)) > 300, 'it stays light'));
});

browserTest(
  'Share’s iframe fits its open section at any width, and can copy',
  async ({ page, context, demo, dist, host }) => {
    await demo.open(dist, 100);
    await demo.section('Guarantees');
    await demo.sees('Theorem 3');
    await demo.button('Share').click();
    const centred = `<body style="display: flex; justify-content: center; margin: 0">`;
    const { origin } = await host({ '/': html(centred + (await demo.field('Iframe').inputValue())) });
    await page.goto(origin);
    const framed = new Demo(page.frameLocator('iframe'));
    await framed.sees('Theorem 3');
    for (const width of [320, 400, 590, 630, 800, 960, 1040, 1280]) {
      await page.setViewportSize({ width, height: 720 });
      await eventually(async () => {
        const [wide, spare] = await framed.call((element) => [element.offsetWidth, innerHeight - element.offsetHeight]);
        assert.ok(
          wide === width && spare >= 0 && spare < 200,
          `${wide} px wide of ${width}, with ${spare} px to spare`,
        );
      });
    }
    // The reader's letters may be wider than the sharer's.
    await page.setViewportSize({ width: 590, height: 720 });
    const overflow = (spacing) =>
      framed.call((element, spacing) => {
        if (spacing) element.shadowRoot.querySelector('.root').style.letterSpacing = `${spacing}em`;
        return element.offsetHeight - innerHeight;
      }, spacing);
    await eventually(async () => assert.equal(await framed.call((element) => element.offsetWidth), 590));
    for (let spacing = 0.01; (await overflow(spacing)) <= 0;) spacing += 0.01;
    await eventually(async () => assert.ok((await overflow()) <= 0));

    await context.grantPermissions(['clipboard-write']);
    await framed.button('Share').click();
    await framed.button('Copy link').click();
    await framed.sees('Copied.');
  },
);

browserTest('offline.html runs everything from disk, alone', async ({ page, demo, requests }) => {
  const file = join(scratch, 'offline.html');
  copyFileSync('dist/offline.html', file);
  await page.goto(pathToFileURL(file).href);
  await demo.sees('The rivals start in the red.');
  await runStudy(demo);
  await demo.section('Lessons');
  await demo.button('2. The promise').click();
  await demo.button('Less than 2.16').click();
  await demo.button('Next').click();
  await demo.sees('The promise is 5.57');
  await page.reload();
  await demo.sees('step 3 of 3');
  assert.deepEqual(requests, []);
});

browserTest(
  'a missing file, or no WebAssembly, gets a readable message',
  async ({ page, demo, host, dist }) => {
    const without = (pattern) =>
      host({}, (answer, path) => (pattern.test(path) ? { ...answer, status: 404, body: '' } : answer));
    await page.goto((await without(/\.wasm$/)).dist);
    await demo.sees(/Could not load .*\.wasm: the server answered 404/);
    await assert.rejects(demo.ready(), /404/);

    await page.goto((await without(/protomdp\.js$/)).dist);
    await page.getByText('The demo could not be loaded').waitFor();

    await demo.open((await without(/on-request/)).dist, 7);
    await demo.section('Lessons');
    await demo.sees(/on-request-.*\.js/);
    assert.equal(await demo.episode(), 7);

    await page.addInitScript(() => delete window.WebAssembly);
    await page.goto(dist);
    await demo.sees('This browser has no WebAssembly');
  },
  FAILED_REQUEST,
);

browserTest('before it is ready, the last good choice of scenario wins', async ({ page, demo, host }) => {
  const early = `<proto-mdp preset="random-4"></proto-mdp><script>document.querySelector('proto-mdp').scenario = { seed: 4 }</script>`;
  await page.goto((await host({ '/': html(early + script()) })).origin);
  await demo.ready();
  assert.equal((await demo.scenario()).seed, 4);
  const seeds = await page.evaluate(() => {
    const orders = [
      (element) => (element.load({ seed: 1 }), (element.scenario = { seed: 2 })),
      (element) => ((element.scenario = { seed: 1 }), element.setAttribute('scenario', '{"seed": 3}')),
      (element) => ((element.scenario = { seed: 5 }), (element.scenario = { bad: 1 })),
    ];
    return Promise.all(
      orders.map(async (choose) => {
        const element = document.body.appendChild(document.createElement('proto-mdp'));
        choose(element);
        await element.ready;
        return element.scenario.seed;
      }),
    );
  });
  assert.deepEqual(seeds, [2, 3, 5]);
});

browserTest('a removed element still answers truly', async ({ demo, dist }) => {
  await demo.open(dist, 300);
  const episodes = await demo.call(async (element) => {
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    const kept = element.snapshot().agents.ucbvi.episode;
    await element.seek(10);
    return [kept, element.snapshot().agents.ucbvi.episode];
  });
  assert.deepEqual(episodes, [300, 10]);
});
