import { ProtoMdp } from './element/element.js';

ProtoMdp.define('proto-mdp');

export { ProtoMdp };
