// Runs every measurement, and prints the tables of docs/performance.md. Run it through scripts/bench.

import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { firstLoadBytes, median, openBench, paperStudySeconds, smoothness, soak, studySeconds } from './browser.js';

const AGENTS = ['rpo-aas', 'nrpo-npc', 'nrpo-npc2', 'ucbvi', 'safe-ps'];
const minutes = Number(process.argv[2] ?? 1);
if (!(minutes > 0)) throw new Error(`the soak's length must be a number of minutes, not ${process.argv[2]}`);

/** @type {(command: string, ...args: string[]) => string} */
const run = (command, ...args) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const rlberry = () => JSON.parse(run(process.env.PYTHON, 'benches/rlberry_ucbvi.py'));

/** @type {(value: number, places?: number) => string} */
const fixed = (value, places = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: places, maximumFractionDigits: places });
const megabytes = (/** @type {number} */ bytes) => `${fixed(bytes / 1e6, 1)} MB`;

/** @type {(head: string[], rows: string[][]) => void} */
function table(head, rows) {
  for (const cells of [head, head.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

const nativeBench = (/** @type {string[]} */ ...flags) =>
  JSON.parse(run('cargo', 'bench', '--quiet', '--locked', '--bench', 'native', '--', ...flags));

// The three take turns, so that a slow spell of the machine falls on all alike.
const bench = await openBench();
const rounds = [];
for (let round = 0; round < 5; round++) {
  const [python, native] = [rlberry(), nativeBench('--speed')];
  const seconds = await studySeconds(
    bench,
    AGENTS.map((agent) => [{ agents: [agent], runs: native.runs }, 0]),
  );
  rounds.push({ python, native, wasm: seconds.map((s) => (1e9 * s) / native.runs / native.episodes) });
}
const typical = (/** @type {(round: any) => number} */ pick) => median(rounds.map(pick));
const [
  {
    python: { numba },
    native: { runs },
  },
] = rounds;
const python = typical((round) => round.python.nanoseconds);
const wasm = AGENTS.map((_, i) => typical((round) => round.wasm[i]));
const native = {
  ...nativeBench(),
  floor: typical((round) => round.native.floor),
  agents: AGENTS.map((_, i) => typical((round) => round.native.agents[i])),
};
const workers = await studySeconds(
  bench,
  [1, 2].map((count) => [{ runs: 5 * runs }, count]),
);
const paper = await paperStudySeconds(bench);

const software = `${run('rustc', '--version').split(' ', 2).join(' ')}, Chromium ${bench.version}, numba ${numba}`;
console.log(`${cpus()[0].model}, ${availableParallelism()} cores; ${software}.\n`);
table(
  ['One episode, on one thread', 'Native (ns)', 'Chromium (ns)', 'Chromium ÷ native'],
  [
    ['Only sampling and counting', fixed(native.floor), '', ''],
    ...AGENTS.map((agent, i) => [agent, fixed(native.agents[i]), fixed(wasm[i]), fixed(wasm[i] / native.agents[i], 2)]),
    ['rlberry’s UCBVI, with numba', fixed(python), '', ''],
  ],
);
table(
  ['Measure', 'Result'],
  [
    ['rlberry ÷ our UCBVI', fixed(python / native.agents[3])],
    ['RPO-AAS ÷ only sampling', fixed(native.agents[0] / native.floor, 2)],
    ['One thread ÷ two', fixed(native.threads[0] / native.threads[1], 2)],
    ['One worker ÷ two', fixed(workers[0] / workers[1], 2)],
    ['The paper’s study on the page, first click', `${fixed(paper.first, 2)} s`],
    ['The same, later clicks', `${fixed(paper.later, 2)} s`],
    ['An embed’s first load, gzipped', `${fixed((await firstLoadBytes(bench)) / 1000)} kB`],
    ['A study’s peak heap, 100 and 1,000 runs', native.studyBytes.map(megabytes).join(' and ')],
    ...native.tables.map(({ models, bytes, seconds, peak }) => [
      `Loading ${fixed(models)} models at horizon 50 (${megabytes(bytes)})`,
      `${fixed(seconds, 2)} s, peak heap ${megabytes(peak)}`,
    ]),
  ],
);
table(
  ['Time at ten times the…', ...AGENTS],
  native.scaling.map(([name, ratios]) => [name, ...ratios.map((ratio) => `${fixed(ratio, 1)}×`)]),
);

const [usual, slowed] = [await smoothness(bench, 1), await smoothness(bench, 4)];
const cells = ({ rate, longest }) => [rate ? fixed(rate) : '', longest ? `${fixed(longest)} ms` : 'under 50 ms'];
table(
  ['On the page', 'Frames a second', 'Longest task', 'Frames, CPU ÷ 4', 'Longest task, CPU ÷ 4'],
  usual.map((result, i) => [result.name, ...cells(result), ...cells(slowed[i])]),
);
table(
  ['Minutes of use', 'Wasm memory', 'JavaScript heap', 'DOM nodes'],
  (await soak(bench, minutes)).map(({ minutes, wasm, heap, nodes }) => [
    fixed(minutes, 1),
    megabytes(wasm),
    megabytes(heap),
    fixed(nodes),
  ]),
);
await bench.close();
