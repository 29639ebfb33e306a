// Phones, short windows and fingers.

import assert from 'node:assert/strict';
import { browserTest, dragFinger, eventually, nativeTrace, snapshotAt } from './harness.js';
import { openWithClock, placeOf, watch, writing } from './sight.js';

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
const coin = (demo, size) => demo.element.getByRole('button', { name: `Coin of ${size}` });
const showing = (demo) => demo.find('.picture:visible').getAttribute('data-panel');
const shows = (demo, panel) => demo.canvas(panel).waitFor();

/** A finger goes down in the middle of something, and moves. */
const swipe = async (page, target, by) => dragFinger(page, middle(await target.boundingBox()), by);

for (const [width, height, deviceScaleFactor] of [
  [320, 568, 1],
  [360, 640, 1],
  [844, 390, 1],
  [640, 360, 2],
]) {
  browserTest(
    `at ${width}×${height} each sentence is on screen with its picture and Pause`,
    async (test) => {
      const { page, demo } = test;
      await openWithClock(test);
      const pictures = {};
      const look = async () => {
        const boxes = await demo
          .find(':is(.frame, .narration, .play):visible')
          .evaluateAll((all) => all.map((part) => part.getBoundingClientRect().toJSON()));
        assert.equal(boxes.length, 3);
        for (const box of boxes)
          assert.ok(box.top >= 0 && box.bottom <= height && box.right <= width, JSON.stringify(box));
        assert.ok(boxes[0].bottom <= boxes[1].top || boxes[0].right <= boxes[1].left);
        pictures[await demo.find('.narration strong').textContent()] ??= await showing(demo);
      };
      await watch(test, look, 1000);
      const told = [
        'Cautious starts safe.',
        'The rivals start in the red.',
        'A is dropped for move 2.',
        'One walk can still go wrong.',
      ];
      assert.deepEqual(
        told.map((lead) => pictures[lead]),
        ['grid', 'curves', 'prototypes', 'grid'],
      );
      await demo.call((element) => element.restore({ scenario: element.scenario, view: { learners: 'true' } }));
      await look();
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    },
    { viewport: { width, height }, deviceScaleFactor },
  );
}

browserTest(
  'a swipe scrolls the page wherever it starts, and changes nothing',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 100);
    const scrolls = async (target, read) => {
      await target.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }));
      const [before, top] = [await read(), await page.evaluate(() => scrollY)];
      await swipe(page, target, [6, -120]);
      await page.waitForFunction((top) => scrollY > top + 60, top);
      assert.deepEqual(await read(), before);
    };
    const state = () => demo.call((element) => element.save());
    await demo.button('1. Plan').tap();
    for (const target of [coin(demo, 5), demo.find('.track')]) await scrolls(target, state);
    await demo.button('2. Drop').tap();
    await scrolls(demo.find('[data-kind=chance]').first(), state);

    for (const name of ['no-plan-is-best', 'ruling-out']) {
      const figure = page.locator(`proto-figure[name=${name}]`);
      await figure.scrollIntoViewIfNeeded();
      await figure.locator('[aria-busy=false].figure-sentence').waitFor();
      const targets = await figure.locator('canvas, input[type=range]').all();
      assert.ok(targets.length > 0);
      for (const target of targets) await scrolls(target, () => figure.evaluate((element) => element.state));
    }
    const [figure, slider] = ['', ' input[type=range]'].map((part) =>
      page.locator(`proto-figure[name=ruling-out]${part}`).last(),
    );
    const untouched = await figure.evaluate((element) => element.state);
    await swipe(page, slider, [-60, 4]);
    assert.notEqual(await figure.evaluate((element) => element.state), untouched);
  },
  PHONE,
);

browserTest(
  'after a touch, a tab or another example, the picture follows the sentence again',
  async (test) => {
    const { page, demo } = test;
    await openWithClock(test);
    const after = async (seconds, panel) => {
      await page.clock.runFor(1000 * seconds);
      await shows(demo, panel);
    };
    await demo.button('Play').tap();
    await demo.find('.narration').tap();
    await after(5, 'curves');
    await demo.button('2. Drop').tap();
    await after(1, 'prototypes');
    await after(3, 'curves');

    await demo.button('2. Drop').tap();
    await demo.chooseWorld('No pit');
    await after(1, 'grid');
    await after(4, 'curves');
    await demo.canvas('curves').tap({ position: { x: 40, y: 200 } });
    await demo.button('Play').tap();
    await after(12, 'prototypes');
  },
  PHONE,
);

browserTest(
  'a reader edits by touch, makes a mistake, reloads, goes Back, and loses nothing',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 400);
    const original = await demo.scenario();
    const changes = (read, wanted) => eventually(async () => assert.deepEqual(read(await demo.scenario()), wanted));

    await demo.button('1. Plan').tap();
    await eventually(async () => {
      const [box, drawn] = [middle(await coin(demo, 3).boundingBox()), await placeOf(page, 'grid', '+3')];
      assert.ok(
        Math.hypot(box[0] - drawn[0], box[1] - drawn[1]) < 8,
        `the handle is at ${box}, and its coin at ${drawn}`,
      );
    });
    await coin(demo, 3).tap();
    await demo.find('.armed').waitFor();
    await swipe(page, coin(demo, 3), [0, -60]);
    await changes(({ world }) => world.rewards[2], { x: 2, y: 2, reward: 3 });
    assert.equal(await page.evaluate(() => scrollY), 0);
    const moved = await demo.scenario();
    assert.deepEqual(await demo.snapshot(), snapshotAt(nativeTrace(moved), 400));
    const [undo, readout] = await Promise.all(
      [demo.button('Undo'), demo.find('.readout b')].map((part) => part.boundingBox()),
    );
    assert.ok(readout.x + readout.width <= undo.x);

    // Meaning to open a move, they make a theory true.
    await demo.button('2. Drop').tap();
    await demo.button('Make B true. Up works 40%, right 50%; arrow keys change that').waitFor();
    await page.touchscreen.tap(...(await placeOf(page, 'prototypes', 'B')));
    await changes(({ truth }) => truth.index, 1);
    await page.touchscreen.tap(...(await placeOf(page, 'prototypes', '4')));
    const hasMoveOpen = () => eventually(async () => assert.match(await writing(page, 'prototypes'), /Move 4/));
    await hasMoveOpen();
    await page.waitForURL(/layer=3/);
    const link = page.url();

    await page.reload();
    await hasMoveOpen();
    await demo.button('Lab').tap();
    await page.waitForURL(/section=experiment/);
    await page.goBack();
    await demo.button('Undo').tap();
    await changes((scenario) => scenario, moved);
    await eventually(async () => assert.doesNotMatch(await writing(page, 'prototypes'), /the truth/));
    assert.equal(await demo.episode(), 400);
    await demo.chooseWorld('With a pit');
    await changes((scenario) => scenario, original);
    await demo.button('Undo').tap();
    await changes((scenario) => scenario, moved);
    assert.equal(await demo.episode(), 400);

    await page.goto('about:blank');
    await page.goto(link);
    await hasMoveOpen();
  },
  PHONE,
);

browserTest(
  'a finger seeks by a tap or a sideways drag, and inspects a tile with the bar in sight',
  async ({ page, demo, dist }) => {
    await demo.open(dist, 3000);
    await demo.find('.track').tap();
    await eventually(async () => assert.ok(Math.abs((await demo.episode()) - 54) < 4));
    await swipe(page, demo.find('.track'), [50, 0]);
    await eventually(async () => assert.ok((await demo.episode()) > 200));

    await demo.button('1. Plan').tap();
    await demo.canvas('grid').tap({ position: { x: 50, y: 215 } });
    await demo.sees('(0,0), move 1');
    await eventually(async () => {
      const [grid, inspector, dock] = await Promise.all(
        [demo.canvas('grid'), demo.find('.inspector'), demo.find('.dock')].map((part) => part.boundingBox()),
      );
      assert.ok(grid.y >= 0 && inspector.y + inspector.height <= dock.y + 1 && dock.y + dock.height <= 641);
    });
  },
  PHONE,
);

browserTest(
  'sideways, the menu, the inspector and the pseudocode are on screen with the picture',
  async ({ demo, dist }) => {
    const areInSight = (...parts) =>
      eventually(async () => {
        for (const part of parts) {
          const box = await demo.find(part).boundingBox();
          assert.ok(
            box.y >= 0 && box.y + box.height <= 390 && box.x + box.width <= 844,
            `${part}: ${JSON.stringify(box)}`,
          );
        }
      });
    await demo.open(dist, 1);
    await demo.inMenu(() => areInSight('.menu'));
    await demo.canvas('grid').tap({ position: { x: 200, y: 40 } });
    await areInSight('.inspector', '.frame:visible', '.play');
    await demo.button('Close').tap();
    await demo.call((element) => (element.section = 'inside'));
    await demo.button('Next line').tap();
    await areInSight('.code', '.frame:visible', '.narration', '.play');
  },
  { ...PHONE, viewport: { width: 844, height: 390 } },
);
