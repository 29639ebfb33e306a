use super::{Move, Prototypes};
use std::sync::Arc;

/// A table may have this many cells, or else four for each probability that it is made from.
const SMALL: u64 = 4_000_000;

/// Every prototype's [`log_chance`](Prototypes::log_chance) of a move, side by side.
#[derive(Clone)]
pub struct LogChances {
    prototypes: Arc<Prototypes>,
    /// There is none if the prototypes are many and sparse. A move's then go in `spare`.
    table: Option<Arc<Table>>,
    spare: Box<[f64]>,
}

#[derive(Debug)]
pub(super) struct Table {
    /// Per edge, where its K logarithms start. The layers' copies of a choice share theirs.
    starts: Box<[u32]>,
    logs: Box<[f64]>,
}

impl LogChances {
    /// With a table, for a caller that has checked its size.
    pub fn tabled(prototypes: &Arc<Prototypes>) -> Self {
        let table = prototypes.logs.get_or_init(|| Arc::new(Table::new(prototypes)));
        Self::around(prototypes, Some(table.clone()))
    }

    /// With a table only if it is small, or not much larger than the prototypes are.
    pub fn new(prototypes: &Arc<Prototypes>) -> Self {
        let slots = prototypes.layers().slot_counts();
        let cells = slots.iter().sum::<usize>() as u64 * prototypes.count() as u64;
        let entries = (0..slots.len()).map(|c| prototypes.kernels().entry_count(c) as u64);
        let fits = cells <= SMALL.max(4 * entries.sum::<u64>());
        if fits { Self::tabled(prototypes) } else { Self::around(prototypes, None) }
    }

    fn around(prototypes: &Arc<Prototypes>, table: Option<Arc<Table>>) -> Self {
        Self { table, spare: vec![0.0; prototypes.count()].into(), prototypes: prototypes.clone() }
    }

    #[inline(always)]
    pub fn of(&mut self, step: &Move) -> &[f64] {
        if let Some(table) = &self.table {
            let start = table.starts[step.edge()] as usize;
            return &table.logs[start..start + self.spare.len()];
        }
        let chance = self.prototypes.log_chance(step.pair(), step.edge());
        self.spare.iter_mut().enumerate().for_each(|(k, log)| *log = chance(k));
        &self.spare
    }
}

impl Table {
    fn new(prototypes: &Prototypes) -> Self {
        let (layers, count) = (prototypes.layers(), prototypes.count());
        let slots = layers.slot_counts();
        let mut starts = Vec::with_capacity(layers.edge_count());
        let mut logs = Vec::with_capacity(slots.iter().sum::<usize>() * count);
        let mut firsts = vec![None; slots.len()];
        for pair in 0..layers.pair_count() {
            let first = *firsts[layers.choice(pair)].get_or_insert_with(|| {
                let first = logs.len();
                for edge in layers.edges(pair) {
                    logs.extend((0..count).map(prototypes.log_chance(pair, edge)));
                }
                first
            });
            starts.extend((0..layers.edges(pair).len()).map(|slot| (first + slot * count) as u32));
        }
        Self { starts: starts.into(), logs: logs.into() }
    }
}
