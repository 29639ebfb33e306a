import assert from 'node:assert/strict';
import { browserTest, eventually, html, nativeTrace, pixelsOf, snapshotAt } from './harness.js';
import { placeOf, writing } from './sight.js';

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
    await demo.sees('The rivals start in the red.');
    await demo.sees('A is dropped for move 2.');
    assert.equal(await demo.episode(), 99);
    await demo.button('Pause').click();
    await assertInView(demo.find('.layout'), 720);
    const controls = await page.locator(':is(a, button, input, select):not(.handles *):visible').all();
    const tops = await Promise.all(controls.map(async (control) => (await control.boundingBox()).y));
    const inSight = tops.filter((top) => top < 720).length;
    assert.ok(inSight >= 9 && inSight <= 13, String(inSight));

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
      await demo.sees('Cautious starts safe.');
      await demo.find('svg:visible').first().waitFor();
      const boxes = () =>
        demo
          .find(':is(.frame, .narration, .toolbar, .ways):visible')
          .evaluateAll((all) => all.map((box) => Object.values(box.getBoundingClientRect().toJSON()).map(Math.round)));
      const before = await boxes();
      await page.emulateMedia({ colorScheme: 'dark' });
      const label = demo.find('svg:visible').getByText('−10', { exact: true });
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
  await page.mouse.click(...(await placeOf(page, 'prototypes', 'B')));
  assert.deepEqual((await demo.scenario()).truth, { kind: 'prototype', index: 1 });
  await drag(demo.find('[data-kind=chance]').nth(6), [-48, 0]);
  assert.deepEqual((await demo.scenario()).world.prototypes.success[3], [0.6, 0.9]);
  await drag(coin(demo, 5), [140, 70]);
  assert.deepEqual((await demo.scenario()).world.rewards[0], { x: 3, y: 0, reward: 5 });
  assert.equal((await demo.scenario()).truth.index, 1);
  await assertAnswers(demo, 400);

  for (let change = 0; change < 3; change++) await demo.button('Undo').click();
  assert.deepEqual(await demo.scenario(), original);
  assert.equal(await demo.button('Undo').count(), 0);
  assert.equal((await demo.view()).reveal, undefined);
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

browserTest('the small pictures switch example, and each ending is its own', async ({ demo, dist }) => {
  await demo.open(dist, 3000);
  await demo.sees('Only Cautious never played a plan that loses on average.');
  await demo.chooseWorld('No pit');
  await demo.button('Pause').waitFor();
  await demo.seek(3000);
  await demo.sees('Here caution cost more than it bought.');
  await demo.sees('3. Keep a promise');

  await demo.chooseWorld('With a pit');
  await demo.seek(3000);
  await card(demo, 'A').press('Enter');
  await demo.sees('Here caution bought nothing.');
  await demo.element.getByRole('button', { name: 'Pit of −10' }).press('ArrowRight');
  assert.deepEqual((await demo.scenario()).world.rewards[1], { x: 1, y: 2, reward: -10 });
  assert.equal(await demo.find('.worlds').textContent(), 'Custom');
});

browserTest('an embed calls only the examples chosen, and links to the averages', async ({ demo, dist }) => {
  await demo.open(`${dist}embed.html?preset=random-4`);
  assert.equal(await demo.find('.chosen:visible').count(), 0);
  await demo.open(`${dist}embed.html?preset=prize-and-pit&controls=play`, 50);
  await demo.sees('A chosen example.');
  assert.equal(await demo.find('.chosen a').getAttribute('href'), `${dist}index.html#when-caution-pays`);
  assert.deepEqual(await demo.element.getByRole('button').allTextContents(), ['Play']);
});

browserTest(
  'picking a label makes the sentence about that learner, until it is picked again',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 120);
    const usual = await demo.find('.narration').textContent();
    const blue = () => pixelsOf(demo.canvas('curves'), 0x0b63b8, { right: 0.4 });
    const bold = await blue();
    await page.mouse.click(...(await placeOf(page, 'curves', 'From scratch')));
    await demo.sees('From scratch ignores the theories, and explores.');
    assert.deepEqual([(await demo.view()).rival, await demo.episode()], ['ucbvi', 120]);
    await eventually(async () => assert.ok((await blue()) < bold / 2));
    await page.mouse.click(...(await placeOf(page, 'curves', 'From scratch')));
    await demo.sees(usual);

    for (const key of ['ArrowDown', 'ArrowDown']) await demo.canvas('curves').press(key);
    await demo.sees('Greedy trusts the best fit at one tile.');
  },
);

browserTest(
  'the measure comes from the attribute, the menu or a link, and the words follow it',
  async ({ page, demo, dist }) => {
    const charts = (words) => eventually(async () => assert.match(await writing(page, 'curves'), words));
    await demo.open(`${dist}embed.html?preset=prize-and-pit&measure=regret`, 10);
    await charts(/^regret/);
    await demo.sees('Cautious makes a promise');
    await demo.choose('Chart', 'average');
    await charts(/averaged so far/);
    await demo.sees('The dashed line is Cautious’s promise');

    const saved = await demo.call((element) => element.save());
    await demo.call((element) => (element.measure = 'reward'));
    await charts(/each walk’s plan/);
    await demo.call((element, saved) => element.restore(saved), saved);
    await charts(/averaged so far/);
    await demo.call((element) => (element.measure = 'median'));
    await demo.sees('measure: “median” is not one of average, reward, regret');
    await charts(/averaged so far/);
  },
);

browserTest('a click opens a move, and leaving Step inside brings the route back', async ({ page, demo, dist }) => {
  await demo.open(dist, 3000);
  await page.mouse.click(...(await placeOf(page, 'prototypes', '4')));
  await eventually(async () => assert.match(await writing(page, 'prototypes'), /Move 4.*100%/));
  await page.mouse.move(0, 0);

  await demo.seek(50);
  const route = () => pixelsOf(demo.canvas('grid'), 0x0b63b8, { bottom: 0.2 });
  await demo.section('Step inside');
  await eventually(async () => assert.equal(await route(), 0));
  await demo.section('Step inside');
  await eventually(async () => assert.ok((await route()) > 200));
});

browserTest('side by side is one click away, is kept by a link, and fits a slide', async ({ page, demo, dist }) => {
  const showsEveryone = async () => {
    await eventually(async () =>
      assert.match(await writing(page, 'learners'), /^Cautious.*2\.56.*Greedy.*−3\.53.*Greedy 2.*From scratch/),
    );
    assert.equal(await demo.find('canvas:visible').count(), 1);
    await assertInView(demo.find('.layout'), 720);
  };
  await demo.open(dist, 16);
  await demo.button('Side by side').click();
  await showsEveryone();
  await page.waitForURL(/learners=true/);
  const link = page.url();
  await demo.open(`${dist}embed.html?preset=prize-and-pit&panels=learners`, 16);
  await showsEveryone();
  assert.equal(await demo.button('Side by side').count(), 0);
  await page.goto(link);
  await showsEveryone();
  await demo.button('Side by side').click();
  await eventually(async () => assert.equal(await demo.find('canvas:visible').count(), 3));
});

browserTest('a damaged link offers the page’s own world', async ({ page, demo, dist }) => {
  await page.goto(`${dist}#v=1&s=damaged`);
  await demo.sees('This link is damaged');
  assert.equal(await demo.find('.worlds').textContent(), 'With a pit');
  await demo.button('Play the default').click();
  await demo.button('Pause').waitFor();
  assert.equal(await demo.find('.worlds').textContent(), 'With a pit');
});
