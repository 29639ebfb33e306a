use super::{Game, player};
use crate::article::example::grid;
use crate::article::pieces::{BLUE, draw_arrows, draw_grid, tiles};
use crate::article::tries::Evidence;
use crate::article::{Drawn, Figure, Key};
use crate::views::{Ink, Picture, Point, Size, TEXT, point, rect};
use crate::words::Words;

/// The seconds that a chosen move takes, and one along a wall.
const STEP: f32 = 0.34;
const SLIDE: f32 = 0.11;

impl Drawn for Game {
    fn draw(&self, picture: &mut Picture, part: usize, seconds: f32, words: Words) {
        let truth = self.bet.map(|_| self.truth());
        match part {
            0 => walk(self, picture, seconds, words),
            1 => {
                let (theories, tries) = (&self.instance.success[..], self.tries());
                let evidence = Evidence { theories, words, truth, tries, test: None };
                evidence.draw(picture, picture.size.height);
            }
            _ => scores(self, picture, words),
        }
    }

    fn motion(&self) -> f32 {
        match self.moves.len() - self.settled {
            0 => 0.0,
            moves => STEP + SLIDE * (moves - 1) as f32,
        }
    }

    /// A tap aims up if it is more above the walker than to its right.
    fn touch(&mut self, _: usize, size: Size, at: Point, words: Words) {
        let node = if self.is_home() { 0 } else { self.node() };
        let walker = tiles(&self.instance, size, words).centre(node);
        self.press(if walker.y - at.y > at.x - walker.x { Key::Up } else { Key::Right });
    }
}

fn walk(game: &Game, picture: &mut Picture, seconds: f32, words: Words) {
    let (instance, layers) = (&game.instance, game.instance.layers());
    let tiles = draw_grid(picture, instance, true, words);
    if let Some((k, _)) = game.bet {
        return draw_arrows(picture, &tiles, instance, &game.plan_for(k));
    }
    let (mut walker, mut gaze) = (tiles.centre(0), point(0.7, -0.7));
    for (place, step) in game.moves.iter().enumerate() {
        let share = match place.checked_sub(game.settled) {
            None => 1.0,
            Some(0) => (seconds / STEP).min(1.0),
            Some(later) => ((seconds - STEP) / SLIDE - (later - 1) as f32).min(1.0),
        };
        if share < 0.0 {
            break;
        }
        let is_forced = layers.is_forced(step.pair());
        let step = tiles.step(step, share, true);
        (walker, gaze) = (step.walker, if is_forced { gaze } else { step.gaze });
        let ink = if step.is_slip { Ink::Danger } else { BLUE };
        tiles.track(picture, vec![tiles.centre(step.nodes[0]), step.trail], ink);
        if step.is_slip && step.made > 0.0 {
            tiles.slip(picture, step.nodes, Ink::Danger);
        }
        if share == 1.0 && grid(instance).reward(step.nodes[1]) > 0.0 {
            tiles.tile(picture, step.nodes[1], Ink::Reward.line(2.5));
        }
    }
    if seconds >= game.motion() && !game.is_home() {
        // The two tiles to aim for.
        for pair in layers.pairs(game.node()) {
            let next = layers.next(grid(instance).intended_edge(pair));
            tiles.arrow(picture, next, tiles.turn_of(pair), BLUE.fill(0.4));
        }
    }
    tiles.walker(picture, walker, gaze, BLUE, 1.0);
}

fn scores(game: &Game, picture: &mut Picture, words: Words) {
    let (Size { width, height }, scores) = (picture.size, game.scores());
    let walks = say!(words, "game-scores", done = game.walks, count = Game::WALKS);
    picture.text(point(0.0, 9.0), &walks, Ink::Muted.font(TEXT));
    let (left, pitch) = (108.0, (height - 44.0) / scores.len() as f32);
    let most = scores.iter().fold(20.0, |most, score| score.1.max(most));
    if game.bet.is_some() {
        let won = game.winnings() > 0.0;
        let note = say!(words, "game-stake", winnings = words.signed(game.winnings()));
        picture.text(point(0.0, 28.0), &note, if won { Ink::Text } else { Ink::Danger }.font(TEXT));
    }
    for (row, &(agent, score)) in scores.iter().enumerate() {
        let (y, half) = (40.0 + (row as f32 + 0.5) * pitch, (pitch * 0.3).min(11.0));
        let end = left + 2.0 + (width - left - 42.0) * (score / most).max(0.0) as f32;
        let font =
            agent.map_or(Ink::Text.font(15.0), |agent| Ink::Learner(agent).font(TEXT)).bold();
        picture.fitted(point(0.0, y), &player(agent, words), font, left + 3.0);
        let bar = agent.map_or(Ink::Reward.fill(1.0), |agent| Ink::Learner(agent).fill(0.75));
        picture.rounded(rect(left, y - half, end, y + half), 3.0, bar);
        picture.text(point(end + 5.0, y + 1.0), &words.whole(score), font);
    }
}
