// An iframe cannot size itself, so Share measures an element at each width and writes the result as CSS.

const [NARROWEST, WIDEST] = [240, 1280];
const STRIDE = 40;
/** The width where the player's phone layout ends. The next layout is tallest there, which a stride could miss. */
const COLUMN = 588;
/** Heights this close share one step. */
const TOLERANCE = 60;
/** Room for a longer sentence. For wider fonts, embed.js also trims the pictures. */
const SPARE = 40;

/**
 * An iframe that is as tall as an element, at every width.
 * @param {string} attributes The iframe's, as HTML.
 * @param {HTMLElement} root The element's.
 * @param {(model: HTMLElement) => void} adapt Makes a copy of the root look as it will in the iframe.
 */
export function fittedFrame(attributes, root, adapt) {
  const style = `display:block;width:100%;border:0;height:${steppedHeight(root, adapt)}`;
  // The outer box gives it a width in a flex or grid parent, and the inner one lets its height follow that.
  return (
    `<div style="display:grid;grid-template-columns:minmax(${NARROWEST}px,${WIDEST}px);justify-content:center"><div style="container-type:inline-size">` +
    `<iframe ${attributes} height="720" style="${style}"></iframe></div></div>`
  );
}

/** @type {(root: HTMLElement, adapt: (model: HTMLElement) => void) => string} It steps with its container's width. */
function steppedHeight(root, adapt) {
  const model = standIn(root);
  adapt(model);
  root.after(model);
  const steps = findSteps((width) => {
    model.style.width = `${width}px`;
    return model.offsetHeight;
  });
  model.remove();
  const terms = steps.map(({ from, most }, index) => {
    if (index === 0) return `${most + SPARE}px`;
    const change = most - steps[index - 1].most;
    return `${change < 0 ? '-' : '+'} clamp(0px, (100cqi - ${from - 0.1}px) * 99999, ${Math.abs(change)}px)`;
  });
  return `calc(${terms.join(' ')})`;
}

/** An unseen copy, without the host page's styling. @param {HTMLElement} root */
function standIn(root) {
  const model = /** @type {HTMLElement} */ (root.cloneNode(true));
  model.style.cssText = 'position:fixed;top:0;visibility:hidden;min-height:0';
  for (const name of ['height', 'font']) model.style.setProperty(`--proto-mdp-${name}`, 'initial');
  // A copied radio button would uncheck the real one.
  for (const input of model.querySelectorAll('input')) input.name = '';
  return model;
}

/** @param {(width: number) => number} measure Gives the height at a width. */
function findSteps(measure) {
  const first = measure(NARROWEST);
  const steps = [{ from: NARROWEST, least: first, most: first }];
  for (let width = NARROWEST, stride = STRIDE; width < WIDEST;) {
    const step = steps[steps.length - 1];
    const next = Math.min(width + stride, width < COLUMN ? COLUMN : WIDEST);
    const height = measure(next);
    const [least, most] = [Math.min(step.least, height), Math.max(step.most, height)];
    const fits = most - least <= TOLERANCE;
    if (fits) [step.least, step.most, width] = [least, most, next];
    // Closes in on the width where the layout changes.
    else if (stride > 1) stride = Math.ceil(stride / 2);
    else {
      steps.push({ from: next, least: height, most: height });
      [width, stride] = [next, STRIDE];
    }
  }
  return steps;
}
