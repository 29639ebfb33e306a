// The opening's first frame as HTML and SVG, made by the element's own layout and views. It is on
// screen before any script or wasm has arrived.

import './dom.js';
import { found, replaced } from './replace.js';

/** The size that the styles give each picture in a usual window, column and phone. */
const SIZES = [
  { wide: [345, 384], column: [318, 232], phone: [366, 358] },
  { wide: [322, 384], column: [389, 232] },
  { wide: [507, 384], column: [728, 185] },
];

const STYLES = `
svg { display: block; }
svg + svg { display: none; }
@container (564px <= width < 1040px) { svg.column { display: block; } svg:has(+ .column) { display: none; } }
@container (width < 564px) { svg.phone { display: block; } svg:has(~ .phone) { display: none; } }`;

/**
 * @param {typeof import('../../build/bindings.js')} wasm
 * @param {import('../../www/engine/words.js').Words} words
 * @param {string} css The element's styles.
 * @param {string} links What the page puts in the element's slots.
 */
export async function poster(wasm, words, css, links) {
  // They import the bindings, which the build has only just written.
  const { layOut } = await import('../../www/element/layout.js');
  const { DEFAULT_VIEW, PICTURES } = await import('../../www/element/view.js');
  const speaker = { words, say: words.say, label: (id) => () => words.say(id) };

  const { examples, printColours } = wasm.builtIns();
  const colours = Uint32Array.from(printColours);
  const model = wasm.ValidScenario.ofGrid(wasm.presetJson(examples[0].name));
  const run = new wasm.Run(model, 0, words.phrasebook);
  const frame = run.frame(DEFAULT_VIEW, { playing: true, pointed: null, shown: PICTURES });
  const layout = layOut({ frame }, () => PICTURES, speaker);
  layout.bar.setLength(model.scenario().episodes);
  layout.ways.worlds.append(words.say(examples[0].title));
  layout.pictures.slice(0, PICTURES.length).forEach((picture, panel) => {
    picture.frame.innerHTML = Object.entries(SIZES[panel])
      .map(([name, size]) => themed(wasm.svg(run.picture(panel, ...size), colours, ''), name, wasm.builtIns()))
      .join('');
  });
  for (const control of layout.element.querySelectorAll('button, input, select')) control.setAttribute('inert', '');
  const root = `<div class="root" data-pictures="3">${layout.element.outerHTML}</div>`;
  const image =
    '<img src="preview.png" loading="lazy" alt="A grid with a prize and a pit, four theories of it, and a chart">';
  return `<div slot="poster"><template shadowrootmode="open"><style>${css}${STYLES}</style>${root}</template>${links}${image}</div>`;
}

/**
 * Turns a file's SVG into one that takes the page's colours and font.
 * @param {string} svg
 * @param {string} name Its class.
 * @param {import('../../build/shapes.js').BuiltIns} builtIns
 */
function themed(svg, name, { inks, printColours }) {
  const ink = (/** @type {string} */ hex) => inks[printColours.indexOf(parseInt(hex, 16))];
  const colours = new Set(found(svg, /(?<="#)[0-9A-F]{6}(?=")/g));
  return replaced(
    svg,
    [/<metadata>.*?<\/metadata>\s*/s, ''],
    ...Array.from(colours, (hex) => [new RegExp(`"#${hex}"`, 'g'), `"var(--_${ink(hex)})"`]),
    [/<rect width="100%"[^>]*>/, ''],
    [/xmlns=.*?(?=viewBox)/, `class="${name}" aria-hidden="true" preserveAspectRatio="xMidYMin" `],
    [/ font-family="[^"]*"| opacity="1"|\n/g, ''],
  );
}
