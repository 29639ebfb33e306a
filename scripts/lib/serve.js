// Serves dist/ until stopped. Run it through scripts/serve.

import { serve, staticFile } from './server.js';

const asked = process.argv[2] || process.env.PORT;
const answer = (/** @type {string} */ path) => staticFile('dist', path);
try {
  // The usual port is only a preference; one that was asked for is not.
  const { url } = await (asked ? serve(answer, Number(asked)) : serve(answer, 8080).catch(() => serve(answer)));
  console.log(`protomdp is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`error: cannot serve on port ${asked}: ${error.message}`);
  process.exitCode = 2;
}
