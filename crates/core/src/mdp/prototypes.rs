use super::plan::extreme_values;
use super::{Counts, Kernels, Layers, Plan, are_distinct, at_least, log_chances};
use std::sync::{Arc, OnceLock};

/// Which of several prototypes to believe at each pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook {
    /// The one that gives the least value: robust planning.
    Worst,
    /// The one that gives the greatest value: optimistic planning.
    Best,
}

/// The candidate models of every layer: all that an agent knows before it moves.
#[derive(Debug)]
pub struct Prototypes {
    layers: Arc<Layers>,
    kernels: Kernels,
    disputed: Box<[bool]>,
    differs: Box<[bool]>,
    layer_differs: Box<[bool]>,
    floor: f64,
    /// Made when an agent first wants it, and shared by all runs on these prototypes.
    pub(super) logs: OnceLock<Arc<log_chances::LogTable>>,
}

impl Prototypes {
    /// Makes model `k` of `kernels` prototype `k` of every layer.
    pub fn new(layers: Arc<Layers>, kernels: Kernels) -> Self {
        let choices = layers.slot_counts().len();
        let others = 1..kernels.count();
        let disputed: Box<[bool]> = (0..choices)
            .map(|c| others.clone().any(|k| kernels.row(c, k) != kernels.row(c, 0)))
            .collect();
        let differs: Box<[bool]> = (0..choices)
            .map(|c| {
                disputed[c] || others.clone().any(|k| kernels.reward(c, k) != kernels.reward(c, 0))
            })
            .collect();
        let layer_differs = (0..layers.depth())
            .map(|l| layers.layer_pairs(l).any(|pair| differs[layers.choice(pair)]))
            .collect();
        let (floor, logs) = (0.0, OnceLock::new());
        let mut prototypes =
            Self { layers, kernels, disputed, differs, layer_differs, floor, logs };
        prototypes.floor = prototypes.robust(&prototypes.all()).1;
        prototypes
    }

    /// The layers that the prototypes describe.
    #[inline]
    pub fn layers(&self) -> &Arc<Layers> {
        &self.layers
    }

    /// The probabilities and undiscounted rewards, by choice.
    pub fn kernels(&self) -> &Kernels {
        &self.kernels
    }

    /// Prototypes per layer: the paper's K.
    #[inline]
    pub fn count(&self) -> usize {
        self.kernels.count()
    }

    /// All of them, as a set.
    pub fn all(&self) -> Vec<u32> {
        (0..self.count() as u32).collect()
    }

    /// The robust value before any data.
    pub fn floor(&self) -> f64 {
        self.floor
    }

    /// Whether some two prototypes give a pair different distributions.
    #[inline(always)]
    pub fn dispute(&self, pair: usize) -> bool {
        self.disputed[self.layers.choice(pair)]
    }

    /// Whether the choice of prototype makes any difference in a layer, rewards included.
    #[inline(always)]
    pub fn differ_in(&self, layer: usize) -> bool {
        self.layer_differs[layer]
    }

    /// Whether prototypes `j` and `k` give a pair the same distribution.
    #[inline]
    pub fn agree(&self, pair: usize, j: usize, k: usize) -> bool {
        let choice = self.layers.choice(pair);
        self.kernels.row(choice, j) == self.kernels.row(choice, k)
    }

    /// The probability that prototype `k` gives to one edge of a pair.
    #[inline]
    pub fn probability(&self, pair: usize, edge: usize, k: usize) -> f64 {
        self.kernels.probability(self.layers.choice(pair), k, edge - self.layers.edges(pair).start)
    }

    /// The log-probability of one edge of a pair, as a function of the prototype.
    #[inline]
    pub fn log_chance(&self, pair: usize, edge: usize) -> impl Fn(usize) -> f64 {
        move |k| libm::log(self.probability(pair, edge, k))
    }

    /// The reward that prototype `k` expects from a pair, discount included.
    #[inline]
    pub fn reward(&self, layer: usize, pair: usize, k: usize) -> f64 {
        self.layers.weight(layer) * self.kernels.reward(self.layers.choice(pair), k)
    }

    /// r + P·V for a pair under prototype `k`.
    #[inline(always)]
    pub fn q(&self, k: usize, layer: usize, pair: usize, values: &[f64]) -> f64 {
        let (choice, next) = (self.layers.choice(pair), self.layers.successors(pair));
        self.q_of(k, self.layers.weight(layer), choice, next, values)
    }

    #[inline(always)]
    fn q_of(&self, k: usize, weight: f64, choice: usize, next: &[u32], values: &[f64]) -> f64 {
        let mut q = weight * self.kernels.reward(choice, k);
        for entry in self.kernels.row(choice, k) {
            q += entry.probability * values[next[entry.slot as usize] as usize];
        }
        q
    }

    /// The least or greatest [`q`](Self::q) over a non-empty set of prototypes.
    pub fn q_over(
        &self,
        outlook: Outlook,
        set: &[u32],
        layer: usize,
        pair: usize,
        values: &[f64],
    ) -> f64 {
        let sign = if outlook == Outlook::Best { 1.0 } else { -1.0 };
        let set = if self.differs[self.layers.choice(pair)] { set } else { &set[..1] };
        let (weight, choice, next) =
            (self.layers.weight(layer), self.layers.choice(pair), self.layers.successors(pair));
        let signed =
            set.iter().map(|&k| sign * self.q_of(k as usize, weight, choice, next, values));
        sign * signed.fold(f64::NEG_INFINITY, at_least)
    }

    /// Plans from layer `last` back, believing at each pair the worst or the best of its layer's
    /// set. Returns the value at the start.
    pub(crate) fn replan<'a>(
        &self,
        plan: &mut Plan,
        last: usize,
        outlook: Outlook,
        set_of: impl Fn(usize) -> &'a [u32],
    ) -> f64 {
        plan.reinduct(&self.layers, last, |l, pair, v| self.q_over(outlook, set_of(l), l, pair, v))
    }

    /// The best plan against the worst of a set, and its value. For one prototype, it is optimal.
    pub fn robust(&self, set: &[u32]) -> (Plan, f64) {
        let mut plan = Plan::new(&self.layers);
        let value = self.replan(&mut plan, self.layers.depth() - 1, Outlook::Worst, |_| set);
        (plan, value)
    }

    /// Values a plan's policy as if prototype `k` were true in every layer.
    pub fn evaluate(&self, plan: &mut Plan, k: usize) -> f64 {
        plan.evaluate(&self.layers, |layer, pair, values| self.q(k, layer, pair, values))
    }

    /// The best plan if prototype `k` is true in every layer. Unlike [`robust`](Self::robust), it
    /// uses a relative tolerance for ties, so it also works for very small values.
    pub fn optimum(&self, k: usize) -> Plan {
        let layers = &self.layers;
        let mut plan = Plan { values: self.best_values(k), ..Plan::new(layers) };
        for layer in 0..layers.depth() {
            for node in layers.nodes(layer) {
                let is_best = |&pair: &usize| {
                    !are_distinct(self.q(k, layer, pair, &plan.values), plan.values[node])
                };
                plan.policy
                    .set(node, layers.pairs(node).find(is_best).expect("some pair is the best"));
            }
        }
        plan
    }

    /// Each prototype's optimal value, if it is true in every layer.
    pub fn optima(&self) -> Vec<f64> {
        (0..self.count()).map(|k| self.layers.start_value(&self.best_values(k))).collect()
    }

    fn best_values(&self, k: usize) -> Vec<f64> {
        extreme_values(&self.layers, at_least, |layer, pair, values| self.q(k, layer, pair, values))
    }

    /// The value of the worst policy against the worst prototypes.
    pub fn pessimal(&self) -> f64 {
        let all = self.all();
        let q = |layer, pair, values: &_| self.q_over(Outlook::Worst, &all, layer, pair, values);
        self.layers.start_value(&extreme_values(&self.layers, f64::min, q))
    }

    /// The L1 distance between prototype `k` and the frequencies seen at a visited pair.
    pub fn distance(&self, k: usize, pair: usize, counts: &Counts) -> f64 {
        self.distances(pair, counts)(k)
    }

    /// [`distance`](Self::distance) as a function of the prototype, with the pair looked up once.
    #[inline(always)]
    pub fn distances(&self, pair: usize, counts: &Counts) -> impl Fn(usize) -> f64 {
        let (choice, arrivals) =
            (self.layers.choice(pair), counts.arrivals(self.layers.edges(pair)));
        let visits = counts.visits(pair);
        move |k| self.distance_from(k, choice, arrivals, visits)
    }

    /// [`distance`](Self::distance) from given counts: `arrivals` per edge, which sum to `visits`.
    #[inline(always)]
    pub(crate) fn distance_from(
        &self,
        k: usize,
        choice: usize,
        arrivals: &[u32],
        visits: u32,
    ) -> f64 {
        let n = f64::from(visits);
        let (mut gap, mut unexplained) = (0.0, visits);
        for entry in self.kernels.row(choice, k) {
            let seen = arrivals[entry.slot as usize];
            gap += (n * entry.probability - f64::from(seen)).abs();
            unexplained -= seen;
        }
        (gap + f64::from(unexplained)) / n
    }
}
