//! Which spellings are one id.

use super::roles::Role;
use super::{near, shown};
use crate::{Label, unicode};
use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;

/// The spellings of one kind of id, in the order met.
#[derive(Default)]
pub struct Spellings {
    /// Each spelling, with a bit mask of the columns that it appears in.
    met: Vec<(String, u8)>,
    places: HashMap<String, u32>,
}

/// The ids in ascending order, and for each spelling the index of its id.
pub struct Ids {
    pub labels: Vec<Label>,
    pub ranks: Vec<u32>,
}

impl Spellings {
    pub fn len(&self) -> usize {
        self.met.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.met.iter().map(|(text, _)| text.as_str())
    }

    /// Interns a spelling seen in column `column`, which is below 8, and returns its index.
    pub fn place(&mut self, text: &str, column: u8) -> u32 {
        let place = self.places.get(text).copied().unwrap_or_else(|| {
            self.places.insert(text.into(), self.met.len() as u32);
            self.met.push((text.into(), 0));
            self.met.len() as u32 - 1
        });
        self.met[place as usize].1 |= 1 << column;
        place
    }

    /// Whether some id, such as `2,1`, shows that commas in ids are no decimal marks.
    pub fn has_coordinates(&self) -> bool {
        self.met.iter().any(|(text, _)| {
            text.contains(',')
                && Label::whole_number(text).is_none()
                && text.bytes().all(|byte| byte.is_ascii_digit() || b",-".contains(&byte))
        })
    }

    /// Settles which spellings are one id. `01` and `1` are, unless some column holds both.
    pub fn settle(self, commas_are_marks: bool, notes: &mut Vec<String>) -> Ids {
        let commas_are_marks = commas_are_marks && !self.has_coordinates();
        let met = self.met;
        drop(self.places);
        let label = |(text, _): &(String, u8)| match text.contains(',') && commas_are_marks {
            true => Label::whole_number(text).map_or_else(|| Label::parse(text), Label::Number),
            false => Label::parse(text),
        };
        let mut given: Vec<Label> = met.iter().map(label).collect();

        let mut firsts = group(&mut met.iter().map(|(text, _)| loose_key(text)));
        let differs = |place: usize, first: u32| {
            given[place] != given[first as usize] && Label::whole_number(&met[place].0).is_some()
        };
        let mut columns: Vec<u8> = met.iter().map(|&(_, columns)| columns).collect();
        let (mut example, mut are_distinct) = (None, false);
        for (place, &first) in firsts.iter().enumerate().filter(|&(at, &first)| differs(at, first))
        {
            if !are_distinct {
                example = Some([&given[first as usize], &given[place]].map(shown));
                are_distinct = columns[first as usize] & columns[place] != 0;
                columns[first as usize] |= columns[place];
            }
        }
        if let Some([a, b]) = example {
            let verdict = if are_distinct { "different ids" } else { "one id" };
            notes.push(format!("Spellings such as {a} and {b} were read as {verdict}."));
        }
        if are_distinct {
            firsts = group(&mut given.iter().map(|label| unicode::composed(&label.to_string())));
        }
        // A name in two normal forms takes the composed one, whichever was met first.
        for (place, &first) in firsts.iter().enumerate().filter(|&(at, &to)| at != to as usize) {
            if Label::whole_number(&met[place].0).is_none() {
                given[first as usize] = Label::Name(unicode::composed(&met[place].0));
            }
        }

        let own = |&(place, &first): &(usize, &u32)| place == first as usize;
        let mut labels: Vec<Label> =
            firsts.iter().enumerate().filter(own).map(|(at, _)| given[at].clone()).collect();
        labels.sort_unstable();
        let rank =
            |&first: &u32| labels.partition_point(|label| *label < given[first as usize]) as u32;
        Ids { ranks: firsts.iter().map(rank).collect(), labels }
    }
}

/// For each key, the index of its first occurrence.
pub fn group(keys: &mut dyn Iterator<Item = String>) -> Vec<u32> {
    let mut firsts = HashMap::<String, u32>::new();
    keys.zip(0..).map(|(key, place)| *firsts.entry(key).or_insert(place)).collect()
}

/// A canonical form, shared by all spellings that could be one id.
fn loose_key(text: &str) -> String {
    Label::whole_number(text).map_or_else(|| unicode::composed(text), |number| number.to_string())
}

/// Looks up the ids of a table as another file spells them.
pub struct Finder<'a> {
    pub labels: &'a [Label],
    found: RefCell<HashMap<String, u32>>,
    /// Indices by [`loose_key`], built on first use. A key that two ids share maps to `u32::MAX`.
    loose: OnceCell<HashMap<String, u32>>,
}

impl<'a> Finder<'a> {
    /// `labels` must be in ascending order.
    pub fn new(labels: &'a [Label]) -> Self {
        Self { labels, found: RefCell::default(), loose: OnceCell::new() }
    }

    pub fn find(&self, text: &str) -> Option<usize> {
        if text.is_empty() {
            return None;
        }
        if let Some(&place) = self.found.borrow().get(text) {
            return Some(place as usize);
        }
        let place = self.labels.binary_search(&Label::parse(text)).ok().or_else(|| {
            let loose = self.loose.get_or_init(|| {
                let mut loose = HashMap::new();
                for (label, place) in self.labels.iter().zip(0..) {
                    let first = loose.entry(loose_key(&label.to_string())).or_insert(place);
                    *first = if *first == place { place } else { u32::MAX };
                }
                loose
            });
            loose.get(&loose_key(text)).map(|&at| at as usize).filter(|&at| at < self.labels.len())
        })?;
        self.found.borrow_mut().insert(text.into(), place as u32);
        Some(place)
    }

    pub fn has(&self, text: &str) -> bool {
        self.find(text).is_some()
    }

    /// The end of a message about an id that was not found: the one that may be meant.
    pub fn hint(&self, text: &str) -> String {
        let near = near::nearest(text, self.labels, &|_| true);
        near.map_or(String::new(), |label| format!("; is it {}?", shown(label)))
    }
}

/// The ids that a log must use. They also tell its rows from its header and its notes.
pub struct KnownIds<'a> {
    pub states: Finder<'a>,
    pub actions: Finder<'a>,
    /// Whether some state has several actions, so that a log must say which was taken.
    pub has_choices: bool,
}

impl KnownIds<'_> {
    pub fn has(&self, text: &str) -> bool {
        self.states.has(text) || self.actions.has(text)
    }

    /// The ids that belong in a role's column.
    pub fn of(&self, role: Role) -> &Finder<'_> {
        if role == Role::Action { &self.actions } else { &self.states }
    }
}
