/** @import { Engine } from '../core/engine.js' */
/** @import { App } from '../element/app.js' */
import { breathe } from '../core/service.js';
import { button, h } from '../element/dom.js';
import { SHORTCUTS } from '../element/keys.js';
import { Form, row } from './fields.js';
import { csvBlob, downloads, jsonBlob, pngBlob, svgBlob } from './files.js';
import { dialog } from './frames.js';

/** @type {Record<string, string>} */
const KEY_NAMES = { ' ': 'Space', ArrowRight: '→', ArrowLeft: '←', Escape: 'Esc' };

/** @param {App} app */
export function open(app) {
  const { player } = app;
  const form = new Form();
  /** @type {(text: string, name: 'occupancy' | 'tables') => HTMLElement} */
  const flag = (text, name) =>
    form.flag(text, { get: () => player.view[name], set: (isOn) => player.look({ [name]: isOn }) });
  /** @type {<Method extends 'figure' | 'policyCsv'>(method: Method) => Promise<ReturnType<Engine[Method]>>} */
  const ask = (method) => app.workbench.deepen().then(() => /** @type {any} */ (player).ask(method));
  const fullscreen = () => {
    box.close();
    app.attempt(app.toggleFullscreen());
  };
  const shortcuts = SHORTCUTS.filter(({ needs }) => app.offers(needs)).map(({ keys, does }) =>
    h(
      'div',
      {},
      h(
        'dt',
        {},
        keys.map((key) => h('kbd', {}, KEY_NAMES[key] ?? key.toUpperCase())),
      ),
      h('dd', {}, does),
    ),
  );
  const box = dialog(
    app,
    'More',
    row(
      document.fullscreenEnabled &&
        button(app.host.matches(':fullscreen') ? 'Leave fullscreen' : 'Fullscreen', fullscreen),
      flag('Shade where the policy goes', 'occupancy'),
      flag('Show the pictures as tables', 'tables'),
    ),
    h('h3', {}, 'Download'),
    downloads('this run', [
      ['Curves, SVG', () => 'curves.svg', async () => svgBlob(await ask('figure'), player.scenario)],
      ['Curves, PNG', () => 'curves.png', async () => pngBlob(await ask('figure'))],
      ['Curves, CSV', () => 'curves.csv', () => curvesCsv(app)],
      ['Policy, CSV', () => 'policy.csv', async () => csvBlob(await ask('policyCsv'))],
      ['Scenario', () => 'scenario.json', () => jsonBlob(player.scenario)],
    ]),
    h('h3', {}, 'Keyboard'),
    h('dl', { class: 'shortcuts' }, shortcuts),
  );
}

/** @param {App} app */
async function curvesCsv({ player, transport, workbench }) {
  transport.pause();
  await workbench.deepen();
  const { scenario, place } = player;
  const parts = [];
  for (const agent of scenario.agents) {
    for (let first = 1; first === 1 || first <= place.finished; await breathe()) {
      if (player.scenario !== scenario || player.place !== place)
        throw new Error('The run moved on, so its file was not made.');
      /** @type {{ csv: string, next: number }} */
      const { csv, next } = await player.ask('curveRows', agent, first, parts.length === 0);
      parts.push(new Blob([csv]));
      first = next;
    }
  }
  return new Blob(parts, { type: 'text/csv' });
}
