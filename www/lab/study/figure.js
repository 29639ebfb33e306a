// A rerun of the paper's study without the Lab around it, for the article.

/** @import { Shell } from '../../base/shell.js' */
/** @import { ProtoMdp, State } from '../../types/internal.js' */
import { complete } from '../../engine/scenario.js';
import { dialog } from '../../ui/boxes.js';
import { h, prefersStillness } from '../../ui/dom.js';
import { Form, row } from '../../ui/form.js';
import { bandDial, effortChoice, chartChoiceOf, plotSwitch } from './controls.js';
import { paperJobs, paperScenario } from './jobs.js';
import { Results } from './results.js';
import { againstSettled } from './settled.js';

/**
 * It works only while it is visible.
 * @param {Shell} shell
 * @param {import('./controls.js').Choices} kept
 * @param {AbortSignal} signal
 */
export function create(shell, kept, signal) {
  const [form, paper] = [new Form(), paperScenario()];
  const words = (form.words = shell.words);
  try {
    complete({ ...paper, radius_scale: Number(kept.fields.radius ?? 1) });
  } catch {
    kept.setFields({ radius: undefined });
    shell.report(new RangeError('“radius” must be a number from 0 up, where 1 is the paper’s.'));
  }
  const chartChoice = () => chartChoiceOf(kept.fields, paper.agents);
  const scale = () => Number(kept.fields.radius ?? paper.radius_scale);
  const band = bandDial(form, {
    get: scale,
    set: (radius_scale) => kept.setFields({ radius: String(complete({ ...paper, radius_scale }).radius_scale) }),
  });
  const jobs = () => paperJobs({ ...paper, radius_scale: scale() }, kept.fields['study-runs']);
  const wanted = () => (shell.isVisible ? jobs() : undefined);
  const results = new Results(
    { shell, words, openRun: customElements.get('proto-mdp') && ((state) => play(shell, state)) },
    { signal, chartChoice, wanted, expected: jobs(), sumUp: againstSettled },
  );
  return h(
    'div',
    { class: 'study compact' },
    row(band.control, effortChoice(form, kept), results.bar),
    band.warning,
    results.problem.element,
    results.outcome,
    row(plotSwitch(kept, chartChoice, words.say)),
    results.figures,
    results.conditions,
  );
}

/**
 * On a page that has the player, plays a run over the page, or in the player that the host has named.
 * @param {Shell} shell
 * @param {State} state
 */
async function play(shell, state) {
  const { player: selector, theme, home, terms, words } = shell.attributes;
  const named = document.querySelector(selector || ':not(*)');
  const player = /** @type {ProtoMdp} */ (
    named ??
      h(
        'proto-mdp',
        Object.fromEntries(
          Object.entries({ theme, home, terms, words }).map(([name, value]) => [name, value ?? undefined]),
        ),
      )
  );
  if (!named) dialog(shell, shell.say('study-picked'), player).classList.add('run-stage');
  await player.restore(state);
  named?.scrollIntoView({ block: 'nearest' });
  if (!prefersStillness()) player.play();
}
