// Records a run. Its frames are drawn one by one from a second copy of the run, so that none is dropped however slow
// the machine is.

/** @import { Run } from '../engine/wasm.js' */
/** @import { Service } from '../types/internal.js' */
/** @import { Demo } from './demo.js' */
import { local, yieldToPage } from '../engine/calls.js';
import { builtIns, fetchPart } from '../engine/load.js';
import { remote } from '../engine/remote.js';
import { LoadedRun } from '../engine/run.js';
import { WordedError } from '../engine/words.js';
import { h } from '../ui/dom.js';
import { paintOpaque } from '../ui/files.js';
import { REST_SECONDS } from './playback.js';

const FRAME_RATE = 30;
/** Pixels of video per CSS pixel, which makes it 1920×1080. */
const DENSITY = 1.5;
const SLICE_MILLISECONDS = 8;

/**
 * The whole run, with the reader's pictures, words, theme and speed. Its end stays for as long as a loop's does.
 * @param {Demo} demo
 * @param {AbortSignal} signal
 * @param {(share: number) => void} onProgress
 */
export async function video(demo, signal, onProgress) {
  const { shell, store } = demo;
  const { width, height } = builtIns().slideSize;
  const lang = shell.words.wording.source.tag;
  const canvas = h('canvas', { width: width * DENSITY, height: height * DENSITY, lang });
  const { canEncode, encode } = await fetchPart(import('../engine/mp4.js'));
  if (!(await canEncode(canvas))) throw new WordedError('download-no-encoder');
  const means = await demo.finishedMeans();
  const [{ inks }, footnote, secondsPerFrame] = [shell.palette, demo.footnote, 2 ** store.view.speed / FRAME_RATE];
  const engine = demo.run.isRemote ? remote('LoadedRun') : local(new LoadedRun());

  /** @param {Service<Run>['call']} run */
  async function* frames(run) {
    const count = Math.ceil(((await run('seconds')) + REST_SECONDS) / secondsPerFrame);
    for (let frame = 0; frame < count; frame++) {
      do {
        await yieldToPage();
        signal.throwIfAborted();
      } while (!(await run('play', frame && secondsPerFrame, false, SLICE_MILLISECONDS)));
      paintOpaque(canvas, await run('slide', footnote), inks);
      yield;
      onProgress((frame + 1) / count);
    }
  }

  try {
    const file = await encode(canvas, frames(await startCopy(demo, engine, means)), FRAME_RATE);
    signal.throwIfAborted();
    return file;
  } finally {
    engine.close();
  }
}

/**
 * Sets an engine at the start of the run on screen.
 * @param {Demo} demo
 * @param {Service<LoadedRun>} engine
 * @param {Uint8Array | undefined} means
 * @returns {Promise<Service<Run>['call']>}
 */
async function startCopy({ shell, store, staged }, engine, means) {
  /** @type {Service<Run>['call']} */
  const run = (method, ...args) => engine.call('ask', method, /** @type {any} */ (args));
  // What the reader has opened for a closer look would stand in the story's way.
  const view = { ...store.view, node: null, layer: null, rival: null, section: '' };
  const { wording } = shell.words;
  await engine.call('load', store.scenario);
  await engine.call('start', view.run, wording);
  if (store.recording) await run('enter', store.recording);
  if (means) await run('setMeans', means);
  await run('frame', view, { playing: true, pointed: null, shown: staged });
  return run;
}
