// Copies out of the catalogue the English that an element shows before the wasm has started.

import { writeFileSync } from 'node:fs';

const PLAYER = ['player-loading', 'button-dismiss'];
const FIGURE = [
  'bar-share',
  'button-dismiss',
  'figure-as-table',
  'figure-chapter',
  'figure-enlarge',
  'figure-shrink',
  'overview-back',
  'overview-rerun',
];

/**
 * @param {Record<string, import('../../www/article/chapters.js').Chapter>} chapters
 * @param {import('../../www/engine/words.js').Words} english
 */
export function writeEarlyWords(chapters, english) {
  const laidOut = Object.values(chapters).flatMap((chapter) => {
    const controls = [chapter, ...chapter.parts].flatMap((owner) => owner.controls ?? []);
    const options = controls.flatMap((own) => [own.options ?? [], ...Object.values(own.optionsIn ?? {})].flat());
    const headings = chapter.parts.flatMap(({ heading }) => heading ?? []);
    return [chapter.title, ...headings, ...controls.map(({ label }) => label), ...options];
  });
  for (const [element, ids] of Object.entries({ player: PLAYER, figure: [...FIGURE, ...laidOut] })) {
    const words = Object.fromEntries(ids.map((id) => [id, english.say(id)]));
    writeFileSync(`build/early-${element}-words.json`, JSON.stringify(words));
  }
}
