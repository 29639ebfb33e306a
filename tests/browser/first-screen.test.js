import assert from 'node:assert/strict';
import { browserTest, eventually, html, nativeTrace, pause, pixelsOf, snapshotAt } from './harness.js';

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true };

const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
const card = (demo, letter) => demo.element.getByRole('button', { name: `Make ${letter} true` });
const coin = (demo, size) => demo.element.getByRole('button', { name: `Coin of ${size}` });

async function assertInView(locator, height) {
  const box = await locator.boundingBox();
  assert.ok(box.y >= 0 && box.y + box.height <= height, JSON.stringify(box));
}

/** The run on screen must be that of the scenario as it now is. */
async function assertAnswers(demo, episode) {
  assert.deepEqual(await demo.snapshot(), snapshotAt(nativeTrace(await demo.scenario()), episode));
}

browserTest(
  'it starts by itself, rests on the first drop, and fits with few controls',
  async ({ page, demo, dist }) => {
    await page.goto(dist);
    await demo.sees('A is out for move 2.');
    assert.equal(await demo.episode(), 99);
    await demo.button('Pause').click();
    await assertInView(demo.find('.layout'), 720);
    const controls = await page.locator(':is(a, button, input, select):not(.handles *, .scoreboard *):visible').all();
    const tops = await Promise.all(controls.map(async (control) => (await control.boundingBox()).y));
    const inSight = tops.filter((top) => top < 720).length;
    assert.ok(inSight >= 9 && inSight <= 12, String(inSight));

    // Only what changed was painted, frame after frame. Painting it all gives the same pixels.
    const opacities = () =>
      demo
        .call((element) =>
          [...element.shadowRoot.querySelectorAll('canvas')]
            .flatMap((canvas) => {
              const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
              return [...data.filter((_, at) => at % 12 === 3)];
            })
            .join(),
        )
        .then((text) => text.split(','));
    const patched = await opacities();
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(async () => assert.ok((await pixelsOf(demo.canvas('grid'), 0x5ab0ff)) > 300));
    // Clipping rounds the edges of shapes a little differently.
    assert.equal((await opacities()).filter((alpha, at) => Math.abs(alpha - patched[at]) > 24).length, 0);
  },
);

for (const width of [1280, 760, 360]) {
  browserTest(
    `the poster stands where the pictures will, at ${width} px`,
    async ({ page, demo, dist }) => {
      const { promise: arrival, resolve: arrive } = withResolvers();
      await page.route('**/*.wasm', (route) => arrival.then(() => route.continue()));
      await page.goto(dist, { waitUntil: 'commit' });
      await demo.sees('Arrows are Cautious’s plan');
      await demo.find('svg:visible').first().waitFor();
      const boxes = () =>
        demo
          .find(':is(.frame, .scoreboard, .narration, .toolbar, .examples):visible')
          .evaluateAll((all) => all.map((box) => Object.values(box.getBoundingClientRect().toJSON()).map(Math.round)));
      const before = await boxes();
      await page.emulateMedia({ colorScheme: 'dark' });
      const label = demo.find('svg:visible').getByText('pit', { exact: true });
      assert.equal(await label.evaluate((text) => getComputedStyle(text).fill), 'rgb(255, 255, 255)');
      arrive();
      await demo.ready();
      await eventually(async () => assert.equal(await demo.find('svg').count(), 0));
      assert.deepEqual(await boxes(), before);
    },
    { viewport: { width, height: 900 }, reducedMotion: 'reduce' },
  );
}

function withResolvers() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

browserTest('in a column of 760 px it is at most 720 px tall, early and late', async ({ demo, host }) => {
  const page = html(
    `<script type="module" src="protomdp.js"></script><proto-mdp style="width:760px; --proto-mdp-font: DejaVu Sans, sans-serif"></proto-mdp>`,
  );
  const { origin } = await host({ '/column.html': page });
  await demo.open(new URL('column.html', origin).href);
  for (const preset of ['prize-and-pit', 'four-theories', 'fixed-gap-10', 'random-10']) {
    for (const episode of [0, 309, 3000]) {
      await demo.call(
        (element, [preset, episode]) => ((element.scenario = preset), element.seek(episode)),
        [preset, episode],
      );
      assert.equal(await demo.find('canvas:visible').count(), 3);
      assert.ok((await demo.element.boundingBox()).height <= 720, `${preset} at ${episode}`);
    }
  }
});

browserTest('a mouse makes a theory true, drags a chance and a coin, and undoes each', async ({ page, demo, dist }) => {
  await demo.open(dist, 400, 'four-theories');
  const original = await demo.scenario();
  const drag = async (handle, [right, down]) => {
    const [x, y] = middle(await handle.boundingBox());
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + right, y + down, { steps: 5 });
    await page.mouse.up();
  };
  await page.mouse.click(...middle(await card(demo, 'B').boundingBox()));
  assert.deepEqual((await demo.scenario()).truth, { kind: 'prototype', index: 1 });
  await drag(card(demo, 'D'), [-48, 0]);
  assert.deepEqual((await demo.scenario()).world.prototypes.success[3], [0.6, 0.9]);
  await drag(coin(demo, 5), [158, 79]);
  assert.deepEqual((await demo.scenario()).world.rewards[0], { x: 3, y: 0, reward: 5 });
  assert.equal((await demo.scenario()).truth.index, 1);
  await assertAnswers(demo, 400);

  for (let change = 0; change < 3; change++) await demo.button('Undo').click();
  assert.deepEqual(await demo.scenario(), original);
  assert.equal(await demo.button('Undo').count(), 0);
});

browserTest('keys do the same, and coins in the way change places', async ({ page, demo, dist }) => {
  await demo.open(dist, 100, 'four-theories');
  await card(demo, 'A').focus();
  for (const key of ['Enter', 'ArrowUp', 'ArrowUp', 'ArrowLeft']) await page.keyboard.press(key);
  await coin(demo, 5).focus();
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp']) {
    await page.keyboard.press(key);
    await eventually(async () => assert.ok(await coin(demo, 5).evaluate((handle) => handle.matches(':focus'))));
  }
  const { truth, world } = await demo.scenario();
  assert.deepEqual([truth.index, world.prototypes.success[0]], [0, [0.3, 0.05]]);
  assert.deepEqual(
    world.rewards.map(({ x, y }) => `${x},${y}`),
    ['1,3', '1,1', '2,2'],
  );
  await assertAnswers(demo, 100);
  await demo.call((element) => element.setAttribute('controls', 'play'));
  assert.equal(await demo.find('.handles:visible').count(), 0);
});

browserTest(
  'a phone keeps the sentence and the bar with each picture, and takes touches',
  async ({ page, context, demo, dist }) => {
    await demo.open(dist, 309, 'four-theories');
    for (const [tab, panel] of [
      ['3. Promise', 'curves'],
      ['2. Cross out', 'prototypes'],
      ['1. Plan', 'grid'],
    ]) {
      await demo.button(tab).tap();
      const [picture, sentence] = [await demo.canvas(panel).boundingBox(), await demo.find('.narration').boundingBox()];
      assert.ok(picture.y + picture.height <= sentence.y);
      await assertInView(demo.find('.toolbar'), 700);
    }
    const [x, y] = middle(await coin(demo, 3).boundingBox());
    const fingers = await context.newCDPSession(page);
    for (const [type, touchPoints] of [
      ['touchStart', [{ x, y }]],
      ['touchMove', [{ x, y: y + 30 }]],
      ['touchMove', [{ x, y: y + 68 }]],
      ['touchEnd', []],
    ]) {
      await fingers.send('Input.dispatchTouchEvent', { type, touchPoints });
      // After a flick, the browser would take the next tap as stopping it.
      await pause(150);
    }
    await eventually(async () => assert.deepEqual((await demo.scenario()).world.rewards[2], { x: 2, y: 1, reward: 3 }));

    await demo.canvas('grid').tap({ position: { x: 50, y: 255 } });
    await demo.sees('(0,0), move 1');
    await eventually(async () => {
      await assertInView(demo.canvas('grid'), 700);
      await assertInView(demo.find('.inspector'), (await demo.find('.dock').boundingBox()).y);
    });
  },
  PHONE,
);

browserTest('the timeline is logarithmic, and lands on a drop that it is near', async ({ page, demo, dist }) => {
  await demo.open(dist, 3000);
  await demo.find('.track').hover();
  const [x, y] = middle(await demo.find('.ticks i').first().boundingBox());
  await page.mouse.click(x + 2, y + 10);
  assert.equal(await demo.episode(), 100);
  await page.mouse.click(middle(await demo.find('.track').boundingBox())[0], y + 10);
  assert.equal(await demo.episode(), Math.round(Math.sqrt(3001) - 1));
});

browserTest('a section works with no picture beside it', async ({ demo, dist }) => {
  await demo.open(`${dist}embed.html?panels=inside+experiment`, 5);
  await demo.section('Step inside');
  await demo.button('Next line').click();
  await demo.section('Experiment');
  await demo.field('Seed').waitFor();
  assert.ok(await demo.find('.experiment').evaluate((box) => box.scrollHeight <= box.clientHeight + 1));
});

browserTest('on a large grid, the coin that is dragged is the one under the pointer', async ({ page, demo, dist }) => {
  await demo.open(dist, 5, { world: { width: 30, height: 30 } });
  const [x, y] = middle(await coin(demo, 5).boundingBox());
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 100, y, { steps: 3 });
  await page.mouse.up();
  await eventually(async () => {
    const { rewards } = (await demo.scenario()).world;
    assert.deepEqual(
      rewards.map((coin) => coin.x > 5),
      [true, false, false],
    );
  });
});

browserTest('one click switches example, and each ending is its own', async ({ demo, dist }) => {
  await demo.open(dist, 3000);
  await demo.sees('Only Cautious never played a plan that loses on average.');
  await demo.button('No pit').click();
  await demo.button('Pause').waitFor();
  assert.equal(await demo.button('No pit').getAttribute('aria-pressed'), 'true');
  await demo.seek(3000);
  await demo.sees('Here caution cost more than it bought.');
  await demo.sees('walks below first promise');

  await demo.button('With a pit').click();
  await demo.seek(3000);
  await card(demo, 'A').press('Enter');
  await demo.sees('Here caution bought nothing.');
  await demo.element.getByRole('button', { name: 'Pit of −10' }).press('ArrowRight');
  assert.deepEqual((await demo.scenario()).world.rewards[1], { x: 1, y: 2, reward: -10 });
  assert.equal(await demo.button('With a pit').getAttribute('aria-pressed'), 'false');
});

browserTest('an embed calls only the examples chosen, and links to the averages', async ({ demo, dist }) => {
  await demo.open(`${dist}embed.html?preset=random-4`);
  assert.equal(await demo.find('.examples:visible').count(), 0);
  await demo.open(`${dist}embed.html?preset=prize-and-pit&controls=play`, 50);
  await demo.sees('This is a chosen example.');
  assert.equal(await demo.element.getByRole('link').getAttribute('href'), `${dist}index.html#when-caution-pays`);
  assert.deepEqual(await demo.element.getByRole('button').allTextContents(), ['Play']);
});

browserTest('the scoreboard counts the trace, and a row picks the rival', async ({ demo, dist }) => {
  await demo.open(dist, 120);
  const trace = nativeTrace(await demo.scenario());
  const wanted = ['rpo-aas', 'nrpo-npc', 'nrpo-npc2', 'ucbvi'].flatMap((agent) => {
    const worths = trace.filter((line) => line.agent === agent && line.episode <= 120).map((l) => l.expected_reward);
    return [String(worths.filter((worth) => worth < 0).length), (worths.reduce((a, b) => a + b) / 120).toFixed(2)];
  });
  assert.deepEqual(await demo.find('.scoreboard td').allTextContents(), wanted);

  const purple = () => pixelsOf(demo.canvas('curves'), 0xa23f8c, { bottom: 0.5 });
  assert.equal(await purple(), 0);
  await demo.button('Compare with Greedy 2').click();
  await eventually(async () => assert.ok((await purple()) > 200));
  const saved = await demo.call((element) => element.save());
  await demo.button('Compare with From scratch').click();
  await demo.call((element, saved) => element.restore(saved), saved);
  assert.equal(await demo.button('Compare with Greedy 2').getAttribute('aria-pressed'), 'true');
});

browserTest('a click opens a row, and leaving Step inside keeps the arrows', async ({ page, demo, dist }) => {
  await demo.open(dist, 3000);
  const band = () => pixelsOf(demo.canvas('prototypes'), 0x0b63b8);
  assert.equal(await band(), 0);
  await demo.canvas('prototypes').click({ position: { x: 30, y: 190 } });
  await eventually(async () => assert.ok((await band()) > 50));
  await page.mouse.move(0, 0);

  await demo.seek(50);
  const arrows = () => pixelsOf(demo.canvas('grid'), 0x0b63b8, { top: 0.4, bottom: 0.6, left: 0.15, right: 0.45 });
  await demo.section('Step inside');
  await eventually(async () => assert.equal(await arrows(), 0));
  await demo.section('Step inside');
  await eventually(async () => assert.ok((await arrows()) > 200));
});
