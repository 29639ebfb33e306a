use super::Algorithm;
use crate::article::Drawn;
use crate::views::{self, Overlay, Picture};

/// The player's own two pictures, as the Lab shows them inside a walk.
impl Drawn for Algorithm {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32) {
        let view = if part == 0 { views::world } else { views::board };
        *picture =
            view(&self.scene(), Overlay { values: true, ..Overlay::default() }, picture.size);
    }
}
