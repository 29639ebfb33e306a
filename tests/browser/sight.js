// What a reader has in sight: the page's text and the canvases' together.

/** Every piece of text in sight, with its size and box. A canvas is painted afresh to hear its own. */
export function inSight() {
  const pieces = [];
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const frame = this.canvas.getBoundingClientRect();
    const scale = (this.getTransform().a * frame.width) / this.canvas.width;
    const size = parseFloat(this.font.match(/[\d.]+px/)) * scale;
    const middle = frame.top + y * scale;
    const panel = this.canvas.closest('[data-panel]')?.dataset.panel;
    pieces.push({ text, size, panel, x: frame.left + x * scale, top: middle - size / 2, bottom: middle + size / 2 });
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

/** What is written on one of the player's pictures, joined by bars. */
export async function writing(page, panel) {
  const pieces = await page.evaluate(inSight);
  return pieces.flatMap((piece) => (piece.panel === panel ? piece.text : [])).join('|');
}

/** A point on some text of a picture. */
export async function placeOf(page, panel, text) {
  const { x, top, bottom } = (await page.evaluate(inSight)).find(
    (piece) => piece.panel === panel && piece.text === text,
  );
  return [x + 2, (top + bottom) / 2];
}

/** Plays from the start by a clock of the test's own, and looks every so often. */
export async function watch({ page, demo }, look, milliseconds = 500) {
  await demo.seek(0);
  await demo.call((element) => element.play());
  while (await demo.call((element) => element.playing)) {
    await page.clock.runFor(milliseconds);
    await look(await page.evaluate(inSight));
  }
}

export async function openWithClock({ page, demo, dist }) {
  await page.clock.install();
  await demo.open(dist);
  await page.clock.pauseAt(Date.now() + 60_000);
}
