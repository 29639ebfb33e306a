//! The reader's own learner, which runs outside this program: what it is told, how its answers are
//! read, and the [`Referee`] that races it or checks it. The page and the command line only carry
//! the messages.

mod answer;
mod briefing;
mod check;
mod referee;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use answer::{Answer, Found, state_label};
pub use briefing::{Briefing, SeenMove};
pub use check::{Check, Difference, RADIUS_ERROR, presets_that_tell_radii, tells_radii};
pub use referee::Referee;

use crate::learners::AgentKind;
use crate::scenario::Scenario;
use protomdp_core::mdp::{Purpose, Stream};
use protomdp_tables::{Result, ScenarioError};
use protomdp_text::words::whole;

/// The most rewards and probabilities in the prototypes that a learner is handed.
pub const MAX_NUMBERS: u64 = 2_000_000;
/// The most actions in all the policies of one run, which are recorded.
pub const MAX_ACTIONS: u64 = 50_000_000;

impl Scenario {
    /// This scenario with the reader's learner last in its lineup, unless it is too large for one.
    pub(crate) fn with_yours(&self) -> Result<Self> {
        let dice = &mut Stream::new(self.seed, 0, Purpose::Prototypes);
        let ((prototypes, _), layers) = (self.world.draw_prototypes(dice), self.world.layers());
        let of_pair =
            |pair| prototypes.count() + prototypes.kernels().entry_count(layers.choice(pair));
        let numbers: u64 = (0..layers.pair_count()).map(|pair| of_pair(pair) as u64).sum();
        if numbers > MAX_NUMBERS {
            return Err(ScenarioError::new(format!(
                "this world is too large to hand to your learner: over all layers its prototypes \
                 have {} numbers, and the limit is {}",
                whole(numbers),
                whole(MAX_NUMBERS)
            )));
        }
        let states = layers.acting_nodes().len() as u64;
        if states * u64::from(self.settings.episodes) > MAX_ACTIONS {
            return Err(ScenarioError::new(format!(
                "this run is too long for your learner: with {} states to plan for, the limit is \
                 {} episodes",
                whole(states),
                whole(MAX_ACTIONS / states)
            )));
        }
        let mut joined = self.clone();
        joined.agents.push(AgentKind::Yours);
        Ok(joined)
    }
}
