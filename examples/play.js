// Lets a learner that was saved from the page play on the command line:
//
//     protomdp check four-theories --learner "node examples/play.js learner.js"

import { Console } from 'node:console';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

// Standard output is for policies.
globalThis.console = new Console(process.stderr);

const { default: learner } = await import(pathToFileURL(process.argv[2]).href);

const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
const read = async () => JSON.parse((await lines.next()).value);
const world = await read();

// The Lehmer generator. Its numbers are not the page's.
const MODULUS = 2 ** 31 - 1;
let state = (world.seed % (MODULUS - 1)) + 1;
const random = () => (state = (state * 48271) % MODULUS) / MODULUS;
Math.random = random;

const own = learner({ ...world, random });
for (let episode = 1; episode <= world.episodes; episode++) {
  const policy = JSON.stringify(own.plan(episode), (_, item) => (ArrayBuffer.isView(item) ? [...item] : item));
  process.stdout.write(`${policy ?? null}\n`);
  const moves = await read();
  own.observe?.(moves);
}
