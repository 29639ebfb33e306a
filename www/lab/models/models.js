// Your own models: first what to do, and then how fast each learner would find out.

/** @import { Section } from '../../types/internal.js' */
/** @import { FullScenario } from '../../types/scenario.js' */
/** @import { Demo } from '../../element/demo.js' */
import exampleModels from '../../../examples/illustrative-screening.csv';
import exampleFile from '../../../examples/illustrative-screening.json' with { type: 'json' };
import { button, counted, h, prefersStillness, setAttributes } from '../../ui/dom.js';
import { problemLine, row } from '../../ui/form.js';
import { csvBlob, downloads } from '../../ui/files.js';
import { section } from '../../ui/boxes.js';
import { watch } from '../../ui/reactive.js';
import { adviceView } from './advice.js';
import { Consultation } from './consultation.js';
import css from './models.css';
import { sortDropped } from './dropped.js';
import { tableForm } from './table-form.js';

const EXAMPLE = /** @type {FullScenario} */ ({
  ...exampleFile,
  world: { ...exampleFile.world, models: { name: exampleFile.world.models, text: exampleModels } },
});

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  const { store } = demo;
  const consultation = new Consultation(store, signal);
  const advice = adviceView(demo.shell, consultation);
  const form = tableForm(demo, exampleModels, () => question.scrollIntoView({ block: 'nearest' }));
  const invented = h(
    'div',
    { class: 'row example' },
    h('p', {}, 'An example, with invented numbers: three models of how fast a disease develops. Screen, or wait?'),
    button('Bring your own', form.focus, { class: 'small' }),
    downloads('Download the example', [['Its CSV', () => exampleFile.world.models, () => csvBlob(exampleModels)]]),
  );
  const question = h('div', {}, h('h3', {}, 'What should I do?'), invented, advice.top);

  /** While no table is on screen, the example stands in. */
  const asked = ({ world, delta } = store.scenario) => ({
    world: world.kind === 'table' ? world : EXAMPLE.world,
    delta,
  });
  let last = asked();
  // While the section is closed the value stays the same, so nothing is recomputed.
  watch(
    () => (last = store.view.section === 'models' ? asked() : last),
    (scenario) => {
      const { models } = /** @type {{ models?: { text?: string } }} */ (scenario.world);
      invented.hidden = models?.text !== exampleModels;
      consultation.log.fit(!invented.hidden);
      consultation.consult(scenario);
    },
  );

  const element = section(
    demo,
    'models',
    'Your own models',
    h('div', { class: 'consultation' }, question, advice.rest, h('div', {}, consultation.log.element, form.element)),
    simulation(demo),
  );
  demo.shell.addStyles(css);
  element.addEventListener('dragover', (event) => event.preventDefault());
  element.addEventListener('drop', (event) => {
    const [files, targets] = [[...(event.dataTransfer?.files ?? [])], event.composedPath()];
    if (!files.length) return;
    event.preventDefault();
    const boxes = { ...form.boxes, log: consultation.log.element };
    const aimedAt = Object.entries(boxes).find(([, box]) => files.length === 1 && targets.includes(box))?.[0];
    demo.shell.attempt(async () => {
      const { log, ...parts } = await sortDropped(files, aimedAt);
      if (log) consultation.log.choose(log[0]);
      form.take(parts);
      const unused = log?.slice(1).map(({ name }) => name);
      if (unused?.length)
        throw new Error(`One log file counts at a time. Left out: ${unused.join(', ')}. Paste their rows to add them.`);
    });
  });
  return { element };
}

/** @param {Demo} demo */
function simulation({ shell, store, run, edits, playback }) {
  const problem = problemLine();
  const isTable = () => store.scenario.world.kind === 'table';
  const label = () => (isTable() ? 'Watch the simulation' : 'Run the screening example');
  const simulate = button(label, () =>
    problem.attempt(async () => {
      if (!isTable()) await edits.load(EXAMPLE, { view: { node: null } });
      shell.root.scrollIntoView({ block: 'start' });
      if (!prefersStillness()) playback.play();
    }),
  );
  const exports = downloads('Download what is on screen', [
    ['The simulated policy, CSV', () => 'policy.csv', async () => csvBlob(await run.ask('policyCsv'))],
    [
      () => `The ${store.scenario.world.kind} as models, CSV`,
      () => 'models.csv',
      async () => csvBlob(await run.ask('modelsCsv')),
    ],
  ]);
  setAttributes(exports.children[1], { hidden: isTable });
  const describe = () => {
    const { world } = store.scenario;
    const [first, ...more] = world.kind === 'table' ? [world.models].flat() : [];
    const name = typeof first === 'object' ? first.name + (more.length ? ` and ${more.length} more` : '') : '';
    const { prototypes, depth, truth } = store.facts;
    const size = `${counted(prototypes.length, 'model')}, ${counted(depth, 'move')} a walk`;
    const table = `${name}: ${size}. Its assumed truth is ${truth}, so what its learners do is not advice`;
    return `The simulation above runs on ${isTable() ? table : `the ${world.kind}`}.`;
  };
  const heading = h('h3', {}, 'How fast would each learner find out?');
  return [heading, h('p', {}, describe), row(simulate, exports), problem.element];
}
