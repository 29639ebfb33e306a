//! Drawing helpers that several figures share.

use super::example::grid;
use crate::explain::TextTable;
use crate::lab::{History, Stretch};
use crate::learners::AgentKind;
use crate::scenario::Instance;
use crate::views::{Axes, Cards, Chart, Font, Ink, Picture, Point, Size, TEXT, Tiles, point, rect};
use crate::words::Words;
use protomdp_core::grid::Success;
use protomdp_core::mdp::Policy;
use std::ops::Range;

/// The colour of plans and bands, which is the cautious learner's.
pub const BLUE: Ink = Ink::Learner(AgentKind::RpoAas);

/// An empty chart of plans' worth over one run's walks, with `headroom` pixels free above it.
pub fn worth_chart(instance: &Instance, size: Size, headroom: f32, words: Words) -> Chart {
    let last = instance.settings.episodes;
    let range = (instance.truth().pessimal().min(0.0), instance.optimal());
    Chart::new(&Axes { size, headroom, last, log: true, range, ..Axes::default() }, words)
}

/// The points of a step line of each stretch's value, up to walk `last`.
pub fn steps(chart: &Chart, history: &History, last: u32, of: fn(&Stretch) -> f64) -> Vec<Point> {
    let ends = history.over(1..=last).flat_map(|(stretch, walks)| {
        [*walks.start(), last.min(walks.end() + 1)].map(|walk| chart.at(walk, of(stretch)))
    });
    ends.collect()
}

/// A grid that fills a picture, with room for its walls.
pub fn tiles<'a>(instance: &'a Instance, size: Size, words: Words<'a>) -> Tiles<'a> {
    Tiles::new(grid(instance), rect(4.0, 5.0, size.width - 4.0, size.height), words)
}

/// The tile under a point, unless it is the finish.
pub fn tile_at(instance: &Instance, size: Size, at: Point, words: Words) -> Option<usize> {
    let tiles = tiles(instance, size, words);
    instance.layers().acting_nodes().find(|&node| tiles.place(node).contains(at))
}

/// Draws the tiles, their coins and pits, and the names of the two ends.
pub fn draw_grid<'a>(
    picture: &mut Picture,
    instance: &'a Instance,
    names_start: bool,
    words: Words<'a>,
) -> Tiles<'a> {
    let (tiles, finish) =
        (tiles(instance, picture.size, words), instance.layers().node_count() - 1);
    tiles.ground(picture);
    tiles.walls(picture);
    (0..finish).for_each(|node| tiles.corner_prize(picture, node));
    let font = Ink::Muted.font(TEXT).centred();
    picture.fitted(
        tiles.within(finish, 0.5, 0.84),
        &say!(words, "figure-finish"),
        font,
        tiles.cell,
    );
    if names_start {
        picture.fitted(tiles.within(0, 0.5, 0.84), &say!(words, "figure-start"), font, tiles.cell);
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
pub fn cards<'a>(
    picture: &Picture,
    theories: &'a [Success],
    words: Words<'a>,
) -> Option<Cards<'a>> {
    Cards::new(theories, 102.0, picture.size.width, 19.0, words)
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
pub fn write_worth(
    picture: &mut Picture,
    at: Point,
    worth: f64,
    font: Font,
    room: f32,
    words: Words,
) {
    picture.worded(at, &[2, 1, 0].map(|places| words.fixed(worth, places)), font, room);
}

/// A table of learners' mean worths at the first of `walks` at or after `episode`. `means` is given
/// that walk's index.
pub fn means_at(
    walks: &[u32],
    episode: u32,
    words: Words,
    means: &dyn Fn(usize) -> Vec<(AgentKind, f64)>,
) -> TextTable {
    let index = walks.partition_point(|&drawn| drawn < episode).min(walks.len() - 1);
    let caption = say!(words, "figure-episode", episode = walks[index]);
    let mut table = table!(words, caption, ["column-learner", "figure-mean"]);
    for (agent, mean) in means(index) {
        table.row([words.learner(agent), words.coins(mean)]);
    }
    table
}
