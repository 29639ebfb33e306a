// What any host may do to the element. hosts.test.js puts it in real ones.

import assert from 'node:assert/strict';
import { Demo, SUB_PATH, browserTest, eventually, html, pixelsOf, text } from './harness.js';

const SCRIPT = `<script type="module" src="${SUB_PATH}protomdp.js"></script>`;
const ELEMENT = '<proto-mdp></proto-mdp>';

browserTest('it fills any kind of parent, and overflows none', async ({ page, demo, host }) => {
  await demo.open(
    (await host({ '/': html(`${SCRIPT}<div id="outer"><div id="inner">${ELEMENT}</div></div>`) })).origin,
  );
  const layouts = [
    'display: flex',
    'display: flex; justify-content: center',
    'display: flex; flex-direction: column; align-items: center',
    'display: grid; place-items: center',
    'display: grid; place-content: center',
    'display: inline-block',
    'display: table',
    'float: left',
  ];
  for (const width of [360, 1100]) {
    await page.setViewportSize({ width, height: 720 });
    for (const [id, style] of ['inner', 'outer'].flatMap((id) => layouts.map((style) => [id, style]))) {
      const spare = await demo.call(
        (element, [id, style]) => {
          for (const box of document.querySelectorAll('div')) box.style = box.id === id ? style : '';
          return document.body.clientWidth - element.offsetWidth;
        },
        [id, style],
      );
      assert.equal(spare, 0, `${style} on the ${id} box, at ${width} px`);
    }
  }
});

browserTest('the host gets the keys that the demo has no use for, and no others', async ({ page, demo, host }) => {
  await demo.open((await host({ '/': html(`${SCRIPT}<proto-mdp panels="all"></proto-mdp>`) })).origin, 5);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['keydown', 'keypress', 'keyup']) addEventListener(type, ({ key }) => window.heard.push(key));
  });
  const heard = async (target, ...keys) => {
    for (const key of keys) await target.press(key);
    return page.evaluate(() => [...new Set(window.heard.splice(0))]);
  };
  assert.deepEqual(await heard(demo.button('Play'), 'ArrowRight', 'b', 'Escape', 'PageUp'), ['b', 'Escape', 'PageUp']);
  assert.equal(await demo.episode(), 6);
  assert.deepEqual(await heard(demo.canvas('curves'), 'ArrowLeft', 'ArrowUp'), []);
  assert.deepEqual(await heard(demo.element.getByRole('slider').first(), 'ArrowRight', 'Home'), []);
  assert.deepEqual(await heard(demo.button('Play'), ' '), []);
  await demo.section('Experiment');
  assert.deepEqual(await heard(demo.element.getByRole('textbox').first(), 's', 'ArrowLeft', 'Backspace'), []);
  await demo.call((element) => (element.controls = 'play'));
  await demo.seek(5);
  assert.deepEqual(await heard(demo.button('Play'), 'ArrowRight'), ['ArrowRight']);
});

browserTest('every attribute has a property, even one set before the script loads', async ({ page, demo, host }) => {
  const early = `<script>Object.assign(document.querySelector('proto-mdp'), { preset: 'random-10', panels: 'grid', autoplay: false })</script>`;
  await page.goto((await host({ '/': html(ELEMENT + early + SCRIPT), '/s.json': text('{"seed": 7}') })).origin);
  await demo.ready();
  const prototypes = async () => (await demo.scenario()).world.prototypes;
  assert.deepEqual(await prototypes(), { kind: 'random', count: 10 });
  assert.equal(await demo.find('canvas').filter({ visible: true }).count(), 1);

  const set = (name, value) =>
    demo.call(
      (element, [name, value]) => ((element[name] = value), [element[name], element.getAttribute(name)]),
      [name, value],
    );
  const values = { preset: 'random-4', panels: 'curves', controls: '', theme: 'dark', home: 'index.html' };
  for (const [name, value] of Object.entries(values)) {
    assert.deepEqual(await set(name, value), [value, value]);
    assert.deepEqual(await set(name, undefined), ['', null]);
  }
  assert.deepEqual(await set('src', 's.json'), ['s.json', 's.json']);
  await eventually(async () => assert.equal((await demo.scenario()).seed, 7));
  assert.deepEqual(await set('src', ''), ['', null]);
  assert.deepEqual(await set('state', 'v=2'), ['v=2', 'v=2']);
  await demo.sees('made by a newer protomdp');
  assert.deepEqual(await set('state', null), ['', null]);
  for (const value of [true, false, '', undefined]) {
    const isOn = value === true || value === '';
    assert.deepEqual(await set('autoplay', value), [isOn, isOn ? '' : null]);
    assert.equal(await demo.call((element) => element.playing), isOn);
  }
});

browserTest('an equal scenario keeps the run, none clears it, and a bad one throws', async ({ demo, host }) => {
  await demo.open((await host({ '/': html(`${SCRIPT}<proto-mdp preset="random-4"></proto-mdp>`) })).origin);
  const seen = await demo.call(async (element) => {
    const seen = [];
    const after = async (change) => {
      await element.seek(9);
      await change();
      seen.push([element.scenario.seed, element.scenario.world.prototypes.kind, element.snapshot().episode]);
    };
    const mine = { seed: 5 };
    await after(() => (element.scenario = mine));
    await after(() => (element.scenario = { seed: 5 }));
    await after(() => (element.scenario = { ...element.scenario }));
    await after(() => (element.scenario = Object.assign(mine, { seed: 6 })));
    await after(() => (element.scenario = undefined));
    await after(() => (element.scenario = null));
    await after(() => Object.assign(element, { scenario: mine, preset: undefined }));
    await after(() => element.load(mine));
    return seen.map(String);
  });
  assert.deepEqual(seen, [
    '5,fixed-gap,0',
    '5,fixed-gap,9',
    '5,fixed-gap,9',
    '6,fixed-gap,0',
    '1,random,0',
    '1,random,9',
    '6,fixed-gap,0',
    '6,fixed-gap,0',
  ]);
  for (const bad of [{ seed: -1 }, { seed: 6, seeds: 1 }, 'no-such-preset', '', 0, false])
    await assert.rejects(demo.call((element, bad) => (element.scenario = bad), bad));
  assert.equal((await demo.scenario()).seed, 6);
});

browserTest(
  'it follows the page’s colour scheme, and mixes see-through colours with the page',
  async ({ page, demo, host }) => {
    await demo.open((await host({ '/': html(SCRIPT + ELEMENT) })).origin, 50);
    const restyle = (style) => page.evaluate((style) => (document.body.style = style), style);
    const paints = (colour) =>
      eventually(async () => assert.ok((await pixelsOf(demo.canvas('grid'), colour)) > 100, colour.toString(16)));
    await paints(0x0b63b8);
    await restyle('color-scheme: light dark');
    await paints(0x5ab0ff);

    const clear = '--proto-mdp-background: transparent; --proto-mdp-panel: transparent';
    await restyle(`background: #ffff00; ${clear}; --proto-mdp-rpo-aas: rgb(255 0 0 / 50%)`);
    await paints(0xff8000);
    assert.equal(await pixelsOf(demo.canvas('grid'), 0x000000), 0);
    const style = (part, name) => part.first().evaluate((part, name) => getComputedStyle(part)[name], name);
    assert.equal(await style(demo.find('[part~=panel]'), 'backgroundColor'), 'rgba(0, 0, 0, 0)');
    assert.equal(await style(demo.button('Play'), 'color'), 'rgb(255, 255, 0)');
    await restyle(
      '--proto-mdp-panel: color(srgb 0 0 1 / 0.5); --proto-mdp-background: white; --proto-mdp-rpo-aas: #00ff0080',
    );
    await paints(0x40c080);
  },
  { colorScheme: 'dark' },
);

browserTest('it keeps its styles and its place when moved to another window', async ({ page, demo, host }) => {
  const body = `${SCRIPT}<proto-mdp panels="all" style="width: 1100px"></proto-mdp>`;
  await demo.open((await host({ '/': html(body), '/blank': html('') })).origin, 40);
  await demo.section('Guarantees');
  await demo.sees('Theorem 3');
  const look = async (demo) => [
    await demo.call((element) => element.offsetHeight),
    await demo.episode(),
    await demo.picture('grid'),
  ];
  const before = await look(demo);
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void (window.other = open('/blank'))),
  ]);
  await popup.waitForLoadState();
  await demo.call((element) => window.other.document.body.append(element));
  const moved = new Demo(popup);
  await eventually(async () => assert.deepEqual(await look(moved), before));

  // The first window gets no frames once it is in the background.
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  await moved.button('Play').click();
  await eventually(async () => assert.ok((await moved.episode()) > 40));
  await moved.call((element) => (element.style.width = '500px'));
  const canvas = moved.canvas('grid');
  await eventually(async () => assert.ok(await canvas.evaluate((canvas) => canvas.width === canvas.clientWidth)));
});

browserTest(
  'a scenario’s files are found after a redirect, whatever their names',
  async ({ demo, host }) => {
    const served = {
      'm.csv': 'm.csv',
      'm.csv#2.csv': 'm.csv%232.csv',
      '50% sure?.csv': '50%25%20sure%3F.csv',
      'a%20b.csv?v=2': 'a%20b.csv',
      'week:1.csv': 'week%3A1.csv',
      '../up.csv': '../up.csv',
    };
    const files = { '/': html(SCRIPT + ELEMENT) };
    for (const [reward, [models, path]] of Object.entries(served).entries()) {
      files[`/old/${reward}`] = { status: 302, headers: { location: `/new/${reward}.json` }, body: '' };
      files[`/new/${reward}.json`] = text(JSON.stringify({ world: { kind: 'table', models, horizon: 1 } }));
      const { pathname } = new URL(path, 'file:///new/');
      files[pathname] = text(`idstatefrom,idaction,idstateto,probability,reward\n0,0,0,1,${reward}`);
    }
    files['/lost.json'] = text(JSON.stringify({ world: { kind: 'table', models: 'no#1.csv', horizon: 1 } }));
    await demo.open((await host(files)).origin);
    for (const [reward, name] of Object.keys(served).entries()) {
      await demo.call((element, src) => (element.src = src), `old/${reward}#part`);
      await eventually(async () => assert.ok((await demo.scenario()).world.models?.text.endsWith(`,${reward}`), name));
    }
    await demo.call((element) => (element.src = 'lost.json'));
    await demo.sees('no%231.csv: the server answered 404');
  },
  { expected: /Failed to load resource|URL scheme "week"/ },
);
