//! Numbers the cases of a log as they are met.

use super::LogParser;
use crate::roles::Role;
use crate::sheet::Row;
use std::collections::HashMap;

/// Numbers the rows by their cells in some columns.
pub struct Cases {
    places: Vec<usize>,
    numbers: HashMap<Box<str>, u32>,
    key: String,
    /// A cache of the last key and its number, since a case's rows are usually consecutive.
    last: (String, u32),
}

impl Cases {
    pub fn by(reading: &LogParser, roles: &[Role]) -> Self {
        let places = roles.iter().filter_map(|&role| reading.place(role)).collect();
        Self { places, numbers: HashMap::new(), key: String::new(), last: (String::new(), 0) }
    }

    /// With none of the columns, every row has the number 0.
    pub fn number(&mut self, row: &Row) -> u32 {
        self.key.clear();
        for &place in &self.places {
            self.key.push_str(row.under_heading(place));
            self.key.push('\0');
        }
        if !self.places.is_empty() && self.key != self.last.0 {
            let next = self.numbers.len() as u32;
            self.last.1 = self.numbers.get(&self.key[..]).copied().unwrap_or_else(|| {
                self.numbers.insert(self.key[..].into(), next);
                next
            });
            std::mem::swap(&mut self.key, &mut self.last.0);
        }
        self.last.1
    }

    pub fn count(&self) -> usize {
        self.numbers.len()
    }
}
