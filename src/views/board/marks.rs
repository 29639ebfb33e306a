//! One column of the board: a mark for each theory, as large as there is room for.

use crate::explain::Scene;
use crate::views::{Ink, Pen, Picture, Point, Rect, Size, point, rect};

/// A dot's radius, as a share of its cell's shorter side.
const DOT: f32 = 0.33;
/// The largest radius of a dot, and the least that is drawn.
const LARGEST: f32 = 8.0;
const SMALLEST: f32 = 3.0;
/// The least height of a bar. Past it, a bar stands for several theories.
const FINEST: f32 = 2.5;
/// The opacity of the dots of a move that has little to test.
pub const IDLE: f32 = 0.3;

/// A move's column.
pub struct Column<'a> {
    pub scene: &'a Scene<'a>,
    pub layer: usize,
    /// The upper left of its first cell.
    pub corner: Point,
    pub cell: Size,
    /// Whether the move has little to test.
    pub is_idle: bool,
    /// Its true theory, once that is shown.
    pub truth: Option<usize>,
}

impl Column<'_> {
    pub fn draw(&self, picture: &mut Picture) {
        let (moment, cell) = (&self.scene.moment, self.cell);
        let (radius, weights) =
            ((cell.width.min(cell.height) * DOT).min(LARGEST), moment.posterior(self.layer));
        let truth = self.truth.map(|k| self.cells(k, k + 1));
        if radius < SMALLEST {
            self.bars(picture, weights.as_deref());
            truth
                .into_iter()
                .for_each(|cell| picture.rect(cell.inset(-0.5), Ink::Reward.line(2.0)));
            return;
        }
        // A truth that holds on every move has its whole row tinted, if that is tall enough.
        let is_tinted = moment.instance.sole_truth().is_some() && cell.height >= 15.0;
        truth
            .filter(|_| !is_tinted)
            .into_iter()
            .for_each(|cell| picture.rounded(cell.inset(0.5), 5.0, Ink::Reward.fill(0.5)));
        for k in 0..moment.instance.prototypes().count() {
            self.dot(picture, k, radius, weights.as_ref().map(|weights| weights[k] as f32));
        }
    }

    /// The room of the theories from `first` to before `end`.
    fn cells(&self, first: usize, end: usize) -> Rect {
        let [top, bottom] = [first, end].map(|k| self.corner.y + k as f32 * self.cell.height);
        rect(self.corner.x, top, self.corner.x + self.cell.width, bottom)
    }

    /// The size, as a share of the largest, and the pen of a theory's mark, unless it is out. A
    /// likelier theory's is larger, and one that is not trusted is only a speck.
    fn mark(&self, k: usize, weight: Option<f32>) -> Option<(f32, Pen)> {
        let (moment, striking) = (&self.scene.moment, self.scene.striking(self.layer, k));
        let pen = Ink::Learner(moment.agent).fill(if self.is_idle { IDLE } else { 1.0 });
        striking.map_or(moment.survives(self.layer, k), |share| share == 0.0).then(
            || match weight {
                Some(weight) => (0.3 + 0.7 * weight.sqrt(), pen),
                None if moment.pick(self.layer) == Some(k) || moment.promises() => (1.0, pen),
                None => (0.3, Ink::Muted.fill(0.45)),
            },
        )
    }

    /// A dot while the theory is in, and a cross once it is out.
    fn dot(&self, picture: &mut Picture, k: usize, radius: f32, weight: Option<f32>) {
        let centre = self.cells(k, k + 1).centre();
        let at = point(centre.x.round(), centre.y.round());
        let Some((size, pen)) = self.mark(k, weight) else {
            return cross(picture, at, radius, self.scene.striking(self.layer, k));
        };
        picture.circle(at, radius * size, pen);
        if weight.is_some() && self.scene.moment.pick(self.layer) == Some(k) {
            picture.circle(at, radius + 1.5, Pen { width: 1.0, ..pen });
        }
    }

    /// Draws bars when dots do not fit. A bar is darker the more of its theories are in, or the
    /// likelier they are.
    fn bars(&self, picture: &mut Picture, weights: Option<&[f64]>) {
        let (moment, count) = (&self.scene.moment, self.scene.moment.instance.prototypes().count());
        let group = (FINEST / self.cell.height).ceil().max(1.0) as usize;
        let mut shares = vec![0.0; count.div_ceil(group)];
        for &k in moment.candidates().map_or(&[][..], |left| left.of(self.layer)) {
            let share = weights.map_or(0.5 / group as f64, |weights| weights[k as usize].max(1e-9));
            shares[k as usize / group] += share;
        }
        let twentieths =
            |&share: &f64| if share > 0.0 { (3.0 + 14.0 * share.sqrt()) as u8 } else { 0 };
        let shades: Vec<u8> = shares.iter().map(twentieths).collect();
        let (ink, gap) =
            (Ink::Learner(moment.agent), if self.cell.width >= 5.0 { 0.5 } else { 0.0 });
        picture.rect(self.cells(0, count).inset(gap), Ink::Rule.fill(0.4));
        let mut first = 0;
        for run in shades.chunk_by(|a, b| a == b && self.cell.height < 5.0) {
            let end = (first + run.len() * group).min(count);
            if run[0] > 0 {
                let alpha = f32::from(run[0]) / 20.0 * if self.is_idle { 0.4 } else { 1.0 };
                picture.rect(self.cells(first, end).inset(gap), ink.fill(alpha));
            }
            first = end;
        }
        if let Some(k) = moment.pick(self.layer) {
            let cell = self.cells(k, k + 1);
            picture
                .rect(Rect { bottom: cell.bottom.max(cell.top + FINEST), ..cell }, ink.fill(1.0));
        }
    }
}

/// A cross, which is red and ringed while a drop is `striking` it.
fn cross(picture: &mut Picture, at: Point, radius: f32, striking: Option<f32>) {
    let arm = radius * 0.6;
    let pen =
        if striking.is_some() { Ink::Danger.line(2.5) } else { Ink::Muted.line(1.5).faded(0.7) };
    picture.line(at.moved(-arm, -arm), at.moved(arm, arm), pen);
    picture.line(at.moved(-arm, arm), at.moved(arm, -arm), pen);
    if let Some(share) = striking {
        picture.circle(at, 1.5 * radius + 9.0 * (1.0 - share), Ink::Danger.line(2.0));
    }
}

/// Whether cells of some size are too narrow for dots.
pub fn is_narrow(cell: Size) -> bool {
    cell.width * DOT < SMALLEST
}

/// Draws every move, where they are too narrow for dots. A theory's dots merge into a strip, and
/// each gap in it has one cross.
pub fn strips(picture: &mut Picture, columns: &[Column]) {
    let (scene, radius) = (columns[0].scene, (columns[0].cell.height * DOT).min(LARGEST));
    let weights = Vec::from_iter(columns.iter().map(|own| scene.moment.posterior(own.layer)));
    for k in 0..scene.moment.instance.prototypes().count() {
        let mark =
            |layer: usize| columns[layer].mark(k, weights[layer].as_ref().map(|all| all[k] as f32));
        let (mut first, is_mixed) = (0, scene.moment.instance.sole_truth().is_none());
        for (layer, column) in columns.iter().enumerate() {
            let (cell, own) = (column.cells(k, k + 1), mark(layer));
            let middle = cell.centre().y;
            if is_mixed && column.truth == Some(k) {
                picture.rect(
                    Rect { top: middle + radius + 1.0, bottom: middle + radius + 4.0, ..cell },
                    Ink::Reward.fill(1.0),
                );
            }
            if layer + 1 < columns.len() && mark(layer + 1) == own {
                continue;
            }
            let run = Rect { left: columns[first].corner.x, ..cell };
            let striking =
                (first..=layer).find_map(|layer| Some((layer, scene.striking(layer, k)?)));
            match (own, striking) {
                (Some((size, pen)), _) => picture.rect(
                    Rect { top: middle - radius * size, bottom: middle + radius * size, ..run },
                    pen,
                ),
                (None, Some((layer, share))) => {
                    cross(picture, columns[layer].cells(k, k + 1).centre(), radius, Some(share));
                }
                (None, None) if run.width() >= 5.0 => {
                    cross(picture, run.centre(), radius.min(run.width() * 0.7), None);
                }
                (None, None) => {}
            }
            first = layer + 1;
        }
    }
}
