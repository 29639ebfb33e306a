//! The walk on the grid: its steps so far, and the walker.

use super::{SPACIOUS, View};
use crate::views::routes::eased;
use crate::views::tiles::Step;
use crate::views::{Ink, Point, TEXT, point};

impl View<'_> {
    /// How far the walker has sunk into a node's pit, from 0 to 1.
    pub(super) fn depth_in(&self, node: usize, walker: Point) -> f32 {
        let centre = self.tiles.centre(node);
        let away = (walker.x - centre.x).abs() + (walker.y - centre.y).abs();
        let is_pit = self.scene.moment.world().is_pit(node);
        if is_pit { (1.0 - away / (0.4 * self.tiles.cell)).max(0.0) } else { 0.0 }
    }

    pub(super) fn steps(&self) -> Vec<Step> {
        let (layers, moment) = (&self.grid.layers, &self.scene.moment);
        let steps = moment.moves().iter().enumerate().map(|(index, step)| {
            let share = if index + 1 == moment.moves().len() { eased(moment.stride) } else { 1.0 };
            // A slip is shown only where the aim matters, since other tiles have no arrow.
            let shows_slip = self.matters[layers.node(step.pair())];
            (share > 1e-4).then(|| self.tiles.step(step, share, shows_slip))
        });
        steps.flatten().collect()
    }

    /// Draws the walker, looking the way that it aimed. In a pit it sinks, and the cost is written
    /// above it.
    pub(super) fn walker(&mut self, at: Point, step: Option<&Step>, size: f32) {
        let mut nearby = step.map_or([0; 2], |step| step.nodes).into_iter();
        let pit = nearby.find(|&node| self.depth_in(node, at) > 0.0);
        let depth = pit.map_or(0.0, |node| self.depth_in(node, at));
        let gaze = if depth > 0.5 {
            point(0.0, -1.0)
        } else {
            step.map_or(Point::default(), |step| step.gaze)
        };
        let sunk = at.moved(0.0, 0.12 * depth * self.tiles.cell);
        self.tiles.walker(&mut self.picture, sunk, gaze, self.ink, size * (1.0 - 0.4 * depth));
        if let Some(node) = pit.filter(|_| depth > 0.9 && self.tiles.cell >= SPACIOUS) {
            let (cost, font) = (
                self.scene.words.short(self.grid.reward(node)),
                Ink::OnPit.font(TEXT).bold().centred(),
            );
            let above = at.moved(0.0, -0.17 * self.tiles.cell);
            self.picture.fitted(above, &cost, font, 0.7 * self.tiles.cell);
        }
    }
}
