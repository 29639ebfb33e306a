/** @import { Files, FullScenario } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import { messageOf, refusalOf } from '../../engine/errors.js';
import { checkSize, surveyColumns } from '../../engine/wasm.js';
import { button, h } from '../../ui/dom.js';
import { labelled, parseNumber, problemLine, row } from '../../ui/form.js';
import { openScenario, readFile, topOf } from '../../ui/files.js';
import { reactive, watch } from '../../ui/reactive.js';
import { inPlainWords } from '../../ui/refusals.js';
import { columnPicker } from './column-picker.js';
import { filePicker } from './file-picker.js';

/** @type {Record<string, string>} */
const LABELS = { 'world.horizon': 'Horizon', 'world.discount': 'Discount', 'world.start': 'Start state' };

/** @param {unknown} error */
function tell(error) {
  const { field, reason = '' } = refusalOf(error);
  return field && LABELS[field] ? `${LABELS[field]}: ${inPlainWords(reason, field)}` : messageOf(error);
}

/**
 * The form that makes the reader's files the element's scenario. With no file of models chosen, it
 * changes the table that is on screen.
 * @param {Demo} demo
 * @param {string} example The text of the example's models, whose start is no use to the reader's own.
 * @param {() => void} loaded
 */
export function tableForm(demo, example, loaded) {
  const problem = problemLine();
  const columns = modelColumns();
  const pickers = {
    models: filePicker('Models', {
      changed: ([first]) => (columns.read(first), chose('models', first && isOnExample() ? ['start'] : [])),
      multiple: true,
    }),
    initial: filePicker('Start distribution (optional)', { changed: () => chose('initial', ['start']) }),
    truth: filePicker('True model (optional, for simulation only)', { changed: () => chose('truth', []) }),
  };
  const horizon = h('input', { type: 'text', value: '10' });
  const discount = h('input', { type: 'text', placeholder: 'none' });
  const start = h('input', {
    type: 'text',
    placeholder: 'lowest id',
    title: 'By default, the lowest id that has rows',
    oninput: () => chose('start', ['initial']),
  });
  const waiting = h('span', { class: 'muted', role: 'status', hidden: true }, 'Not in use yet.');
  for (const field of [horizon, discount]) field.oninput = () => (waiting.hidden = false);
  const isOnExample = () => /** @type {{ text?: string } | undefined} */ (table()?.models)?.text === example;
  /** The parts that the form has from the table on screen, and not from the reader. @type {Set<string>} */
  const inherited = new Set();

  /**
   * @param {string} part
   * @param {('start' | 'initial')[]} outdated Parts to clear, unless the reader gave them too.
   */
  function chose(part, outdated) {
    inherited.delete(part);
    waiting.hidden = false;
    for (const other of outdated.filter((other) => inherited.delete(other))) {
      if (other === 'start') start.value = '';
      else pickers[other].show();
    }
  }

  // Keeps the fields in step with a table that was loaded some other way.
  watch(
    () => demo.store.scenario.world,
    (world) => {
      if (world.kind !== 'table') return;
      horizon.value = String(world.horizon);
      discount.value = world.discount === 1 ? '' : String(world.discount);
    },
  );

  const table = ({ world } = demo.store.scenario) => (world.kind === 'table' ? world : undefined);
  watch(
    () => table() && String(table()?.start ?? ''),
    (id) => id !== undefined && id !== start.value.trim() && ((start.value = id), inherited.add('start')),
  );
  const documents = {
    initial: () => table()?.initial,
    truth: ({ truth } = demo.store.scenario) => ('file' in truth ? truth.file : undefined),
  };
  for (const part of /** @type {const} */ (['initial', 'truth'])) {
    watch(documents[part], (document) => {
      const { name = '', text = '' } = typeof document === 'object' ? (document ?? {}) : {};
      if (name === (pickers[part].files()[0]?.name ?? '')) return;
      pickers[part].show(...(name ? [new File([text], name)] : []));
      inherited.add(part);
    });
  }

  /** @param {() => Promise<unknown>} load */
  const attempt = (load) => problem.attempt(() => load().then(loaded), tell);

  async function loadFiles() {
    const bytes = pickers.models.files().reduce((sum, { size }) => sum + size, 0);
    if (pickers.models.files().length > 1) checkSize('the list of models', bytes, false);
    /** @type {Files} */
    const files = new Map();
    /** @param {keyof typeof pickers} part Two files may share a name, so each one's path has its part and index. */
    const pathsOf = (part) =>
      Promise.all(
        pickers[part].files().map(async (file, place) => {
          const path = `${part}/${place}/${file.name}`;
          files.set(path, await readFile(file, false));
          return path;
        }),
      );
    const [paths, [initial], [truth]] = await Promise.all([pathsOf('models'), pathsOf('initial'), pathsOf('truth')]);
    const models = paths.length > 1 ? paths : paths[0];
    const shown = demo.store.scenario;
    if (!models && shown.world.kind !== 'table') throw new Error('Choose a CSV file of models first.');
    const world = {
      ...(models ? { kind: 'table', models, columns: columns.chosen() } : shown.world),
      initial,
      start: start.value.trim() || undefined,
      horizon: parseNumber(horizon.value, true),
      discount: discount.value.trim() ? parseNumber(discount.value) : undefined,
    };
    const keptTruth = models || shown.truth.kind === 'outside' ? undefined : shown.truth;
    const scenario = { ...shown, world, truth: truth ? { kind: 'outside', file: truth } : keptTruth };
    await demo.edits.load(/** @type {FullScenario} */ (scenario), { files, view: { node: null } });
    waiting.hidden = true;
  }

  const element = h(
    // Not a form, which a sandbox without `allow-forms` would never submit.
    'div',
    { class: 'drop', onkeydown: (event) => isEnterInField(event) && attempt(loadFiles) },
    h('h3', {}, 'Your models'),
    h(
      'p',
      { class: 'muted' },
      'Drop a CSV file here, or choose it. Nothing is uploaded. It has a row for each transition of each model: ',
      h('code', {}, 'idstatefrom, idaction, idstateto, idoutcome, probability, reward'),
      ', where idoutcome names the model. Or choose one file for each model. A start distribution has ',
      h('code', {}, 'idstate, probability'),
      '.',
    ),
    row(Object.values(pickers).map(({ element }) => element)),
    columns.element,
    row(
      labelled('Horizon', horizon),
      labelled('Discount', discount),
      labelled('Start state', start),
      button('Use these models', () => attempt(loadFiles), { class: 'primary' }),
      waiting,
    ),
    problem.element,
  );

  return {
    element,
    focus: () => pickers.models.input.focus(),

    /** What a file can be dropped on, the innermost first. */
    boxes: {
      models: pickers.models.element,
      initial: pickers.initial.element,
      truth: pickers.truth.element,
      form: element,
    },

    /** @param {import('./dropped.js').Parts} parts */
    take({ scenario, ...parts }) {
      if (scenario) attempt(() => openScenario(demo, scenario));
      for (const [part, picker] of Object.entries(pickers)) if (parts[part]) picker.choose(...parts[part]);
    },
  };
}

/** @param {KeyboardEvent} event */
function isEnterInField({ key, isComposing, target }) {
  return key === 'Enter' && !isComposing && /** @type {Element} */ (target).matches('[type=text]');
}

/** The column picker for the models, which surveys the start of their first file. */
function modelColumns() {
  const file = reactive({ name: '', top: new Uint8Array() });
  const picker = columnPicker((chosen) => surveyColumns(file.name, file.top, JSON.stringify(chosen)));
  /** @type {File | undefined} */
  let latest;
  return {
    ...picker,

    /** @param {File} [first] Nothing once it is cleared. */
    async read(first) {
      [latest, file.top] = [first, new Uint8Array()];
      picker.reset();
      const top = first && (await topOf(first));
      if (first && top && first === latest) [file.name, file.top] = [first.name, top];
    },
  };
}
