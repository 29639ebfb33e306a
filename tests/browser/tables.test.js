import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { browserTest, csv, eventually, nativeTrace, scratch, snapshotAt } from './harness.js';

const HEADER = 'idstatefrom,idaction,idstateto,idoutcome,probability,reward';

async function choose(demo, file) {
  if (!(await demo.field('Models').isVisible())) await demo.section('Your own models');
  await demo.field('Models').setInputFiles(file);
  await demo.button('Use these models').click();
}

browserTest(
  'names with markup or a leading = stay plain text, on the page and in exports',
  async ({ page, demo, dist }) => {
    const [state, action, model] = ['<img src=x onerror=alert(1)>', '=2+3', '</metadata><script>alert(2)</script>'];
    const rows = [`${state},${action},${state},${model},1,1`, `${state},${action},${state},<b>other</b>,1,2`];
    await demo.open(dist);
    await choose(demo, csv('<i>m.csv', [HEADER, ...rows].join('\n')));
    await demo.sees('<i>m.csv: 2 models');
    await demo.seek(5);
    await demo.canvas('grid').press('Enter');
    await demo.sees(`${state}, move 1`);
    await demo.sees(`model ${model}`);
    await demo.inMenu(() => demo.field('Show the pictures as tables').check());
    await demo.sees('Who is still in for Cautious');
    await demo.openDownloads();
    assert.equal(await demo.find('img, script, b:not(.readout *, .lede *), i:not(.swatches *, .ticks *)').count(), 0);

    const policy = String(await demo.download('Policy, CSV')).split('\n');
    assert.ok(policy[1].startsWith(`0,${state},"'=2+3",rpo-aas,5,10,20,holds except with probability 0.05,model `));
    const svg = String(await demo.download('Curves, SVG'));
    const [scripts, metadata] = await page.evaluate((svg) => {
      const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
      return [parsed.querySelectorAll('script, img, parsererror').length, parsed.querySelector('metadata').textContent];
    }, svg);
    assert.deepEqual([scripts, JSON.parse(metadata)], [0, await demo.scenario()]);
  },
);

browserTest(
  'dropped files in a legacy code page run as they do natively, and a fault loses nothing',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    await demo.section('Your own models');
    const header = HEADER.replaceAll(',', ';');
    const files = {
      'models.csv': `Modèles\r\n${header}\r\nsain;attendre;sain;1;0,333;1,5E+00\r\nsain;attendre;guéri;1;0,666;3\r\n`,
      'initial.csv': 'idstate;probability\r\nsain;1\r\n',
      'true.csv': `${header}\r\nsain;attendre;guéri;1;1;7\r\n`,
    };
    const dataTransfer = await page.evaluateHandle((files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(files))
        transfer.items.add(new File([Uint8Array.from(text, (c) => c.charCodeAt(0))], name));
      return transfer;
    }, files);
    await demo.find('.drop').dispatchEvent('drop', { dataTransfer });
    await demo.field('Discount').fill('0,9');
    await demo.button('Use these models').click();
    await demo.sees('were normalised');
    await demo.seek(20);
    const scenario = await demo.scenario();
    assert.deepEqual(
      [scenario.world.discount, scenario.truth.file.name, scenario.world.initial.name],
      [0.9, 'true.csv', 'initial.csv'],
    );
    assert.deepEqual(await demo.snapshot(), snapshotAt(nativeTrace(scenario), 20));
    assert.equal((await demo.snapshot()).agents.ucbvi.path[1], 'guéri');

    await choose(demo, csv('bad.csv', `${HEADER}\n0,0,0,0,1,1\n0,1,0,0,-1,1`));
    await demo.sees('bad.csv, line 3: probability "-1" is negative');
    const huge = join(scratch, 'huge.csv');
    writeFileSync(huge, '');
    truncateSync(huge, 300 << 20);
    await choose(demo, huge);
    await demo.sees('huge.csv is 300 MB, and the limit is 100 MB');
    assert.deepEqual(await demo.scenario(), scenario);
  },
);

browserTest(
  'a table too large for a link is offered as a file, and survives a reload',
  async ({ page, demo, dist }) => {
    const rows = Array.from({ length: 9000 }, (_, k) => `0,0,0,${randomBytes(30).toString('hex')}x,1,${k % 7}`);
    await demo.open(dist);
    await choose(demo, csv('many.csv', [HEADER, ...rows].join('\n')));
    await demo.sees('It has 9,000 models');
    await demo.seek(4);
    const before = await demo.scenario();
    await demo.button('Share').click();
    await demo.sees('too large for a link');
    assert.deepEqual(JSON.parse(await demo.download('Save file')), before);
    await eventually(() => assert.match(page.url(), /episode=4&.*kept=/));
    await page.reload();
    await demo.sees('It has 9,000 models');
    await eventually(async () => assert.equal(await demo.episode(), 4));
    assert.deepEqual(await demo.scenario(), before);
  },
);

browserTest('the example has bounds and a study, and a grid exports as models', async ({ demo, dist }) => {
  await demo.open(dist, 1);
  const { lower_bound } = (await demo.snapshot()).agents['rpo-aas'];
  await demo.section('Your own models');
  const text = String(await demo.download('The grid as models, CSV'));
  const [instance] = nativeTrace({ world: { kind: 'table', models: { text }, horizon: 7 }, episodes: 1 });
  assert.ok(Math.abs(instance.floor - lower_bound) < 1e-9);

  await demo.button('Run the screening example').click();
  await demo.sees('runs on illustrative-screening.csv: 3 models');
  await demo.seek(3000);
  assert.ok((await demo.snapshot()).agents['rpo-aas'].bounds_met_at > 1);
  await demo.section('The paper’s study');
  await demo.button('Study the scenario on screen').click();
  await demo.sees('Finished after 100 runs');
});

browserTest('while a table is being read again, later edits and seeks all count', async ({ demo, dist }) => {
  const text = `${HEADER}\n0,0,0,0,1,1`;
  await demo.open(dist, 1, { world: { kind: 'table', models: { text }, horizon: 3 } });
  await demo.section('Experiment');
  await demo.field('Seed').waitFor();
  await demo.call((element) => {
    const seed = element.shadowRoot.querySelector('[aria-label=Seed]');
    element.shadowRoot.querySelector('[data-control=safe-ps] input').click();
    seed.value = '9';
    seed.dispatchEvent(new Event('change'));
    return element.seek(3000);
  });
  await eventually(async () => assert.equal((await demo.snapshot()).agents['safe-ps']?.episode, 3000));
  await choose(demo, csv('again.csv', text));
  await demo.sees('again.csv: 1 model,');
  assert.equal((await demo.scenario()).seed, 9);
});

browserTest(
  'a table without a kind, in Windows-1252 and two normal forms, runs as it does natively',
  async ({ demo, dist }) => {
    await demo.open(dist);
    const bytes = Buffer.from(
      'from;action;to;prob;reward\n\x8cuf;go;\x9cil;1/2;\x80 3,5\n\x8cuf;go;\x8cuf;1/2;0',
      'latin1',
    );
    writeFileSync(join(scratch, 'legacy.csv'), bytes);
    const legacy = { world: { models: 'legacy.csv', horizon: 3 }, episodes: 2 };
    const { notes, trace } = await import('../../dist/headless.js');
    const lines = await trace(legacy, { files: { 'legacy.csv': bytes } });
    assert.deepEqual(lines, nativeTrace(legacy));
    assert.equal(lines[1].path[0], 'Œuf');
    assert.match((await notes(legacy, { files: { 'legacy.csv': bytes } }))[0], /read as Windows-1252/);

    const text = 'state,action,to,p,r,done\nné,go,ne\u0301,0.5,1,no\nne\u0301,go,fin,0.5,1,yes\nNÉ,go,né,1,9,no';
    await demo.call((element, world) => element.load({ world }), { models: { text }, start: 'né', horizon: 3 });
    await demo.sees('"NÉ" (is it "né"?)');
    await demo.seek(5);
    assert.deepEqual(await demo.snapshot(), snapshotAt(nativeTrace(await demo.scenario()), 5));
  },
);

browserTest('unclear columns are asked for, and the answers are kept in the scenario', async ({ demo, dist }) => {
  await demo.open(dist);
  await choose(demo, csv('stock.csv', '<b>have</b>,action,left,prob,cost\nfull,sell,low,1,-4\nlow,buy,full,1,1'));
  await demo.sees('the header has no state column');
  await demo.sees('say which is which');
  assert.equal(await demo.field('Action column').inputValue(), 'action');
  await demo.field('State column').selectOption({ label: '<b>have</b> (full, …)' });
  await demo.field('Next state column').selectOption('left');
  await demo.field('Reward column').selectOption('cost');
  await demo.field('Cost column').selectOption('cost');
  await demo.sees('all found');
  await demo.button('Use these models').click();
  await demo.sees('"left" as the next state');
  const scenario = await demo.scenario();
  assert.deepEqual(scenario.world.columns, { from: '<b>have</b>', to: 'left', cost: 'cost' });
  assert.equal(nativeTrace({ ...scenario, episodes: 1 })[0].optimal, 15);

  await choose(demo, csv('plain.csv', `${HEADER}\n0,0,0,0,1,1`));
  await eventually(async () => assert.equal((await demo.scenario()).world.models.name, 'plain.csv'));
  assert.equal((await demo.scenario()).world.columns, undefined);
});
