// The paper's study without the Lab around it, for the article.

/** @import { Setting } from '../../article/live.js' */
/** @import { ProtoMdp, State } from '../../types/internal.js' */
import { complete } from '../../engine/scenario.js';
import { h } from '../../ui/dom.js';
import { Form, row } from '../../ui/form.js';
import { effortChoice, lookOf, plotSwitch, radiusDial } from './controls.js';
import { paperJobs, paperScenario } from './jobs.js';
import { Results } from './results.js';

/** @param {Setting} setting It works only while it is visible. */
export function create({ shell, kept, signal }) {
  const [form, paper] = [new Form(), paperScenario()];
  const player = /** @type {ProtoMdp | null} */ (document.querySelector(shell.attributes.player || ':not(*)'));
  /** @param {State} state */
  const openRun = (state) => player?.restore(state).then(() => (player.scrollIntoView(), player.play()));
  const look = () => lookOf(kept.fields, paper.agents);
  const scale = () => Number(kept.fields.radius ?? paper.radius_scale);
  const radius = radiusDial(form, {
    get: scale,
    set: (radius_scale) => kept.setFields({ radius: String(complete({ ...paper, radius_scale }).radius_scale) }),
  });
  const jobs = () => paperJobs({ ...paper, radius_scale: scale() }, kept.fields['study-runs']);
  const wanted = () => (shell.isVisible ? jobs() : undefined);
  const results = new Results(
    { shell, openRun: player ? openRun : undefined },
    { signal, look, wanted, expected: jobs() },
  );
  return h(
    'div',
    { class: 'study compact' },
    row(plotSwitch(kept, look)),
    results.figures,
    row(radius.control, effortChoice(form, kept), results.bar),
    radius.warning,
    results.problem.element,
    results.outcome,
    results.verdicts,
    results.conditions,
  );
}
