//! A log as survival software writes it: for each case and period, a row for every move that could
//! have happened, with whether it did. If none did, the case stayed where it was.

use super::cases::Cases;
use super::cells::MAY_END;
use super::tally::Tally;
use super::{Log, LogParser, LoggedMove, Occurrences};
use crate::error::Result;
use crate::roles::Role;

pub fn read(reading: &LogParser, log: &mut Log) -> Result<Tally> {
    let document = reading.sheet.document;
    if !(reading.has(Role::Case) && reading.has(Role::Time)) || reading.has(Role::Count) {
        let cause = "a status needs a case and a time, and no count, to tell the periods in which nothing happened";
        return Err(document.fault(cause));
    }
    let mut cases = Cases::by(reading, &[Role::Group, Role::Case]);
    let mut periods = Cases::by(reading, &[Role::Group, Role::Case, Role::Time]);
    // Each period's move so far, and whether a row marks it as having happened.
    let (mut moves, rows) = (Vec::<(LoggedMove, bool)>::new(), &mut log.reading.rows);
    reading.sheet.for_each(&mut log.notes, |row| {
        let state = |role| reading.id(row, role)?.ok_or_else(|| reading.unknown(row, role));
        let (from, to) = (state(Role::From)?, state(Role::To)?);
        [Role::Case, Role::Time, Role::Status]
            .iter()
            .try_for_each(|&role| row.cell(role).map(drop))?;
        let happened = row.flag(Role::Status)?;
        let ids = [from, reading.choice_of(row, from)?, if happened { to } else { from }];
        let seen = reading.seen(ids, happened && row.flag(Role::Done)?, row.line());
        let seen = seen.ok_or_else(|| row.cell_fault(Role::To, MAY_END))?;
        match moves.get_mut(periods.number(row) as usize) {
            None => moves.push((seen, happened)),
            Some((other, did)) if other.choice != seen.choice || *did && happened => {
                let problem = format!("has another move on line {}, for the same case", other.line);
                return Err(row.cell_fault(Role::Time, &problem));
            }
            Some(own) if happened => *own = (seen, true),
            Some(_) => {}
        }
        cases.number(row);
        *rows += 1;
        Ok(())
    })?;
    let (mut tally, mut stays) = (Tally::default(), Occurrences::default());
    for (seen, happened) in moves {
        stays.add(seen.line, u64::from(!happened));
        tally.add(seen);
    }
    log.reading.cases = Some(cases.count());
    let done = "It counts as one step in which the case stayed where it was";
    log.notes.extend(stays.note(document, "a period in which no move happened", done));
    Ok(tally)
}
