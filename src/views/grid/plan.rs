//! The plan on the grid: a route, streams or arrows, and where a slip would end in a pit.

use super::{SPACIOUS, View};
use crate::views::plan_legend::Drawn;
use crate::views::routes::eased;
use crate::views::{Ink, Overlay, TEXT, text_width};
use protomdp_core::mdp::Policy;

/// More warnings than this would only crowd the grid.
const MOST_HAZARDS: usize = 2;

impl View<'_> {
    /// Draws the plan as a route, over a dashed earlier route if that differs, or as streams.
    pub(super) fn plan(&mut self, plan: &Policy, overlay: Overlay) -> Drawn {
        let (scene, tiles, picture) = (self.scene, self.tiles, &mut self.picture);
        if overlay.occupancy || !scene.has_route() {
            tiles.streams(picture, scene.moment.instance.truth(), plan, self.ink);
            return Drawn::Streams;
        }
        tiles.changing_route(picture, scene, &|plan| scene.moment.world().route(plan))
    }

    /// Draws an arrow wherever the aim matters. With a route, only changed arrows that are off it.
    pub(super) fn arrows(&mut self, has_route: bool) {
        let (scene, layers, tiles) = (self.scene, &self.grid.layers, self.tiles);
        let route =
            scene.plan(0).filter(|_| has_route).map(|plan| scene.moment.world().route(plan));
        for node in layers.acting_nodes().filter(|&node| self.matters[node]) {
            let Some(plan) = scene.plan(layers.layer_of(node)) else { continue };
            let now = tiles.turn_of(plan.pair(node));
            let was = scene.former().map_or(now, |old| tiles.turn_of(old.pair(node)));
            if route.as_ref().is_none_or(|route| was != now && route[layers.layer_of(node)] != node)
            {
                let turn = was + (now - was) * eased(scene.turning());
                tiles.aim(&mut self.picture, node, turn, self.ink.fill(1.0));
            }
        }
    }

    /// Marks slips that lead into a pit, from a tile that is on the route or has a coin.
    pub(super) fn hazards(&mut self, plan: &Policy) {
        let (grid, layers, tiles) = (self.grid, &self.grid.layers, self.tiles);
        let route = self.scene.moment.world().route(plan);
        let is_wanted = |&node: &usize| {
            grid.reward(node) > 0.0 && grid.stands_out(node) || route[layers.layer_of(node)] == node
        };
        let slips = layers.acting_nodes().filter(is_wanted).flat_map(|node| {
            let pair = plan.pair(node);
            let missed = layers.edges(pair).filter(move |&edge| edge != grid.intended_edge(pair));
            missed.map(move |edge| (node, layers.next(edge)))
        });
        let hazards = slips.filter(|&(from, to)| {
            tiles.cell >= SPACIOUS
                && grid.is_pit(to)
                && !grid.is_pit(from)
                && self.scene.feared_slip(plan.pair(from)) != Some(0.0)
        });
        for (from, to) in hazards.take(MOST_HAZARDS) {
            let (start, font) = (tiles.centre(from), Ink::Danger.font(TEXT));
            let is_up = grid.cell(from).0 == grid.cell(to).0;
            let (angle, end) =
                if is_up { (std::f32::consts::FRAC_PI_2, 0.66) } else { (0.0, 0.58) };
            self.picture.ray(
                start,
                angle,
                0.29 * tiles.cell..end * tiles.cell,
                0.16 * tiles.cell,
                Ink::Danger.fill(1.0),
            );
            let at = if is_up {
                start.moved(10.0, -0.48 * tiles.cell)
            } else {
                start.moved(0.2 * tiles.cell, -0.38 * tiles.cell)
            };
            let words = self.scene.words;
            let feared = self.scene.feared_slip(plan.pair(from)).map(|chance| {
                let chance = words.percent(chance);
                [
                    say!(words, "world-feared-slip", chance),
                    say!(words, "world-feared-slip-short", chance),
                ]
            });
            let is_clear = |text: &String| {
                let room = font.room(at, text_width(text, font), TEXT / 2.0);
                let line = Vec::from_iter(route.iter().map(|&node| tiles.centre(node)));
                room.right <= tiles.bounds.right
                    && !room.is_crossed_by(&line)
                    && !self.picture.text_boxes().any(|(_, other)| other.touches(room))
            };
            if let Some(text) =
                feared.into_iter().flatten().chain([say!(words, "world-slip")]).find(is_clear)
            {
                self.picture.text(at, &text, font);
            }
        }
    }
}
