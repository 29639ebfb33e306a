use super::{Move, Prototypes};
use std::ops::Range;
use std::sync::Arc;

/// Every prototype's [`log_chance`](Prototypes::log_chance) of a move, side by side.
#[derive(Clone)]
pub struct LogChances {
    table: Arc<Table>,
    /// Where those of a move that few prototypes allow are spread out.
    spare: Box<[f64]>,
}

/// It lists only the prototypes that allow a move, unless most do, so it is as sparse as they are.
#[derive(Debug, Default)]
pub(super) struct Table {
    /// Per edge, its places in the other two. The layers' copies of a choice share theirs.
    places: Vec<Range<u32>>,
    owners: Vec<u32>,
    logs: Vec<f64>,
}

impl LogChances {
    pub fn new(prototypes: &Prototypes) -> Self {
        let table = prototypes.logs.get_or_init(|| Arc::new(Table::new(prototypes)));
        Self { table: table.clone(), spare: vec![0.0; prototypes.count()].into() }
    }

    #[inline(always)]
    pub fn of(&mut self, step: &Move) -> &[f64] {
        let Range { start, end } = self.table.places[step.edge()];
        let logs = &self.table.logs[start as usize..end as usize];
        if logs.len() == self.spare.len() {
            return logs;
        }
        self.spare.fill(f64::NEG_INFINITY);
        for (&k, &log) in self.table.owners[start as usize..].iter().zip(logs) {
            self.spare[k as usize] = log;
        }
        &self.spare
    }
}

impl Table {
    fn new(prototypes: &Prototypes) -> Self {
        let (layers, mut table) = (prototypes.layers(), Self::default());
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
                allowing[entry.slot as usize].push(k as u32);
            }
        }
        for (edge, few) in layers.edges(pair).zip(allowing) {
            let owners = if 2 * few.len() < count { few } else { prototypes.all() };
            let (start, chance) = (self.logs.len() as u32, prototypes.log_chance(pair, edge));
            self.logs.extend(owners.iter().map(|&k| chance(k as usize)));
            self.owners.extend(owners);
            self.places.push(start..self.logs.len() as u32);
        }
    }
}
