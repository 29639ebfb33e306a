// The controls that the Lab's study and the article's share.

/** @import { AgentId, Plot, Say, SimpleId, StudyChartChoice } from '../../types/internal.js' */
/** @import { Fields } from '../../element/view.js' */
/** @import { Binding } from '../../ui/bind.js' */
/** @import { Form } from '../../ui/form.js' */
import { button, h } from '../../ui/dom.js';
import { track } from '../../ui/reactive.js';
import { asPercentage } from '../scenario-fields.js';
import { outline } from './jobs.js';

/** Holds what a reader has chosen, under its names in a link. @typedef {{ fields: Fields, setFields(change: Fields): void }} Choices */

/** @type {[Plot, SimpleId][]} */
const PLOTS = [
  ['shortfall', 'study-plot-shortfall'],
  ['reward', 'study-plot-reward'],
  ['regret', 'study-plot-regret'],
  ['downside', 'study-plot-downside'],
];

/**
 * @param {Fields} fields
 * @param {AgentId[]} agents Those that take part.
 * @returns {StudyChartChoice}
 */
export function chartChoiceOf(fields, agents) {
  const [plot] = PLOTS.find(([plot]) => plot === fields['study-measure']) ?? PLOTS[0];
  // Most of the shortfall, and nearly every bad plan, comes in the first tenth of a run.
  const axis = fields['study-axis'] ?? (plot === 'shortfall' || plot === 'downside' ? 'log' : 'linear');
  const spread = agents.find((agent) => agent === fields['study-spread']) ?? agents[0];
  return { plot, log: axis === 'log', spread };
}

/**
 * @param {Choices} choices
 * @param {() => StudyChartChoice} chartChoice
 * @param {Say} say
 */
export function plotSwitch(choices, chartChoice, say) {
  const buttons = PLOTS.map(([plot, title]) =>
    button(say(title), () => choices.setFields({ 'study-measure': plot, 'study-axis': undefined }), {
      'aria-pressed': () => chartChoice().plot === plot,
    }),
  );
  return h('div', { class: 'plots', role: 'group', 'aria-label': say('study-show') }, buttons);
}

/**
 * @param {Form} form
 * @param {Choices} choices
 */
export function effortChoice(form, choices) {
  const offered = outline().efforts.map(([runs]) => String(runs));
  const { words } = form;
  const [papers, more, settling] = offered.map(Number);
  const names = [
    words.say('study-papers-runs', { count: papers }),
    words.whole(more),
    words.say('study-settling-runs', { count: settling }),
  ];
  return form.choice(
    words.say('study-runs'),
    offered.map((runs, index) => [runs, names[index]]),
    {
      get: () => offered.find((runs) => runs === choices.fields['study-runs']) ?? offered[0],
      set: (runs) => choices.setFields({ 'study-runs': runs }),
    },
  );
}

/**
 * A number with a slider beside it.
 * @param {Form} form
 * @param {string} label
 * @param {Binding<number>} typed
 * @param {Parameters<Form['slider']>[2]} range
 * @param {Binding<number>} [dragged]
 */
export function dial(form, label, typed, range, dragged = typed) {
  return h('div', { class: 'pair' }, form.number(label, typed), form.slider(label, dragged, range));
}

/**
 * @param {Form} form
 * @param {Binding<number>} scale
 */
export function bandDial(form, scale) {
  const warning = h('p', { class: 'caution' }, form.words.say('study-narrow'));
  track(() => (warning.style.visibility = scale.get() < 1 ? '' : 'hidden'));
  return { control: dial(form, form.words.say('study-width'), asPercentage(scale), [5, 150, 5]), warning };
}
