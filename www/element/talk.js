// What is on screen, for a talk: each picture as SVG, and the run as a video.

/** @import { Panel } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { button, h, setAttributes } from '../ui/dom.js';
import { download, downloads, svgBlob } from '../ui/files.js';
import { problemLine, row } from '../ui/form.js';
import { video } from './video.js';
import { PANELS } from './view.js';

const NAMES = /** @type {const} */ ({
  grid: 'download-grid',
  prototypes: 'download-prototypes',
  curves: 'download-curves',
  learners: 'download-learners',
});

/**
 * A picture as it stands, laid out for a file.
 * @param {Demo} demo
 * @param {Panel} panel
 */
export async function figureOf(demo, panel) {
  if (panel === 'curves') await demo.finishedMeans();
  await demo.run.redraws.finished();
  return demo.run.ask('figure', PANELS.indexOf(panel), demo.footnote);
}

/** @type {(demo: Demo, panel: Panel) => Promise<Blob>} */
export async function svgOf(demo, panel) {
  return svgBlob(await figureOf(demo, panel), demo.store.scenario, demo.shell.palette.inks.colours);
}

/** The buttons, for a dialog. @param {Demo} demo */
export function forTalk(demo) {
  const { words, say } = demo.shell;
  const pictures = downloads(
    say('share-talk'),
    PANELS.filter((panel) => demo.offers(panel)).map((panel) => [
      say(NAMES[panel], { format: 'SVG' }),
      () => `${panel}.svg`,
      () => svgOf(demo, panel),
    ]),
    words,
  );
  const [start, ...status] = recorder(demo);
  pictures.lastElementChild?.before(start);
  return [pictures, ...status];
}

/** A button that records the run, and the lines for its progress and its failure. @param {Demo} demo */
function recorder(demo) {
  const { words, say } = demo.shell;
  const problem = problemLine(words);
  let recording = new AbortController();
  const bar = h('progress', { 'aria-label': say('download-recording') });
  const cancel = button(say('download-cancel'), () => recording.abort(), { class: 'small' });
  const status = setAttributes(row(h('span', { class: 'count' }, say('download-recording')), bar, cancel), {
    hidden: true,
  });
  const record = async () => {
    const own = (recording = new AbortController());
    const { signal } = own;
    start.closest('dialog')?.addEventListener('close', () => own.abort(), { signal });
    demo.playback.pause();
    bar.removeAttribute('value');
    [status.hidden, start.disabled] = [false, true];
    cancel.focus();
    signal.addEventListener('abort', () => {
      [status.hidden, start.disabled] = [true, false];
      start.focus();
    });
    await problem.attempt(async () => {
      download('protomdp.mp4', await video(demo, signal, (share) => (bar.value = share)));
    });
    own.abort();
  };
  const start = button(say('download-video'), record, { class: 'small' });
  return [start, status, problem.element];
}
