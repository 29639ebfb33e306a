//! Naming a chart's marks where they stand, clear of its lines and of each other.

use super::changes::Patch;
use super::chart::Chart;
use super::layout::text_width;
use super::picture::{Font, Ink, Point, TEXT};

/// The height of a line of a name.
pub const LINE: f32 = TEXT + 2.0;
/// The opacity of the red zone.
pub const ZONE: f32 = 0.1;

/// Where a name could go: the point of its first line, and how it is set there.
pub type Place = (Point, Font);

/// What a name has to keep clear of.
pub struct Names {
    /// The height of the red zone's top.
    red_line: f32,
    strokes: Vec<Patch>,
    written: Vec<Patch>,
}

impl Names {
    pub fn new(red_line: f32) -> Self {
        Self { red_line, strokes: Vec::new(), written: Vec::new() }
    }

    /// Notes a level or upright stroke.
    pub fn avoid(&mut self, from: Point, to: Point) {
        let corner = |pick: fn(f32, f32) -> f32| [0, 1].map(|axis| pick(from[axis], to[axis]));
        self.strokes.push(Patch(corner(f32::min), corner(f32::max)));
    }

    /// The room that a name would take, if that is inside the plot and holds no other name.
    fn room(&self, chart: &Chart, lines: &[&str], ([x, y], font): Place) -> Option<Patch> {
        let width = lines.iter().map(|line| text_width(line, font)).fold(0.0, f32::max);
        let (left, last) = (x - width * font.align, y + LINE * (lines.len() - 1) as f32);
        let room = Patch([left, y - TEXT / 2.0], [left + width, last + TEXT / 2.0]);
        let is_inside = left >= chart.left()
            && left + width <= chart.reach()
            && y >= chart.top()
            && room.1[1] <= chart.bottom();
        (is_inside && !self.written.iter().any(|other| other.touches(&room))).then_some(room)
    }

    fn is_crossed(&self, room: &Patch) -> bool {
        self.strokes.iter().any(|stroke| stroke.touches(room))
    }

    /// The first of some places where nothing would run through a name.
    pub fn clear_place(&self, chart: &Chart, lines: &[&str], places: &[Place]) -> Option<Place> {
        let is_clear = |&place: &Place| {
            self.room(chart, lines, place).is_some_and(|room| !self.is_crossed(&room))
        };
        places.iter().copied().find(is_clear)
    }

    /// Writes a name of one line or more, if it has room. It dims any stroke that runs through it.
    pub fn write(&mut self, chart: &mut Chart, lines: &[&str], place: Place) {
        let Some(room) = self.room(chart, lines, place) else { return };
        let (([x, y], font), ground) =
            (place, [Ink::PANEL.fill(0.85), Ink::DANGER.fill(0.85 * ZONE)]);
        for (index, line) in lines.iter().enumerate() {
            let y = y + LINE * index as f32;
            let layers =
                if self.is_crossed(&room) { 1 + usize::from(y > self.red_line) } else { 0 };
            chart.picture.tag([x, y], line, font, &ground[..layers]);
        }
        self.written.push(room);
    }
}
