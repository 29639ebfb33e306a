//! Times as people write them: numbers, dates, and numbered labels such as `week 3`.

use super::{LogParser, date_order};
use crate::number;
use crate::number::parse_float;
use chrono::{Datelike, Month, NaiveDate};

/// One way to read a column of times.
#[derive(Clone, PartialEq)]
pub enum TimeFormat {
    Numbers {
        has_semicolons: bool,
    },
    /// In days.
    Dates(Order),
    /// What stands before and after each number.
    Labels(String, String),
}

/// Which part of a date comes first, where its digits do not say.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Day,
    Month,
    Year,
    /// Six digits are a year and a month, as in `202412`.
    LongYear,
}

impl TimeFormat {
    /// The formats that parse the most of a column's first rows, if that is nearly all. There are
    /// several if the order of day, month and year is ambiguous.
    pub fn candidates(reading: &LogParser, place: usize) -> Vec<Self> {
        let (sample, cells) = (&reading.sample, reading.sample.column(place));
        let first = cells.first().map_or("", String::as_str);
        let digit = |c: char| c.is_ascii_digit();
        let (before, rest) = first.split_at(first.find(digit).unwrap_or(0));
        let all = [
            Self::Dates(Order::LongYear),
            Self::Numbers { has_semicolons: reading.sheet.has_semicolons() },
            Self::Dates(Order::Day),
            Self::Dates(Order::Month),
            Self::Dates(Order::Year),
            Self::Labels(before.into(), rest.trim_start_matches(digit).into()),
        ];
        let score = |clock: &Self| cells.iter().filter(|cell| clock.read(cell).is_some()).count();
        let scores = all.each_ref().map(score);
        let most = scores.into_iter().max().unwrap_or_default();
        let mut best: Vec<Self> =
            all.into_iter().zip(scores).filter(|own| own.1 == most).map(|own| own.0).collect();
        let is_open = cells.iter().any(|cell| may_have_any_order(cell));
        let first = best[0].clone();
        best.retain(|clock| *clock == first || is_open && clock.has_dates());
        best.retain(|clock| {
            cells.is_empty() || sample.holds(place, |cell| clock.read(cell).is_some())
        });
        if best.len() > 1 { date_order::likeliest(reading, place, best) } else { best }
    }

    pub fn read(&self, text: &str) -> Option<f64> {
        match self {
            Self::Numbers { .. } if text.bytes().all(|byte| byte.is_ascii_digit()) => {
                parse_float(text)
            }
            // `01/2024` is no fraction.
            Self::Numbers { .. } if text.contains('/') => None,
            Self::Numbers { has_semicolons } => {
                Some(number::parse(text)?.ungrouped(*has_semicolons))
            }
            Self::Dates(order) => date(text, *order),
            Self::Labels(before, after) => {
                text.strip_prefix(before)?.strip_suffix(after)?.parse::<u32>().ok().map(f64::from)
            }
        }
    }

    pub fn has_dates(&self) -> bool {
        matches!(self, Self::Dates(_))
    }

    /// A length of time in a message.
    pub fn span(&self, time: f64) -> String {
        let unit = match self {
            Self::Dates(_) if time == 1.0 => " day",
            Self::Dates(_) => " days",
            _ => "",
        };
        format!("{}{unit}", (time * 1e6).round() / 1e6)
    }
}

/// `1/2/24` or `240201`, perhaps with a time of day.
fn may_have_any_order(text: &str) -> bool {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    digits == 6 || matches!(digits, 1 | 2) && text[digits..].starts_with(['/', '-', '.', ' '])
}

#[derive(Clone, Copy)]
enum Part {
    Year(i32),
    Number(u32),
    Month(u32),
    Quarter,
}

impl Part {
    fn make_year(&mut self) {
        if let Self::Number(short @ 0..100) = *self {
            *self = Self::Year(in_full(short));
        }
    }
}

/// A year of two digits, as POSIX reads it.
fn in_full(year: u32) -> i32 {
    year as i32 + if year < 69 { 2000 } else { 1900 }
}

/// A date, a time of day, or both, in days.
fn date(text: &str, order: Order) -> Option<f64> {
    let Some(colon) = text.find(':') else { return day(text, order) };
    let (date, time) =
        text.split_at(text[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let date = date.trim_end_matches(['T', ' ', ',']);
    Some(if date.is_empty() { 0.0 } else { day(date, order)? } + hours(time)? / 24.0)
}

fn day(text: &str, order: Order) -> Option<f64> {
    use Part::{Month as Named, Number, Quarter, Year};
    if parse_float(text).is_some() {
        return compact_day(text, order);
    }
    let runs = text.as_bytes().chunk_by(|a, b| {
        a.is_ascii_digit() == b.is_ascii_digit()
            && a.is_ascii_alphabetic() == b.is_ascii_alphabetic()
    });
    let (mut parts, mut count) = ([Quarter; 3], 0);
    for run in runs.filter(|run| run[0].is_ascii_alphanumeric()) {
        let run = std::str::from_utf8(run).ok()?;
        *parts.get_mut(count)? = match run.parse::<u32>() {
            Ok(year) if run.len() == 4 => Year(year as i32),
            Ok(number) => Number(number),
            Err(_) if run.eq_ignore_ascii_case("q") => Quarter,
            Err(_) => Named(run.parse::<Month>().ok()?.number_from_month()),
        };
        count += 1;
    }
    match (&mut parts[..count], order) {
        ([Number(_), _, Number(_)], Order::LongYear) => return None,
        ([short, Number(_) | Named(_), Number(_)], Order::Year) | ([Number(_), _, short], _) => {
            short.make_year();
        }
        ([Named(_), short], _) if text.contains('-') => short.make_year(),
        _ => {}
    }
    let (year, month, day) = match parts[..count] {
        [Year(y), Number(m) | Named(m), Number(d)]
        | [Number(d), Named(m), Year(y)]
        | [Named(m), Number(d), Year(y)] => (y, m, d),
        [Number(d), Number(m), Year(y)] if order == Order::Day => (y, m, d),
        [Number(m), Number(d), Year(y)] if order == Order::Month && !text.contains('.') => {
            (y, m, d)
        }
        [Year(y), Number(m) | Named(m)] | [Number(m) | Named(m), Year(y)] => (y, m, 1),
        [Year(y), Quarter, Number(q @ 1..=4)] | [Quarter, Number(q @ 1..=4), Year(y)] => {
            (y, 3 * q - 2, 1)
        }
        _ => return None,
    };
    number_of(year, month, day)
}

/// `20241231`, `202412` or `241231`. Any other number is no date.
fn compact_day(text: &str, order: Order) -> Option<f64> {
    let digits: u32 = text.parse().ok()?;
    let [first, middle, last] = [digits / 10_000, digits / 100 % 100, digits % 100];
    let long = |year: u32| (1900..2100).contains(&year).then_some(year as i32);
    match (text.len(), order) {
        (6, Order::LongYear) => number_of(long(digits / 100)?, last, 1),
        (6, Order::Day) => number_of(in_full(last), middle, first),
        (6, Order::Month) => number_of(in_full(last), first, middle),
        (6, Order::Year) => number_of(in_full(first), middle, last),
        _ => number_of(long(first)?, middle, last),
    }
}

fn number_of(year: i32, month: u32, day: u32) -> Option<f64> {
    Some(NaiveDate::from_ymd_opt(year, month, day)?.num_days_from_ce().into())
}

/// `14:30`, `2:30:05 PM` or `14:30:05.2+01:00`, in hours.
fn hours(text: &str) -> Option<f64> {
    let end = text.find(|c: char| !c.is_ascii_digit() && !":.".contains(c)).unwrap_or(text.len());
    let sexagesimal = |text: &str| {
        text.rsplit(':').try_fold(0.0, |sum, part| Some(sum / 60.0 + parse_float(part)?))
    };
    let (hours, rest) = (sexagesimal(&text[..end])?, text[end..].trim());
    let zone = |offset: &str| match offset.split_at_checked(2) {
        Some((hours, minutes)) => Some(
            parse_float(hours)?
                + parse_float(minutes.trim_start_matches(':')).unwrap_or(0.0) / 60.0,
        ),
        None => None,
    };
    match rest.split_at_checked(1) {
        _ if rest.is_empty() || number::is_among(rest, "z utc gmt") => Some(hours),
        _ if number::is_among(rest, "am") => Some(hours % 12.0),
        _ if number::is_among(rest, "pm") => Some(hours % 12.0 + 12.0),
        Some(("+", offset)) => Some(hours - zone(offset)?),
        Some(("-", offset)) => Some(hours + zone(offset)?),
        _ => None,
    }
}
