// Reads the tree that divan prints, since it has no other output.

const UNITS = { ps: 1e-12, ns: 1e-9, µs: 1e-6, ms: 1e-3, s: 1, m: 60, B: 1, KB: 1e3, MB: 1e6, GB: 1e9 };

/** @param {string} cell Such as "1.5 ms" or "30 MB/s". */
function quantity(cell) {
  const [number, unit] = cell.trim().split(/[ /]/);
  return Number(number) * UNITS[unit];
}

/**
 * @param {string} output
 * @returns {(...path: (string | number)[]) => { seconds: number, bytes: number, peak: number }} A benchmark's medians:
 *   its time, the bytes that it counted, and the peak of its heap.
 */
export function readDivan(output) {
  const rows = new Map();
  let [path, current] = [[], []];
  for (const line of output.split('\n')) {
    const [, indent, name] = line.match(/^([│ ]*)[├╰]─ (\S+)/) ?? [];
    if (name) {
      path = [...path.slice(0, indent.length / 3), name];
      rows.set(path.join('/').toLowerCase(), (current = []));
    }
    // The last five rules part the columns: fastest, slowest, median, mean, samples and iterations.
    current.push({ line, median: line.split('│').at(-4) });
  }
  return (...path) => {
    // An agent is printed as RpoAas, and asked for as rpo-aas.
    const lines = rows.get(`native/${path.join('/')}`.toLowerCase().replaceAll('-', ''));
    if (!lines) throw new Error(`divan printed nothing for ${path.join('/')}`);
    const seconds = quantity(lines[0].median);
    const heap = lines.findIndex(({ line }) => line.includes('max alloc:'));
    const rate = lines[1]?.median?.includes('B/s') ? quantity(lines[1].median) : 0;
    return { seconds, bytes: rate * seconds, peak: heap < 0 ? 0 : quantity(lines[heap + 2].median) };
  };
}
