//! Placing text without measuring it, since measuring needs the DOM and forces layout.

use super::{Font, Ink, Picture, Point, Rect, TEXT, point};
use crate::words::is_full_width;

/// An estimate of a text's width in DejaVu Sans, which is as wide as system fonts get.
pub fn text_width(text: &str, font: Font) -> f32 {
    let weight = if font.bold { 1.12 } else { 1.0 };
    let ems = text.chars().map(|c| match c {
        '\u{a0}' | '\u{202f}' | 'í' | 'i' | 'l' | 'j' | ' ' | '.' | ',' | ':' | ';' | 'I' | '’'
        | '·' => 0.32,
        '₀'..='₉' | 'f' | 't' | 'r' | '(' | ')' | '-' | '/' => 0.4,
        _ if is_full_width(c) => 1.0 / weight,
        'm' | 'w' | 'M' | 'W' | '%' | '…' | '\u{2100}'.. => 0.95,
        '+' | '<' | '>' | '=' | '±' | '×' => 0.84,
        'A'..='Z' => 0.72,
        _ => 0.63,
    });
    ems.sum::<f32>() * font.size * weight
}

/// Text cut short with an ellipsis if it is wider than `room`.
pub fn shortened(text: &str, font: Font, room: f32) -> String {
    let mut cut: String = text.chars().take(200).collect();
    while text_width(&cut, font) > room && cut.chars().count() > 2 {
        cut.pop();
        cut.pop();
        cut.push('…');
    }
    cut
}

/// Positions as near to `wanted` as possible, in order, `gap` apart and within `least` to `most`.
pub fn dodge(wanted: &[f32], gap: f32, least: f32, most: f32) -> Vec<f32> {
    let mut order: Vec<usize> = Vec::new();
    // Places that differ only by rounding keep the order that they were given in.
    for (index, &place) in wanted.iter().enumerate() {
        order.insert(order.partition_point(|&other| wanted[other] <= place + 0.01), index);
    }
    // Labels that touch merge into a block, placed at the mean of the starts that they each imply.
    let start = |(sum, count): (f32, f32)| (sum / count).min(most - (count - 1.0) * gap).max(least);
    let mut blocks: Vec<(f32, f32)> = Vec::new();
    for &index in &order {
        let mut block = (wanted[index], 1.0);
        while let Some(last) = blocks.pop_if(|last| start(*last) + last.1 * gap > start(block)) {
            block = (last.0 + block.0 - block.1 * last.1 * gap, last.1 + block.1);
        }
        blocks.push(block);
    }
    let places = blocks
        .iter()
        .flat_map(|&block| (0..block.1 as usize).map(move |i| start(block) + i as f32 * gap));
    let mut placed = wanted.to_vec();
    order.iter().zip(places).for_each(|(&index, place)| placed[index] = place);
    placed
}

/// The least round stride at which labels of size `room` fit, for `count` items along `length`.
pub fn label_stride(count: usize, length: f32, room: f32) -> usize {
    let fits = |&stride: &usize| length / count as f32 * stride as f32 >= room;
    [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000].into_iter().find(fits).unwrap_or(count)
}

/// Symbols and their meanings, which flow along lines. What does not fit is left off.
pub struct Legend {
    room: Rect,
    /// Where the next entry starts.
    next: Point,
}

impl Legend {
    /// The height of a line.
    pub const LINE: f32 = 20.0;
    const SYMBOL: f32 = 23.0;

    pub fn new(room: Rect) -> Self {
        Self { room, next: point(room.left, room.top + Self::LINE / 2.0) }
    }

    /// Writes a meaning, and returns the middle of the room that it leaves for the symbol.
    pub fn entry(&mut self, picture: &mut Picture, text: &str, ink: Ink) -> Option<Point> {
        Some(self.write(picture, text, ink, Self::SYMBOL)?.moved(9.0, 0.0))
    }

    /// Writes words that need no symbol.
    pub fn note(&mut self, picture: &mut Picture, text: &str) {
        self.write(picture, text, Ink::Muted, 0.0);
    }

    fn write(&mut self, picture: &mut Picture, text: &str, ink: Ink, indent: f32) -> Option<Point> {
        let width = indent + text_width(text, ink.font(TEXT));
        let fits = |at: &Point| at.x + width <= self.room.right && at.y + 8.0 <= self.room.bottom;
        let at =
            [self.next, point(self.room.left, self.next.y + Self::LINE)].into_iter().find(fits)?;
        picture.text(at.moved(indent, 0.0), text, ink.font(TEXT));
        self.next = at.moved(width + 10.0, 0.0);
        Some(at)
    }
}
