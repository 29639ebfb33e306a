import { ProtoMdp } from './element/element.js';

if (globalThis.customElements && !customElements.get('proto-mdp')) customElements.define('proto-mdp', ProtoMdp);

export { ProtoMdp };
