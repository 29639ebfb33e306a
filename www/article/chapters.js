// Each chapter's figure, by the chapter's anchor. The crate's `article` describes all but the study,
// and the build writes them here.

/** @typedef {import('../../build/shapes.js').Chapter & { extra?: 'studyFigure' }} Chapter `extra` makes one that runs itself. */

/** @type {Record<string, Chapter>} */
export const CHAPTERS = {
  ...Object.fromEntries(FIGURES.map((chapter) => [chapter.name, chapter])),
  'the-study': {
    name: 'the-study',
    title: 'The paper’s study, rerun in your browser',
    parts: [],
    controls: [],
    has_formula: false,
    extra: 'studyFigure',
  },
};
