// The article's figures, as a test sees them.

import assert from 'node:assert/strict';
import { eventually } from './harness.js';

/** Scrolls to a figure, and waits until it has nothing left to do. */
export async function reach(page, name) {
  const element = page.locator(`proto-figure[name="${name}"]`);
  await element.scrollIntoViewIfNeeded();
  const sentence = element.locator('.figure-sentence');
  await sentence.and(page.locator('[aria-busy=false]')).waitFor();
  return {
    element,
    canvas: element.locator('canvas').first(),
    control: (role, name) => element.getByRole(role, { name, exact: true }),
    says: (pattern) => eventually(async () => assert.match(await sentence.textContent(), pattern)),
    state: () => element.evaluate((figure) => figure.state),
  };
}

/** Taps the middle of a tile of the 5×4 grid that fills a canvas. */
export async function tapTile(canvas, x, y) {
  const { width, height } = await canvas.boundingBox();
  const cell = Math.floor(Math.min((width - 8) / 5, (height - 5) / 4));
  await canvas.tap({ position: { x: width / 2 + (x - 2) * cell, y: 5 + (3.5 - y) * cell } });
}

export const alone = (dist, query) => `${dist}figure.html?${query}`;

/** Runs in a page. */
export function isInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top >= 0 && bottom <= innerHeight + 1;
}
