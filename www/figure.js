import { ProtoFigure } from './article/element.js';

if (globalThis.customElements && !customElements.get('proto-figure'))
  customElements.define('proto-figure', ProtoFigure);
