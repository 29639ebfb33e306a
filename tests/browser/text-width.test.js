// Pictures are laid out, and tested for overlaps, by an estimate of each text's width. This holds it to a real font.

import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { initSync, textWidth } from '../../build/bindings.js';
import { browserTest } from './harness.js';

const SIZE = 14;

initSync({ module: readFileSync(`dist/${readdirSync('dist').find((name) => name.endsWith('first.wasm'))}`) });

function noteDrawnText() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.drawn = new Set();
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    window.drawn.add(JSON.stringify([text, this.font.includes('bold')]));
    fillText.call(this, text, ...place);
  };
}

/** At ten times the size, so that hinting does not round each letter. */
function measureDrawnText(size) {
  const context = document.createElement('canvas').getContext('2d');
  return [...window.drawn].map(JSON.parse).map(([text, isBold]) => {
    context.font = `${isBold ? 'bold' : ''} ${10 * size}px "DejaVu Sans", sans-serif`;
    return { text, isBold, width: context.measureText(text).width / 10 };
  });
}

browserTest(
  'no text that the page draws is wider than its estimate, in the widest common font',
  async ({ page, demo, dist }) => {
    await page.addInitScript(noteDrawnText);
    await demo.open(dist);
    const screening = readFileSync('examples/illustrative-screening.csv', 'utf8');
    const table = { world: { models: { text: screening }, horizon: 6, start: 'healthy' } };
    for (const scenario of ['prize-and-pit', 'four-theories', 'random-10', table]) {
      await demo.call((element, scenario) => element.load(scenario), scenario);
      for (const episode of [1, 219, 3000]) await demo.seek(episode);
    }
    for (const figure of await page.locator('proto-figure').all()) {
      await figure.scrollIntoViewIfNeeded();
      await figure.locator('[aria-busy=false]').waitFor();
    }
    for (const terms of ['plain', 'paper']) {
      await demo.call((element, terms) => Object.assign(element, { lang: 'es', terms }).load('prize-and-pit'), terms);
      await demo.sees('Iniciar');
      await demo.seek(219);
    }
    const texts = (await page.evaluate(measureDrawnText, SIZE)).map((own) => ({
      ...own,
      estimate: textWidth(own.text, SIZE, own.isBold),
    }));
    assert.ok(texts.length > 200);
    // The overlap test allows a pixel.
    assert.deepEqual(
      texts.filter(({ width, estimate }) => width > estimate + 1),
      [],
    );
    const total = (field) => texts.reduce((sum, own) => sum + own[field], 0);
    assert.ok(total('width') > 0.75 * total('estimate'), 'the estimate wastes room');
  },
  { reducedMotion: 'reduce' },
);
