// Whole jobs, with mistakes and reloads on the way, in which nothing that the reader made may be lost.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { browserTest, csv, eventually } from './harness.js';

const PHONE = { hasTouch: true, viewport: { width: 360, height: 740 }, reducedMotion: 'reduce' };
const LOG = 'state,action,next_state,count';
const STAYED = 'healthy,wait,healthy';
const MODELS = readFileSync('examples/illustrative-screening.csv', 'utf8');

function paste(box, text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text', text);
  box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
}

function drop(target, files) {
  const dataTransfer = new DataTransfer();
  for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
  target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}

browserTest(
  'a log outlasts a bad file, a long paste, a reload and Back',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    await demo.section('Your own models');
    await demo.field('Log file').setInputFiles(csv('seen.csv', `${LOG}\n${STAYED},20`));
    await demo.field('Or paste one').fill(`${LOG}\n${STAYED},300`);
    // The button moves down when the logs' columns appear.
    await demo.sees('320 moves logged');
    await demo.button('Add move').tap();
    await demo.sees('321 moves logged');
    await demo.field('Or paste one').evaluate(paste, `${LOG}${`\n${STAYED},1`.repeat(5000)}`);
    await demo.sees('5,321 moves logged');

    await demo.field('Log file').setInputFiles(csv('bad.csv', `${LOG}\nwell,wait,ill,1`));
    await demo.sees('The earlier seen.csv counts instead');
    await demo.sees('5,321 moves logged');
    await page.reload();
    await demo.sees('leaves out bad.csv');
    await demo.field('Log file').setInputFiles(csv('none.csv', ''));
    await demo.sees('leaves out none.csv');
    await demo.sees('5,321 moves logged');
    assert.ok(await demo.button('Try an invented log').isHidden());
    await demo.button('Back to seen.csv').tap();
    await demo.element.getByText('leaves out').first().waitFor({ state: 'hidden' });

    await page.reload();
    await demo.sees('5,321 moves logged');
    assert.equal(await demo.field('Or paste one').inputValue(), `${LOG}\n${STAYED},300`);
    await page.goBack();
    await demo.find('.models').waitFor({ state: 'hidden' });
    await demo.section('Your own models');
    await demo.sees('5,321 moves logged');

    await demo.field('Log file').setInputFiles(csv('year.csv', `${LOG}${`\n${STAYED},1`.repeat(50_000)}`));
    await demo.sees('55,301 moves logged');
    await page.reload();
    await demo.sees('leaves out year.csv, which was too large to keep through a reload');
    await demo.sees('5,301 moves logged');
  },
  PHONE,
);

browserTest(
  'a dropped file goes by its columns, and a start lasts until it is cleared',
  async ({ page, demo, dist }) => {
    await demo.open(dist);
    await demo.section('Your own models');
    const chosen = (label) => demo.field(label).evaluate(({ files }) => files[0]?.name);
    await demo.find('.drop').evaluate(drop, { 'start-up.csv': `${MODELS}\n` });
    await eventually(async () => assert.equal(await chosen('Models'), 'start-up.csv'));
    assert.equal(await chosen('Start distribution (optional)'), undefined);

    await demo.type('Start state', 'nowhere');
    await demo.sees(/^Start state: .*nowhere/);
    await demo.type('Start state', 'ill');
    await demo.sees('steps from ill');
    await page.reload();
    await demo.field('Models').setInputFiles(csv('revised.csv', `${MODELS}\n`));
    await demo.sees('Not in use yet');
    await demo.button('Use these models').click();
    await demo.sees('revised.csv: 3 models, 10 steps from ill');
    await demo.find('.drop').evaluate(drop, { 'log-1.csv': `${LOG}\n${STAYED},1`, 'log-2.csv': `${LOG}\n${STAYED},2` });
    await demo.sees('Left out: log-2.csv');
    await demo.button('Clear: Models').click();
    await demo.type('Start state', '');
    await eventually(async () => assert.ok(!(await demo.scenario()).world.start));
  },
);

browserTest(
  'the lessons give the reader’s own run back, after a wrong card, a double click and a reload',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 33, { seed: 77, world: { kind: 'grid', width: 6, height: 3 } });
    const own = await demo.scenario();
    await demo.section('Lessons');
    await demo.button('1. What a theory is').click();
    await demo.button('Next').click();
    await demo.button('Next').dblclick();
    await demo.sees('Which theory is true?');

    const lesson = await demo.scenario();
    await demo.find('.handles button[data-kind=theory]').first().press('Enter');
    await eventually(async () => assert.notDeepEqual(await demo.scenario(), lesson));
    await page.reload();
    await demo.sees('step 3 of 4');
    await demo.button('Close').click();
    await eventually(async () => assert.deepEqual([await demo.scenario(), await demo.episode()], [own, 33]));

    // So does the Lab, when it is closed or turned to the reader's models.
    for (const leave of [() => demo.button('Lab').click(), () => demo.section('Your own models')]) {
      await demo.section('Lessons');
      await demo.sees('step 3 of 4');
      await demo.section('Guarantees');
      await page.reload();
      await demo.sees('Theorem 3');
      await leave();
      await eventually(async () => assert.deepEqual(await demo.scenario(), own));
    }

    // Undo goes on through the reader's own changes, and not into the lesson.
    await page.keyboard.press('u');
    await eventually(async () => assert.deepEqual((await demo.scenario()).world.width, 5));
    assert.notDeepEqual((await demo.scenario()).world, lesson.world);
  },
);
