// embed.html: the query gives the element's attributes, and the fragment is a link.

import { demo, start } from './page/start.js';

const query = new URLSearchParams(location.search);
for (const name of ['preset', 'panels', 'controls', 'measure', 'theme', 'autoplay']) {
  if (query.has(name)) demo.setAttribute(name, query.get(name) ?? '');
}
const followLink = () => location.hash && demo.setAttribute('state', location.hash);
followLink();
addEventListener('hashchange', followLink);
await start(import('./protomdp.js'));
