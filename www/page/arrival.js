const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));

/** How the reader came to this page: `navigate` by a link, or else by `reload` or `back_forward`. */
export const arrival = navigation?.type;
