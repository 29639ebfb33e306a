// The slider of episodes. Its track is logarithmic, like the chart; keys move its native input.

/** @import { Demo } from './demo.js' */
import { fill, h } from '../ui/dom.js';
import { track, watch } from '../ui/reactive.js';
import { hasGoneSideways } from '../ui/swipes.js';

/** A pointer this near to a drop's tick lands on the drop. */
const SNAP_PIXELS = 3;

/** @param {Demo} demo */
export function driveTimeline({ shell, store, run, playback, layout }) {
  const { input, rail, ticks, done, thumb, setLength } = layout.bar;
  const shareOf = (/** @type {number} */ episode) =>
    store.view.linear ? episode / store.scenario.episodes : Math.log1p(episode) / Math.log1p(store.scenario.episodes);

  /** @param {PointerEvent} event */
  const scrub = ({ clientX }) => {
    const { left, width } = rail.getBoundingClientRect();
    const [share, { episodes }] = [(clientX - left) / width, store.scenario];
    const drop = store.frame?.drops.find((episode) => Math.abs(shareOf(episode) - share) * width < SNAP_PIXELS);
    playback.seek(drop ?? Math.round(store.view.linear ? share * episodes : Math.expm1(share * Math.log1p(episodes))));
  };
  rail.onpointerdown = (down) => {
    if (down.button) return;
    // A finger may be about to scroll the page, so it seeks only once it has gone sideways, or lifts.
    let isScrubbing = down.pointerType === 'mouse';
    rail.setPointerCapture(down.pointerId);
    if (isScrubbing) scrub(down);
    rail.onpointermove = (event) => {
      isScrubbing ||= hasGoneSideways(down, event);
      if (isScrubbing) scrub(event);
    };
    rail.onpointerup = (event) => isScrubbing || scrub(event);
    rail.onlostpointercapture = () => (rail.onpointermove = rail.onpointerup = null);
  };
  input.addEventListener('input', () => playback.seek(input.valueAsNumber));

  /** @param {number[]} shares */
  const mark = (shares) => {
    /** @type {(element: HTMLElement, share: number) => HTMLElement} */
    const at = (element, share) => ((element.style.left = `${100 * share}%`), element);
    const isEarly = shares[0] < 0.45;
    const name = h('span', { class: isEarly ? 'after' : 'before' }, shell.label('bar-dropped'));
    const last = shares[shares.length - 1];
    fill(
      ticks,
      shares.map((share) => at(h('i'), share)),
      shares.length > 0 && (!isEarly || last < 0.55) && at(name, isEarly ? last : shares[0]),
    );
  };
  watch(() => store.frame?.drops.map(shareOf) ?? [], mark);

  const slide = () => {
    const share = shareOf(store.playing ? run.place.playhead : run.destination.episode);
    done.style.transform = `scaleX(${share})`;
    thumb.style.transform = `translateX(${100 * share}%)`;
  };
  run.onMove.push(slide);
  track(slide);
  track(() => setLength(store.scenario.episodes));
  track(() => {
    // A screen reader would read out every change.
    if (store.frame && !store.playing) input.valueAsNumber = run.destination.episode;
  });
  input.addEventListener('keydown', () => (input.valueAsNumber = run.destination.episode));
}
