// A worker's script must share the page's origin. A blob does, wherever this file came from.
export const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
