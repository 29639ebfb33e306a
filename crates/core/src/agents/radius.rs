use super::Settings;
use crate::mdp::Layers;

/// The radius in line 6 of Algorithm 1: scale · √(4 |S_{l+1}| ln(3LT/δ) / N).
#[derive(Clone, Copy, Debug)]
pub struct Radius {
    scale: f64,
    /// ln(3LT/δ).
    pub log_term: f64,
}

impl Radius {
    /// The radius for a run with these settings.
    pub fn new(layers: &Layers, settings: &Settings) -> Self {
        let events = 3.0 * (layers.depth() + 1) as f64 * f64::from(settings.episodes);
        // Two logarithms, because the quotient overflows for the smallest δ.
        let log_term = libm::log(events) - libm::log(settings.delta);
        Self { scale: settings.radius_scale, log_term }
    }

    /// The radius after `visits` visits to a pair of a layer.
    pub fn at(&self, layers: &Layers, layer: usize, visits: u32) -> f64 {
        let successors = layers.nodes(layer + 1).len() as f64;
        self.scale * (4.0 * successors * self.log_term / f64::from(visits)).sqrt()
    }
}
