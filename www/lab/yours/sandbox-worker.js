// Runs inside the sandbox. The first message brings the wasm and a port, on which each later one is a call.

/** @import { Learner } from '../../types/internal.js' */
/** @import { Notice } from './sandbox.js' */
import inspect from 'object-inspect';
import { messageOf } from '../../engine/errors.js';
import { startPart } from '../../engine/wasm.js';
import { LearnerError, YourRunner } from '../../engine/your-runner.js';
import { lockDown } from './lock-down.js';

/** How often the page is told that the learner is still making progress. */
const PULSE_MILLISECONDS = 100;
/** What the console takes from one call: its lines, and the characters of each. */
const MOST_LINES = 1000;
const LONGEST_LINE = 2000;

// These are about to be removed from the global scope.
const { Blob, URL, setTimeout } = globalThis;
const importScript = /** @type {any} */ (globalThis).importScripts.bind(globalThis);

/** @type {MessagePort} */
let port;
/** @param {Notice} notice */
const tell = (notice) => port.postMessage({ notice });
/** @type {Notice['turn']} */
let lastTurn = null;
let [linesLeft, pulsedAt, random] = [0, 0, Math.random];

/** @param {unknown[]} values */
function log(...values) {
  if (--linesLeft < -1) return;
  const shown = values.map((value) => (typeof value === 'string' ? value : inspect(value)));
  const line = shown.join(' ').slice(0, LONGEST_LINE);
  tell({ line: linesLeft < 0 ? `Only the first ${MOST_LINES} lines are shown.` : line });
}

export class SandboxedRunner extends YourRunner {
  /** @type {{ url: string, start?: () => Learner }} */
  #code;

  constructor() {
    super({
      learner: (own) => {
        random = own;
        const learner = this.#code.start?.();
        if (typeof learner !== 'function') throw new TypeError('the default export is not a function');
        return learner;
      },
      warn: log,
      onTurn(turn) {
        // At each power of two as well, so that the last pulse says roughly where a learner got stuck.
        if (turn && turn.episode & (turn.episode - 1) && Date.now() - pulsedAt < PULSE_MILLISECONDS) return;
        [pulsedAt, lastTurn] = [Date.now(), turn ?? lastTurn];
        tell({ turn });
      },
    });
    this.#code = { url: '' };
  }

  /** @param {string} script From `scriptOf`. None of the reader's code runs yet. */
  enter(script) {
    const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    try {
      importScript(url);
    } finally {
      URL.revokeObjectURL(url);
    }
    this.#code = { url, start: Reflect.get(globalThis, 'startLearner') };
  }

  /** The line of the reader's code that an error came from. @param {unknown} error */
  lineOf(error) {
    const stack = error instanceof LearnerError && error.cause instanceof Error ? String(error.cause.stack) : '';
    return parseInt(stack.split(`${this.#code.url}:`)[1]) || undefined;
  }
}

self.onmessage = async ({ data: parts, ports }) => {
  self.onmessage = null;
  [port] = ports;
  try {
    for (const bytes of parts) await startPart(new WebAssembly.Module(bytes));
    Object.assign(console, { log, info: log, debug: log, warn: log, error: log, table: log, dir: log });
    // A run must come out the same each time that it is played.
    Math.random = () => random();
    lockDown();
  } catch (error) {
    return tell({ failure: messageOf(error) });
  }
  const runner = new SandboxedRunner();
  port.onmessage = ({ data: { method, args } }) => {
    linesLeft = method === 'play' ? -1 : MOST_LINES;
    let answer;
    try {
      answer = { result: /** @type {any} */ (runner)[method](...args) };
    } catch (error) {
      answer = { error: { message: messageOf(error), line: runner.lineOf(error) } };
    }
    // The learner may have left promises behind, and those can loop for ever too.
    tell({ turn: lastTurn });
    setTimeout(() => {
      tell({ turn: (lastTurn = null) });
      port.postMessage(answer);
    });
  };
  tell({ turn: null });
};
