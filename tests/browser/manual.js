import { readFileSync } from 'node:fs';

/** The code blocks under a heading of the manual, so that the tests run what readers copy. */
export function blocksUnder(file, heading) {
  const rest = readFileSync(file, 'utf8').split(`## ${heading}\n`)[1];
  const blocks = [];
  for (const [, fence, code] of rest.matchAll(/^(`{3,})\w+\n([^]*?)^\1$|^##/gm)) {
    if (!fence) break;
    blocks.push(code);
  }
  return blocks;
}

export const [TEASER_LINES] = blocksUnder('docs/embedding.md', "Under a paper's title");
export const TEASER = TEASER_LINES.split('\n')[1];
