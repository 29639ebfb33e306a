//! One row of the board: a mark for each theory, as large as there is room for.

use crate::explain::Scene;
use crate::views::number_line::strike;
use crate::views::{Ink, Overlay, Picture, Point, Rect, Size, TEXT, point, rect};
use crate::worlds::letters;

/// The largest radius of a disc, the least that holds a letter, and the least that is drawn.
const LARGEST: f32 = 12.5;
const LETTERED: f32 = 9.0;
const SMALLEST: f32 = 3.5;
/// The least width of a bar. Past it, a bar stands for several theories.
const FINEST: f32 = 2.5;

/// A move's row.
pub struct Row<'a> {
    pub scene: &'a Scene<'a>,
    pub layer: usize,
    /// The upper left of its first cell.
    pub corner: Point,
    pub cell: Size,
}

impl Row<'_> {
    pub fn draw(&self, picture: &mut Picture, overlay: Overlay) {
        let (moment, cell) = (&self.scene.moment, self.cell);
        let (count, ink) = (moment.instance.prototypes().count(), Ink::of(moment.agent));
        let (radius, weights) =
            ((cell.width.min(cell.height) / 2.0 - 1.5).min(LARGEST), moment.posterior(self.layer));
        if radius < SMALLEST {
            self.bars(picture, weights.as_deref());
        } else {
            for (k, weight) in weights.iter().flatten().enumerate().filter(|(_, w)| **w > 0.01) {
                let shade = ink.fill((10.0 * *weight as f32).ceil() * 0.035);
                picture.rounded(self.cells(k, k + 1).inset(1.0), 6.0, shade);
            }
            (0..count).for_each(|k| self.disc(picture, k, radius));
        }
        // A truth that holds on every move is named above its column.
        let is_marked = radius < SMALLEST || moment.instance.sole_truth().is_none();
        let truth =
            moment.instance.true_prototypes().filter(|_| is_marked && overlay.reveals(moment));
        if let Some(k) = truth.map(|all| all[self.layer]) {
            let inset = if radius < SMALLEST { -1.0 } else { 1.0 };
            picture.rect(self.cells(k, k + 1).inset(inset), Ink::TEXT.line(1.5));
        }
    }

    /// The room of the theories from `first` to before `end`.
    fn cells(&self, first: usize, end: usize) -> Rect {
        let [left, right] = [first, end].map(|k| self.corner.x + k as f32 * self.cell.width);
        rect(left, self.corner.y, right, self.corner.y + self.cell.height)
    }

    /// A disc while the theory is in, struck as it goes, and a cross once it is out.
    fn disc(&self, picture: &mut Picture, k: usize, radius: f32) {
        let (moment, centre) = (&self.scene.moment, self.cells(k, k + 1).centre());
        let at = point(centre.x.round(), centre.y.round());
        let has_letter = radius >= LETTERED && k < 26 && moment.world().is_grid();
        let letter = |picture: &mut Picture, ink: Ink| {
            if has_letter {
                picture.text(at.moved(0.0, 1.0), &letters(k), ink.font(TEXT).bold().centred());
            }
        };
        match self.scene.striking(self.layer, k) {
            Some(share) if share > 0.0 => {
                picture.circle(at, radius, Ink::PANEL.fill(1.0));
                picture.circle(at, radius + 7.0 * (1.0 - share), Ink::TEXT.line(2.0));
                strike(picture, at, radius * 0.95, share, Ink::TEXT);
                if has_letter {
                    picture.circle(at, 6.5, Ink::PANEL.fill(1.0));
                }
                letter(picture, Ink::TEXT);
            }
            None if !moment.survives(self.layer, k) => {
                let (arm, pen) = ((radius * 0.4).max(2.5), Ink::MUTED.line(1.5).faded(0.55));
                picture.line(at.moved(-arm, -arm), at.moved(arm, arm), pen);
                picture.line(at.moved(-arm, arm), at.moved(arm, -arm), pen);
            }
            _ => {
                let (face, lettering) = match moment.pick(self.layer) {
                    Some(picked) if picked == k => (Ink::of(moment.agent), Ink::PANEL),
                    _ if moment.promises() => (Ink::TEXT, Ink::PANEL),
                    _ => (Ink::RULE, Ink::MUTED),
                };
                picture.circle(at, radius, face.fill(1.0));
                letter(picture, lettering);
            }
        }
    }

    /// For a crowd: a bar that is darker the more of its theories are in, or the likelier they are.
    fn bars(&self, picture: &mut Picture, weights: Option<&[f64]>) {
        let (moment, count) = (&self.scene.moment, self.scene.moment.instance.prototypes().count());
        let group = (FINEST / self.cell.width).ceil().max(1.0) as usize;
        let mut shares = vec![0.0; count.div_ceil(group)];
        for &k in moment.candidates().map_or(&[][..], |left| left.of(self.layer)) {
            let share =
                weights.map_or(0.16 / group as f64, |weights| weights[k as usize].max(1e-9));
            shares[k as usize / group] += share;
        }
        let twentieths =
            |&share: &f64| if share > 0.0 { (3.0 + 14.0 * share.sqrt()) as u8 } else { 0 };
        let shades: Vec<u8> = shares.iter().map(twentieths).collect();
        let gap = if self.cell.height >= 5.0 { 0.5 } else { 0.0 };
        picture.rect(self.cells(0, count).inset(gap), Ink::RULE.fill(0.4));
        let mut first = 0;
        for run in shades.chunk_by(|a, b| a == b && self.cell.width < 5.0) {
            let end = (first + run.len() * group).min(count);
            if run[0] > 0 {
                let shade = Ink::TEXT.fill(f32::from(run[0]) / 20.0);
                picture.rect(self.cells(first, end).inset(gap), shade);
            }
            first = end;
        }
        if let Some(k) = moment.pick(self.layer) {
            let cell = self.cells(k, k + 1);
            let right = cell.right.max(cell.left + FINEST);
            picture.rect(Rect { right, ..cell }, Ink::of(moment.agent).fill(1.0));
        }
    }
}
