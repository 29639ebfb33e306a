//! The mix of models whose mean stands in for their worst, in a bound on the cautious plan.

use super::dot;

/// The farthest that a mix moves in one step.
const LONGEST_STEP: f64 = 0.1;

/// Moves a mix towards the models under which a plan is worth least. The step is Polyak's: what
/// would lower the bound by `excess` if it were linear in the mix.
pub fn shift_to_worst(mix: &mut [f64], worths: &[f64], excess: f64) {
    let mixed = dot(mix, worths);
    let can_move = |(share, worth): &(&f64, &f64)| **share > 0.0 || **worth < mixed;
    let moving: Vec<f64> = mix.iter().zip(worths).filter(can_move).map(|own| *own.1).collect();
    let mean = moving.iter().sum::<f64>() / moving.len() as f64;
    let slope = moving.iter().map(|worth| (worth - mean) * (worth - mean)).sum::<f64>().sqrt();
    if slope > 0.0 {
        let step = (excess / slope).min(LONGEST_STEP);
        mix.iter_mut()
            .zip(worths)
            .for_each(|(share, worth)| *share -= step * (worth - mean) / slope);
    }
}

/// Euclidean projection onto the probability simplex, by Michelot's method.
pub fn onto_simplex(shares: &mut [f64]) {
    let mut cut = f64::NEG_INFINITY;
    loop {
        let kept = shares.iter().filter(|&&share| share > cut);
        let next = (kept.clone().sum::<f64>() - 1.0) / kept.count() as f64;
        if next <= cut {
            return shares.iter_mut().for_each(|share| *share = (*share - cut).max(0.0));
        }
        cut = next;
    }
}
