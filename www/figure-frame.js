// figure.html: the query gives the figure's name and theme, and the rest of it is the figure's state.

import './figure.js';

const figure = /** @type {HTMLElement} */ (document.querySelector('proto-figure'));
figure.toggleAttribute('fill', true);
const query = new URLSearchParams(location.search);
for (const name of ['name', 'theme']) {
  figure.setAttribute(name, query.get(name) ?? '');
  query.delete(name);
}
figure.setAttribute('state', String(query));
