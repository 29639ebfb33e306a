// Runs every measurement, and prints the tables of docs/performance.md. Run it through scripts/bench.

import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { articleRows } from './article.js';
import { downloadBytes, median, openBench, slowStarts, smoothness, soak, studyRows } from './browser.js';
import { readDivan } from './divan.js';
import { mapRows } from './maps.js';
import { AGENTS, CARGO_BENCH, measureSpeed } from './speed.js';
import { teaserRows } from './teaser.js';
import { yoursRows } from './yours.js';

const minutes = Number(process.argv[2] ?? 1);
if (!(minutes > 0)) throw new Error(`the soak's length must be a number of minutes, not ${process.argv[2]}`);

/** @type {(command: string, ...args: string[]) => string} */
const run = (command, ...args) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** @type {(value: number, places?: number) => string} */
const fixed = (value, places = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: places, maximumFractionDigits: places });
const megabytes = (/** @type {number} */ bytes) => `${fixed(bytes / 1e6, 1)} MB`;

/** @type {(head: string[], rows: string[][]) => void} */
function table(head, rows) {
  for (const cells of [head, head.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

/** @param {number[]} ratios Their median, and the range of their middle half. */
function spread(ratios, places = 2) {
  const sorted = ratios.toSorted((a, b) => a - b);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) =>
    fixed(sorted[Math.floor(share * sorted.length)], places),
  );
  return `${middle} (${low}–${high})`;
}

const bench = await openBench();
const { rounds, workerGains } = await measureSpeed(bench);
const native = readDivan(run('cargo', ...CARGO_BENCH, '--', '--color', 'never'));
const study = [
  ...(await teaserRows(bench)),
  ...(await mapRows(bench)),
  ...(await yoursRows(bench)),
  ...(await studyRows(bench)),
];
const download = await downloadBytes(bench);
const starts = await slowStarts(bench);
const typical = (/** @type {(round: any) => number} */ pick) => fixed(median(rounds.map(pick)));

const software = `${run('rustc', '--version').split(' ', 2).join(' ')}, Chromium ${bench.version}, numba ${rounds[0].python.numba}`;
console.log(`${cpus()[0].model}, ${availableParallelism()} cores; ${software}.\n`);
table(
  ['One episode, on one thread', 'Native (ns)', 'Chromium (ns)', 'Chromium ÷ native'],
  [
    ['Only sampling and counting', typical((round) => round.native.floor), '', ''],
    ...AGENTS.map((agent, i) => [
      agent,
      typical((round) => round.native.agents[i]),
      typical((round) => round.wasm[i]),
      spread(rounds.map((round) => round.wasm[i] / round.native.agents[i])),
    ]),
    ['rlberry’s UCBVI, with numba', typical((round) => round.python.nanoseconds), '', ''],
  ],
);
table(
  ['Measure', 'Result'],
  [
    [
      'rlberry ÷ our UCBVI',
      spread(
        rounds.map((round) => round.python.nanoseconds / round.native.agents[3]),
        0,
      ),
    ],
    ['RPO-AAS ÷ only sampling', spread(rounds.map((round) => round.native.agents[0] / round.native.floor))],
    ['One thread ÷ two', fixed(native('threads', 1).seconds / native('threads', 2).seconds, 2)],
    ['One worker ÷ two', spread(workerGains)],
    ...study,
    ...(await articleRows(bench)),
    ['Seconds until the opening plays, at 1.6 Mbit/s and 150 ms', spread(starts.playing)],
    ['The same, until `ready`', spread(starts.ready)],
    ['What playback waits for, gzipped', `${fixed(download / 1000)} kB`],
    [
      'A study’s peak heap, 100 and 1,000 runs',
      [100, 1000].map((runs) => megabytes(native('study_memory', runs).peak)).join(' and '),
    ],
    ...[700, 7000].map((models) => {
      const { bytes, seconds, peak } = native('load_table', models);
      return [
        `Loading ${fixed(models)} models at horizon 50 (${megabytes(bytes)})`,
        `${fixed(seconds, 2)} s, peak heap ${megabytes(peak)}`,
      ];
    }),
    ['The 700, to the end of safe-pooled’s first episode', `${fixed(native('start_pooled').seconds, 2)} s`],
    ['The 700, to advice', `${fixed(native('advise', 0).seconds, 2)} s`],
    ['The same with a log of a million rows', `${fixed(native('advise', 1_000_000).seconds, 2)} s`],
    ...Object.entries({ moves: 'moves', visits: 'visits, case by case', dated: 'visits, date by date' }).map(
      ([layout, name]) => [`Reading a million ${name}`, `${fixed(native('read_log', layout).seconds, 2)} s`],
    ),
  ],
);
table(
  ['Time at ten times the…', ...AGENTS],
  [
    ['Episodes, 3,000 to 30,000', 'episodes', 3000],
    ['Runs, 20 to 200', 'runs', 20],
    ['States, 5×4 to 20×10', 'states', 20],
    ['Prototypes, 10 to 100 random', 'prototypes', 10],
  ].map(([title, name, size]) => {
    const seconds = (size, agent) => native('growth', name, size, agent).seconds;
    return [title, ...AGENTS.map((agent) => `${fixed(seconds(10 * size, agent) / seconds(size, agent), 1)}×`)];
  }),
);

console.log(run(process.env.PYTHON, 'benches/highs_mip.py', 'cargo', ...CARGO_BENCH, '--', '--advise'));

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
