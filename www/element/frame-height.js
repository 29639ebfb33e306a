// An iframe cannot size itself, so Share measures the demo at each width and writes the result as CSS.

export const [NARROWEST, WIDEST] = [240, 1280];
const STRIDE = 40;
/** The width where the phone layout ends. The next layout is tallest there, which a stride could miss. */
const COLUMN = 588;
/** Heights this close share one step. */
const TOLERANCE = 60;
/** Room for a longer sentence. For wider fonts, embed.js also trims the pictures. */
const SPARE = 40;

/**
 * A height that steps with the width of the nearest size container.
 * @param {HTMLElement} root
 * @param {string[]} panels The panels that the iframe will show.
 */
export function frameHeight(root, panels) {
  const model = standIn(root, panels);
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

/**
 * An unseen copy, as embed.html would show it.
 * @param {HTMLElement} root
 * @param {string[]} panels
 */
function standIn(root, panels) {
  const model = /** @type {HTMLElement} */ (root.cloneNode(true));
  model.style.cssText = 'position:fixed;top:0;visibility:hidden;min-height:0';
  model.style.setProperty('--_trim', '0px');
  model.toggleAttribute('data-framed', true);
  for (const name of ['height', 'font']) model.style.setProperty(`--proto-mdp-${name}`, 'initial');
  for (const part of model.querySelectorAll('[data-panel]')) {
    if (!panels.includes(part.getAttribute('data-panel') ?? '')) part.toggleAttribute('hidden', true);
  }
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
