// The build's own tools, and the wasm that they make, without a browser.

import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { mock, test } from 'node:test';
import { replaced } from '../../scripts/lib/replace.js';
import { owners } from '../../scripts/lib/wasm/owners.js';
import { split } from '../../scripts/lib/wasm/split.js';
import { messageOf } from '../../www/engine/errors.js';
import { Run, ValidScenario, startPart } from '../../www/engine/wasm.js';
import { PLAIN_ENGLISH, phrasebookOf } from '../../www/engine/words.js';

const first = readFileSync(`dist/${readdirSync('dist').find((name) => name.endsWith('first.wasm'))}`);

test('a pattern that matches nothing stops the build', () => {
  assert.equal(replaced('a b', ['a', '$&'], [/b/, 'c']), '$& c');
  assert.throws(() => replaced('a b', ['a', 'c'], [/a/, 'd']), /expected \/a\/ in the text that begins “c b”/);
  assert.throws(() => split(first, first, [[/^paint$/, /^repaint$/]]), /no export matches \/\^repaint\$\//);
  assert.throws(() => owners(first, () => 0), /no section linking. It needs --emit-relocs/);
});

test('every panic says what happened, and where', async () => {
  await startPart(new WebAssembly.Module(first));
  const logged = mock.method(console, 'error', () => {});
  for (const panel of [7, 8]) {
    const run = new Run(ValidScenario.ofGrid('{}'), 0, phrasebookOf(PLAIN_ENGLISH));
    const what = `run\\.rs:\\d+:\\d+:\\sindex out of bounds: the len is 4 but the index is ${panel}$`;
    assert.throws(
      () => run.picture(panel, 100, 100),
      (error) => new RegExp(`^The demo has hit a bug: it panicked at src.web.${what}`).test(messageOf(error)),
    );
    assert.match(logged.mock.calls.at(-1).arguments[0], new RegExp(what));
  }
});
