// What goes into a talk: SVG, video, and a figure's iframe.

import assert from 'node:assert/strict';
import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { Figure } from './elements.js';
import { Demo, browserTest, eventually, html } from './harness.js';

browserTest('each picture is SVG with real text, in the chosen terms and theme', async ({ page, demo, dist }) => {
  await demo.open(`${dist}embed.html?terms=paper&theme=dark&preset=prize-and-pit`, 219);
  const wanted = { grid: '−10', prototypes: 'P₂ says', curves: 'RPO-AAS’s lower bound', learners: 'NRPO-NPC2' };
  for (const [panel, text] of Object.entries(wanted)) assert.ok((await demo.writing(panel)).includes(text), panel);
  assert.ok((await demo.writing('curves')).includes('A chosen example.'));
  await demo.button('Share').click();
  const dark = String(await demo.download('Prototypes, SVG'));
  assert.equal(dark, await demo.call((element) => element.svg('prototypes')));
  assert.match(dark, /<rect width="100%" height="100%" fill="#151B23"/);
  const light = await demo.call(
    (element) => (Object.assign(element, { theme: 'light', terms: 'plain' }), element.svg('prototypes')),
  );
  assert.match(light, /<rect width="100%" height="100%" fill="#FFFFFF"[^]*>\s*B says\s*</);
  await assert.rejects(
    demo.call((element) => element.svg('chart')),
    /“chart” is not one of grid, prototypes/,
  );

  const overtaken = async (element) => {
    await element.restore({ scenario: { runs: 100_000 }, view: { measure: 'mean' } });
    const chart = element.shadowRoot.querySelector('[data-panel=curves] canvas');
    const file = element.svg('curves').catch(({ name }) => name);
    while (!(await element.svg('grid')) || chart.getAttribute('aria-busy') !== 'true');
    element.scenario = 'random-4';
    return file;
  };
  assert.equal(await demo.call(overtaken), 'AbortError');
  await assert.rejects(
    demo.call((element) => (element.remove(), element.svg('grid'))),
    /must be in a document/,
  );

  await page.goto(`${dist}figure.html?name=the-promise`);
  const figure = new Figure(page);
  await figure.adjust();
  await figure.button('Share').click();
  assert.match(String(await figure.download('Picture 1, SVG')), /^<svg[^]*<text[^>]*>\s*\+5\s*</);
});

browserTest('a run records as H.264 that plays from start to end, and Cancel saves nothing', async (t) => {
  const { page, demo, dist } = t;
  await demo.open(`${dist}embed.html?measure=mean&terms=paper&theme=light`, 5);
  const saved = [];
  page.on('download', (download) => saved.push(download.suggestedFilename()));
  await demo.button('Share').click();
  await demo.button('Video, MP4').click();
  await demo.find('dialog progress[value]').waitFor();
  await demo.button('Cancel').click();
  await demo.button('Video, MP4').click();
  // Removing the element closes the dialog, which stops this one.
  await demo.call(async (element) => {
    const { parentNode } = element;
    element.remove();
    await new Promise(requestAnimationFrame);
    parentNode.append(element);
  });
  await demo.find('dialog').waitFor({ state: 'detached' });

  await demo.inMenu(() => demo.field('Speed').fill('3'));
  await demo.button('Share').click();
  const file = await demo.download('Video, MP4');
  assert.deepEqual([saved, await demo.episode()], [['protomdp.mp4'], 5]);
  const input = new Input({ source: new BufferSource(file), formats: ALL_FORMATS });
  const { codec, displayWidth, displayHeight } = await input.getPrimaryVideoTrack();
  assert.deepEqual([codec, displayWidth, displayHeight], ['avc', 1920, 1080]);
  assert.ok(Math.abs((await input.computeDuration()) - 20.5 / 8) < 0.05);

  // The blue of the chart's curves, in its right half, as the browser's own player decodes it.
  const [early, late] = await page.evaluate(async (base64) => {
    const video = Object.assign(document.createElement('video'), { src: `data:video/mp4;base64,${base64}` });
    await new Promise((resolve) => (video.onloadeddata = resolve));
    const context = new OffscreenCanvas(1920, 1080).getContext('2d');
    const counts = [];
    for (video.currentTime of [0.01, video.duration]) {
      await new Promise((resolve) => (video.onseeked = resolve));
      context.drawImage(video, 0, 0);
      const { data } = context.getImageData(1500, 250, 250, 500);
      counts.push(data.filter((red, at) => at % 4 === 0 && red < 60 && data[at + 2] > 150).length);
    }
    return counts;
  }, file.toString('base64'));
  assert.ok(early === 0 && late > 500, `${early}, then ${late}`);

  await page.addInitScript(() => delete window.VideoEncoder);
  await demo.open(`${dist}embed.html`);
  await demo.button('Share').click();
  await demo.button('Video, MP4').click();
  await demo.sees('cannot encode H.264');
});

browserTest('a figure’s iframe fits at every width', async ({ page, context, dist, host }) => {
  const frames = await context.newPage();
  for (const name of ['the-algorithm', 'the-study']) {
    await page.goto(`${dist}figure.html?name=${name}`);
    const figure = new Figure(page);
    await figure.ready();
    await figure.button('Share').click();
    const body = `<body style="margin: 0">${await figure.field('Iframe').inputValue()}`;
    await frames.goto((await host({ '/': html(body) })).origin);
    const framed = new Demo(frames.frameLocator('iframe'), 'proto-figure');
    await framed.find('[aria-busy=false]').waitFor();
    for (const width of [320, 480, 630, 660, 920, 960, 1280]) {
      await frames.setViewportSize({ width, height: 720 });
      await eventually(async () => {
        const [wide, spare] = await framed
          .find('.root')
          .evaluate((root) => [innerWidth, innerHeight - root.offsetHeight]);
        assert.ok(wide === width && spare >= 0 && spare < 200, `${name} at ${width}: ${spare} px to spare`);
      }, 5000);
    }
  }
});
