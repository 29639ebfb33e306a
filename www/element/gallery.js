// Every preset as a small picture, to choose one from.

/** @import { Preset, SimpleId } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import css from './gallery.css';
import { builtIns } from '../engine/load.js';
import { complete } from '../engine/scenario.js';
import { thumbnail } from '../engine/wasm.js';
import { dialog } from '../ui/boxes.js';
import { Drawing } from '../ui/canvas.js';
import { button, h, setAttributes } from '../ui/dom.js';
import { until } from '../ui/reactive.js';
import { presetOf } from './presets.js';

/** @param {Demo} demo */
export function open(demo) {
  const { shell, store } = demo;
  const { examples, maps, presets, thumbnailSize } = builtIns();
  const [current, life] = [presetOf(store.scenario), new AbortController()];
  shell.addStyles(css);

  /** @param {Preset} preset The reader's choice of learners stays. */
  const scenarioOf = ({ name }) => ({ ...complete(name), agents: store.scenario.agents });
  /** @param {Preset} preset */
  const card = (preset) => {
    const picture = thumbnail(preset.name, shell.words.phrasebook);
    const drawing = new Drawing(
      () => '',
      shell,
      () => drawing.size && drawing.show(picture),
    );
    setAttributes(drawing.canvas, { tabindex: undefined, role: undefined, 'aria-label': undefined });
    drawing.element.style.aspectRatio = `${thumbnailSize.width} / ${thumbnailSize.height}`;
    const choose = () => {
      element.close();
      demo.start(scenarioOf(preset));
    };
    const attributes = {
      type: 'button',
      onclick: choose,
      'aria-current': preset === current,
      autofocus: preset === current,
    };
    return h('button', attributes, drawing.element, shell.say(preset.title));
  };
  const paint = async () => {
    element.close();
    // At the end of the run, the whole of each curve follows the brush.
    const start = scenarioOf(maps[0]);
    if (store.scenario.world.kind !== 'map')
      await demo.edits.load(start, { goal: { episode: start.episodes }, view: { layer: null } });
    demo.sections.choose({ painting: true, node: null });
  };
  const own =
    demo.offers('edit') && demo.offers('grid') && button(shell.say('worlds-draw'), () => shell.attempt(paint));
  /** @type {(heading: SimpleId, all: Preset[]) => HTMLElement[]} */
  const group = (heading, all) => [h('h3', {}, shell.say(heading)), h('div', { class: 'thumbnails' }, all.map(card))];

  const element = until(life.signal, () =>
    dialog(
      shell,
      shell.say('worlds-title'),
      group('worlds-examples', examples),
      group('worlds-maps', maps),
      h('div', { class: 'credits' }, h('p', { class: 'muted' }, shell.say('worlds-credits')), own),
      group('worlds-papers', presets),
    ),
  );
  element.addEventListener('close', () => life.abort());
}
