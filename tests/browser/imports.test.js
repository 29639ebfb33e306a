import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

test('no script in www/ imports itself by way of others, even on request', () => {
  const importsOf = (path) =>
    [
      ...readFileSync(path, 'utf8').matchAll(
        /(?:^import |^(?:import|export) [^;]*? from |import\()'(\.[^']*\.js)'(?!\)\.[A-Z])/gm,
      ),
    ]
      .map(([, name]) => join(dirname(path), name))
      .filter((path) => path.startsWith('www'));
  const cleared = new Set();
  const visit = (path, way) => {
    assert.ok(!way.includes(path), [...way, path].join(' → '));
    if (!cleared.has(path)) for (const next of importsOf(path)) visit(next, [...way, path]);
    cleared.add(path);
  };
  for (const name of readdirSync('www').filter((name) => name.endsWith('.js'))) visit(join('www', name), []);
  assert.ok(cleared.has('www/lessons/texts.js'));
});
