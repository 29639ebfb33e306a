//! What stays still on a map: ice, walls, cliffs, holes and goals.

use crate::views::layout::Legend;
use crate::views::prizes::{Prize, hole};
use crate::views::tiles::Tiled;
use crate::views::{Ink, Picture, Rect, Size, TEXT, Tiles, text_width};
use protomdp_core::map::{Map, Tile};

impl Tiled for Map {
    fn size(&self) -> (usize, usize) {
        (self.terrain.width, self.terrain.height)
    }

    fn cell(&self, state: usize) -> (usize, usize) {
        let (row, column) = self.terrain.place(state);
        (column, self.terrain.height - 1 - row)
    }

    fn reward(&self, state: usize) -> f64 {
        Map::reward(self, state)
    }

    fn prize(&self, state: usize) -> Option<Prize> {
        let (reward, is_hole) = (self.reward(state), self.is_hole(state));
        let is_plain = match self.terrain.tile(state) {
            Tile::Wall | Tile::Cliff => true,
            _ => !is_hole && (reward == 0.0 || reward == self.rules.step),
        };
        (!is_plain).then(|| Prize::of(reward, is_hole))
    }

    fn usual_and_largest_reward(&self) -> (f64, f64) {
        let sizes = self.rules.rewards.iter().map(|(_, reward)| reward.abs());
        (self.rules.step, sizes.fold(f64::MIN_POSITIVE, f64::max))
    }
}

impl Tiles<'_, Map> {
    /// The ice, the walls and the cliffs, which go under a plan.
    pub fn terrain(&self, picture: &mut Picture) {
        let map = self.world;
        self.ground(picture);
        for state in self.all() {
            match map.terrain.tile(state) {
                Tile::Wall => self.tile(picture, state, Ink::Muted.fill(WALL)),
                _ if map.is_goal(state) => self.tile(picture, state, Ink::Reward.fill(0.3)),
                _ => {}
            }
        }
        for place in self.cliffs() {
            cliff(picture, place.inset(self.cell * 0.04));
        }
    }

    /// Where each unbroken stretch of cliff lies, row by row.
    fn cliffs(&self) -> Vec<Rect> {
        let (terrain, mut found) = (&self.world.terrain, Vec::<Rect>::new());
        let is_cliff = |state: usize| terrain.tile(state) == Tile::Cliff;
        for state in self.all().filter(|&state| is_cliff(state)) {
            match found.last_mut().filter(|_| terrain.beside(state, 3).is_some_and(is_cliff)) {
                Some(stretch) => *stretch = stretch.union(self.place(state)),
                None => found.push(self.place(state)),
            }
        }
        found
    }

    /// The longest stretch of cliff with its name and cost, if they fit on it.
    fn cliff_label(&self) -> Option<(Rect, String)> {
        let longest = self.cliffs().into_iter().max_by_key(|place| place.width() as u32)?;
        let (text, font) = (self.cliff_text(), Ink::OnPit.font(TEXT));
        (self.cell >= TEXT + 3.0 && text_width(&text, font) + 4.0 <= longest.width())
            .then_some((longest, text))
    }

    fn cliff_text(&self) -> String {
        say!(self.words, "map-cliff", reward = self.words.signed(self.world.rules.reward('C')))
    }

    /// The holes, goals and amounts, which go over a plan. A walker may be in the hole at `occupied`.
    pub fn landmarks(&self, picture: &mut Picture, occupied: Option<usize>) {
        let map = self.world;
        for state in self.all() {
            if map.is_goal(state) {
                self.flag_on(picture, state);
            }
            if occupied == Some(state) && map.is_hole(state) {
                self.hole(picture, state);
            } else {
                self.prize(picture, state);
            }
        }
        if let Some((place, text)) = self.cliff_label() {
            picture.text(place.centre().moved(0.0, 0.5), &text, Ink::OnPit.font(TEXT).centred());
        }
    }

    /// Explains the tiles that nothing is written on.
    pub fn explain_terrain(&self, picture: &mut Picture, legend: &mut Legend) {
        let map = self.world;
        if self.cliff_label().is_none()
            && !self.cliffs().is_empty()
            && let Some(at) = legend.entry(picture, &self.cliff_text(), Ink::Muted)
        {
            cliff(picture, Rect::around(at, 9.0, 6.5));
        }
        if self.all().any(|state| map.is_hole(state) && map.reward(state) == 0.0)
            && let Some(at) = legend.entry(picture, &say!(self.words, "map-hole"), Ink::Muted)
        {
            hole(picture, at, Size::new(8.0, 6.5));
        }
        if self.all().any(|state| map.terrain.tile(state) == Tile::Wall)
            && let Some(at) = legend.entry(picture, &say!(self.words, "map-wall"), Ink::Muted)
        {
            picture.rounded(Rect::around(at, 7.0, 7.0), 2.0, Ink::Muted.fill(WALL));
        }
    }
}

/// The opacity of a wall.
const WALL: f32 = 0.8;

fn cliff(picture: &mut Picture, place: Rect) {
    for pen in [Ink::Pit.fill(1.0), Ink::Danger.line((place.height() * 0.04).max(1.0))] {
        picture.rounded(place, place.height() * 0.12, pen);
    }
}
