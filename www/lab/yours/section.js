/** @import { AgentId, Section, TraceLine } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
import examples from '../../../build/example-learners.json';
import { builtIns } from '../../engine/load.js';
import { decode } from '../../engine/wasm.js';
import { PLAIN_ENGLISH, Words } from '../../engine/words.js';
import { arrival } from '../../page/arrival.js';
import { select } from '../../ui/bind.js';
import { scroller, section, showPlayer } from '../../ui/boxes.js';
import { button, counted, grouped, h, prefersStillness, setAttributes } from '../../ui/dom.js';
import { download } from '../../ui/files.js';
import { problemLine, row } from '../../ui/form.js';
import { track, watch } from '../../ui/reactive.js';
import { Report } from '../../ui/report.js';
import { CodeEditor } from './code-editor.js';
import { Draft } from './draft.js';
import { Race } from './race.js';
import { reference } from './reference.js';
import { MAX_CODE } from './script.js';
import css from './section.css';

/** @typedef {[value: string, text: string, code: string]} Start */

/** @type {Start[]} */
const EXAMPLES = [
  ['fixed-plan', 'A fixed plan', examples['fixed-plan']],
  ['thompson', 'Thompson sampling', examples.thompson],
  ['rpo-aas', 'RPO-AAS, with two blanks', examples['rpo-aas']],
];

const INVITATION =
  'Press Run, and your learner joins the race as “Yours”. ' +
  'Check against finds the first choice in which it differs from one of the paper’s.';

/** @typedef {{ demo: Demo, race: Race, draft: Draft, messages: HTMLElement }} Parts */

/**
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  const { shell, store } = demo;
  const [race, draft] = [new Race(demo, signal), new Draft()];
  const editor = new CodeEditor(shell.shadow, draft.code, { onEdit: (code) => draft.edit(code), onRun: () => run() });
  signal.addEventListener('abort', () => editor.destroy());
  let isReload = arrival === 'reload';
  watch(
    () => store.fields.code,
    (code) => (code === undefined ? store.setFields({ code: draft.code }) : draft.follow(code, isReload)),
  );
  isReload = false;
  watch(
    () => draft.code,
    (code) => {
      if (code !== editor.code) editor.code = code;
      if (code !== store.fields.code) store.setFields({ code });
    },
  );
  // The editor cannot be changed while it is telling of an edit.
  watch(
    () => (race.problem?.code === draft.code ? race.problem : undefined),
    (problem) => queueMicrotask(() => editor.mark(problem)),
  );
  const messages = h('div', { class: 'messages' });
  const run = () => race.run(draft.accept()).then(() => reveal(messages));

  const parts = { demo, race, draft, messages };
  messages.append(
    h('p', { class: 'warning problem', role: 'alert' }, () => race.problem?.message),
    h('p', { class: 'standing', role: 'status', 'aria-busy': () => race.isBusy }, () => standing(parts)),
    verdict(parts),
  );
  const stop = button('Stop', () => race.stop(), {
    title: 'Stop your code, and take it out of the race',
    'aria-disabled': () => !race.isBusy && !store.entrant,
  });
  const element = section(
    demo,
    'yours',
    'Your own learner',
    files(draft),
    editor.element,
    row(
      button('Run', run, { class: 'primary', title: 'Ctrl+Enter' }),
      stop,
      h('span', { class: 'spacer' }),
      checker(parts),
    ),
    messages,
    button('See the race', () => showPlayer(shell), { class: 'small see-race', hidden: () => !store.recording }),
    h('div', { class: 'console' }, h('h3', {}, 'Console'), scroller('Console', race.log)),
    evidence(parts),
    reference(),
  );
  shell.addStyles(css);
  return { element, opened: () => race.prepare() };
}

/** @param {Draft} draft */
function files(draft) {
  const problem = problemLine();
  /** @type {(code: string, place: number) => Start} */
  const earlier = (code, place) => [`earlier-${place + 1}`, `Your earlier code, ${place + 1}`, code];
  const starts = () => [...EXAMPLES, ...draft.earlier.map(earlier)];
  const start = select('Start from', () => [['', 'Start from…'], ...starts()], {
    get: () => '',
    set: (chosen) => draft.replace(starts().find(([name]) => name === chosen)?.[2] ?? draft.code, false),
  });
  const picker = h('input', { type: 'file', hidden: true, 'aria-label': 'A learner’s file' });
  picker.addEventListener('change', () => {
    const [file] = picker.files ?? [];
    picker.value = '';
    if (file) problem.attempt(async () => draft.replace(await textOf(file), true));
  });
  const save = () => download('learner.js', new Blob([draft.code], { type: 'text/javascript' }));
  const buttons = [button('Open file', () => picker.click()), button('Save code', save)];
  return setAttributes(row(start, buttons, picker, problem.element), { class: 'row files' });
}

/** @param {File} file */
async function textOf(file) {
  // No encoding takes more than four bytes for a character.
  const text = file.size > 4 * MAX_CODE ? undefined : decode(file.name, new Uint8Array(await file.arrayBuffer()));
  if (text?.includes('\0')) throw new Error(`${file.name} is not a text file.`);
  if (text !== undefined && text.length <= MAX_CODE) return text;
  throw new Error(`${file.name} is too long: the limit is ${grouped(MAX_CODE)} characters.`);
}

/** English, in the reader's terms. @param {Demo} demo */
const wordsOf = ({ store }) => WORDS[store.view.terms];
const WORDS = { plain: new Words(PLAIN_ENGLISH), paper: new Words({ ...PLAIN_ENGLISH, terms: 'paper' }) };

/** @param {Parts} parts */
function checker({ demo, race, draft, messages }) {
  const { learners, ourLearners } = builtIns();
  const papers = learners.filter((id) => !ourLearners.includes(id));
  let against = papers[0];
  const agent = select('The learner to check against', () => papers.map((id) => [id, wordsOf(demo).fullName(id)]), {
    get: () => against,
    set: (id) => (against = id),
  });
  const check = () => race.check(draft.accept(), against).then(() => reveal(messages));
  return h('span', { class: 'checker' }, button('Check against', check), agent);
}

/** @param {Parts} parts */
function standing({ demo, race, draft }) {
  const { store, run } = demo;
  const words = wordsOf(demo);
  if (race.isBusy) return `Running… ${race.episode ? words.say('bar-episode', { episode: race.episode }) : ''}`;
  if (draft.isForeign) return 'This code came from a link or a file. Read it first: nothing runs until you press Run.';
  if (race.outcome && race.outcome.code !== draft.code) return 'The code has changed since this check.';
  if (race.problem || race.outcome) return '';
  if (!store.entrant) return INVITATION;
  if (race.entered !== draft.code) return 'The race has your code as it was. Press Run to bring it up to date.';
  if (store.view.measure === 'mean')
    return `The averages fill in as quickly as your code plays its ${counted(store.scenario.runs, 'run')}.`;
  const snapshot = store.playing || !store.frame ? undefined : run.snapshot();
  if (!snapshot || !('yours' in snapshot.agents)) return '“Yours” is in the race.';
  const lines = /** @type {TraceLine[]} */ (Object.values(snapshot.agents)).sort((a, b) => a.regret - b.regret);
  const regrets = lines.map(({ agent, regret }) =>
    `${words.learner(agent).name}: ${words.whole(regret)}`.replaceAll(' ', '\u00a0'),
  );
  const when = words.say('bar-episode', { episode: snapshot.episode });
  return `Regret by ${when}, or the total lost against the best plan, in this one run:\n${regrets.join(' · ')}`;
}

/** A check's heading and its first paragraph. @param {Parts} parts */
function verdict({ demo, race, draft }) {
  const report = new Report();
  track(() => report.show(race.outcome?.report.slice(0, 2) ?? []));
  const open = () => demo.shell.attempt(() => race.outcome && stepInside(demo, race.outcome));
  return h(
    'div',
    { class: 'check-verdict', hidden: () => !race.outcome, 'data-stale': () => race.outcome?.code !== draft.code },
    setAttributes(report.element, { role: 'status' }),
    button('Step inside that moment', open, { class: 'small', hidden: () => !race.outcome?.place }),
  );
}

/** The rest of a check's report. @param {Parts} parts */
function evidence({ race }) {
  const report = new Report();
  track(() => report.show(race.outcome?.report.slice(2) ?? []));
  return h('div', { class: 'check-evidence' }, report.element);
}

/** @param {HTMLElement} element */
function reveal(element) {
  element.scrollIntoView({ block: 'nearest', behavior: prefersStillness() ? 'instant' : 'smooth' });
}

/**
 * Shows the agent as it plans the layer of the difference, with that state inspected.
 * @param {Demo} demo
 * @param {NonNullable<Race['outcome']>} outcome
 */
async function stepInside(demo, { against, difference, place }) {
  if (!difference || !place) return;
  const { store, edits, playback } = demo;
  const [[node, phase], { agents }] = [place, store.scenario];
  if (!agents.includes(against)) await edits.edit({ agents: [...agents, against] });
  store.setView({ section: 'inside', watch: against, node, rival: null, layer: null, tab: 'grid' });
  await playback.seek(difference.episode, phase);
  showPlayer(demo.shell);
}
