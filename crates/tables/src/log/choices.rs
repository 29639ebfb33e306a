use crate::error::{Result, ScenarioError};
use crate::quoted;
use crate::roles::{Choices, Role};

/// What the user says of a log, where its headings and rows leave it unclear.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LogChoices {
    pub(super) columns: Choices,
    pub(super) step: Option<f64>,
}

impl LogChoices {
    /// Each of `columns` is a role, such as `count`, with its column: a heading, a position from 1,
    /// or `""` for none. `step` is the time that one step of the models takes, in days for dates.
    pub fn new<'a>(
        columns: impl IntoIterator<Item = (&'a str, &'a str)>,
        step: Option<f64>,
    ) -> Result<Self> {
        if step.is_some_and(|step| !(step > 0.0 && step.is_finite())) {
            return Err(ScenarioError::new("the time of one step must be a number above 0"));
        }
        let mut choices = Self { step, ..Self::default() };
        for (name, column) in columns {
            let Some(role) = Role::OF_LOGS.into_iter().find(|role| role.name() == name) else {
                let (name, roles) = (quoted(name), Role::OF_LOGS.map(Role::name).join(", "));
                let cause = format!("{name} is no role of a log's column; the roles are {roles}");
                return Err(ScenarioError::new(cause));
            };
            choices.columns.set(role, column.into());
        }
        Ok(choices)
    }
}
