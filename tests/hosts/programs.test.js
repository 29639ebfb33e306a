// The manual's recipes for Quarto and JupyterLab, in those programs, and dist/ under `npx serve`.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Figure } from '../browser/elements.js';
import { Demo, browserTest, eventually, scratch } from '../browser/harness.js';
import { blocksUnder } from '../browser/manual.js';
import { write } from '../browser/package.js';
import { serve } from '../browser/server.js';

const recipe = (heading) => blocksUnder('docs/embedding.md', heading)[0];

function folderWith(name, files) {
  write(join(scratch, name), { ...files, 'standalone.js': readFileSync('dist/standalone.js') });
  return join(scratch, name);
}

/** Starts a server program on a free port of loopback, for as long as the test lasts. */
async function start({ servers }, command, argumentsFor, options) {
  const { url, close } = await serve(() => {});
  close();
  const program = spawn(command, argumentsFor(new URL(url).port), { stdio: 'ignore', ...options });
  servers.push({ url, close: () => program.kill() });
  await eventually(() => fetch(url, { redirect: 'manual' }), 60_000);
  return url;
}

const QUARTO_FORMATS = {
  'slides, as in the manual': (source) => source,
  'slides of the default size': (source) => source.replace(/ +(width|height): \d+\n/g, ''),
  'a document': (source) => source.replace('revealjs', 'html').replace(/ +(width|height): \d+\n/g, ''),
};

for (const [format, adapt] of Object.entries(QUARTO_FORMATS)) {
  browserTest(`Quarto: ${format}`, async ({ page, demo }) => {
    const cwd = folderWith(format, { 'talk.qmd': adapt(recipe('Quarto')) });
    execFileSync('quarto', ['render', 'talk.qmd'], { cwd, stdio: 'pipe' });
    rmSync(join(cwd, 'standalone.js'));
    await page.goto(pathToFileURL(join(cwd, 'talk.html')).href);
    await demo.assertTeaser();
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `Quarto ${format}.png`) });
    if (!format.startsWith('slides')) return;
    const boxes = [page.locator('section.present'), page.locator('section.present > h2'), demo.element];
    const [slide, title, { y, height }] = await Promise.all(boxes.map((box) => box.boundingBox()));
    assert.ok(title.y >= 0 && title.y + title.height <= y + 1, 'the title is above it');
    assert.ok(
      y + height <= slide.y + slide.height,
      `it ends at ${y + height}, and the slide at ${slide.y + slide.height}`,
    );
  });
}

browserTest(
  'JupyterLab',
  async (tools) => {
    const { page, demo } = tools;
    const cell = {
      cell_type: 'code',
      id: 'a',
      source: recipe('JupyterLab'),
      metadata: {},
      outputs: [],
      execution_count: null,
    };
    const kernelspec = { name: 'python3', display_name: 'Python 3', language: 'python' };
    const notebook = { nbformat: 4, nbformat_minor: 5, metadata: { kernelspec }, cells: [cell] };
    const cwd = folderWith('jupyter', { 'demo.ipynb': JSON.stringify(notebook) });
    const token = randomUUID();
    const flags = (port) => [
      ...['--no-browser', '--allow-root', '--ip=127.0.0.1', `--port=${port}`],
      // It would otherwise ask the internet for news, updates and extensions.
      '--LabApp.news_url=None',
      '--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate',
      '--LabApp.extension_manager=readonly',
    ];
    const env = { ...process.env, HOME: cwd, JUPYTER_TOKEN: token };
    await page.goto(`${await start(tools, 'jupyter-lab', flags, { cwd, env })}lab/tree/demo.ipynb?token=${token}`);
    await page.getByText(/^Python 3.*\| Idle/).waitFor();
    await page.locator('.jp-Notebook .cm-content').press('Control+Enter');
    await demo.element.scrollIntoViewIfNeeded();
    await demo.assertTeaser();
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'JupyterLab.png') });

    // In a notebook, "a" would insert a cell.
    await demo.button('Step').click();
    await page.keyboard.press('a');
    await eventually(async () => assert.equal((await demo.view()).watch, 'nrpo-npc'));
    assert.equal(await page.locator('.jp-Notebook .jp-Cell').count(), 1);
  },
  { viewport: { width: 1600, height: 1100 } },
);

for (const [served, path] of [
  ['dist/ itself', ''],
  ['the folder above dist/', 'dist/'],
]) {
  browserTest(
    `npx serve, on ${served}`,
    async (tools) => {
      const { page, demo } = tools;
      const root = join(scratch, `served-${path.length}`);
      cpSync('dist', join(root, path), { recursive: true });
      const flags = (port) => ['--no-clipboard', '--listen', `tcp://127.0.0.1:${port}`, root];
      const env = { ...process.env, NO_UPDATE_CHECK: '1' };
      const dist = (await start(tools, resolve('node_modules/.bin/serve'), flags, { env })) + path;
      const shared = async (element, name) => {
        await element.button('Share').click();
        const text = await element.field(name).inputValue();
        return text.match(/src="(.*?)"/)?.[1].replaceAll('&amp;', '&') ?? text;
      };

      for (const address of [dist.slice(0, -1), `${dist}index.html`]) {
        await page.goto(address);
        await demo.button('Pause').waitFor();
      }
      await demo.seek(219);
      await demo.inMenu(() => demo.field('Use the paper’s terms').check());
      await page.goto(await shared(demo, 'Iframe'));
      await demo.sees('P₂ is eliminated');
      assert.equal(await demo.element.getAttribute('theme'), 'light', 'the query has come through');

      await page.goto(`${dist}index.html#the-promise`);
      const figure = new Figure(page);
      figure.element = page.locator('#the-promise proto-figure');
      await figure.adjust();
      await page.goto(await shared(figure, 'Link'));
      await new Figure(page).sees('The promise is 2.50');

      await page.goto(`${dist}example.html`);
      await new Demo(page, 'proto-mdp >> nth=0').averaged();
      await page.goto(`${dist}${path ? 'embed' : 'embed.html'}?preset=prize-and-pit`);
      await demo.sees('A chosen example.');
    },
    { expected: /status of 404/ },
  );
}
