// The reader's code runs in a worker, inside a sandboxed frame. The frame has no origin, so there is no way to the page
// or its storage. Its policy, which the worker inherits, allows no request.

/** @import { Service } from '../../types/internal.js' */
/** @import { SandboxedRunner } from './sandbox-worker.js' */
import { readPart } from '../../engine/load.js';
import { connect } from '../../engine/remote.js';
import { PARTS } from '../../engine/wasm.js';
import { grouped, h } from '../../ui/dom.js';

/**
 * What the worker says between answers: a line of the console, whose turn it is, or why it cannot start.
 * @typedef {{ line?: string, turn?: { run: number, episode: number } | null, failure?: string }} Notice
 */

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; worker-src blob:";
const FRAME_SCRIPT =
  'onmessage = ({ source, data, ports }) => source === parent && ' +
  'new Worker(URL.createObjectURL(new Blob([data.program]))).postMessage(data.parts, [...ports])';
/** The tags are spelt in pieces, since this text may itself be inside a page's script. */
const FRAME = [
  '',
  `meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
  `script>${FRAME_SCRIPT}`,
  '/script>',
];

/** How long the learner may take over one call, and the sandbox over starting. */
const PATIENCE_SECONDS = 5;
const STARTING_SECONDS = 15;
/** Time is counted in ticks, so that a computer's sleep is not held against the learner. */
const TICKS_PER_SECOND = 4;

const BLOCKED =
  'The sandbox for your code could not start. If this page has a Content-Security-Policy, it must allow ' +
  "“script-src 'unsafe-inline' blob:” and “worker-src blob:”.";

/** @type {Promise<BufferSource[]> | undefined} */
let reading;

function wasmParts() {
  reading ??= Promise.all(PARTS.map(readPart));
  reading.catch(() => (reading = undefined));
  return reading;
}

/** @param {NonNullable<Notice['turn']>} turn The last that was heard of. */
function stuck({ run, episode }) {
  const place = `${episode ? `in episode ${grouped(episode)} or later` : 'at the start'}${run ? ` of run ${run}` : ''}`;
  return `Your learner, ${place}: it gave no answer for ${PATIENCE_SECONDS} seconds, so it was stopped. Is there an endless loop, or a list that keeps growing?`;
}

/**
 * @param {ParentNode} parent Holds the frame.
 * @param {{ onLine?(line: string): void, onEpisode?(episode: number): void }} listeners
 * @returns {Service<SandboxedRunner>}
 */
export function startSandbox(parent, { onLine, onEpisode } = {}) {
  const frame = h('iframe', { sandbox: 'allow-scripts', srcdoc: FRAME.join('<'), hidden: true, title: 'Sandbox' });
  const { port1: port, port2: its } = new MessageChannel();
  /** @type {ReturnType<typeof setInterval> | undefined} */
  let watchdog;
  return connect(
    async ({ receive, fail, isClosed }) => {
      const parts = await wasmParts();
      if (isClosed()) return undefined;
      /** @type {(seconds: number, message: string) => void} */
      const expect = (seconds, message) => {
        let ticks = seconds * TICKS_PER_SECOND;
        watchdog = setInterval(() => --ticks || fail(new Error(message)), 1000 / TICKS_PER_SECOND);
      };
      port.onmessage = ({ data }) => {
        if (!data.notice) return receive(data);
        const { line, turn, failure } = /** @type {Notice} */ (data.notice);
        if (line !== undefined) return onLine?.(line);
        if (turn) onEpisode?.(turn.episode);
        clearInterval(watchdog);
        if (failure) fail(new Error(`The sandbox for your code could not start: ${failure}`));
        else if (turn) expect(PATIENCE_SECONDS, stuck(turn));
      };
      frame.onload = () => frame.contentWindow?.postMessage({ program: SANDBOX_SOURCE, parts }, '*', [its]);
      parent.append(frame);
      expect(STARTING_SECONDS, BLOCKED);
      return port;
    },
    () => {
      clearInterval(watchdog);
      port.onmessage = null;
      port.close();
      frame.remove();
    },
  );
}
