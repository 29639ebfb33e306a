//! Naming a chart's marks where they stand, clear of its lines and of each other.

use super::{Chart, Font, Ink, Point, Rect, TEXT, text_width};

/// The height of a line of a name.
pub const LINE: f32 = TEXT + 2.0;
/// The opacity of the red zone.
pub const ZONE: f32 = 0.1;

/// Where a name could go: the point of its first line, and how it is set there.
pub type Place = (Point, Font);

/// What a name has to keep clear of.
pub struct Names {
    /// The height of the red zone's top.
    pub red_line: f32,
    strokes: Vec<Rect>,
    written: Vec<Rect>,
}

impl Names {
    pub fn new(red_line: f32) -> Self {
        Self { red_line, strokes: Vec::new(), written: Vec::new() }
    }

    /// Notes a level or upright stroke.
    pub fn avoid(&mut self, from: Point, to: Point) {
        self.strokes.push(Rect::between(from, to));
    }

    /// The room that a name would take, if that is inside the plot and holds no other name.
    fn room(&self, chart: &Chart, lines: &[&str], (at, font): Place) -> Option<Rect> {
        let width = lines.iter().map(|line| text_width(line, font)).fold(0.0, f32::max);
        let mut room = font.room(at, width, TEXT / 2.0);
        room.bottom += LINE * (lines.len() - 1) as f32;
        let is_inside = room.left >= chart.left()
            && room.right <= chart.reach()
            && at.y >= chart.top()
            && room.bottom <= chart.bottom();
        (is_inside && !self.written.iter().any(|other| other.touches(room))).then_some(room)
    }

    fn is_crossed(&self, room: Rect) -> bool {
        self.strokes.iter().any(|stroke| stroke.touches(room))
    }

    /// The first of some places where nothing would run through a name.
    pub fn clear_place(&self, chart: &Chart, lines: &[&str], places: &[Place]) -> Option<Place> {
        let is_clear = |&place: &Place| {
            self.room(chart, lines, place).is_some_and(|room| !self.is_crossed(room))
        };
        places.iter().copied().find(is_clear)
    }

    /// Writes a name of one line or more, if it has room. It dims what lies under it if a stroke
    /// runs through it, or if it `always_dims`.
    pub fn write(&mut self, chart: &mut Chart, lines: &[&str], place: Place, always_dims: bool) {
        let Some(room) = self.room(chart, lines, place) else { return };
        let ((first, font), dims) = (place, always_dims || self.is_crossed(room));
        let ground = [Ink::PANEL.fill(0.85), Ink::DANGER.fill(0.85 * ZONE)];
        for (index, line) in lines.iter().enumerate() {
            let at = first.moved(0.0, LINE * index as f32);
            let layers = if dims { 1 + usize::from(at.y > self.red_line) } else { 0 };
            chart.picture.tag(at, line, font, &ground[..layers]);
        }
        self.written.push(room);
    }
}
