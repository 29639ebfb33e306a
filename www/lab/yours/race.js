// Runs and checks the reader's code. Once Run has been pressed, that code also plays each later scenario.

/** @import { AgentId, CheckOutcome, FullScenario, Service } from '../../types/internal.js' */
/** @import { Demo } from '../../element/demo.js' */
/** @import { SandboxedRunner } from './sandbox-worker.js' */
import { abortError, isAbort, messageOf } from '../../engine/errors.js';
import { h } from '../../ui/dom.js';
import { batch, onChange, reactive, watch } from '../../ui/reactive.js';
import { startSandbox } from './sandbox.js';
import { scriptOf } from './script.js';

/** Work that is no longer wanted may take this long to end. Stopping it costs a new sandbox. */
const GRACE_MILLISECONDS = 250;

/** The fields are reactive. */
export class Race {
  isBusy = false;
  /** The last episode that the code has been heard to reach, while it is busy. */
  episode = 0;
  /** The code that is in the race. @type {string | undefined} */
  entered = undefined;
  /** @type {{ message: string, line?: number, code: string } | undefined} */
  problem = undefined;
  /** The last check of the scenario on screen. @type {(CheckOutcome & { against: AgentId, code: string }) | undefined} */
  outcome = undefined;
  /** What the code has logged. */
  log = h('pre');
  #demo;
  /** @type {{ service: Service<SandboxedRunner>, scenario?: FullScenario } | undefined} */
  #sandbox;
  /** Counts the jobs. Only the last may show anything. */
  #turn = 0;
  /** The call that the sandbox is answering. @type {Promise<unknown> | undefined} */
  #call;
  /** The code for which Run has been pressed, until it has played. @type {string | undefined} */
  #entering;

  /**
   * @param {Demo} demo
   * @param {AbortSignal} signal
   */
  constructor(demo, signal) {
    const { store } = (this.#demo = demo);
    reactive(this);
    let { links } = store;
    onChange(
      () => store.scenario,
      () => {
        const code = links === store.links ? (this.#entering ?? this.entered) : undefined;
        [links, this.outcome] = [store.links, undefined];
        if (code === undefined) this.stop();
        else this.#play(code);
      },
    );
    // A lesson's words are about its own learners.
    watch(
      () => store.view.section === 'lessons',
      (isLesson) => isLesson && this.stop(),
    );
    signal.addEventListener('abort', () => (this.stop(), this.#close()));
  }

  /** Starts the sandbox ahead of Run. It holds no code yet. */
  prepare() {
    return (this.#sandbox ??= {
      service: startSandbox(this.#demo.shell.shadow, {
        onLine: (line) => this.log.append(`${line}\n`),
        onEpisode: (episode) => (this.episode = episode),
      }),
    });
  }

  /** @param {string} code Shows its whole run. */
  run(code) {
    [this.outcome, this.#entering] = [undefined, code];
    return this.#play(code);
  }

  /**
   * @param {string} code
   * @param {AgentId} against
   */
  check(code, against) {
    const { store, playback } = this.#demo;
    this.outcome = undefined;
    // Beside the verdict, the race must not show other code, or lack a run that this interrupts.
    if (this.isBusy || code !== this.entered) this.stop();
    return this.#job(code, async (ask) => {
      const { difference } = (this.outcome = {
        ...(await ask('check', store.view.run, against, store.view.terms)),
        against,
        code,
      });
      if (!difference || !store.lineup.includes(against)) return;
      store.setView({ watch: against, rival: null });
      await playback.seek(difference.episode);
    });
  }

  /** Ends all work on the reader's code, and takes it out of the race. */
  stop() {
    const { store, shell } = this.#demo;
    this.#turn++;
    if (this.#call) this.#close();
    [this.isBusy, this.entered, this.#entering] = [false, undefined, undefined];
    if (store.entrant) store.setEntrant(undefined);
    if (store.recording) shell.attempt(() => this.#show(undefined));
  }

  /** @param {string} code */
  #play(code) {
    const { store, shell, playback } = this.#demo;
    return this.#job(code, async (ask, script) => {
      const recording = await ask('record', store.view.run);
      if (this.#entering === undefined) return this.#show(recording);
      const startRunner = () => {
        const runner = startSandbox(shell.shadow);
        // A sandbox that fails here fails the later calls too, and those are reported.
        Promise.resolve(runner.call('enter', script)).catch(() => {});
        return runner;
      };
      return batch(() => {
        playback.pause();
        [this.entered, this.#entering] = [code, undefined];
        store.setEntrant({ startRunner, fail: (error) => this.#fail(error, code) });
        store.setView({ watch: 'yours', rival: null });
        return this.#show(recording, { episode: store.scenario.episodes });
      });
    });
  }

  /**
   * @param {Uint8Array | undefined} recording
   * @param {import('../../types/internal.js').Goal} goal
   */
  async #show(recording, goal = this.#demo.run.destination) {
    const { store, run } = this.#demo;
    store.setRecording(recording);
    await Promise.all([run.ask('enter', recording), run.seek(goal)]);
  }

  /**
   * Puts code and the scenario in the sandbox for some work, in place of any earlier work.
   * @param {string} code
   * @param {(ask: Service<SandboxedRunner>['call'], script: string) => Promise<void>} work
   */
  async #job(code, work) {
    const [turn, { store, run }] = [++this.#turn, this.#demo];
    /** @type {<T>(promise: T | Promise<T>) => Promise<T>} */
    const whileWanted = async (promise) => {
      const result = await promise;
      if (turn !== this.#turn) throw abortError();
      return result;
    };
    [this.isBusy, this.episode, this.problem] = [true, 0, undefined];
    try {
      const script = scriptOf(code);
      // A new scenario's engine is put in place just after the scenario is.
      await whileWanted(undefined);
      await whileWanted(run.ask('admit'));
      await whileWanted(
        this.#call && Promise.race([this.#call, new Promise((end) => setTimeout(end, GRACE_MILLISECONDS))]),
      );
      if (this.#call) this.#close();
      const sandbox = this.prepare();
      /** @type {Service<SandboxedRunner>['call']} */
      const ask = (method, ...args) => {
        const answer = Promise.resolve(sandbox.service.call(method, ...args));
        const end = () => call === this.#call && (this.#call = undefined);
        /** @type {Promise<unknown>} */
        const call = (this.#call = answer.then(end, end));
        return whileWanted(answer);
      };
      this.log.replaceChildren();
      if (sandbox.scenario !== store.scenario) await ask('load', [(sandbox.scenario = store.scenario)]);
      await ask('enter', script);
      await work(ask, script);
    } catch (error) {
      if (turn === this.#turn && !isAbort(error)) this.#fail(error, code);
    } finally {
      if (turn === this.#turn) this.isBusy = false;
    }
  }

  /** @type {(error: unknown, code: string) => void} */
  #fail(error, code) {
    const { store, shell } = this.#demo;
    const { line } = /** @type {{ line?: number }} */ (error);
    const message = messageOf(error).replace(/^./, (first) => first.toUpperCase());
    this.stop();
    // After a crash it would not answer. Another is ready by the time that the mistake has been put right.
    this.#close();
    this.prepare();
    this.problem = { message: line ? `Line ${line}. ${message}` : message, line, code };
    if (store.view.section !== 'yours') shell.report(new Error(this.problem.message));
  }

  #close() {
    this.#sandbox?.service.close();
    this.#sandbox = this.#call = undefined;
  }
}
