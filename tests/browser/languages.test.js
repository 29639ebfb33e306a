// The two sets of terms, the translations, an author's own catalogue, and a browser's translator.

import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { alone, reach } from './figures.js';
import { Demo, SUB_PATH, browserTest, eventually, html, text } from './harness.js';
import { inSight, writing } from './sight.js';

const scripts = ['protomdp', 'figure'].map((name) => `<script type="module" src="${SUB_PATH}${name}.js"></script>`);
const listener = `<script>window.errors = []; addEventListener('error', (event) => errors.push(event.detail.message), true)</script>`;
const hostOf = (body) =>
  html(`<meta name="viewport" content="width=device-width">${listener}${scripts.join('')}${body}`);
const player = (attributes = '') => `<proto-mdp preset="prize-and-pit" ${attributes}></proto-mdp>`;
const setLang = (page, lang) => page.evaluate((lang) => (document.documentElement.lang = lang), lang);
const narration = (demo) => demo.find('.narration').textContent();
const catalogues = (requests) => requests.flatMap(({ path }) => path.match(/\/(es|zh-Hans)-\w+\.js$/)?.[1] ?? []);

browserTest(
  'on a phone, a reader of Spanish turns to the paper’s terms, slips, reloads, shares and goes back',
  async ({ page, context, demo, dist }) => {
    await page.goto(dist);
    await page.getByRole('link', { name: 'español' }).tap();
    await page.waitForURL(/lang=es/);
    await demo.ready();
    await demo.seek(219);
    assert.match(await narration(demo), /^Se descarta B en el paso 2\..*40\s%/);
    await page.getByRole('link', { name: 'Cómo funciona' }).waitFor();

    await demo.button('Más').tap();
    await demo.sees('Traducido por un modelo de lenguaje.');
    await demo.field('Usar los términos del artículo').tap();
    await demo.sees('Se elimina P₂ de la capa 1.');
    await demo.button('Nueva semilla').tap();
    await eventually(async () => assert.notEqual((await demo.scenario()).seed, 3));
    await page.keyboard.press('u');
    await eventually(async () => assert.equal((await demo.scenario()).seed, 3));
    await demo.seek(219);
    await page.reload();
    await demo.sees('Se elimina P₂ de la capa 1.');

    await demo.button('Más').tap();
    await demo.button('Compartir').tap();
    const [link, element, frame] = await Promise.all(
      ['Enlace', 'Elemento', 'Iframe'].map((name) => demo.field(name).inputValue()),
    );
    assert.match(element, /<proto-mdp terms="paper" lang="es" /);
    await page.goBack();
    await demo.find('dialog').waitFor({ state: 'detached' });
    for (const address of [link, frame.match(/src="(.*?)"/)[1].replaceAll('&amp;', '&')]) {
      const other = new Demo(await context.newPage());
      await other.page.goto(address);
      await other.sees('Se elimina P₂ de la capa 1.');
    }
    const damaged = new Demo(await context.newPage());
    await damaged.page.goto(link.slice(0, -9));
    await damaged.sees(/enlace está dañado/);
  },
  { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true },
);

browserTest('both elements follow the nearest lang as it changes, and fetch only its catalogue', async (t) => {
  const { page, demo, host, requests } = t;
  const link = '<a slot="links" data-message="figure-chapter">More</a>';
  const body = `<proto-mdp preset="prize-and-pit">${link}</proto-mdp><div lang="en"><proto-figure name="the-promise" terms="paper"></proto-figure></div>`;
  await demo.open((await host({ '/': hostOf(body) })).origin, 3000);
  const [figure, numbers] = [await reach(page, 'the-promise'), await demo.snapshot()];
  assert.deepEqual(catalogues(requests), []);
  await page.getByText('Read the chapter').waitFor();

  await setLang(page, 'es');
  await demo.sees(/Cauto promedió 3,28/);
  await demo.element.scrollIntoViewIfNeeded();
  await eventually(async () => assert.match(await writing(page, 'curves'), /Cauto\|RPO-AAS: 3,28/));
  await figure.says(/^The lower bound is 1\.29/);
  assert.deepEqual(catalogues(requests), ['es']);
  for (const name of ['Más', 'Descargas y atajos']) await demo.button(name).click();
  const svg = await demo.download('Curvas, SVG');
  assert.match(String(svg), /promesa de Cauto/);
  await page.keyboard.press('Escape');

  // Mexico writes a decimal point, and Taiwan another script.
  for (const [lang, said] of [
    ['es-MX', /Cauto promedió 3\.28/],
    ['zh-CN', /谨慎派平均每趟得 3\.28/],
    ['zh-TW', /Cautious averaged 3\.28/],
    ['es_ES', /Cauto promedió 3,28/],
    ['not a tag', /Cautious averaged 3\.28/],
  ]) {
    await setLang(page, lang);
    await demo.sees(said);
  }
  assert.equal(await demo.find('.root').getAttribute('lang'), 'en');
  assert.deepEqual(await demo.snapshot(), numbers);

  await page
    .locator('div[lang]')
    .first()
    .evaluate((box) => box.setAttribute('lang', 'es'));
  await figure.element.scrollIntoViewIfNeeded();
  await figure.says(/^La cota inferior es (de )?1,29/);
});

browserTest('terms come from the attribute unless a link says otherwise, in a worker too', async (t) => {
  const { page, demo, host } = t;
  const heavy = { world: { width: 32, height: 32, prototypes: { kind: 'random', count: 256 } }, episodes: 5 };
  await demo.open((await host({ '/': hostOf(player('terms="paper"')) })).origin, 219);
  assert.match(await writing(page, 'prototypes'), /P₁\|.*Layer 1: /);
  await demo.inMenu(() => demo.field('Use the paper’s terms').uncheck());
  const saved = await demo.call((element) => element.save());
  assert.equal(saved.view.terms, 'plain');
  await page.reload();
  await demo.call((element, saved) => element.restore(saved), saved);
  await demo.sees('B is dropped for move 2.');

  await demo.call((element, heavy) => element.load(heavy), heavy);
  await demo.call((element) => (element.terms = 'plain'));
  await demo.call((element) => (element.terms = 'paper'));
  await demo.sees('RPO-AAS starts with every prototype.');
  await demo.call((element) => (element.terms = 'papers'));
  await demo.sees('terms: “papers” is not one of plain, paper');
  await demo.sees('RPO-AAS starts with every prototype.');
});

/** Runs in a page. The English words that the elements have outside what is marked as English. */
function englishWords(drawn) {
  const found = [...drawn];
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return void found.push(node.data);
    if (node.matches?.('[lang=en], math, kbd, textarea, style')) return;
    for (const name of ['aria-label', 'title', 'label']) found.push(node.getAttribute?.(name) ?? '');
    node.childNodes.forEach(visit);
  };
  for (const element of document.querySelectorAll('proto-mdp, proto-figure')) visit(element.shadowRoot);
  return [...new Set(found.join(' ').match(/[A-Z]?[a-z]{2,}/g))];
}

browserTest(
  'in Chinese no English is left in the player, its menus or any figure, but for what is marked so',
  async ({ page, demo, dist }) => {
    await page.addInitScript(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.drawn = [];
      CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
        if (this.canvas.closest('[lang]').lang !== 'en') window.drawn.push(text);
        fillText.call(this, text, ...place);
      };
    });
    const found = new Set();
    const look = async () => {
      for (const word of await page.evaluate(englishWords, await page.evaluate(() => window.drawn))) found.add(word);
    };
    await demo.open(`${dist}?lang=zh-Hans`);
    const scenario = await demo.scenario();
    for (const view of [
      { episode: '219', tables: 'true', node: '1' },
      { episode: '68', phase: '1', section: 'inside' },
      { episode: '3000', learners: 'true', section: 'about' },
      { episode: '3', section: 'guarantees' },
    ]) {
      await demo.call((element, state) => element.restore(state), { scenario, view });
      await demo.find(`.${{ inside: 'code' }[view.section] ?? view.section ?? 'inspector'}`).waitFor();
      await look();
    }
    for (const open of [() => demo.button('分享').click(), () => page.keyboard.press('?')]) {
      await open();
      await demo.find('dialog').waitFor();
      await look();
      await page.keyboard.press('Escape');
    }
    for (const figure of await page.locator('proto-figure').all()) await reach(page, await figure.getAttribute('name'));
    const study = await reach(page, 'the-study');
    await study.control('button', '在你的浏览器中重跑').click();
    await study.element.locator('.outcome:not(:empty)').waitFor();
    await look();
    const names = 'Shuo Sun Meng Qi Zuo Jun Max Shen Apache Enter Iframe iframe safe ps pooled'.split(' ');
    assert.deepEqual(
      [...found].filter((word) => !names.includes(word)),
      [],
    );
  },
  { reducedMotion: 'reduce' },
);

const FRENCH = `\ufeff# Français\r
rpo-aas-name = <b>Prudent</b> & co\r
bar-play = Lire\r
bar-episode = { $episode } { $episode ->\r
    [one] marche\r
   *[other] marches\r
  }\r
promise-title = <img src=x>\r
`;

browserTest('an author’s catalogue adds a language, its text stays text, and the rest is English', async (t) => {
  const { page, demo, host } = t;
  const wording = 'lang="fr" words="fr.ftl"';
  const body = `${player(wording)}<proto-figure name="the-promise" ${wording}></proto-figure>`;
  const { origin, dist } = await host({ '/': hostOf(body), '/fr.ftl': text(FRENCH) });
  await demo.open(origin);
  await demo.button('Lire').waitFor();
  assert.equal(await demo.find('.readout').textContent(), '0 marche');
  await demo.seek(3000);
  assert.equal(await demo.find('.readout').textContent(), '3\u202f000 marches');
  assert.match(await narration(demo), /<b>Prudent<\/b> & co averaged 3,28 coins/);
  await demo.openDownloads();
  assert.match(String(await demo.download('Curves, SVG')), /&lt;b&gt;Prudent/);
  await page.keyboard.press('Escape');
  await (await reach(page, 'the-promise')).element.getByText('<img src=x>').waitFor();
  assert.deepEqual(await page.evaluate(() => window.errors), []);

  // A page takes a catalogue from its own site, and from no other.
  await demo.open(`${dist}embed.html?lang=fr&words=/fr.ftl`);
  await demo.button('Lire').waitFor();
  await demo.open(`${t.dist}embed.html?lang=fr&words=${origin}fr.ftl`);
  await demo.button('Play').waitFor();
});

browserTest(
  'a broken, missing, huge or slow catalogue is named, and the demo goes on',
  async ({ page, demo, host }) => {
    const { origin } = await host({
      '/': hostOf(player('words="broken.ftl" autoplay')),
      '/broken.ftl': text('bar-pause = Halt\n\nbar-step = { $oops\nbar-shaer = Send\n'),
      '/latin.ftl': text(Buffer.from('bar-pause = Halt\nbar-step = \xc9tape', 'latin1')),
      '/huge.ftl': text('#'.repeat(600_000)),
      '/good.ftl': text('bar-pause = Hold'),
    });
    await page.goto(origin);
    await demo.sees(/broken\.ftl, line 3: this is not Fluent.*Other faulty lines: 4\./);
    await demo.button('Halt').waitFor();
    await demo.button('Step').waitFor();
    assert.equal((await page.evaluate(() => window.errors)).length, 1);
    for (const [file, said] of [
      ['latin.ftl', /line 2: this is not UTF-8/],
      ['absent.ftl', /absent\.ftl: the server answered 404/],
      ['huge.ftl', /at most 500 kB/],
    ]) {
      await demo.call((element, file) => (element.words = file), file);
      await demo.sees(said);
      await demo.button('Pause').waitFor();
    }
    await setLang(page, 'fr');
    await demo.call((element) => (element.words = 'absent.ftl'));
    await demo.sees(/404/);
    // With no French to say, it is marked as English.
    await demo.find('.root[lang=en]').waitFor();
    await demo.call((element) => (element.words = 'good.ftl'));
    await demo.button('Hold').waitFor();
    assert.equal(await demo.find('.alert:visible').count(), 0);

    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/broken.ftl', (route) => released.then(() => route.fulfill({ body: 'bar-pause = Late' })));
    await page.reload();
    await demo.button('Pause').waitFor();
    release();
    await demo.button('Late').waitFor();
  },
  { expected: /404/ },
);

/** Runs in a page. Swaps each text node for a translation in a `font`, as Chrome's translator does. */
function translate(element) {
  const walker = document.createTreeWalker(element.shadowRoot, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes)
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: `«${node.data}»` }));
}

browserTest('after a browser has translated the page, its words and numbers still follow the run', async (t) => {
  const { page, demo, dist } = t;
  const seen = async () => (await page.evaluate(inSight)).map(({ text }) => text.replace(/[«» ]/g, '')).join('');
  await demo.open(dist, 3000);
  const untranslated = await seen();
  await demo.seek(1);
  await demo.call(translate);
  await demo.seek(3000);
  assert.equal(await seen(), untranslated);
  // What has not changed keeps its translation.
  assert.equal(await demo.find('.premise').textContent(), '«Play it safe until you know»');
  await demo.call(translate);
  await setLang(page, 'es');
  await demo.button('Iniciar').waitFor();

  await page.goto(alone(dist, 'name=ruling-out'));
  const figure = await reach(page, 'ruling-out');
  await figure.element.evaluate(translate);
  await figure.control('slider', 'Tries').press('Home');
  await figure.says(/^Still standing: A, B, C and D\./);
  assert.match(await figure.element.locator('.figure-slider').first().textContent(), /^«Tries»« »1$/);
});

browserTest('the offline file has every catalogue', async ({ page, demo }) => {
  await demo.open(pathToFileURL(resolve('dist/offline.html')).href, 219);
  for (const [lang, said] of [
    ['es', 'Se descarta B'],
    ['zh-Hans', 'B 在第 2 步被排除了'],
  ]) {
    await setLang(page, lang);
    await demo.sees(said);
  }
});
