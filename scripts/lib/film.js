// Records docs/opening.gif and www/preview.png from dist/. The page's clock is stepped, so every run gives the same frames.

import { writeFileSync } from 'node:fs';
import gifenc from 'gifenc';
import UPNG from 'upng-js';
import { serve, staticFile } from '../../tests/browser/server.js';
import { launchChromium } from './chromium.js';

const { GIFEncoder, applyPalette, quantize } = gifenc;
const [SECONDS, FRAME_MILLISECONDS, COLOURS] = [19, 100, 127];
/** The walk that the preview shows: a drop that turns an arrow. */
const PREVIEW_WALK = 309;

const [browser, server] = [await launchChromium(), await serve((path) => staticFile('dist', path))];
const page = await browser.newPage({ viewport: { width: 1264, height: 720 } });
await page.clock.install();
await page.goto(server.url);
const demo = page.locator('proto-mdp');
await demo.evaluate((element) => globalThis.customElements.whenDefined('proto-mdp').then(() => element.ready));

async function shoot() {
  const image = UPNG.decode(await page.screenshot({ clip: await demo.boundingBox() }));
  return { ...image, pixels: new Uint8Array(UPNG.toRGBA8(image)[0]) };
}

/** @type {(pixels: Uint8Array, count: number) => number[][]} Quantising alone would merge the pale fills. */
function commonest(pixels, count) {
  const seen = new Map();
  for (const colour of new Uint32Array(pixels.buffer)) seen.set(colour, (seen.get(colour) ?? 0) + 1);
  const ranked = [...seen].sort((a, b) => b[1] - a[1]).slice(0, count);
  return ranked.map(([colour]) => [0, 8, 16].map((shift) => (colour >> shift) & 255));
}

await demo.evaluate((element, walk) => element.seek(walk), PREVIEW_WALK);
const { width, height, pixels } = await shoot();
writeFileSync('www/preview.png', Buffer.from(UPNG.encode([pixels.buffer], width, height, 32)));

await demo.evaluate((element) => element.seek(0));
await page.clock.pauseAt(Date.now() + 60_000);
await demo.evaluate((element) => element.play());
const [gif, palette] = [GIFEncoder(), [...commonest(pixels, 32), ...quantize(pixels, COLOURS - 32)]];
let last;
for (let time = 0; time < 1000 * SECONDS; time += FRAME_MILLISECONDS) {
  const frame = applyPalette((await shoot()).pixels, palette);
  // What has not changed is left clear, which is most of each frame.
  const changed = frame.map((colour, at) => (colour === last?.[at] ? palette.length : colour));
  const clear = { transparent: true, transparentIndex: palette.length, dispose: 1 };
  gif.writeFrame(changed, width, height, {
    palette: last ? undefined : [...palette, [0, 0, 0]],
    delay: FRAME_MILLISECONDS,
    ...clear,
  });
  last = frame;
  await page.clock.runFor(FRAME_MILLISECONDS);
}
gif.finish();
writeFileSync('docs/opening.gif', gif.bytes());
await browser.close();
server.close();
