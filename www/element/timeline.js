// The slider of episodes. Its track is logarithmic, like the chart; keys move its native input.

/** @import { Demo } from './demo.js' */
import { fill, grouped, h, setText } from '../ui/dom.js';

/** A pointer this near to a drop's tick lands on the drop. */
const SNAP_PIXELS = 3;

/** @param {Demo} demo */
export function driveTimeline({ run, playback, layout }) {
  const { input, track, ticks, done, thumb, count, setLength } = layout.bar;
  const shareOf = (/** @type {number} */ episode) =>
    run.view.linear ? episode / run.scenario.episodes : Math.log1p(episode) / Math.log1p(run.scenario.episodes);

  /** @param {PointerEvent} event */
  const follow = ({ clientX }) => {
    const { left, width } = track.getBoundingClientRect();
    const [share, { episodes }] = [(clientX - left) / width, run.scenario];
    const drop = run.frame?.drops.find((episode) => Math.abs(shareOf(episode) - share) * width < SNAP_PIXELS);
    playback.seek(drop ?? Math.round(run.view.linear ? share * episodes : Math.expm1(share * Math.log1p(episodes))));
  };
  track.addEventListener('pointerdown', (event) => {
    if (event.button) return;
    track.setPointerCapture(event.pointerId);
    follow(event);
  });
  track.addEventListener('pointermove', (event) => track.hasPointerCapture(event.pointerId) && follow(event));
  input.addEventListener('input', () => playback.seek(input.valueAsNumber));

  let marked = '';
  /** @param {number[]} drops */
  const mark = (drops) => {
    const shares = drops.map(shareOf);
    if (marked === String(shares)) return;
    marked = String(shares);
    /** @type {(element: HTMLElement, share: number) => HTMLElement} */
    const at = (element, share) => ((element.style.left = `${100 * share}%`), element);
    const isEarly = shares[0] < 0.45;
    const name = h('span', { class: isEarly ? 'after' : 'before' }, 'ruled out');
    const last = shares[shares.length - 1];
    fill(
      ticks,
      shares.map((share) => at(h('i'), share)),
      shares.length > 0 && (!isEarly || last < 0.55) && at(name, isEarly ? last : shares[0]),
    );
  };

  run.on('scenario', () => setLength(run.scenario.episodes));
  run.on(['place', 'view'], () => {
    if (!run.scenario) return;
    const share = shareOf(playback.playing ? run.place.playhead : run.destination.episode);
    done.style.transform = `scaleX(${share})`;
    thumb.style.transform = `translateX(${100 * share}%)`;
  });
  run.on('frame', () => {
    // A screen reader would read out every change.
    if (!playback.playing) input.valueAsNumber = run.destination.episode;
    setText(count, grouped(run.place.episode));
    mark(run.frame?.drops ?? []);
  });
  input.addEventListener('keydown', () => (input.valueAsNumber = run.destination.episode));
  playback.on('playing', () => (input.valueAsNumber = run.destination.episode));
}
