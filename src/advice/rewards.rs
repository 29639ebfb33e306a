//! Moves show a model's chances and never its rewards, so it matters where the models differ.

use crate::mdp::Plan;
use crate::worlds::table::Table;

/// How much of the disagreement among some models lies in their rewards, from 0 to 1.
///
/// Q is a reward plus a value to come. With the values of the models' mean, this sums each part's
/// variance over the models at every pair, and gives the rewards' share. An expected reward that
/// differs only because the chances do counts with the chances.
pub fn reward_share(table: &Table, set: &[u32]) -> f64 {
    if !(0..table.graph.choice_count()).any(|choice| table.pays_differently(choice)) {
        return 0.0;
    }
    let prototypes = &table.prototypes;
    let (layers, count) = (prototypes.layers(), set.len() as f64);
    let mut variances = [0.0; 2];
    Plan::new(layers).induct(layers, |layer, pair, values| {
        let pays_differently = table.pays_differently(layers.choice(pair));
        let parts = |k: u32| {
            let q = prototypes.q(k as usize, layer, pair, values);
            let reward = prototypes.reward(layer, pair, k as usize);
            if pays_differently { [reward, q - reward] } else { [0.0, q] }
        };
        // Measured from the first model's, so that large values do not swamp small differences.
        let (first, mut sums, mut squares) = (parts(set[0]), [0.0; 2], [0.0; 2]);
        for own in set.iter().map(|&k| parts(k)) {
            for part in 0..2 {
                let gap = own[part] - first[part];
                sums[part] += gap;
                squares[part] += gap * gap;
            }
        }
        for part in 0..2 {
            variances[part] += (squares[part] - sums[part] * sums[part] / count).max(0.0);
        }
        first[0] + first[1] + (sums[0] + sums[1]) / count
    });
    let [rewards, chances] = variances;
    if rewards > 0.0 { rewards / (rewards + chances) } else { 0.0 }
}
