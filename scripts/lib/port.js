// Prints a port that is free on loopback. The usual one is only a preference; one that was asked for is not.

import { once } from 'node:events';
import { createServer } from 'node:net';

/** @param {number} port */
async function claim(port) {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  console.log(String(server.address().port));
  server.close();
}

const asked = process.argv[2];
try {
  await (asked ? claim(Number(asked)) : claim(8080).catch(() => claim(0)));
} catch (error) {
  console.error(`error: cannot serve on port ${asked}: ${error.message}`);
  process.exitCode = 2;
}
