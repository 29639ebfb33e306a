//! The curves' labels. They sit to the right of the curves' ends, where nothing is drawn yet, so
//! they never cross a line. Towards the end the plot narrows to give them room.

use crate::explain::Scene;
use crate::learners::AgentKind;
use crate::views::layout::dodge;
use crate::views::{Font, Ink, Picture, Point, Size, TEXT, Target, point, rect, text_width};
use crate::words::Words;

/// The height of a line of a label.
const LINE: f32 = TEXT + 2.0;
/// From a curve's end to its label.
const LEADER: f32 = 18.0;
/// The margin is sized for a score this wide, so that it keeps still as the scores change.
const WIDEST_SCORE: &str = "−0.00";

pub struct CurveLabel {
    /// The end of its line.
    pub head: Point,
    /// Its name in full, and then more briefly.
    pub names: [String; 2],
    pub score: String,
    /// What goes before the score where there is room, such as the paper's name for a learner.
    pub aside: String,
    pub font: Font,
    /// The learner to highlight when the label is picked.
    pub learner: Option<AgentKind>,
}

/// How much a label says.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// A name, over an aside and its score.
    Full,
    /// A name over its score.
    Narrow,
    /// A score and a name, on one line.
    Short,
}

impl Form {
    /// The fullest form in which `count` labels fit a picture.
    pub fn fitting(size: Size, count: usize) -> Self {
        match size {
            _ if (2.0 * LINE + 2.0) * count as f32 > size.height - 44.0 => Self::Short,
            Size { width: ..400.0, .. } => Self::Narrow,
            _ => Self::Full,
        }
    }

    /// The room ahead of the curves that the labels of a scene's learners need.
    pub fn margin(self, scene: &Scene, size: Size) -> f32 {
        let (font, words) = (Ink::Text.font(TEXT), scene.words);
        // A mean's promise has no confidence beside it, and the watched learner's needs no name.
        let promise_in_full =
            if scene.is_averaged() && scene.moment.promises() { 0.0 } else { 143.0 };
        let widths = scene.learners().map(|moment| {
            let name = words.learner(moment.agent);
            let bold = text_width(&name, font.bold());
            let before = |text: &str| text_width(WIDEST_SCORE, font) + text_width(text, font);
            match self {
                Self::Full => bold.max(before(&words.acronym(moment.agent))).max(promise_in_full),
                Self::Narrow => text_width(&name, font),
                Self::Short => bold + before(""),
            }
        });
        let promise = text_width(&say!(words, "chart-promise-short"), font);
        (widths.fold(promise.max(66.0), f32::max) + LEADER + 1.0).min(0.5 * size.width)
    }
}

/// Writes labels between two heights, each as near to the end of its line as the others allow.
pub fn write(
    picture: &mut Picture,
    labels: &[CurveLabel],
    form: Form,
    (top, bottom): (f32, f32),
    words: Words,
) {
    let lines = if form == Form::Short { 1.0 } else { 2.0 };
    let pitch = (lines * LINE + 3.0).min((bottom - top) / labels.len() as f32);
    let wanted: Vec<f32> = labels.iter().map(|label| label.head.y).collect();
    let places = dodge(&wanted, pitch, top + LINE / 2.0, bottom - pitch + LINE / 2.0);
    for (label, y) in labels.iter().zip(places) {
        let (CurveLabel { names, score, aside, font, .. }, x) = (label, label.head.x + LEADER);
        let (room, plain) = (picture.size.width - x, Font { bold: false, ..*font });
        let leader = font.ink.line(1.0).faded(0.55);
        let from = label.head.moved(6.0, 0.0);
        picture.path([from, point(x - 7.0, y), point(x - 3.0, y)], leader);
        if form == Form::Short {
            let [long, brief] = [0, 1].map(|length| format!("{score} {}", names[length]));
            picture.worded(point(x, y), &[&long, &brief, &names[1]], *font, room);
        } else {
            // Narrow labels are not bold, to leave the curves more room on a phone.
            picture.worded(
                point(x, y),
                names,
                if form == Form::Narrow { plain } else { *font },
                room,
            );
            let second = [say!(words, "chart-score", aside, score), score.clone()];
            picture.worded(
                point(x, y + LINE),
                &second[usize::from(form == Form::Narrow || aside.is_empty())..],
                plain,
                room,
            );
        }
        if let Some(agent) = label.learner {
            let (top, width) = (y - LINE / 2.0, text_width(&names[0], *font).max(100.0));
            picture.spot(rect(x - 6.0, top, x + width, top + pitch), Target::Learner(agent));
        }
    }
}
