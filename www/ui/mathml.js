// Formulas, from the notation of `Block::Formula` in crates/text/src/report.rs.

import { setAttributes } from './dom.js';

const NAMESPACE = 'http://www.w3.org/1998/Math/MathML';

/**
 * @param {string} tag
 * @param {...(Node | string)} children
 */
function m(tag, ...children) {
  const element = document.createElementNS(NAMESPACE, tag);
  element.append(...children);
  return element;
}

/**
 * A formula as several pieces, since one `<math>` cannot wrap on a narrow screen.
 * @param {string} formula
 */
export function renderFormula(formula) {
  const pieces = [m('math')];
  // It does not break inside brackets, or in a clause after a semicolon.
  let depth = 0;
  for (const node of row(formula.split(' ').filter(Boolean))) {
    const text = node.textContent ?? '';
    depth += Number(/^[([;]$/.test(text)) - Number(/^[)\]]$/.test(text));
    if (depth === 0 && /^[=+≤≥>,]$|^versus$/.test(text)) {
      node.setAttribute('form', 'infix');
      pieces.push(m('math'));
    }
    pieces[pieces.length - 1].append(node);
    if (/^[;⇒]$/.test(text)) pieces.push(m('math'));
  }
  for (const piece of pieces) piece.setAttribute('displaystyle', 'true');
  return pieces;
}

/**
 * Takes tokens up to the brace that closes this row.
 * @param {string[]} tokens
 * @returns {Element[]}
 */
function row(tokens) {
  const nodes = [];
  for (let token; (token = tokens.shift()) && !token.startsWith('}');) {
    if (token === 'sqrt{') nodes.push(m('msqrt', ...row(tokens)));
    else if (token === 'frac{') nodes.push(m('mfrac', m('mrow', ...row(tokens)), m('mrow', ...row(tokens))));
    else nodes.push(scripted(token));
  }
  return nodes;
}

/** @param {string} token */
function scripted(token) {
  const [, base, mark, script] = token.match(/^(.+?)([_^])(.+)$/) ?? [];
  if (!mark) return atom(token);
  const small = m('mrow', ...script.split(/([∈≠,+])/).map(scripted));
  const scripts = m(mark === '_' ? 'msub' : 'msup', atom(base), small);
  // As after any operator's name, what follows stands a little apart.
  return /^(arg)?m(ax|in)$/.test(base) ? m('mrow', scripts, setAttributes(m('mspace'), { width: '0.25em' })) : scripts;
}

/** @param {string} token */
function atom(token) {
  if (token === 'P̂') return setAttributes(m('mover', m('mi', 'P'), m('mo', '^')), { accent: 'true' });
  if (token === 'versus') return setAttributes(m('mo', token), { lspace: '1em', rspace: '1em' });
  if (token === ';') return setAttributes(m('mo', token), { rspace: '0.8em' });
  if (token === '∑') return setAttributes(m('mo', token), { largeop: 'false' });
  if (/^−?[\d∞½]/.test(token)) return m('mn', token);
  if (/^\p{L}′$/u.test(token)) return m('mrow', m('mi', token[0]), m('mi', '′'));
  if (/^\p{L}/u.test(token)) return m('mi', token);
  const isFence = '()[]|‖'.includes(token);
  return setAttributes(m('mo', token), isFence ? { stretchy: 'false', lspace: '0.05em', rspace: '0.05em' } : {});
}
