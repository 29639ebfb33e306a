// index.html: the player, whose state is kept in the address, and the article under it.

/** @import { Scenario, State } from './types/internal.js' */
import { yieldToPage } from './engine/calls.js';
import { encodeLink, fragment } from './engine/link.js';
import { isEqual, textLength } from './engine/json-values.js';
import { arrival } from './page/arrival.js';
import { figureStates, startArticle } from './page/article.js';
import { followHistory, linkInAddress } from './page/history.js';
import { demo, isInView, start } from './page/start.js';
import { passWording } from './page/wording.js';
import { fetchKept, keep } from './page/kept-scenarios.js';

/** Browsers limit how often the address may change. */
const WRITE_MILLISECONDS = 300;
const SESSION_KEY = `protomdp ${location.pathname}`;
/** Session storage holds a few megabytes. */
const SESSION_TEXT = 500_000;

/** @typedef {Partial<State> & { visit: number, playing: boolean, figures?: string[] }} Session */

/** @type {{ key: string, scenario: Scenario } | undefined} */
let kept;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
let writes = 0;

async function writeAddress() {
  const write = ++writes;
  const state = demo.save();
  let link = await encodeLink(state);
  if (!link) {
    if (!kept || !isEqual(kept.scenario, state.scenario))
      kept = { key: await keep(state.scenario), scenario: state.scenario };
    // The session has the reader's code.
    delete state.view.code;
    link = fragment({ ...state.view, kept: kept.key });
  }
  const isReadingChapter = location.hash && !linkInAddress() && !isInView();
  if (write === writes && !isReadingChapter) history.replaceState(history.state, '', `#${link}`);
}

function writeAddressSoon() {
  clearTimeout(timer);
  // Where the browser refuses, the address stays as it was, and Share still works.
  timer = setTimeout(() => writeAddress().catch(() => {}), WRITE_MILLISECONDS);
}

/**
 * The state that only this browser can supply: where a reloaded tab was, or a kept scenario.
 * @param {Session} [session]
 * @returns {Promise<State | undefined>}
 */
async function localState(session) {
  const local = { undo: await withKeptScenarios(session?.undo), drafts: session?.drafts };
  if (session?.scenario && session.view)
    return /** @type {State} */ ({ scenario: session.scenario, view: session.view, ...local });
  const fields = new URLSearchParams(location.hash.slice(1));
  const key = fields.get('kept');
  const scenario = key && (await fetchKept(key).catch(() => undefined));
  if (!scenario) return undefined;
  kept = { key, scenario };
  for (const name of ['v', 'kept']) fields.delete(name);
  return { scenario, view: session?.view ?? Object.fromEntries(fields), ...local };
}

/** @param {unknown[]} [undo] A step may name its scenario by the key that it is kept under. */
async function withKeptScenarios(undo = []) {
  const steps = /** @type {{ scenario?: Scenario | string }[]} */ (undo);
  for (const step of steps) {
    const key = step.scenario;
    if (typeof key !== 'string') continue;
    const scenario = (step.scenario = await fetchKept(key).catch(() => undefined));
    if (scenario) kept = { key, scenario };
  }
  return steps.filter(({ scenario }) => scenario);
}

/** @param {Session} [session] */
async function readAddress(session) {
  clearTimeout(timer);
  writes++;
  try {
    const state = await localState(session);
    if (state) await demo.restore(state);
    if (state && session?.playing) demo.play();
    if (state) return;
  } catch {
    // The link is still there to try, and the element explains whatever is wrong with it.
  }
  if (linkInAddress()) demo.setAttribute('state', location.hash);
  else demo.removeAttribute('state');
}

/** @returns {Session | undefined} */
function lastSession() {
  try {
    if (arrival === 'navigate') sessionStorage.removeItem(SESSION_KEY);
    const session = JSON.parse(sessionStorage.getItem(SESSION_KEY) ?? 'null');
    // The address may be rewritten between asking for a reload and leaving. Chromium then drops the entry's state too.
    const isSameEntry = history.state ? session?.visit === history.state.visit : arrival === 'reload';
    return session && isSameEntry ? session : undefined;
  } catch {
    return undefined;
  }
}

function saveSession() {
  const { scenario, view, undo = [], drafts } = demo.save({ session: true });
  for (const step of /** @type {{ scenario: Scenario | string }[]} */ (undo))
    if (kept && isEqual(step.scenario, kept.scenario)) step.scenario = kept.key;
  while (textLength(undo, 6) > SESSION_TEXT) undo.shift();
  const session = {
    visit: history.state?.visit,
    playing: demo.playing,
    view,
    undo,
    drafts,
    figures: figureStates(),
    scenario: textLength(scenario) < SESSION_TEXT ? scenario : undefined,
  };
  try {
    sessionStorage.setItem(SESSION_KEY, JSON.stringify(session));
  } catch {
    // With storage blocked, a reload goes by the address alone.
  }
}

const session = lastSession();
const isLocal = session !== undefined || new URLSearchParams(location.hash.slice(1)).has('kept');
demo.setAttribute('home', location.href.replace(/#.*/, ''));
for (const element of document.querySelectorAll('proto-mdp, proto-figure')) passWording(element);
demo.toggleAttribute('autoplay', !session && !linkInAddress());
if (linkInAddress() && !isLocal) demo.setAttribute('state', location.hash);

const poster = demo.querySelector('[slot=poster]');
// The poster shows the opening, so for any other run it is only a placeholder.
if (session || linkInAddress()) poster?.classList.add('elsewhere');

const starting = start(import('./protomdp.js'));
// Without its figures the article still reads, and each says that it is missing.
startArticle(starting, session?.figures).catch(() => {});
if (await starting) {
  poster?.remove();
  // Writing to the history lays the page out, which deserves a task of its own.
  await yieldToPage();
  if (isLocal) await readAddress(session);
  demo.addEventListener('change', writeAddressSoon);
  followHistory(() => {
    demo.removeAttribute('autoplay');
    readAddress();
  }, writeAddressSoon);
  addEventListener('pagehide', saveSession);
}
