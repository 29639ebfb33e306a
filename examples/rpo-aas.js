// RPO-AAS, with its two key steps left blank. Fill them in, and
// check it against the real one.
export default function learner(world) {
  const { layers, prototypes } = world;
  const { episodes, delta, radius_scale } = world;

  // BLANK 1. Which of the theories `kept` stay in layer l?
  // Its most-tried pair is state i and action a. That was tried
  // N times, and led to next state j in seen[j] of them.
  // Keep each k whose prototypes[k][l][i][a].next is within
  //     radius_scale * sqrt(4 |S| ln(3 L T / delta) / N)
  // of those frequencies, in L1 distance. |S| is the size of
  // layer l + 1, L the number of layers, and T the episodes.
  // If none is, keep the nearest.
  function survivors(kept, l, i, a, N, seen) {
    return kept;
  }

  // BLANK 2. What is action a worth at state i of layer l, under
  // the worst of the theories `kept`? Next state j is worth V[j].
  function worstCase(kept, l, i, a, V) {
    return 0;
  }

  const shape = prototypes[0];
  const kept = shape.map(() => [...prototypes.keys()]);
  // For each layer, its pairs in order, with their counts.
  const pairs = shape.map((states, l) =>
    states.flatMap((actions, i) =>
      actions.map((_, a) => {
        return { i, a, N: 0, seen: layers[l + 1].map(() => 0) };
      }),
    ),
  );
  let policy;

  function planBackwards() {
    policy = [];
    let V = world.final;
    for (let l = shape.length - 1; l >= 0; l--) {
      const Qs = shape[l].map((actions, i) =>
        actions.map((_, a) => worstCase(kept[l], l, i, a, V)),
      );
      V = Qs.map((qs) => Math.max(...qs));
      // Ties, to within 1e-9, go to the lowest action.
      policy[l] = Qs.map((qs, i) =>
        qs.findIndex((q) => q >= V[i] - 1e-9),
      );
    }
  }

  return {
    plan() {
      if (!policy) planBackwards();
      return policy;
    },
    observe(moves) {
      moves.forEach(({ state, action, next }, l) => {
        const isTaken = ({ i, a }) => i === state && a === action;
        const taken = pairs[l].find(isTaken);
        taken.N++;
        taken.seen[next]++;
        const busier = (x, y) => (y.N > x.N ? y : x);
        const { i, a, N, seen } = pairs[l].reduce(busier);
        const left = survivors(kept[l], l, i, a, N, seen);
        if (left.length < kept[l].length) policy = undefined;
        kept[l] = left;
      });
    },
  };
}
