//! What counts as a bad plan.

use crate::scenario::Instance;
use protomdp_core::mdp::{falls_short, rounding};

/// The worth under which a plan is a bad one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RedLine {
    /// Used where some plan loses coins and the first promise is at least 0.
    Zero,
    /// The first promise, used in every other case.
    FirstPromise(f64),
}

impl RedLine {
    /// An instance's red line. It depends only on the prototypes, so changing the truth keeps it.
    pub fn of(instance: &Instance) -> Self {
        let prototypes = instance.prototypes();
        if falls_short(prototypes.pessimal(), 0.0) && prototypes.floor() >= 0.0 {
            Self::Zero
        } else {
            Self::FirstPromise(prototypes.floor())
        }
    }

    /// The line's value on the chart.
    pub fn worth(self) -> f64 {
        if let Self::FirstPromise(floor) = self { floor } else { 0.0 }
    }

    /// A plan worth less than this is under the line by more than rounding.
    pub fn limit(self) -> f64 {
        self.worth() - rounding(self.worth())
    }

    /// Its value as a message's `$line`.
    pub fn selector(self) -> &'static str {
        if self == Self::Zero { "losing" } else { "floor" }
    }
}
