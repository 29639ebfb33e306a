// A fixed plan: the first action, everywhere. It never learns.
export default function learner(world) {
  // policy[l][i] is the action for state i of layer l.
  // On a grid, action 0 is up and action 1 is right.
  const layersWithMoves = world.layers.slice(0, -1);
  const policy = layersWithMoves.map((states) => states.map(() => 0));
  let episodes = 0;

  return {
    plan() {
      return policy;
    },
    observe(moves) {
      if (++episodes === 1) console.log('First move:', moves[0]);
    },
  };
}
