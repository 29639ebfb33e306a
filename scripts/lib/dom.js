// Gives Node enough of a DOM to run the page's own layout.

import { parseHTML } from 'linkedom';

const { document, Node } = parseHTML('<html></html>');
Object.assign(globalThis, { document, Node });
