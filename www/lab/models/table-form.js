/** @import { FullScenario } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { h } from '../../ui/dom.js';
import { labelled, parseNumber, problemLine, row } from '../../ui/form.js';
import { openScenario, readFile } from '../../ui/files.js';
import { watch } from '../../ui/reactive.js';
import { columnPicker } from './column-picker.js';
import { filePicker } from './file-picker.js';

/**
 * The form that makes the reader's files the element's scenario. With no file of models chosen, it
 * changes the table that is on screen.
 * @param {Demo} demo
 * @param {() => void} loaded
 */
export function tableForm(demo, loaded) {
  const problem = problemLine();
  const columns = columnPicker();
  const pickers = {
    models: filePicker('Models', columns.read),
    initial: filePicker('Start distribution (optional)'),
    truth: filePicker('True model (optional, for simulation only)'),
  };
  const horizon = h('input', { type: 'text', value: '10' });
  const discount = h('input', { type: 'text', placeholder: 'none' });
  const start = h('input', {
    type: 'text',
    placeholder: 'lowest id',
    title: 'By default, the lowest id that has rows',
  });

  // A table may come from elsewhere.
  watch(
    () => demo.store.scenario.world,
    (world) => {
      if (world.kind !== 'table') return;
      horizon.value = String(world.horizon);
      discount.value = world.discount === 1 ? '' : String(world.discount);
    },
  );

  /** @param {() => Promise<unknown>} load */
  const attempt = (load) => problem.attempt(() => load().then(loaded));

  async function loadFiles() {
    /** @type {Map<string, File>} */
    const files = new Map();
    // Two files may share a name, so each one's path starts with its part.
    const [models, initial, truth] = Object.entries(pickers).map(([part, picker]) => {
      const file = picker.file();
      if (file) files.set(`${part}/${file.name}`, file);
      return file && `${part}/${file.name}`;
    });
    const shown = demo.store.scenario;
    if (!models && shown.world.kind !== 'table') throw new Error('Choose a CSV file of models first.');
    const from = start.value.trim() || undefined;
    const world = {
      ...(models ? { kind: 'table', models, columns: columns.chosen() } : shown.world),
      ...((initial || from) && { initial, start: from }),
      horizon: parseNumber(horizon.value, true),
      discount: discount.value.trim() ? parseNumber(discount.value) : undefined,
    };
    const keptTruth = models ? undefined : shown.truth;
    const scenario = { ...shown, world, truth: truth ? { kind: 'outside', file: truth } : keptTruth };
    await demo.edits.load(/** @type {FullScenario} */ (scenario), {
      fetchFile: (path) => readFile(/** @type {File} */ (files.get(path)), false),
      view: { node: null },
    });
  }

  const element = h(
    'form',
    { class: 'drop', onsubmit: (event) => (event.preventDefault(), attempt(loadFiles)) },
    h('h3', {}, 'Your models'),
    h(
      'p',
      { class: 'muted' },
      'Drop a CSV file here, or choose it. Nothing is uploaded. It has a row for each transition of each model: ',
      h('code', {}, 'idstatefrom, idaction, idstateto, idoutcome, probability, reward'),
      ', where idoutcome names the model. A start distribution has ',
      h('code', {}, 'idstate, probability'),
      '.',
    ),
    row(Object.values(pickers).map(({ element }) => element)),
    columns.element,
    row(
      labelled('Horizon', horizon),
      labelled('Discount', discount),
      labelled('Start state', start),
      h('button', { class: 'primary' }, 'Use these models'),
    ),
    problem.element,
  );

  return {
    element,
    focus: () => pickers.models.input.focus(),

    /**
     * Takes dropped files: into the picker that one was aimed at, or else by their names.
     * @param {File[]} files
     * @param {EventTarget[]} targets
     */
    take(files, targets) {
      if (files.some(({ name }) => /\.json$/i.test(name))) return void attempt(() => openScenario(demo, files));
      const aimedAt = Object.values(pickers).find(({ element }) => files.length === 1 && targets.includes(element));
      for (const file of files) {
        const part = /initial|start/i.test(file.name) ? 'initial' : /true|truth/i.test(file.name) ? 'truth' : 'models';
        (aimedAt ?? pickers[part]).choose(file);
      }
    },
  };
}
