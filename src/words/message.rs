//! Naming a message in code. One that English lacks, or whose variables are not all supplied, does
//! not compile.

/// Each English message's id and variables, in order of id.
pub static MESSAGES: &[(&str, &[&str])] = include!(concat!(env!("OUT_DIR"), "/messages.rs"));

/// A message's id, from [`message!`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Message(pub &'static str);

impl Message {
    /// Panics unless English has this message, and needs no variable but those `supplied`.
    pub const fn checked(id: &'static str, supplied: &[&str]) -> Self {
        let (mut first, mut end) = (0, MESSAGES.len());
        while end - first > 1 {
            let middle = (first + end) / 2;
            if compare(MESSAGES[middle].0, id) > 0 { end = middle } else { first = middle }
        }
        let (found, mut needed) = MESSAGES[first];
        assert!(compare(found, id) == 0, "www/words/en.ftl has no such message");
        while let [variable, rest @ ..] = needed {
            let mut place = 0;
            while place < supplied.len() && compare(supplied[place], variable) != 0 {
                place += 1;
            }
            assert!(place < supplied.len(), "this message has a variable that is not supplied");
            needed = rest;
        }
        Self(id)
    }
}

/// `str::cmp` as a sign, since that cannot yet run at compile time.
const fn compare(a: &str, b: &str) -> isize {
    let (a, b, mut place) = (a.as_bytes(), b.as_bytes(), 0);
    while place < a.len() && place < b.len() {
        if a[place] != b[place] {
            return a[place] as isize - b[place] as isize;
        }
        place += 1;
    }
    a.len() as isize - b.len() as isize
}

/// A [`Message`] to be said later, with the variables that it will then be given.
macro_rules! message {
    ($id:literal $(, $variable:ident)*) => {{
        const MESSAGE: $crate::words::Message =
            $crate::words::Message::checked($id, &[$(stringify!($variable)),*]);
        MESSAGE
    }};
}

/// A message's text: `say!(words, "list-more", count = 3)`. As in `format!`, `count` alone means
/// `count = count`. In place of the id, `if test { "one" } else { "other" }` chooses between two.
macro_rules! say {
    (@value $variable:ident) => { $variable };
    (@value $variable:ident, $value:expr) => { $value };
    ($words:expr, $id:literal $(,)?) => { $words.say(message!($id)) };
    ($words:expr, $id:literal $(, $variable:ident $(= $value:expr)?)+ $(,)?) => {
        $words.say_with(
            &[message!($id $(, $variable)+).0 $(, stringify!($variable))+],
            &[$(&say!(@value $variable $(, $value)?)),+],
        )
    };
    ($words:expr, if $test:ident { $yes:literal } else { $no:literal }
        $(, $variable:ident $(= $value:expr)?)* $(,)?) => {
        $words.say_with(
            match $test {
                true => &[message!($yes $(, $variable)*).0 $(, stringify!($variable))*],
                false => &[message!($no $(, $variable)*).0 $(, stringify!($variable))*],
            },
            &[$(&say!(@value $variable $(, $value)?)),*],
        )
    };
}

/// A table with no rows yet, from its caption and the ids of its headings.
macro_rules! table {
    ($words:expr, $caption:expr, [$($id:literal),*]) => {
        $words.table($caption, &[$(message!($id)),*])
    };
}
