// The modules loaded only on request, as one download. Separately, they would compress a fifth worse.

export * as about from './lab/about.js';
export * as downloads from './element/downloads.js';
export * as experiment from './lab/editor/editor.js';
export * as figureShare from './article/share.js';
export * as gallery from './element/gallery.js';
export * as guarantees from './lab/guarantees/guarantees.js';
export * as inside from './lab/inside/inside.js';
export * as inspector from './element/inspector.js';
export * as lessons from './lessons/lessons.js';
export * as means from './element/means.js';
export * as models from './lab/models/models.js';
export * as painter from './lab/editor/painter.js';
export * as share from './element/share.js';
export * as study from './lab/study/study.js';
export * as studyFigure from './lab/study/figure.js';
export * as talk from './element/talk.js';
export * as tables from './element/as-tables.js';
