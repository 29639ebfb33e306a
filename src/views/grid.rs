use super::Overlay;
use super::layout::{Symbol, label_stride, legend, text_width};
use super::picture::{Ink, Picture, Point, Target, between};
use crate::explain::words::{fixed, number, percent, short};
use crate::lab::{Moment, Phase};
use crate::worlds::grid::Grid;

/// Cells smaller than this have no room for numbers.
const ROOMY: f32 = 44.0;
/// Cells smaller than this get thinner rings.
const SMALL: f32 = 34.0;

/// The grid: layers as diagonal bands, rewards, the policy, the tested pairs and the walk.
pub fn grid(moment: &Moment, grid: &Grid, overlay: Overlay, size: [f32; 2]) -> Picture {
    let (columns, rows) = (grid.width as f32, grid.height as f32);
    let cell = ((size[0] - 24.0) / columns).min((size[1] - 44.0) / rows).clamp(1.0, 96.0);
    let origin = [(size[0] + 16.0 - cell * columns) / 2.0, (size[1] - 40.0 + cell * rows) / 2.0];
    let mut view = View {
        picture: Picture::new(size),
        moment,
        grid,
        cell,
        origin,
        ink: Ink::of(moment.agent),
    };
    view.bands(overlay);
    view.shading(overlay);
    view.rules();
    view.trail();
    for node in 0..grid.layers().node_count() {
        view.contents(node, overlay);
    }
    view.policy();
    view.walker(overlay);
    let ink = view.ink;
    let mut entries: Vec<(Symbol, &str)> = vec![
        (&|p, at| p.circle(at, 5.5, Ink::REWARD.fill(1.0)), "reward"),
        (&|p, [x, y]| p.dashed([x - 7.0, y], [x + 7.0, y], 5.0, Ink::DANGER.line(3.0)), "slip"),
    ];
    let arrow = move |p: &mut Picture, at| p.arrow(at, [1.0, 0.0], 6.5, ink);
    entries.insert(1, (&arrow, "policy"));
    if moment.tested(0).is_some() {
        entries.push((&|p, at| p.circle(at, 6.0, Ink::TEXT.line(1.5)), "tested"));
    }
    legend(&mut view.picture, &entries);
    view.picture
}

struct View<'a> {
    picture: Picture,
    moment: &'a Moment<'a>,
    grid: &'a Grid,
    cell: f32,
    /// The grid's lower left corner.
    origin: Point,
    ink: Ink,
}

impl View<'_> {
    /// A point given in cells from the lower left corner.
    fn at(&self, x: f32, y: f32) -> Point {
        [self.origin[0] + x * self.cell, self.origin[1] - y * self.cell]
    }

    /// A point inside a node's cell, given in shares of it.
    fn within(&self, node: usize, dx: f32, dy: f32) -> Point {
        let (x, y) = self.grid.cell(node);
        self.at(x as f32 + dx, y as f32 + dy)
    }

    fn centre(&self, node: usize) -> Point {
        self.within(node, 0.5, 0.5)
    }

    fn bands(&mut self, overlay: Overlay) {
        let (w, h, depth) =
            (self.grid.width as f32, self.grid.height as f32, self.grid.layers().depth());
        for layer in 0..=depth {
            let pen = match self.moment.phase {
                Phase::Backup(current) if current == layer => self.ink.fill(0.2),
                _ if layer % 2 == 1 && !overlay.occupancy => Ink::RULE.fill(0.45),
                _ => continue,
            };
            // The strip between two lines x + y = sum, which may hold a corner of the grid.
            let (near, far) =
                (layer as f32 + 0.5, if layer == depth { w + h } else { layer as f32 + 1.5 });
            let near = if layer == 0 { 0.0 } else { near };
            let upper = |sum: f32| self.at((sum - h).max(0.0), sum.min(h));
            let lower = |sum: f32| self.at(sum.min(w), (sum - w).max(0.0));
            let strip = [
                upper(near),
                upper(h.clamp(near, far)),
                upper(far),
                lower(far),
                lower(w.clamp(near, far)),
                lower(near),
            ];
            self.picture.path(strip, pen);
        }
    }

    fn shading(&mut self, overlay: Overlay) {
        let Some(reach) = overlay.occupancy.then(|| self.moment.reach()).flatten() else { return };
        for (node, &share) in reach.iter().enumerate().filter(|(_, share)| **share > 0.0) {
            self.picture.rect(
                self.within(node, 0.0, 1.0),
                self.within(node, 1.0, 0.0),
                self.ink.fill(0.4 * share as f32),
            );
            if self.cell >= ROOMY && node + 1 < reach.len() {
                self.picture.text(
                    self.within(node, 0.99, 0.77),
                    &percent(share),
                    Ink::TEXT.font(10.0).right(),
                );
            }
        }
    }

    fn rules(&mut self) {
        let (width, height, font) = (self.grid.width, self.grid.height, Ink::MUTED.font(11.0));
        let (w, h, pen) = (width as f32, height as f32, Ink::RULE.line(1.0));
        let stride = label_stride(1, self.cell, 17.0).max(if self.cell < 17.0 { 10 } else { 1 });
        for x in 0..=width {
            self.picture.line(self.at(x as f32, 0.0), self.at(x as f32, h), pen);
            if x < width && x % stride == 0 {
                let [across, bottom] = self.at(x as f32 + 0.5, 0.0);
                self.picture.text([across, bottom + 10.0], &x.to_string(), font.centred());
            }
        }
        for y in 0..=height {
            self.picture.line(self.at(0.0, y as f32), self.at(w, y as f32), pen);
            if y < height && y % stride == 0 {
                let [left, down] = self.at(0.0, y as f32 + 0.5);
                self.picture.text([left - 5.0, down], &y.to_string(), font.right());
            }
        }
    }

    fn contents(&mut self, node: usize, overlay: Overlay) {
        let (layers, (x, y)) = (self.grid.layers(), self.grid.cell(node));
        let (corner, opposite) = (self.within(node, 0.0, 1.0), self.within(node, 1.0, 0.0));
        self.picture.spot(corner, opposite, Target::Node(node));
        let is_roomy = self.cell >= ROOMY;
        // Values take the middle of each cell, and move its reward into a corner.
        let shows_values = overlay.values && is_roomy;
        self.reward(node, shows_values);
        if let Some(plan) = self.moment.plan(x + y).filter(|_| shows_values) {
            let value = plan.values[node];
            let value = if value.abs() < 1.0 { fixed(value, 2) } else { number(value) };
            let font = self.ink.font((self.cell * 0.17).clamp(9.0, 13.0));
            self.picture.rect(
                self.within(node, 0.28, 0.61),
                self.within(node, 0.72, 0.39),
                Ink::PANEL.fill(0.9),
            );
            self.picture.fitted(self.centre(node), &value, font.bold().centred(), self.cell * 0.66);
        }
        let font = Ink::MUTED.font(10.0);
        match (x, y) {
            _ if !is_roomy => {}
            (0, 0) => self.picture.text(self.within(node, 0.05, 0.12), "start", font),
            _ if node + 1 == layers.node_count() => {
                self.picture.text(self.within(node, 0.95, 0.87), "end", font.right());
            }
            // Each band is named once, where it meets the bottom or the right side.
            (_, 0) => {
                let word = if self.cell >= 54.0 { "layer " } else { "" };
                self.picture.text(self.within(node, 0.05, 0.12), &format!("{word}{}", x + y), font);
            }
            _ if x + 1 == self.grid.width => {
                self.picture.text(
                    self.within(node, 0.95, 0.12),
                    &(x + y).to_string(),
                    font.right(),
                );
            }
            _ => {}
        }
        if overlay.selected == Some(node) {
            self.picture.rect(corner, opposite, Ink::TEXT.line(2.0));
        }
    }

    fn reward(&mut self, node: usize, is_aside: bool) {
        let reward = self.grid.reward(node);
        if reward == 0.0 {
            return;
        }
        let (at, share) =
            if is_aside { (self.within(node, 0.2, 0.8), 0.15) } else { (self.centre(node), 0.24) };
        let (ink, radius) =
            (if reward > 0.0 { Ink::REWARD } else { Ink::DANGER }, (self.cell * share).max(2.0));
        self.picture.circle(at, radius, Ink::PANEL.fill(1.0));
        self.picture.circle(at, radius, ink.fill(0.35));
        self.picture.circle(at, radius, ink.line((self.cell / 32.0).min(2.0)));
        let text = short(reward);
        let size = (1.7 * radius / text_width(&text, Ink::TEXT.font(1.0).bold())).min(radius * 1.1);
        if size >= 7.0 {
            self.picture.text(
                [at[0], at[1] + 0.06 * size],
                &text,
                Ink::TEXT.font(size).bold().centred(),
            );
        }
    }

    /// Where a pair's arrow sits, and which way it points. On the edge that is the only way on.
    fn arrow_of(&self, pair: usize) -> (Point, Point) {
        let layers = self.grid.layers();
        let (from, to) = (
            self.centre(layers.node(pair)),
            self.centre(layers.next(self.grid.intended_edge(pair))),
        );
        (between(from, to, 0.5), [(to[0] - from[0]) / self.cell, (to[1] - from[1]) / self.cell])
    }

    fn policy(&mut self) {
        let (layers, size) =
            (self.grid.layers(), (self.cell * 0.13).max((self.cell * 0.35).min(4.0)));
        for layer in 0..layers.depth() {
            let plan = self.moment.plan(layer);
            if let Some((pair, _)) = self.moment.tested(layer) {
                let (at, direction) = self.arrow_of(pair);
                self.picture.circle(at, size * 1.4, Ink::PANEL.fill(1.0));
                self.picture.circle(
                    at,
                    size * 1.4,
                    Ink::TEXT.line(if self.cell >= SMALL { 1.5 } else { 1.0 }),
                );
                self.picture.arrow(at, direction, size * 0.6, Ink::MUTED);
            }
            for (plan, node) in
                plan.into_iter().flat_map(|plan| layers.nodes(layer).map(move |node| (plan, node)))
            {
                let pair = plan.policy.pair(node);
                let (at, direction) = self.arrow_of(pair);
                let (ink, scale) =
                    if layers.is_forced(pair) { (Ink::MUTED, 0.7) } else { (self.ink, 1.0) };
                self.picture.arrow(at, direction, size * scale, ink);
            }
        }
    }

    /// The start and the current end of each move so far, and whether it slipped.
    fn steps(&self) -> Vec<(Point, Point, bool)> {
        let (layers, moves) = (self.grid.layers(), self.moment.moves());
        let steps = moves.iter().enumerate().map(|(index, step)| {
            let (from, to) =
                (self.centre(layers.node(step.pair())), self.centre(layers.next(step.edge())));
            let share = if index + 1 == moves.len() { self.moment.stride } else { 1.0 };
            (from, between(from, to, share), step.edge() != self.grid.intended_edge(step.pair()))
        });
        steps.collect()
    }

    fn trail(&mut self) {
        let width = (self.cell * 0.05).max(1.5);
        for (from, to, slipped) in self.steps() {
            if slipped {
                self.picture.dashed(from, to, 5.0, Ink::DANGER.line(width));
            } else {
                self.picture.line(from, to, self.ink.line(width).faded(0.4));
            }
        }
    }

    fn walker(&mut self, overlay: Overlay) {
        let at = self.steps().last().map_or(self.centre(0), |&(_, to, _)| to);
        if overlay.values && self.cell >= ROOMY {
            // See-through, so that the value under it can be read.
            self.picture.circle(at, self.cell * 0.25, Ink::TEXT.fill(0.25));
        } else {
            self.picture.dot(at, (self.cell * 0.13).max(2.5), Ink::TEXT);
        }
    }
}
