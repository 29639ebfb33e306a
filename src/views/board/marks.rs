//! One column of the board: a mark for each theory, as large as there is room for.

use crate::explain::Scene;
use crate::views::{Ink, Picture, Point, Rect, Size, point, rect};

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
            ((cell.width.min(cell.height) * 0.33).min(LARGEST), moment.posterior(self.layer));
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

    /// A dot while the theory is in, ringed as it goes, and a cross once it is out. A likelier
    /// theory's dot is larger, and one that is not trusted is only a speck.
    fn dot(&self, picture: &mut Picture, k: usize, radius: f32, weight: Option<f32>) {
        let (moment, centre) = (&self.scene.moment, self.cells(k, k + 1).centre());
        let (at, striking) =
            (point(centre.x.round(), centre.y.round()), self.scene.striking(self.layer, k));
        if striking.map_or(!moment.survives(self.layer, k), |share| share > 0.0) {
            let (arm, pen) = (
                radius * 0.6,
                if striking.is_some() {
                    Ink::Danger.line(2.5)
                } else {
                    Ink::Muted.line(1.5).faded(0.7)
                },
            );
            picture.line(at.moved(-arm, -arm), at.moved(arm, arm), pen);
            picture.line(at.moved(-arm, arm), at.moved(arm, -arm), pen);
            if let Some(share) = striking {
                picture.circle(at, 1.5 * radius + 9.0 * (1.0 - share), Ink::Danger.line(2.0));
            }
            return;
        }
        let pen = Ink::Learner(moment.agent).fill(if self.is_idle { IDLE } else { 1.0 });
        let is_picked = moment.pick(self.layer) == Some(k);
        match weight {
            Some(weight) => picture.circle(at, radius * (0.3 + 0.7 * weight.sqrt()), pen),
            None if is_picked || moment.promises() => picture.circle(at, radius, pen),
            None => picture.circle(at, radius * 0.3, Ink::Muted.fill(0.45)),
        }
        if is_picked && weight.is_some() {
            picture.circle(at, radius + 1.5, Ink::Learner(moment.agent).line(1.0).faded(pen.alpha));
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
