// How soon the curves follow an edit of a map.

/** @import { Bench } from './browser.js' */
import { median } from './browser.js';

const PRESETS = ['shortcut', 'cliff', 'frozen-lake', 'four-by-three'];
const STROKES = 20;

/**
 * Runs in the page. Paints a wall by key, and ice over it again, at the end of the run, where all of it is recomputed.
 * Times each stroke until the run is back at its end and drawn.
 * @param {[string, number]} settings
 */
async function timeStrokes([preset, strokes]) {
  const { demo, find, until, sleep } = window;
  await demo.load(preset);
  const { scenario } = demo;
  await demo.restore({ scenario, view: { painting: 'true', episode: String(scenario.episodes) } });
  await until(() => find('.paint-surface[style]'));
  const press = (key) => find('.paint-surface').dispatchEvent(new KeyboardEvent('keydown', { key }));
  for (let column = 1; column < scenario.world.rows[0].length; column++) press('ArrowRight');
  if (scenario.world.rows[0].endsWith('G')) ['ArrowDown', 'ArrowDown'].forEach(press);
  const times = [];
  while (times.length < strokes) {
    await sleep(200);
    const [rows, began] = [String(demo.scenario.world.rows), performance.now()];
    press(times.length % 2 ? '.' : '#');
    await demo.seek(scenario.episodes);
    times.push(performance.now() - began);
    if (String(demo.scenario.world.rows) === rows) throw new Error('The stroke changed nothing.');
  }
  return times;
}

/**
 * Rows for the report.
 * @param {Bench} bench
 */
export async function mapRows(bench) {
  const rows = [];
  for (const preset of PRESETS) {
    const { page } = await bench.open();
    const times = await page.evaluate(timeStrokes, [preset, STROKES]);
    const [usual, slowest] = [median(times), Math.max(...times)].map((time) => `${time.toFixed()} ms`);
    rows.push([`A stroke on \`${preset}\` to its whole curves: median, and slowest`, `${usual} and ${slowest}`]);
    await page.close();
  }
  return rows;
}
