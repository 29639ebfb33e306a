// Thompson sampling: in each layer, draw a theory in proportion
// to its likelihood, and plan as if the draws were true.
// In code, a theory is a prototype, a walk is an episode, and
// move 1 is layer 0.
export default function learner({ prototypes, final, random }) {
  // logs[l][k] is theory k's log-likelihood in layer l.
  const logs = prototypes[0].map(() => prototypes.map(() => 0));

  function draw(l) {
    const top = Math.max(...logs[l]);
    const weights = logs[l].map((log) => Math.exp(log - top));
    let left = random() * weights.reduce((sum, w) => sum + w);
    const k = weights.findIndex((w) => (left -= w) < 0);
    return Math.max(k, 0); // If no theory fits, the first.
  }

  return {
    // policy[l][i] is the action for state i of layer l.
    plan() {
      const policy = [];
      let V = final; // What each next state is worth.
      const Q = ({ reward, next }) =>
        next.reduce((sum, [j, p]) => sum + p * V[j], reward);
      for (let l = logs.length - 1; l >= 0; l--) {
        const Qs = prototypes[draw(l)][l].map((own) => own.map(Q));
        V = Qs.map((qs) => Math.max(...qs));
        policy[l] = Qs.map((qs, i) => qs.indexOf(V[i]));
      }
      return policy;
    },
    observe(moves) {
      moves.forEach(({ state, action, next }, l) => {
        prototypes.forEach((theory, k) => {
          const said = theory[l][state][action].next;
          const chance = said.find(([j]) => j === next)?.[1];
          logs[l][k] += Math.log(chance ?? 0);
        });
      });
    },
  };
}
