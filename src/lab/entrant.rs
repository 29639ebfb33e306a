//! The agents that take part in a study: built-in or user-defined.

use crate::learners::AgentKind;
use crate::scenario::Instance;
use protomdp_core::agents::{Agent, Setup};
use std::fmt;
use std::sync::Arc;

/// What a study needs of an agent.
pub trait Participant: Clone {
    /// Its name in the study's records.
    fn id(&self) -> &str;

    /// Builds a fresh agent for one run.
    fn build(&self, instance: &Instance) -> Box<dyn Agent>;
}

impl Participant for AgentKind {
    fn id(&self) -> &str {
        AgentKind::id(*self)
    }

    fn build(&self, instance: &Instance) -> Box<dyn Agent> {
        instance.agent(*self)
    }
}

/// An agent for a [`Study`](crate::Study): one's own, by [`new`](Self::new), or a built-in one, by
/// `AgentKind::RpoAas.into()`. It is equal only to its clones, or to the same built-in agent.
#[derive(Clone)]
pub struct Entrant(Origin);

#[derive(Clone)]
enum Origin {
    BuiltIn(AgentKind),
    Outside { id: Arc<str>, build: Arc<dyn Fn(Setup) -> Box<dyn Agent> + Send + Sync> },
}

impl Entrant {
    /// An agent that `build` makes afresh for each run. It gets the same instances and the same
    /// luck as the others in its study, none of which may have its `id`.
    pub fn new<A: Agent + 'static>(
        id: &str,
        build: impl Fn(Setup) -> A + Send + Sync + 'static,
    ) -> Self {
        let build = Arc::new(move |setup| Box::new(build(setup)) as Box<dyn Agent>);
        Self(Origin::Outside { id: id.into(), build })
    }

    /// Its name in outputs.
    pub fn id(&self) -> &str {
        match &self.0 {
            Origin::BuiltIn(agent) => AgentKind::id(*agent),
            Origin::Outside { id, .. } => id,
        }
    }

    pub(crate) fn built_in(&self) -> Option<AgentKind> {
        match self.0 {
            Origin::BuiltIn(agent) => Some(agent),
            Origin::Outside { .. } => None,
        }
    }
}

impl Participant for Entrant {
    fn id(&self) -> &str {
        Entrant::id(self)
    }

    fn build(&self, instance: &Instance) -> Box<dyn Agent> {
        match &self.0 {
            Origin::BuiltIn(agent) => instance.agent(*agent),
            Origin::Outside { build, .. } => build(instance.setup()),
        }
    }
}

impl<A: Into<AgentKind>> From<A> for Entrant {
    fn from(agent: A) -> Self {
        Self(Origin::BuiltIn(agent.into()))
    }
}

impl PartialEq for Entrant {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Origin::Outside { id, .. }, Origin::Outside { id: other, .. }) => {
                Arc::ptr_eq(id, other)
            }
            _ => self.built_in() == other.built_in(),
        }
    }
}

impl fmt::Debug for Entrant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Entrant").field(&self.id()).finish()
    }
}
