// embed.html: the query gives the element's attributes, and the fragment is a link.

import { demo, start } from './page/start.js';
import { passWording } from './page/wording.js';

const query = new URLSearchParams(location.search);
for (const name of ['preset', 'panels', 'controls', 'measure', 'theme', 'autoplay', 'loop']) {
  if (query.has(name)) demo.setAttribute(name, query.get(name) ?? '');
}
passWording(demo);
const followLink = () => location.hash && demo.setAttribute('state', location.hash);
followLink();
addEventListener('hashchange', followLink);

/** The pixels by which the pictures may shrink, since the iframe's height was measured with other fonts. */
const TRIMS = [10, 20, 30, 40, 50, 60, 70, 80, 90];

function fitFrame() {
  const fits = (/** @type {number} */ trim) => {
    demo.style.setProperty('--_trim', `${trim}px`);
    return demo.offsetHeight <= innerHeight;
  };
  if (fits(0)) return;
  // If the iframe must scroll anyway, the pictures are not trimmed.
  if (fits(Math.max(...TRIMS))) TRIMS.some(fits);
  else fits(0);
}

if ((await start(import('./protomdp.js'))) && window !== top) {
  const fitSoon = () => requestAnimationFrame(fitFrame);
  new ResizeObserver(fitSoon).observe(demo);
  addEventListener('resize', fitSoon);
}
