//! The legend's entries for a plan and a walk on tiles.

use super::layout::Legend;
use super::routes::ghost_pen;
use super::{Ink, Pen, Picture, Point};
use crate::explain::Scene;
use crate::words::Words;

/// How a plan is drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Drawn {
    Arrows,
    Streams,
    Route,
    RouteAndGhost,
}

/// Explains the plan's marks. `has_aims` is whether any tile has an arrow when there is no route.
pub fn explain_plan(
    picture: &mut Picture,
    legend: &mut Legend,
    scene: &Scene,
    drawn: Drawn,
    has_aims: bool,
) {
    let (ink, words) = (Ink::Learner(scene.moment.agent), scene.words);
    let has_arrows = matches!(drawn, Drawn::Arrows | Drawn::Streams) && has_aims;
    if scene.plan(0).is_some()
        && (has_arrows || drawn != Drawn::Streams)
        && let Some(at) = legend.entry(picture, &say!(words, "world-plan"), Ink::Muted)
    {
        if has_arrows {
            picture.arrow(at, 0.0, 8.0, ink.fill(1.0));
        } else {
            stroke(picture, at, ink.line(5.0));
        }
    }
    if drawn == Drawn::Streams
        && let Some(at) = legend.entry(picture, &say!(words, "world-streams"), Ink::Muted)
    {
        stroke(picture, at, ink.line(10.0).faded(0.6));
    }
    if drawn == Drawn::RouteAndGhost
        && let Some(at) = legend.entry(picture, &say!(words, "world-earlier-plan"), Ink::Muted)
    {
        picture.dashed(at.moved(-10.0, 0.0), at.moved(10.0, 0.0), 4.0, ghost_pen());
    }
}

/// Explains the walker's track, with what the walk has collected.
pub fn explain_walk(picture: &mut Picture, legend: &mut Legend, total: f64, words: Words) {
    let ink = if total < 0.0 { Ink::Danger } else { Ink::Muted };
    let text = say!(words, "world-this-walk", reward = words.signed(total));
    if let Some(at) = legend.entry(picture, &text, ink) {
        stroke(picture, at, Ink::Muted.line(8.0).faded(0.25));
    }
}

/// A short line, as a legend's symbol.
pub fn stroke(picture: &mut Picture, at: Point, pen: Pen) {
    picture.line(at.moved(-9.0, 0.0), at.moved(9.0, 0.0), pen);
}
