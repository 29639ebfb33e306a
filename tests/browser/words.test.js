// What the first screen says, as a reader gets it: the page's text and the canvases' together.

import assert from 'node:assert/strict';
import { browserTest } from './harness.js';

const MOST_WORDS = 160;

/** Every piece of text in sight, with its size and box. A canvas is painted afresh to hear its own. */
function inSight() {
  const pieces = [];
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const frame = this.canvas.getBoundingClientRect();
    const scale = (this.getTransform().a * frame.width) / this.canvas.width;
    const size = parseFloat(this.font.match(/[\d.]+px/)) * scale;
    const middle = frame.top + y * scale;
    pieces.push({ text, size, top: middle - size / 2, bottom: middle + size / 2 });
    fillText.call(this, text, x, y);
  };
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) {
      const range = new Range();
      range.selectNode(node);
      const { top, bottom, height } = range.getBoundingClientRect();
      const { fontSize, visibility } = getComputedStyle(node.assignedSlot ?? node.parentElement);
      if (height && visibility === 'visible') pieces.push({ text: node.data, size: parseFloat(fontSize), top, bottom });
    } else if (node.nodeType === Node.ELEMENT_NODE && getComputedStyle(node).clipPath === 'none') {
      const isUnderHint = node.matches('.picture > h2') && node.nextElementSibling.checkVisibility();
      if (node.matches('canvas') && node.checkVisibility()) node.dispatchEvent(new Event('contextrestored'));
      if (!isUnderHint)
        (node.assignedNodes?.({ flatten: true }) ?? (node.shadowRoot ?? node).childNodes).forEach(visit);
    }
  };
  visit(document.body);
  CanvasRenderingContext2D.prototype.fillText = fillText;
  return pieces.filter(({ text, top }) => text.trim() && top < innerHeight);
}

/** Numbers are not words, and nor is the letter that names a theory. */
const wordsOf = (pieces) =>
  pieces.flatMap(({ text }) => text.split(/\s+/)).filter((word) => /\p{L}{2}|^a$/u.test(word));

/** Plays from the start by a clock of the test's own, and looks every half second. */
async function watch({ page, demo }, look) {
  await demo.seek(0);
  await demo.call((element) => element.play());
  while (await demo.call((element) => element.playing)) {
    await page.clock.runFor(500);
    await look(await page.evaluate(inSight));
  }
}

async function openWithClock({ page, demo, dist }) {
  await page.clock.install();
  await demo.open(dist);
  await page.clock.pauseAt(Date.now() + 60_000);
}

for (const example of ['With a pit', 'No pit']) {
  browserTest(`“${example}” never shows over ${MOST_WORDS} words, or text under 14 px`, async (test) => {
    const { page, demo } = test;
    await openWithClock(test);
    await demo.button(example).click();
    await page.mouse.move(0, 0);
    const counts = [];
    const look = (pieces) => {
      counts.push(wordsOf(pieces).length);
      assert.ok(counts.at(-1) <= MOST_WORDS, `${counts.at(-1)}: ${wordsOf(pieces).join(' ')}`);
      assert.deepEqual(
        pieces.filter(({ size }) => size < 13.99),
        [],
      );
    };
    await watch(test, look);
    assert.ok(counts.length > 60 && Math.min(...counts) > 100, String(counts));
    assert.equal(await demo.find('.picture > .hint:visible').count(), 1);

    // At rest all the rivals show, and any drop is told in full.
    await page.clock.runFor(10_000);
    assert.equal(await demo.find('.picture > .hint:visible').count(), 0);
    for (const episode of [0, 3, 68, 100, 132, 160, 175, 219, 400, 437, 800, 2086, 2500, 3000]) {
      await demo.seek(episode);
      look(await page.evaluate(inSight));
    }
  });
}

browserTest(
  'on a phone of 390×664 the whole first screen is in sight, and no line is cut',
  async (test) => {
    await openWithClock(test);
    const shown = new Set();
    await watch(test, async (pieces) => {
      assert.deepEqual(
        pieces.filter(({ bottom }) => bottom > 664),
        [],
      );
      assert.ok(pieces.some(({ text }) => text === 'Averages'));
      const [picture, sentence] = await Promise.all(
        ['.picture:visible', '.narration'].map((part) => test.demo.find(part).boundingBox()),
      );
      assert.ok(picture.y + picture.height <= sentence.y);
      shown.add(await test.demo.find('.picture:visible').getAttribute('data-panel'));
    });
    assert.equal(shown.size, 3);
  },
  { viewport: { width: 390, height: 664 } },
);

browserTest(
  'in a large window the pictures and their words grow, and still answer a pointer',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 219);
    const [grid, chart] = await Promise.all(['grid', 'curves'].map((name) => demo.canvas(name).boundingBox()));
    assert.ok(chart.x + chart.width - grid.x >= 1500);
    const pieces = await page.evaluate(inSight);
    assert.ok(pieces.every(({ size, bottom }) => size > 18 && bottom < 950));
    await page.mouse.click(grid.x + 0.5 * grid.width, grid.y + 0.7 * grid.width);
    await demo.sees('(2,0), move 3');
  },
  { viewport: { width: 1920, height: 950 } },
);
