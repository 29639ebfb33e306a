//! How large a table is once unrolled, worked out before anything that large is made.

use super::{MAX_LAYER_MODELS, MAX_PLANNING_WORK};
use crate::error::{Result, ScenarioError};
use protomdp_core::mdp::{Graph, Kernels, Layers};

/// A run takes at most about this many bytes for each node, pair and edge of its layers.
pub const BYTES_EACH: [usize; 3] = [100, 120, 50];
/// A run that may take more than this gets a note.
const NOTED_BYTES: usize = 200 << 20;

/// Refuses a horizon that passes a limit, and says which would not.
pub fn check(
    graph: &Graph,
    kernels: &Kernels,
    start: &[(u32, f64)],
    horizon: usize,
    notes: &mut Vec<String>,
) -> Result<()> {
    let refused = |cause: String| Err(ScenarioError::in_field("world.horizon", &cause));
    let models = kernels.count();
    if horizon * models > MAX_LAYER_MODELS {
        return refused(format!(
            "{horizon} layers × {models} models passes the limit of \
             {MAX_LAYER_MODELS}; use a shorter horizon or fewer models"
        ));
    }
    let (mut nodes, mut pairs, mut edges, mut work) = (0, 0, 0, 0);
    for (layer, states) in graph.reachable(start).take(horizon).enumerate() {
        nodes += states.len();
        for choice in graph.choices_of(&states) {
            pairs += 1;
            edges += graph.successors(choice).len();
            work += kernels.entry_count(choice) as u64;
        }
        let limit = if edges > Layers::MAX_EDGES {
            format!("{} transitions", Layers::MAX_EDGES)
        } else if work > MAX_PLANNING_WORK {
            format!("{MAX_PLANNING_WORK} probabilities over all models")
        } else {
            continue;
        };
        return refused(format!(
            "{horizon} moves unroll to more than {limit}; use at most {layer}"
        ));
    }
    let bytes = nodes * BYTES_EACH[0] + pairs * BYTES_EACH[1] + edges * BYTES_EACH[2];
    if bytes > NOTED_BYTES {
        notes.push(format!(
            "{horizon} moves unroll to {edges} transitions, so each run in progress may take {} MB. \
             A shorter horizon takes less.",
            bytes >> 20
        ));
    }
    Ok(())
}
