use super::{Move, Prototypes, span};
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
    /// Per edge, its list. The layers' copies of a choice share theirs.
    lists: Vec<u32>,
    offsets: Vec<u32>,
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
        let list = span(&self.table.offsets, self.table.lists[step.edge()] as usize);
        let logs = &self.table.logs[list.clone()];
        if logs.len() == self.spare.len() {
            return logs;
        }
        self.spare.fill(f64::NEG_INFINITY);
        for (&k, &log) in self.table.owners[list].iter().zip(logs) {
            self.spare[k as usize] = log;
        }
        &self.spare
    }
}

impl Table {
    fn new(prototypes: &Prototypes) -> Self {
        let layers = prototypes.layers();
        let lists = Vec::with_capacity(layers.edge_count());
        let mut table = Self { lists, offsets: vec![0], ..Self::default() };
        let mut firsts = vec![None; layers.slot_counts().len()];
        for pair in 0..layers.pair_count() {
            match *firsts[layers.choice(pair)].get_or_insert(pair) {
                first if first < pair => table.lists.extend_from_within(layers.edges(first)),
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
            let chance = prototypes.log_chance(pair, edge);
            self.logs.extend(owners.iter().map(|&k| chance(k as usize)));
            self.owners.extend(owners);
            self.lists.push(self.offsets.len() as u32 - 1);
            self.offsets.push(self.logs.len() as u32);
        }
    }
}
