import assert from 'node:assert/strict';
import { browserTest, eventually, nativeTrace, pause, snapshotAt } from './harness.js';

browserTest('stepping inside lights each line in turn, and back again, for every agent', async ({ demo, dist }) => {
  await demo.open(dist, 69, { agents: ['rpo-aas', 'nrpo-npc', 'nrpo-npc2', 'ucbvi', 'safe-ps', 'safe-pooled'] });
  await demo.section('Step inside');
  await demo.find('.code li:first-child[aria-current]').waitFor();
  const press = (name, times) =>
    demo.call(
      async (element, [name, times]) => {
        const root = element.shadowRoot;
        const seen = [];
        for (let press = 0; press < times; press++) {
          const said = root.querySelector('.narration').textContent;
          [...root.querySelectorAll('button')].find((button) => button.textContent === name).click();
          while (root.querySelector('.narration').textContent === said)
            await new Promise((resolve) => setTimeout(resolve));
          const line = [...root.querySelectorAll('.code li')].findIndex((item) => item.ariaCurrent);
          seen.push([line, root.querySelector('.narration').textContent, element.snapshot().episode]);
        }
        return seen;
      },
      [name, times],
    );
  for (const agent of (await demo.scenario()).agents) {
    await demo.choose('Watch', agent);
    const forward = await press('Next line', 18);
    assert.equal(forward.map(([line]) => line).join(''), '122222223444444450');
    assert.deepEqual(
      forward.map((seen) => seen[2]),
      [...Array(16).fill(69), 70, 70],
    );
    assert.deepEqual((await press('Line back', 18)).slice(0, 17), forward.slice(0, 17).reverse());
  }
});

browserTest('next event goes to the line that drops a prototype', async ({ demo, dist }) => {
  const trace = nativeTrace({ agents: ['rpo-aas'] });
  const drop = trace.find((line) => line.candidates?.[0].length === 3).episode;
  await demo.open(dist, 2, 'fixed-gap-4');
  await demo.section('Step inside');
  await demo.button('Next event').click();
  await demo.sees(new RegExp(`Walk ${drop}: . is dropped for move 1`));
  assert.match(await demo.find('.code [aria-current]').textContent(), /Rule out each theory/);
});

browserTest(
  'a touch inspects a cell, with the worst case or the bonus',
  async ({ demo, dist }) => {
    await demo.open(dist, 300, 'fixed-gap-4');
    const { width } = await demo.canvas('grid').boundingBox();
    await demo.canvas('grid').tap({ position: { x: width * 0.23, y: width * 0.43 } });
    await demo.sees('(1,1), move 3');
    await demo.sees('(worst)');
    const tried = nativeTrace({ agents: ['rpo-aas'] }).filter(
      (line) => line.episode < 300 && line.path[2] === 6 && line.actions[2] === 0,
    );
    await demo.element.getByRole('row', { name: new RegExp(`^up ${tried.length} `) }).waitFor();
    await demo.choose('Watch', 'ucbvi');
    await demo.sees('Q with its bonus');
    await demo.call((element) => element.load({ world: { width: 2, height: 1 } }));
    await demo.sees('Ignore the theories');
  },
  { hasTouch: true },
);

browserTest('edits recompute the same episode, take a decimal comma, and undo', async ({ demo, dist }) => {
  await demo.open(dist, 400, 'fixed-gap-4');
  const original = [await demo.scenario(), await demo.snapshot()];
  await demo.section('Experiment');
  await demo.type('Failure chance, δ', '0,2');
  await demo.type('Walks, T', '1,000');
  await demo.type('Coins at (4,0)', '-2,5');
  await demo.type('B: up works', '0,25');
  await demo.field('A: right works, slider').fill('0.75');
  await demo.field('The world follows').selectOption('per-layer');
  await demo.field('Move 7').selectOption('B');
  await demo.type('Width', '6');
  await demo.field('From scratch, UCBVI').uncheck();
  await demo.field('Move 8').waitFor();

  const edited = await demo.scenario();
  assert.deepEqual([edited.delta, edited.episodes, edited.world.width, edited.agents.length], [0.2, 1000, 6, 3]);
  assert.deepEqual(edited.world.rewards.at(-1), { x: 4, y: 0, reward: -2.5 });
  assert.deepEqual([edited.world.prototypes.success[1][0], edited.world.prototypes.success[0][1]], [0.25, 0.75]);
  assert.deepEqual(edited.truth.indices, [0, 0, 0, 0, 0, 0, 1, 1]);
  assert.deepEqual(await demo.snapshot(), snapshotAt(nativeTrace(edited), 400));

  for (let edit = 0; edit < 9; edit++) await demo.button('Undo').click();
  await eventually(async () => assert.deepEqual([await demo.scenario(), await demo.snapshot()], original));
  await demo.button('Redo').click();
  assert.equal((await demo.scenario()).delta, 0.2);
});

browserTest('a refused edit says why, and loses nothing', async ({ demo, dist }) => {
  await demo.open(dist, 50, { truth: { kind: 'per-layer', indices: [0, 1, 2, 3, 0, 1, 2] } });
  const before = [await demo.scenario(), await demo.snapshot()];
  await demo.section('Experiment');
  for (const [label, text, cause] of [
    ['Width', '1e9', 'Width: must be a whole number from 1 to 64'],
    ['Height', 'tall', 'Height: must be'],
    ['Count', '0', 'Count: must be'],
    ['A: up works', '1,5', 'A: up works: must be a number from 0 to 1.'],
    ['Failure chance, δ', '', 'Failure chance, δ: must be'],
    ['Coins at (1,0)', '1,000', 'could mean two numbers: write 1000 or 1.000'],
    ['Coins at (0,0)', '1e999', 'Coins at (0,0): must be'],
    ['Walks, T', '0', 'Walks, T: must be a whole number from 1 to 1,000,000.'],
  ]) {
    await demo.type(label, text);
    await demo.sees(cause);
  }
  assert.deepEqual([await demo.scenario(), await demo.snapshot()], before);
});

browserTest('one drag of a slider is one step to undo', async ({ page, demo, dist }) => {
  await demo.open(dist, 50);
  const before = await demo.scenario();
  await demo.section('Experiment');
  const { x, y, width } = await demo.field('A: up works, slider').boundingBox();
  await page.mouse.move(x + width / 2, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + width + 9, y + 12, { steps: 6 });
  await page.mouse.up();
  assert.equal((await demo.scenario()).world.prototypes.success[0][0], 1);
  await demo.button('Undo').click();
  assert.deepEqual(await demo.scenario(), before);
});

browserTest('the main tasks can be done by keyboard alone', async ({ page, demo, dist }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target, key = 'Tab') => {
    await target.waitFor();
    for (let presses = 0; !(await target.evaluate((element) => element.matches(':focus'))); presses++) {
      assert.ok(presses < 120, 'Tab never got there');
      await press(key);
    }
    assert.equal(await target.evaluate((element) => getComputedStyle(element).outlineStyle), 'solid');
  };
  await demo.open(dist, 10);
  await press('ArrowRight', 'ArrowRight', 'ArrowLeft', 't', 'g', 'g', 'a', 'o', '+');
  assert.deepEqual(await demo.view(), {
    episode: '11',
    watch: 'nrpo-npc',
    measure: 'regret',
    reveal: 'true',
    occupancy: 'true',
    speed: '1',
  });
  await press(' ');
  await demo.button('Pause').waitFor();
  await press('e');
  await demo.sees('Greedy promised nothing');

  await press('c', 'ArrowRight');
  await demo.sees('(1,0), move 2');
  await press('ArrowUp');
  await demo.sees('(1,1), move 3');
  await press('Escape');
  await tabTo(demo.canvas('prototypes'));
  await press('ArrowDown');
  await demo.sees(/^Move 2: /);

  await press('?');
  await demo.sees('Next event: a drop or a new plan');
  await press('Escape');
  await tabTo(demo.button('More'));
  await press('Enter');
  await tabTo(demo.field('Show the pictures as tables'));
  await press(' ', 'Escape');
  await demo.sees('Who is still in for Greedy');

  await demo.button('Lab').focus();
  await press('Enter');
  await tabTo(demo.field('Width'));
  await press('6', 'Tab');
  await demo.field('Coins at (5,0)').waitFor();
  await press('5', 'Enter');
  await demo.field('Coins at (5,4)').waitFor();

  await tabTo(demo.button('The paper’s study'), 'Shift+Tab');
  await press('Enter');
  await tabTo(demo.button('Study the scenario on screen'));
  await press('Enter');
  await demo.sees('Finished after 100 runs');

  await press('l');
  await demo.button('3. Ruling out').focus();
  await press('Enter');
  await demo.sees('step 1 of 4');
  await press('Enter');
  await demo.sees('When will A go?');
  await press('Tab', 'Enter');
  await demo.sees('Right.');
});

browserTest(
  'fullscreen magnifies everything, and stays sharp',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 100);
    // The first screen grows with any window, so this looks at a box that does not.
    await page.keyboard.press('c');
    const height = async () => (await demo.button('Close').boundingBox()).height;
    const usual = await height();
    await page.keyboard.press('f');
    await eventually(async () => assert.ok((await height()) > 1.5 * usual));
    await eventually(async () => {
      const spare = await demo.canvas('grid').evaluate((canvas) => canvas.width - canvas.getBoundingClientRect().width);
      assert.ok(Math.abs(spare) <= 0.5);
    });
    const { y, height: tall } = await demo.find('.toolbar').boundingBox();
    assert.ok(y + tall <= 1080);
  },
  { viewport: { width: 1920, height: 1080 } },
);

browserTest(
  'with reduced motion nothing starts by itself, and the walker never walks',
  async ({ page, demo, dist }) => {
    await page.goto(dist);
    await demo.ready();
    await pause(200);
    assert.deepEqual(await demo.view(), { episode: '0' });
    await demo.button('Play').click();
    await eventually(async () => assert.ok((await demo.episode()) > 0));
    await demo.button('Pause').click();
    assert.equal((await demo.view()).phase, undefined);
  },
  { reducedMotion: 'reduce' },
);

browserTest('a screen reader hears the narration at rest, and not during playback', async ({ demo, dist }) => {
  await demo.open(dist, 100);
  const spoken = () => demo.find('.story [role=status]').textContent();
  await eventually(async () => assert.match(await spoken(), /^A is dropped for move 2/));
  await demo.button('Play').click();
  await eventually(async () => assert.ok((await demo.episode()) > 140));
  assert.match(await spoken(), /^A is dropped for move 2/);
});
