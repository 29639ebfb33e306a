//! Numbers in the reader's language. `protomdp_text` chooses the digits, and this the marks.

use super::{Digits, Words};
use num_traits::AsPrimitive;
use protomdp_text::words as english;

/// The marks in a language's numbers.
#[derive(Clone, Copy, Debug, PartialEq, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct NumberMarks {
    pub decimal: char,
    pub thousands: char,
    /// Spanish writes 3000, but 10.000.
    pub groups_four_digits: bool,
    /// The space between a number and its per cent sign.
    pub percent_gap: Option<char>,
}

impl NumberMarks {
    pub const ENGLISH: Self =
        Self { decimal: '.', thousands: ',', groups_four_digits: true, percent_gap: None };

    /// One number, from its English form.
    pub fn apply(self, english: &str) -> String {
        let whole = english.split(['.', 'e']).next().unwrap_or_default();
        let is_grouped =
            self.groups_four_digits || whole.bytes().filter(u8::is_ascii_digit).count() > 4;
        let marked = english.chars().flat_map(|mark| match mark {
            '.' => [Some(self.decimal), None],
            ',' => [is_grouped.then_some(self.thousands), None],
            '%' => [self.percent_gap, Some('%')],
            _ => [Some(mark), None],
        });
        marked.flatten().collect()
    }
}

impl Words<'_> {
    /// A number that has been written in English.
    pub fn marked(self, english: &str) -> String {
        self.language.marks.apply(english)
    }

    /// A count: `3,000`.
    pub fn whole(self, count: impl AsPrimitive<f64>) -> String {
        self.fixed(count.as_(), 0)
    }

    pub fn fixed(self, x: f64, places: usize) -> String {
        self.marked(&english::fixed(x, places))
    }

    /// What a plan is worth, as the article writes it.
    pub fn coins(self, worth: f64) -> String {
        self.fixed(worth, 2)
    }

    /// A number at the precision that its size calls for.
    pub fn number(self, x: f64) -> String {
        self.with_digits(Digits::default(), x)
    }

    pub fn with_digits(self, digits: Digits, x: f64) -> String {
        self.marked(&digits.show(x))
    }

    /// A [`number`](Self::number) without trailing zeros.
    pub fn short(self, x: f64) -> String {
        self.marked(&english::short(x))
    }

    /// A [`short`](Self::short) number with its sign, even a plus.
    pub fn signed(self, x: f64) -> String {
        self.marked(&english::signed(x))
    }

    /// A share as a percentage, which reads 0% or 100% only when it is.
    pub fn percent(self, share: f64) -> String {
        self.marked(&english::percent(share))
    }
}
