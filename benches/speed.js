// Times rlberry, the native build and Chromium in turns, so that a slow spell falls on all alike.

import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { studyTimer } from './browser.js';

/** In the order of `AgentKind::ALL`, as the native benchmark reports them. */
export const AGENTS = ['rpo-aas', 'nrpo-npc', 'nrpo-npc2', 'ucbvi', 'safe-ps', 'safe-pooled'];
export const CARGO_BENCH = ['bench', '--quiet', '--locked', '--bench', 'native'];
const ROUNDS = 21;
const WORKER_ROUNDS = 7;

/**
 * A program that answers each line of input with a line of JSON.
 * @param {string} command
 * @param {string[]} args
 */
function timer(command, args) {
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const time = async () => {
    child.stdin.write('\n');
    return JSON.parse((await lines.next()).value);
  };
  return { time, close: () => child.stdin.end() };
}

/** @param {import('./browser.js').Bench} bench */
export async function measureSpeed(bench) {
  const rlberry = timer(process.env.PYTHON, ['benches/rlberry_ucbvi.py']);
  const cargo = timer('cargo', [...CARGO_BENCH, '--', '--speed']);
  const chromium = await studyTimer(bench);
  const [rounds, workerGains] = [[], []];
  // The first round only warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    const [python, native, wasm] = [await rlberry.time(), await cargo.time(), []];
    const { runs, episodes } = native;
    for (const agent of AGENTS)
      wasm.push((1e9 * (await chromium.seconds({ agents: [agent], runs }, 0))) / runs / episodes);
    if (round > 0) rounds.push({ python, native, wasm });
  }
  for (let round = 0; round < WORKER_ROUNDS; round++) {
    workerGains.push((await chromium.seconds({ runs: 2000 }, 1)) / (await chromium.seconds({ runs: 2000 }, 2)));
  }
  for (const each of [rlberry, cargo, chromium]) await each.close();
  return { rounds, workerGains };
}
