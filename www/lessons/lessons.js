/** @import { Section } from '../types/internal.js' */
/** @import { Demo } from '../element/demo.js' */
import { complete } from '../engine/scenario.js';
import { isEqual } from '../engine/json-values.js';
import { button, fill, h } from '../ui/dom.js';
import css from './lessons.css';
import { DEFAULT_VIEW, PANELS } from '../element/view.js';
import { row } from '../ui/form.js';
import { section, titleBar } from '../ui/boxes.js';
import { onChange, watch } from '../ui/reactive.js';
import { Loan } from './loan.js';
import { ENDING, LESSONS } from './texts.js';

/**
 * @param {number} lesson
 * @param {number} step
 */
function scenarioOf(lesson, step) {
  return complete(LESSONS[lesson].steps.findLast(({ scenario }, index) => index <= step && scenario)?.scenario ?? {});
}

/**
 * A card that takes the headline's place. The link's `lesson` holds "lesson.step", from 1, or "end".
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @returns {Section}
 */
export function create(demo, signal) {
  const { shell, store, layout } = demo;
  shell.addStyles(css);
  const element = section(demo, 'lessons', 'Lessons');
  const heading = /** @type {HTMLElement} */ (element.firstChild);
  const text = h('p', { class: 'lesson-text', 'aria-live': 'polite' });
  const [actions, stage] = [h('div'), h('div')];
  const close = () => {
    store.setView({ section: '' });
    shell.focus();
  };
  // The warning is repeated here, since a lesson pushes its usual place, under the bar, below the fold.
  const voided = () => store.frame?.warnings.find(({ voidsGuarantee }) => voidsGuarantee)?.text;
  const flag = h(
    'p',
    { class: 'warning lesson-flag', hidden: () => !voided(), lang: () => shell.words.wording.source.tag },
    voided,
  );
  fill(element, titleBar(heading, 'Close', close), text, flag, actions, stage);
  oneStepAtATime(shell.root, actions, signal);

  /** The lesson and step under way, from 0. */
  const current = () => {
    const [lesson, step] = (store.fields.lesson ?? '').split('.').map((number) => Number(number) - 1);
    return LESSONS[lesson]?.steps[step] ? { lesson, step } : undefined;
  };

  const loan = new Loan(demo);
  /** The step that was under way when the lessons closed. @type {ReturnType<typeof current>} */
  let paused;

  function handBack() {
    // The Lab's other sections may inspect a lesson's run, so opening them does not end the loan.
    if (!['', 'models'].includes(store.view.section) || !loan.isOpen) return undefined;
    paused = current();
    return loan.handBack();
  }

  /**
   * @param {number} lesson
   * @param {number} step
   * @param {number} [guess] The reader's answer to the step before.
   */
  function go(lesson, step, guess) {
    const { episode = 0, view } = LESSONS[lesson].steps[step];
    shell.attempt(() =>
      loan.show(scenarioOf(lesson, step), {
        goal: { episode },
        view: { ...DEFAULT_VIEW, section: 'lessons', tables: store.view.tables, ...view },
        fields: { ...store.fields, lesson: `${lesson + 1}.${step + 1}`, guess: guess?.toString() },
        pauses: true,
      }),
    );
    takeFocus();
  }

  /** @param {'end'} [lesson] */
  function leave(lesson) {
    store.setFields({ lesson, guess: undefined });
    takeFocus();
  }

  const takeFocus = () => actions.querySelector('button')?.focus({ preventScroll: true });
  const toList = () => button('All lessons', () => leave());

  function render() {
    const place = store.view.section === 'lessons' ? current() : undefined;
    const { picture, figure } = (place && LESSONS[place.lesson].steps[place.step]) ?? {};
    layout.pictures.forEach(({ element }, panel) => element.classList.toggle('lit', PANELS[panel] === picture));
    if (picture) demo.spotlight.bringForward(picture);
    fill(
      stage,
      figure && h('proto-figure', { name: figure[0], state: figure[1], home: shell.attributes.home ?? undefined }),
    );
    const isLent = Boolean(place && isEqual(store.scenario, scenarioOf(place.lesson, place.step)));
    if (isLent) loan.lent = store.scenario;
    // A figure takes the player's place, unless the player holds a scenario of the reader's own.
    layout.element.classList.toggle('figure-alone', isLent && Boolean(figure));
    if (place) renderStep(place);
    else if (store.fields.lesson === 'end') {
      fill(heading, 'That is the whole course');
      fill(text, ENDING);
      fill(actions, row(button('Close the lessons', close, { class: 'primary' }), toList()));
    } else {
      fill(heading, 'Lessons');
      fill(text, 'Each takes a minute or two, and asks you to predict before it shows.');
      fill(actions, row(LESSONS.map(({ title }, lesson) => button(`${lesson + 1}. ${title}`, () => go(lesson, 0)))));
    }
  }

  /** @param {{ lesson: number, step: number }} place */
  function renderStep({ lesson, step }) {
    const { title, steps, alsoFits } = LESSONS[lesson];
    /** @type {(label: string, ...to: Parameters<typeof go>) => HTMLElement} */
    const link = (label, ...to) => button(label, () => go(...to), { class: label === 'Previous' ? '' : 'primary' });
    const [asked, guess] = [steps[step - 1], Number(store.fields.guess)];
    const verdict =
      asked?.options?.[guess] && (guess === asked.answer ? 'Right. ' : `You said “${asked.options[guess]}”. `);
    const onward =
      steps[step].options?.map((option, guess) => link(option, lesson, step + 1, guess)) ??
      (step + 1 < steps.length
        ? link('Next', lesson, step + 1)
        : lesson + 1 < LESSONS.length
          ? link('Next lesson', lesson + 1, 0)
          : button('Finish', () => leave('end'), { class: 'primary' }));
    fill(heading, `${lesson + 1}. ${title} `, h('span', { class: 'hint' }, `step ${step + 1} of ${steps.length}`));
    const fitting = [scenarioOf(lesson, step), alsoFits && complete(alsoFits)];
    if (!steps[step].figure && !fitting.some((scenario) => isEqual(store.scenario, scenario))) {
      fill(text, 'The scenario has changed, so this step’s numbers no longer apply.');
      return fill(actions, row(link('Back to the lesson’s scenario', lesson, step), toList()));
    }
    fill(text, verdict && h('strong', {}, verdict), steps[step].text);
    fill(
      actions,
      row(onward, h('span', { class: 'spacer' }), step > 0 && link('Previous', lesson, step - 1), toList()),
    );
  }

  watch(() => [store.view.section === 'lessons', store.fields.lesson, store.fields.guess, store.scenario], render);
  onChange(
    () => store.view.section,
    () => shell.attempt(handBack),
  );
  const opened = () => {
    if (paused && !store.fields.lesson) go(paused.lesson, paused.step);
    paused = undefined;
    if (shell.host.matches(':focus-within')) takeFocus();
  };
  return { slot: 'lead', element, opened };
}

/**
 * A step puts new buttons under the pointer and the focus. A double click or a held key must not press those.
 * @param {HTMLElement} root
 * @param {HTMLElement} actions
 * @param {AbortSignal} signal
 */
function oneStepAtATime(root, actions, signal) {
  let hasStepped = false;
  /** @param {MouseEvent} event */
  const filter = (event) => {
    if (event.detail <= 1) hasStepped = event.composedPath().includes(actions);
    if (event.detail <= 1 || !hasStepped) return;
    event.preventDefault();
    event.stopPropagation();
  };
  root.addEventListener('click', filter, { capture: true, signal });
  actions.addEventListener('keydown', (event) => event.repeat && event.key === 'Enter' && event.preventDefault());
}
