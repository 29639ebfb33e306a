use crate::mdp::TIE;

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

/// The surviving prototypes of each layer. Sets only shrink, and never become empty.
#[derive(Clone, Debug)]
pub struct Candidates {
    count: usize,
    /// K places a layer, of which the first `sizes[layer]` hold the survivors in ascending order.
    members: Box<[u32]>,
    sizes: Box<[u32]>,
    eliminations: Vec<Elimination>,
    misspecified: Option<(u32, usize)>,
}

impl Candidates {
    pub(crate) fn all(depth: usize, count: usize) -> Self {
        Self {
            count,
            members: (0..depth).flat_map(|_| 0..count as u32).collect(),
            sizes: vec![count as u32; depth].into(),
            eliminations: Vec::with_capacity(depth * (count - 1)),
            misspecified: None,
        }
    }

    /// The survivors of a layer, ascending.
    #[inline(always)]
    pub fn of(&self, layer: usize) -> &[u32] {
        let first = layer * self.count;
        &self.members[first..first + self.sizes[layer] as usize]
    }

    /// Whether prototype `k` survives in a layer.
    pub fn contains(&self, layer: usize, k: usize) -> bool {
        self.of(layer).binary_search(&(k as u32)).is_ok()
    }

    /// Every drop so far, oldest first.
    pub fn eliminations(&self) -> &[Elimination] {
        &self.eliminations
    }

    /// The episode and layer in which the data first refuted every survivor.
    pub fn misspecified(&self) -> Option<(u32, usize)> {
        self.misspecified
    }

    pub(super) fn flag_misspecified(&mut self, episode: u32, layer: usize) {
        self.misspecified.get_or_insert((episode, layer));
    }

    /// Drops each survivor whose misfit exceeds `limit`. If that is all of them, it keeps the
    /// best-fitting and raises the flag. Returns whether any was dropped.
    pub(super) fn test(
        &mut self,
        episode: u32,
        layer: usize,
        tested: Option<(u32, u32)>,
        limit: f64,
        misfit: impl Fn(usize) -> f64,
    ) -> bool {
        let misfits = self.of(layer).iter().map(|&k| misfit(k as usize));
        let (best, worst) =
            misfits.fold((f64::INFINITY, f64::NEG_INFINITY), |(lo, hi), m| (lo.min(m), hi.max(m)));
        if worst <= limit {
            return false;
        }
        let mut cutoff = limit;
        if best > limit {
            self.flag_misspecified(episode, layer);
            cutoff = best + TIE;
        }
        let (first, before) = (layer * self.count, self.sizes[layer] as usize);
        let mut kept = 0;
        for place in first..first + before {
            let prototype = self.members[place];
            let misfit = misfit(prototype as usize);
            if misfit <= cutoff {
                self.members[first + kept] = prototype;
                kept += 1;
            } else {
                let layer = layer as u32;
                let record = Elimination { episode, layer, prototype, tested, misfit, limit };
                self.eliminations.push(record);
            }
        }
        self.sizes[layer] = kept as u32;
        kept < before
    }
}
