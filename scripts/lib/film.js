// Records docs/opening.gif and www/preview.png from dist/. The page's clock is stepped, so every run gives the same frames.

import { writeFileSync } from 'node:fs';
import gifenc from 'gifenc';
import UPNG from 'upng-js';
import { serve, staticFile } from '../../tests/browser/server.js';
import { launchChromium } from './chromium.js';

const [FRAME_MILLISECONDS, ENDING_MILLISECONDS] = [100, 7000];
/** The index of no colour, which leaves a pixel as it was. The palette has all the others. */
const CLEAR = 255;
/** The walk that the preview shows: a drop that changes the route. */
const PREVIEW_WALK = 219;

const [browser, server] = [await launchChromium(), await serve((path) => staticFile('dist', path))];
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
await page.clock.install();
await page.goto(server.url);
const demo = page.locator('proto-mdp');
await demo.evaluate((element) => globalThis.customElements.whenDefined('proto-mdp').then(() => element.ready));
const clip = await demo.boundingBox();

async function shoot() {
  const image = UPNG.decode(await page.screenshot({ clip, animations: 'disabled' }));
  return { width: image.width, height: image.height, pixels: new Uint32Array(UPNG.toRGBA8(image)[0]) };
}

/** @param {number} pixel */
const channels = (pixel) => [0, 8, 16].map((shift) => (pixel >> shift) & 255);

/**
 * The commonest colours of some frames, exactly, and each pixel's nearest among them. The encoder's
 * own quantiser works in 16 bits, which turns the pale fills grey.
 * @param {{ pixels: Uint32Array }[]} frames
 */
function paletteOf(frames) {
  const seen = new Map();
  for (const { pixels } of frames) for (const pixel of pixels) seen.set(pixel, (seen.get(pixel) ?? 0) + 1);
  const ranked = [...seen].sort((a, b) => b[1] - a[1]);
  const colours = ranked.slice(0, CLEAR).map(([pixel]) => channels(pixel));
  const nearest = new Map();
  /** @param {number} pixel */
  const indexOf = (pixel) => {
    if (!nearest.has(pixel)) nearest.set(pixel, gifenc.nearestColorIndex(colours, channels(pixel)));
    return nearest.get(pixel);
  };
  return { colours, indexOf };
}

await demo.evaluate((element, walk) => element.seek(walk), PREVIEW_WALK);
const { width, height, pixels } = await shoot();
writeFileSync('www/preview.png', Buffer.from(UPNG.encode([pixels.buffer], width, height, 0)));

await demo.evaluate((element) => element.seek(Infinity));
const ending = await shoot();
await demo.evaluate((element) => element.seek(0));
await page.clock.pauseAt(Date.now() + 60_000);
await demo.evaluate((element) => element.play());
await page.clock.runFor(FRAME_MILLISECONDS);

const [gif, { colours, indexOf }] = [gifenc.GIFEncoder(), paletteOf([{ pixels }, ending, await shoot()])];
/** @type {Uint8Array | undefined} */
let last;
/** @type {(shot: { pixels: Uint32Array }, delay: number) => void} */
const add = (shot, delay) => {
  const frame = Uint8Array.from(shot.pixels, indexOf);
  const changed = frame.map((colour, at) => (colour === last?.[at] ? CLEAR : colour));
  const palette = last ? undefined : [...colours, [0, 0, 0]];
  gif.writeFrame(changed, width, height, { palette, delay, transparent: true, transparentIndex: CLEAR, dispose: 1 });
  last = frame;
};
while (await demo.evaluate((element) => element.playing)) {
  add(await shoot(), FRAME_MILLISECONDS);
  await page.clock.runFor(FRAME_MILLISECONDS);
}
add(ending, ENDING_MILLISECONDS);
gif.finish();
writeFileSync('docs/opening.gif', gif.bytes());
await browser.close();
server.close();
