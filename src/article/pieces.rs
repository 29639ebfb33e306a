//! Drawing helpers that several figures share.

use super::example::{coins, grid};
use crate::explain::TextTable;
use crate::explain::words::{fixed, whole};
use crate::lab::{History, Stretch};
use crate::learners::AgentKind;
use crate::scenario::Instance;
use crate::views::{Axes, Cards, Chart, Font, Ink, Picture, Point, Size, TEXT, Tiles, point, rect};
use protomdp_core::grid::Success;
use protomdp_core::mdp::Policy;
use std::ops::Range;

/// The colour of plans and bands, which is the cautious learner's.
pub const BLUE: Ink = Ink::Learner(AgentKind::RpoAas);

/// An empty chart of plans' worth over one run's walks, with `headroom` pixels free above it.
pub fn worth_chart(instance: &Instance, size: Size, headroom: f32) -> Chart {
    let last = instance.settings.episodes;
    let range = (instance.truth().pessimal().min(0.0), instance.optimal());
    Chart::new(&Axes { size, headroom, unit: "walk", last, log: true, range, ..Axes::default() })
}

/// The points of a step line of each stretch's value, up to walk `last`.
pub fn steps(chart: &Chart, history: &History, last: u32, of: fn(&Stretch) -> f64) -> Vec<Point> {
    let ends = history.over(1..=last).flat_map(|(stretch, walks)| {
        [*walks.start(), last.min(walks.end() + 1)].map(|walk| chart.at(walk, of(stretch)))
    });
    ends.collect()
}

/// A grid that fills a picture, with room for its walls.
pub fn tiles(instance: &Instance, size: Size) -> Tiles<'_> {
    Tiles::new(grid(instance), rect(4.0, 5.0, size.width - 4.0, size.height))
}

/// The tile under a point, unless it is the finish.
pub fn tile_at(instance: &Instance, size: Size, at: Point) -> Option<usize> {
    let tiles = tiles(instance, size);
    instance.layers().acting_nodes().find(|&node| tiles.place(node).contains(at))
}

/// Draws the tiles, their coins and pits, and the names of the two ends.
pub fn draw_grid<'a>(
    picture: &mut Picture,
    instance: &'a Instance,
    names_start: bool,
) -> Tiles<'a> {
    let (tiles, finish) = (tiles(instance, picture.size), instance.layers().node_count() - 1);
    tiles.ground(picture);
    tiles.walls(picture);
    (0..finish).for_each(|node| tiles.corner_prize(picture, node));
    let font = Ink::Muted.font(TEXT).centred();
    picture.text(tiles.within(finish, 0.5, 0.84), "finish", font);
    if names_start {
        picture.text(tiles.within(0, 0.5, 0.84), "start", font);
    }
    tiles
}

/// Draws a plan's arrows on the tiles where it has a choice.
pub fn draw_arrows(picture: &mut Picture, tiles: &Tiles, instance: &Instance, policy: &Policy) {
    for node in instance.layers().acting_nodes() {
        let pair = policy.pair(node);
        if !instance.layers().is_forced(pair) {
            tiles.arrow(picture, node, tiles.turn_of(pair), BLUE.fill(1.0));
        }
    }
}

/// The theories across the top, with room on their left for the names of the rows under them.
pub fn cards<'a>(picture: &Picture, theories: &'a [Success]) -> Option<Cards<'a>> {
    Cards::new(theories, 102.0, picture.size.width, 19.0)
}

/// Names a row under the cards, and tints it if it is the chosen one.
pub fn name_row(
    picture: &mut Picture,
    cards: Cards,
    heights: Range<f32>,
    name: &str,
    is_chosen: bool,
) {
    let row = rect(0.0, heights.start, picture.size.width, heights.end);
    if is_chosen {
        picture.rounded(row, 8.0, BLUE.fill(0.12));
    }
    let font = if is_chosen { BLUE.font(TEXT).bold() } else { Ink::Text.font(TEXT) };
    picture.fitted(point(4.0, row.centre().y), name, font, cards.place(0).left - 4.0);
}

/// Writes a worth, with fewer decimals where there is not the room.
pub fn write_worth(picture: &mut Picture, at: Point, worth: f64, font: Font, room: f32) {
    picture.worded(at, &[2, 1, 0].map(|places| fixed(worth, places)), font, room);
}

/// A table of learners' mean worths at the first of `walks` at or after `walk`. `means` is given
/// that walk's index.
pub fn means_at(
    walks: &[u32],
    walk: u32,
    means: &dyn Fn(usize) -> Vec<(AgentKind, f64)>,
) -> TextTable {
    let index = walks.partition_point(|&drawn| drawn < walk).min(walks.len() - 1);
    let mut table =
        TextTable::new(&format!("Walk {}", whole(walks[index])), &["Learner", "Mean worth"]);
    for (agent, mean) in means(index) {
        table.row([agent.plain_name().into(), coins(mean)]);
    }
    table
}
