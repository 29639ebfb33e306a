use protomdp_text::words::whole;

/// A whole number that the reader can set, and that a link to the figure holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, tsify::Tsify)]
pub struct Dial {
    pub name: &'static str,
    pub value: u32,
    pub least: u32,
    pub most: u32,
}

#[derive(Debug, thiserror::Error)]
pub enum DialError {
    #[error("This figure has no setting called “{0}”.")]
    Unknown(String),
    #[error("“{}” must be a whole number from {} to {}.", .0.name, whole(.0.least), whole(.0.most))]
    OutOfRange(Dial),
    #[error(
        "“played” must be the aims of a game, each u or r, and then perhaps a bet from A to D."
    )]
    Unplayable,
}

impl Dial {
    pub const fn new(name: &'static str, value: u32, least: u32, most: u32) -> Self {
        Self { name, value, least, most }
    }

    /// Its value, taken as a percentage.
    pub fn share(self) -> f64 {
        f64::from(self.value) / 100.0
    }
}

pub fn set(dials: Vec<&mut Dial>, name: &str, value: f64) -> Result<(), DialError> {
    let dial = dials.into_iter().find(|dial| dial.name == name);
    let dial = dial.ok_or_else(|| DialError::Unknown(name.into()))?;
    if value.fract() != 0.0 || !(dial.least.into()..=dial.most.into()).contains(&value) {
        return Err(DialError::OutOfRange(*dial));
    }
    dial.value = value as u32;
    Ok(())
}
