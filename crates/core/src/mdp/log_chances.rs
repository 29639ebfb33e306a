use super::{Move, Prototypes};
use std::sync::Arc;

/// Every prototype's [`log_chance`](Prototypes::log_chance) of a move, side by side.
#[derive(Clone)]
pub struct LogChances {
    table: Arc<LogTable>,
    /// Scratch space into which a sparse row is expanded.
    spare: Box<[f64]>,
}

/// Log-probabilities by edge: a dense row if at least half the prototypes allow it, else sparse.
#[derive(Debug, Default)]
pub(super) struct LogTable {
    /// Per edge, an offset into `dense`, or else `u32::MAX` less an index into `sparse`. All
    /// layers' copies of a choice share their rows.
    places: Vec<u32>,
    dense: Vec<f64>,
    sparse: Vec<Vec<(usize, f64)>>,
}

impl LogChances {
    pub fn new(prototypes: &Prototypes) -> Self {
        let table = prototypes.logs.get_or_init(|| Arc::new(LogTable::new(prototypes)));
        Self { table: table.clone(), spare: vec![0.0; prototypes.count()].into() }
    }

    #[inline(always)]
    pub fn of(&mut self, step: &Move) -> &[f64] {
        let place = self.table.places[step.edge()];
        if let Some(logs) = self.table.dense.get(place as usize..) {
            return &logs[..self.spare.len()];
        }
        self.spare.fill(f64::NEG_INFINITY);
        for &(k, log) in &self.table.sparse[(u32::MAX - place) as usize] {
            self.spare[k] = log;
        }
        &self.spare
    }
}

impl LogTable {
    fn new(prototypes: &Prototypes) -> Self {
        let layers = prototypes.layers();
        let mut table = Self { places: Vec::with_capacity(layers.edge_count()), ..Self::default() };
        let mut firsts = vec![None; layers.slot_counts().len()];
        for pair in 0..layers.pair_count() {
            match *firsts[layers.choice(pair)].get_or_insert(pair) {
                first if first < pair => table.places.extend_from_within(layers.edges(first)),
                _ => table.push(prototypes, pair),
            }
        }
        table
    }

    fn push(&mut self, prototypes: &Prototypes, pair: usize) {
        let (layers, count) = (prototypes.layers(), prototypes.count());
        let mut allowing = vec![Vec::new(); layers.edges(pair).len()];
        for k in 0..count {
            for entry in prototypes.kernels().row(layers.choice(pair), k) {
                allowing[entry.slot as usize].push(k);
            }
        }
        for (edge, few) in layers.edges(pair).zip(allowing) {
            let chance = prototypes.log_chance(pair, edge);
            if 2 * few.len() < count {
                self.places.push(u32::MAX - self.sparse.len() as u32);
                self.sparse.push(few.into_iter().map(|k| (k, chance(k))).collect());
            } else {
                self.places.push(self.dense.len() as u32);
                self.dense.extend((0..count).map(chance));
            }
        }
    }
}
