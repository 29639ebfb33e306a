// A rerun of the paper's study without the Lab around it, for the article.

/** @import { Setting } from '../../article/live.js' */
/** @import { Shell } from '../../base/shell.js' */
/** @import { ProtoMdp, State } from '../../types/internal.js' */
import { complete } from '../../engine/scenario.js';
import { titleBar } from '../../ui/boxes.js';
import { fill, h, prefersStillness } from '../../ui/dom.js';
import { Form, row } from '../../ui/form.js';
import { bandDial, effortChoice, lookOf, plotSwitch } from './controls.js';
import { paperJobs, paperScenario } from './jobs.js';
import { Results } from './results.js';
import { againstSettled } from './settled.js';

/** @param {Setting} setting It works only while it is visible. */
export function create({ shell, kept, signal }) {
  const [form, paper, stage] = [new Form(), paperScenario(), h('div', { class: 'run-stage' })];
  const look = () => lookOf(kept.fields, paper.agents);
  const scale = () => Number(kept.fields.radius ?? paper.radius_scale);
  const band = bandDial(form, {
    get: scale,
    set: (radius_scale) => kept.setFields({ radius: String(complete({ ...paper, radius_scale }).radius_scale) }),
  });
  const jobs = () => paperJobs({ ...paper, radius_scale: scale() }, kept.fields['study-runs']);
  const wanted = () => (shell.isVisible ? jobs() : undefined);
  const results = new Results(
    { shell, openRun: customElements.get('proto-mdp') && ((state) => play(shell, stage, state)) },
    { signal, look, wanted, expected: jobs(), sumUp: againstSettled },
  );
  return h(
    'div',
    { class: 'study compact' },
    row(band.control, effortChoice(form, kept), results.bar),
    band.warning,
    results.problem.element,
    results.outcome,
    row(plotSwitch(kept, look)),
    results.figures,
    stage,
    results.conditions,
  );
}

/**
 * On a page that has the player, plays a run under the charts, or in the one that the host has named.
 * @param {Shell} shell
 * @param {HTMLElement} stage
 * @param {State} state
 */
async function play(shell, stage, state) {
  let player = /** @type {ProtoMdp | null} */ (document.querySelector(shell.attributes.player || ':not(*)'));
  if (!player) {
    const { theme, home } = shell.attributes;
    const close = () => (fill(stage), shell.focus());
    player = /** @type {ProtoMdp} */ (h('proto-mdp', { theme: theme ?? undefined, home: home ?? undefined }));
    fill(stage, titleBar(h('h3', {}, 'The run that you picked'), close), player);
  }
  await player.restore(state);
  (stage.firstChild ? stage : player).scrollIntoView({ block: 'nearest' });
  if (!prefersStillness()) player.play();
}
