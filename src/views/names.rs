//! Naming a chart's marks where they stand, in the clearest of some places.

use super::changes::Patch;
use super::chart::Chart;
use super::layout::text_width;
use super::picture::{Font, Ink, Point, TEXT};

/// The height of a line of a name.
pub const LINE: f32 = TEXT + 2.0;

/// The opacity of the red zone.
pub const ZONE: f32 = 0.1;

/// What a name should keep clear of.
pub struct Names {
    /// The height of the red zone's top.
    red_line: f32,
    lines: Vec<Patch>,
    written: Vec<Patch>,
}

impl Names {
    pub fn new(red_line: f32) -> Self {
        Self { red_line, lines: Vec::new(), written: Vec::new() }
    }

    /// Keeps clear of a level or upright line, if that can be done.
    pub fn avoid(&mut self, from: Point, to: Point) {
        let corner = |pick: fn(f32, f32) -> f32| [0, 1].map(|axis| pick(from[axis], to[axis]));
        self.lines.push(Patch(corner(f32::min), corner(f32::max)));
    }

    /// Writes a name of one line or more at the first place where it crosses fewest marks.
    /// It never leaves the plot or covers another name, so it may go unwritten.
    pub fn write(&mut self, chart: &mut Chart, lines: &[&str], places: &[(Point, Font)]) {
        let fitting = places.iter().filter_map(|&([x, y], font)| {
            let width = lines.iter().map(|line| text_width(line, font)).fold(0.0, f32::max);
            let (left, last) = (x - width * font.align, y + LINE * (lines.len() - 1) as f32);
            let extent = Patch([left, y - TEXT / 2.0], [left + width, last + TEXT / 2.0]);
            let is_inside = extent.0[0] >= chart.left()
                && extent.1[0] <= chart.reach()
                && y >= chart.top()
                && extent.1[1] <= chart.bottom();
            let crossings = self.lines.iter().filter(|line| line.touches(&extent)).count();
            (is_inside && !self.written.iter().any(|other| other.touches(&extent))).then_some((
                crossings,
                [x, y],
                font,
                extent,
            ))
        });
        let Some((crossings, [x, y], font, extent)) = fitting.min_by_key(|option| option.0) else {
            return;
        };
        let ground = [Ink::PANEL.fill(0.85), Ink::DANGER.fill(0.85 * ZONE)];
        for (index, line) in lines.iter().enumerate() {
            let y = y + LINE * index as f32;
            let layers = if crossings == 0 { 0 } else { 1 + usize::from(y > self.red_line) };
            chart.picture.tag([x, y], line, font, &ground[..layers]);
        }
        self.written.push(extent);
    }
}
