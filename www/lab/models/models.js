/** @import { Section } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import exampleModels from '../../../examples/illustrative-screening.csv';
import example from '../../../examples/illustrative-screening.json' with { type: 'json' };
import { adoptStyles, button, counted, h, prefersStillness, setText } from '../../ui/dom.js';
import css from './models.css';
import { labelled, parseNumber, problemLine, row } from '../../ui/form.js';
import { csvBlob, downloads, openScenario, readFile } from '../../ui/files.js';
import { section } from '../../ui/boxes.js';

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  adoptStyles(demo.shadow, css);
  const { run, edits, playback } = demo;
  const problem = problemLine();
  const pickers = {
    models: picker('Models'),
    initial: picker('Start distribution (optional)'),
    truth: picker('True model (optional)'),
  };
  const horizon = h('input', { type: 'text', value: '10' });
  const discount = h('input', { type: 'text', placeholder: 'none' });
  const start = h('input', { type: 'text', placeholder: 'lowest id' });

  /** @param {() => Promise<unknown>} load */
  const attempt = (load) =>
    problem.attempt(async () => {
      await load();
      run.look({ node: null });
      demo.root.scrollIntoView({ block: 'start' });
      if (!prefersStillness()) playback.play();
    });

  const loadFiles = () => {
    // Two files may share a name, so each one's path starts with its part.
    const files = new Map(
      Object.entries(pickers).flatMap(([part, { file }]) => (file() ? [[`${part}/${file()?.name}`, file()]] : [])),
    );
    const path = (/** @type {string} */ part) => [...files.keys()].find((path) => path.startsWith(part));
    const [models, truth] = [path('models'), path('truth')];
    if (!models) throw new Error('Choose a CSV file of models first.');
    return edits.load(
      {
        ...run.scenario,
        world: {
          kind: 'table',
          models,
          initial: path('initial'),
          start: start.value.trim() || undefined,
          horizon: parseNumber(horizon.value, true),
          discount: discount.value.trim() ? parseNumber(discount.value) : undefined,
        },
        truth: truth ? { kind: 'outside', file: truth } : undefined,
      },
      { fetchFile: (path) => readFile(/** @type {File} */ (files.get(path)), false) },
    );
  };
  const loadExample = () =>
    edits.load(JSON.stringify(example), { fetchFile: async () => new TextEncoder().encode(exampleModels) });

  /** @param {DragEvent} event */
  const drop = (event) => {
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.some(({ name }) => /\.json$/i.test(name))) return attempt(() => openScenario(demo, files));
    const aimedAt = Object.values(pickers).find(
      ({ element }) => files.length === 1 && event.composedPath().includes(element),
    );
    for (const file of files) {
      const guess = /initial|start/i.test(file.name)
        ? pickers.initial
        : /true|truth/i.test(file.name)
          ? pickers.truth
          : pickers.models;
      (aimedAt ?? guess).choose(file);
    }
  };

  const form = h(
    'form',
    { class: 'drop', onsubmit: (event) => (event.preventDefault(), attempt(loadFiles)) },
    h('p', { class: 'muted' }, 'Drop files here, or choose them. Nothing is uploaded.'),
    row(Object.values(pickers).map(({ element }) => element)),
    row(
      labelled('Horizon', horizon),
      labelled('Discount', discount),
      labelled('Start state', start),
      h('button', { class: 'primary' }, 'Run these models'),
    ),
    problem.element,
  );
  const exports = downloads('what is on screen', [
    ['Policy and its bound, CSV', () => 'policy.csv', async () => csvBlob(await run.ask('policyCsv'))],
    ['The grid as models, CSV', () => 'models.csv', async () => csvBlob(await run.ask('modelsCsv'))],
  ]);
  const current = h('p');
  const describe = () => {
    const { world } = run.scenario;
    const name = world.kind === 'table' && typeof world.models === 'object' ? world.models.name : 'A grid';
    setText(
      current,
      `${name}: ${counted(run.facts.prototypes.length, 'model')}, ${counted(run.facts.depth, 'move')} an episode.`,
    );
    exports.children[1].toggleAttribute('hidden', world.kind === 'table');
  };
  run.on('scenario', describe, signal);
  describe();

  const element = section(
    demo,
    'models',
    'Your own models',
    h('p', {}, 'Several models of one process go in one CSV file, with a row for each transition of each model:'),
    h('p', {}, h('code', {}, 'idstatefrom, idaction, idstateto, idoutcome, probability, reward')),
    h(
      'p',
      {},
      h('code', {}, 'idoutcome'),
      ' names the model. A start distribution has ',
      h('code', {}, 'idstate, probability'),
      '.',
    ),
    form,
    h('h3', {}, 'An example'),
    h(
      'p',
      {},
      'Three rival models of how fast a disease develops, and a choice between waiting and screening. It is illustrative: we invented the numbers.',
    ),
    row(
      button('Run the screening example', () => attempt(loadExample)),
      downloads('the example', [['Its CSV', () => example.world.models, () => csvBlob(exampleModels)]]),
    ),
    h('h3', {}, 'Take away what is on screen'),
    current,
    exports,
  );
  element.addEventListener('dragover', (event) => event.preventDefault());
  element.addEventListener('drop', drop);
  return { element };
}

/** @param {string} label */
function picker(label) {
  const input = h('input', { type: 'file' });
  const clear = button('Clear', () => choose(), { class: 'small', 'aria-label': `Clear: ${label}`, hidden: true });
  /** @param {File} [file] */
  function choose(file) {
    const transfer = new DataTransfer();
    if (file) transfer.items.add(file);
    [input.files, clear.hidden] = [transfer.files, !file];
  }
  input.addEventListener('change', () => (clear.hidden = !input.files?.length));
  return {
    element: h('div', { class: 'picker' }, labelled(label, input), clear),
    file: () => input.files?.[0],
    choose,
  };
}
