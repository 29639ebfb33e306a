use crate::mdp::{TIE, extremes};
use std::sync::OnceLock;

/// Whether evidence is kept per layer or pooled over all layers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Each layer may have its own true prototype, so each keeps its own evidence and survivors.
    Layer,
    /// One prototype is taken to be true in every layer, so all layers share theirs.
    Pooled,
}

impl Scope {
    /// The index of the set of survivors, and of the likelihoods, that a layer uses.
    #[inline(always)]
    pub fn row(self, layer: usize) -> usize {
        if matches!(self, Self::Pooled) { 0 } else { layer }
    }
}

/// Why and when a prototype was dropped from a layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Elimination {
    /// The first episode planned without it.
    pub episode: u32,
    /// The layer that dropped it.
    pub layer: u32,
    /// The prototype.
    pub prototype: u32,
    /// The pair tested and its visits, if the test looked at one pair.
    pub tested: Option<(u32, u32)>,
    /// How badly it fitted.
    pub misfit: f64,
    /// The misfit that the test allowed.
    pub limit: f64,
}

/// What a test of one set found.
#[derive(Clone, Copy)]
pub(super) struct TestOutcome {
    pub has_dropped: bool,
    /// The greatest misfit of the prototypes tested.
    pub worst_misfit: f64,
}

/// The surviving prototypes of each layer. Sets only shrink, and never become empty.
#[derive(Clone, Debug)]
pub struct Candidates {
    scope: Scope,
    count: usize,
    depth: usize,
    /// K entries a row, of which the first `sizes[row]` hold the survivors in ascending order.
    members: Box<[u32]>,
    sizes: Box<[u32]>,
    drops: Vec<Elimination>,
    /// A cache for [`eliminations`](Self::eliminations), which the next drop clears.
    by_layer: OnceLock<Vec<Elimination>>,
    misspecified: Option<(u32, usize)>,
}

impl Candidates {
    /// Full sets of `count` prototypes, for `depth` layers.
    pub fn all(scope: Scope, depth: usize, count: usize) -> Self {
        let rows = scope.row(depth - 1) + 1;
        Self {
            scope,
            count,
            depth,
            members: (0..rows).flat_map(|_| 0..count as u32).collect(),
            sizes: vec![count as u32; rows].into(),
            drops: Vec::with_capacity(rows * (count - 1)),
            by_layer: OnceLock::new(),
            misspecified: None,
        }
    }

    /// Whether the layers share one set.
    pub fn scope(&self) -> Scope {
        self.scope
    }

    /// The survivors of a layer, ascending.
    #[inline(always)]
    pub fn of(&self, layer: usize) -> &[u32] {
        let row = self.scope.row(layer);
        &self.members[row * self.count..row * self.count + self.sizes[row] as usize]
    }

    /// Whether prototype `k` survives in a layer.
    pub fn contains(&self, layer: usize, k: usize) -> bool {
        self.of(layer).binary_search(&(k as u32)).is_ok()
    }

    /// Every drop so far, oldest first. One from a pooled set is listed under every layer.
    pub fn eliminations(&self) -> &[Elimination] {
        if self.scope == Scope::Layer {
            return &self.drops;
        }
        self.by_layer.get_or_init(|| {
            let mut all = Vec::new();
            for together in self.drops.chunk_by(|a, b| a.episode == b.episode) {
                for layer in 0..self.depth as u32 {
                    all.extend(together.iter().map(|&drop| Elimination { layer, ..drop }));
                }
            }
            all
        })
    }

    /// Every drop so far, oldest first. One from a pooled set is listed once, under layer 0.
    pub fn drops(&self) -> &[Elimination] {
        &self.drops
    }

    /// The drops from one layer, oldest first.
    pub fn drops_in(&self, layer: usize) -> impl Iterator<Item = &Elimination> {
        self.drops.iter().filter(move |drop| drop.layer as usize == self.scope.row(layer))
    }

    /// The drop that took prototype `k` from a layer, if one has.
    pub fn drop_of(&self, layer: usize, k: usize) -> Option<&Elimination> {
        self.drops_in(layer).find(|drop| drop.prototype as usize == k)
    }

    /// The episode and layer in which the data first refuted every survivor.
    pub fn misspecified(&self) -> Option<(u32, usize)> {
        self.misspecified
    }

    pub(super) fn flag_misspecified(&mut self, episode: u32, layer: usize) {
        self.misspecified.get_or_insert((episode, layer));
    }

    /// Drops from a row each survivor whose misfit exceeds `limit`. If that is all of them, it
    /// keeps the best-fitting and records that the set is misspecified.
    pub(super) fn test(
        &mut self,
        episode: u32,
        row: usize,
        tested: Option<(u32, u32)>,
        limit: f64,
        misfit: impl Fn(usize) -> f64,
    ) -> TestOutcome {
        let (best, worst) = extremes(self.of(row).iter().map(|&k| misfit(k as usize)));
        if worst <= limit {
            return TestOutcome { has_dropped: false, worst_misfit: worst };
        }
        let mut cutoff = limit;
        if best > limit {
            self.flag_misspecified(episode, row);
            cutoff = best + TIE;
        }
        let (first, before) = (row * self.count, self.sizes[row] as usize);
        let mut kept = 0;
        for place in first..first + before {
            let prototype = self.members[place];
            let misfit = misfit(prototype as usize);
            if misfit <= cutoff {
                self.members[first + kept] = prototype;
                kept += 1;
            } else {
                let layer = row as u32;
                self.drops.push(Elimination { episode, layer, prototype, tested, misfit, limit });
            }
        }
        self.by_layer.take();
        self.sizes[row] = kept as u32;
        TestOutcome { has_dropped: kept < before, worst_misfit: worst }
    }
}
