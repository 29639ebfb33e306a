use super::Algorithm;
use crate::article::Drawn;
use crate::views::{self, Overlay, Picture};
use crate::words::Words;

/// The player's own two pictures, as the Lab shows them inside a walk.
impl Drawn for Algorithm {
    fn draw(&self, picture: &mut Picture, part: usize, _: f32, words: Words) {
        let (scene, view) =
            (self.scene(words), if part == 0 { views::world } else { views::board });
        // On tiles this small, the walk would run through the values.
        let values = scene.moment.moves().is_empty();
        *picture = view(&scene, Overlay { values, ..Overlay::default() }, picture.size);
    }
}
