import { ProtoFigure } from './article/element.js';

ProtoFigure.define('proto-figure');

export { ProtoFigure };
