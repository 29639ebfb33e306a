// What any host may do to either element. hosts.test.js puts it in real ones.

import assert from 'node:assert/strict';
import { ELEMENTS, Figure } from './elements.js';
import { SUB_PATH, browserTest, eventually, html, pause, pixelsOf, text } from './harness.js';

const SCRIPT = `<script type="module" src="${SUB_PATH}protomdp.js"></script>`;
const ELEMENT = '<proto-mdp></proto-mdp>';
const TABLE = {
  world: {
    kind: 'table',
    horizon: 3,
    models: { text: 'idstatefrom,idaction,idstateto,probability,reward\n0,0,0,1,2' },
  },
};

for (const Kind of ELEMENTS) {
  /** A test in a page that holds the element in two plain boxes. */
  const guestTest = (name, body, options) =>
    browserTest(
      `${Kind.tag}: ${name}`,
      async (tools) => {
        const page = html(`${Kind.script}<div id="outer"><div id="inner">${Kind.html}</div></div>`);
        await tools.page.goto((await tools.host({ '/': page, '/blank': html('') })).origin);
        const demo = new Kind(tools.page);
        await demo.ready();
        await body({ ...tools, demo });
      },
      options,
    );
  const appearance = async (demo) => [
    await demo.call((element) => element.offsetHeight),
    await demo.settings(),
    await demo.first.evaluate((canvas) => (canvas.dispatchEvent(new Event('contextrestored')), canvas.toDataURL())),
  ];

  guestTest('it fills any kind of parent, and overflows none', async ({ page, demo }) => {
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

  guestTest(
    'it follows the page’s colour scheme, and mixes see-through colours with the page',
    async ({ page, demo }) => {
      const restyle = (style) => page.evaluate((style) => (document.body.style = style), style);
      const paints = (colour) =>
        eventually(async () => assert.ok((await pixelsOf(demo.first, colour)) > 100, colour.toString(16)));
      const [LIGHT, DARK] = [0x0b63b8, 0x5ab0ff];
      await paints(LIGHT);
      await restyle('color-scheme: light dark');
      await paints(DARK);
      await page.emulateMedia({ colorScheme: 'light' });
      await paints(LIGHT);
      await restyle('');
      const sheet = await page.addStyleTag({ content: 'html { color-scheme: dark }' });
      await paints(DARK);
      await sheet.evaluate((sheet) => sheet.remove());
      await paints(LIGHT);
      await page.evaluate(() =>
        document.head.insertAdjacentHTML('beforeend', '<meta name="color-scheme" content="dark">'),
      );
      await paints(DARK);
      const printed = await demo.first.evaluate((canvas) => {
        const onScreen = canvas.toDataURL();
        dispatchEvent(new Event('beforeprint'));
        return canvas.toDataURL() !== onScreen;
      });
      assert.ok(printed, 'paper is white, and does not wait');
      await paints(LIGHT);
      await page.evaluate(() => dispatchEvent(new Event('afterprint')));
      await paints(DARK);
      await demo.call((element) => (element.theme = 'light'));
      await paints(LIGHT);

      const clear = '--proto-mdp-background: transparent; --proto-mdp-panel: transparent';
      await restyle(`background: #ffff00; ${clear}; --proto-mdp-rpo-aas: rgb(255 0 0 / 50%)`);
      await paints(0xff8000);
      assert.equal(await pixelsOf(demo.first, 0x000000), 0);
      const style = (part, name) => part.first().evaluate((part, name) => getComputedStyle(part)[name], name);
      if (Kind !== Figure) assert.equal(await style(demo.find('[part~=panel]'), 'backgroundColor'), 'rgba(0, 0, 0, 0)');
      assert.equal(await style(demo.find('.primary'), 'color'), 'rgb(255, 255, 0)');
      await restyle(
        '--proto-mdp-panel: color(srgb 0 0 1 / 0.5); --proto-mdp-background: white; --proto-mdp-rpo-aas: #00ff0080',
      );
      await paints(0x40c080);
    },
    { colorScheme: 'dark' },
  );

  guestTest(
    'it keeps its styles and settings when moved, put back later, or taken to another window',
    async ({ page, demo }) => {
      await demo.call((element) => (element.style.width = '1100px'));
      await demo.adjust();
      const before = await appearance(demo);
      await demo.call((element) => document.body.append(element));
      await eventually(async () => assert.deepEqual(await appearance(demo), before));
      await demo.call(async (element) => {
        element.remove();
        await new Promise((resolve) => setTimeout(resolve, 50));
        document.body.append(element);
      });
      await eventually(async () => assert.deepEqual(await appearance(demo), before));

      const [popup] = await Promise.all([
        page.waitForEvent('popup'),
        page.evaluate(() => void (window.other = open('/blank'))),
      ]);
      await popup.waitForLoadState();
      await demo.call((element) => window.other.document.body.append(element));
      const moved = new Kind(popup);
      await eventually(async () => assert.deepEqual(await appearance(moved), before));

      // The first window gets no frames once it is in the background.
      await page.evaluate(() => (window.requestAnimationFrame = () => 0));
      await moved.animate();
      await moved.call((element) => (element.style.width = '500px'));
      await eventually(async () =>
        assert.ok(await moved.first.evaluate((canvas) => canvas.width === canvas.clientWidth)),
      );
    },
  );

  guestTest('its links lead to `home`', async ({ demo }) => {
    await demo.call((element) => (element.home = 'https://example.org/demo/index.html#top'));
    await demo.button('Share').click();
    assert.match(
      await demo.field('Link').inputValue(),
      /^https:\/\/example\.org\/demo\/(index\.html#v=1|figure\.html\?name)/,
    );
    for (const name of ['Element', 'Iframe'])
      assert.match(await demo.field(name).inputValue(), /src="https:\/\/example\.org\/demo\/\w+\.(js"|html\?)/);
  });

  guestTest(
    'on a touch screen, no field is small enough for iOS to zoom in on',
    async ({ demo }) => {
      if (Kind !== Figure) for (const title of ['Experiment', 'Your own models']) await demo.section(title);
      await demo.button('Share').click();
      await demo.field('Link').waitFor();
      const sizes = await demo
        .find('select, textarea, [type=text]')
        .evaluateAll((all) => all.map((field) => getComputedStyle(field).fontSize));
      assert.deepEqual([...new Set(sizes)], ['16px']);
    },
    { hasTouch: true, isMobile: true },
  );
}

browserTest('a figure keeps the keys that it uses from the host', async ({ page, host }) => {
  const listen = `<script>heard = []; for (const type of ['keydown', 'keyup']) addEventListener(type, ({ key }) => heard.push(key))</script>`;
  await page.goto((await host({ '/': html(Figure.script + Figure.html + listen) })).origin);
  const figure = new Figure(page);
  await figure.ready();
  const before = await figure.settings();
  for (const key of ['ArrowRight', 'PageDown']) await figure.first.press(key);
  assert.notEqual(await figure.settings(), before);
  await figure.call((element) => (element.name = 'ruling-out'));
  await figure.element.getByRole('slider').first().press('ArrowLeft');
  assert.deepEqual(await page.evaluate(() => window.heard), ['PageDown', 'PageDown']);
});

browserTest(
  'a figure’s properties, and the player’s `section`, work though set before the script loads',
  async ({ page, demo, host }) => {
    const early = `<script>
    Object.assign(document.querySelector('proto-figure'), { name: 'ruling-out', state: 'tries=67', theme: 'dark' });
    document.querySelector('proto-mdp').section = 'about'</script>`;
    await page.goto(
      (await host({ '/': html(`<proto-figure></proto-figure>${ELEMENT}${early}${Figure.script}${SCRIPT}`) })).origin,
    );
    const figure = new Figure(page);
    await demo.sees('We are not its authors');
    await demo.call((element) => (element.section = ''));
    await demo.find('.about').waitFor({ state: 'hidden' });
    await figure.element.scrollIntoViewIfNeeded();
    await figure.ready();
    assert.equal(await figure.settings(), 'tries=67&width=100');
    assert.equal(await figure.call((element) => ((element.state = 'tries=5'), element.state)), 'tries=5');
    await eventually(async () => assert.equal(await figure.settings(), 'tries=5&width=100'));
    assert.equal(await figure.element.getAttribute('theme'), 'dark');
  },
);

browserTest('the study’s figure frees its workers when removed, and keeps its choices', async ({ page, host }) => {
  await page.goto((await host({ '/': html(`${Figure.script}<proto-figure name="the-study"></proto-figure>`) })).origin);
  const figure = new Figure(page);
  await figure.sees('6 depend on the reading');
  await figure.ready();
  assert.equal(page.workers().length, 0);
  await figure.button('Rerun it in your browser').click();
  await figure.type('Width of the band, %', '50');
  await figure.button('Regret').click();
  await eventually(() => assert.ok(page.workers().length > 1));
  await figure.call((element) => (window.kept = element).remove());
  await eventually(() => assert.equal(page.workers().length, 0));
  await page.evaluate(() => document.body.append(window.kept));
  assert.equal(await figure.field('Width of the band, %').inputValue(), '50');
  assert.equal(await figure.button('Regret').getAttribute('aria-pressed'), 'true');
});

browserTest('a slow download gives way to a later choice, unless that is refused', async ({ page, demo, host }) => {
  await demo.open((await host({ '/': html(SCRIPT + ELEMENT) })).origin);
  const seedAfter = async (seed, later) => {
    const asked = new Promise((resolve) => page.route(`**/${seed}.json`, resolve));
    await demo.call((element, src) => (element.src = src), `${seed}.json`);
    const route = await asked;
    await demo.call((element, later) => element.load(later).catch(() => {}), later);
    await route.fulfill({ json: { seed } });
  };
  await seedAfter(7, { seed: 8 });
  await pause(300);
  assert.equal((await demo.scenario()).seed, 8);
  await seedAfter(9, { seed: -1 });
  await eventually(async () => assert.equal((await demo.scenario()).seed, 9));
  // This one arrives while a worker is still reading the bad table.
  await demo.call((element, table) => {
    element.src = 'data:application/json,{"seed":10}';
    return element.load({ ...table, seed: -1 }).catch(() => {});
  }, TABLE);
  await eventually(async () => assert.equal((await demo.scenario()).seed, 10));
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

browserTest(
  '`change` is fired at once, so a handler can guard against its own changes',
  async ({ page, demo, host }) => {
    const listen = `<script>heard = 0; document.querySelector('proto-mdp').addEventListener('change', () => heard++)</script>`;
    await page.goto((await host({ '/': html(`<proto-mdp autoplay></proto-mdp>${listen}${SCRIPT}`) })).origin);
    await demo.ready();
    assert.equal(await page.evaluate(() => window.heard), 1, 'it has begun to play');
    const seen = await demo.call((element) => {
      let [isBusy, calls] = [false, 0];
      element.pause();
      element.addEventListener('change', () => {
        if (isBusy) return;
        [isBusy, calls] = [true, calls + 1];
        element.seek(3);
        isBusy = false;
      });
      element.seek(5);
      element.scenario = { seed: 2 };
      return [calls, element.snapshot().episode];
    });
    assert.deepEqual(seen, [2, 3]);
  },
);

browserTest(
  'a section is scrolled to when it is asked for, and not when it is put back',
  async ({ page, demo, host }) => {
    await demo.open(
      (await host({ '/': html(`${SCRIPT}<proto-mdp panels="all"></proto-mdp><p style="height: 2000px">`) })).origin,
    );
    await demo.call((element, scenario) => Object.assign(element, { section: 'about', scenario }), TABLE);
    await page.waitForFunction(() => scrollY > 300);
    await demo.call(async (element) => {
      element.remove();
      scrollTo(0, 0);
      await new Promise((resolve) => setTimeout(resolve));
      document.body.prepend(element);
    });
    await demo.sees('We are not its authors');
    assert.equal(await page.evaluate(() => scrollY), 0);
  },
  { reducedMotion: 'reduce' },
);

browserTest('the editor follows from a table to a grid that is read in a worker', async ({ demo, dist }) => {
  await demo.open(dist, 0, TABLE);
  await demo.section('About');
  const scenario = { world: { width: 30, height: 30, prototypes: { kind: 'random', count: 200 } } };
  await demo.call((element, scenario) => element.restore({ scenario, view: { section: 'experiment' } }), scenario);
  await eventually(async () => assert.equal(await demo.field('Count').inputValue(), '200'));
  assert.equal(await demo.find('.chance').count(), 20);
});
