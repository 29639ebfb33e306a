//! Placing text without measuring it, since measuring needs the DOM and forces layout.

use super::{Font, Ink, Picture, Point, Size, TEXT, point};

/// An estimate of a text's width in DejaVu Sans, which is as wide as system fonts get.
pub fn text_width(text: &str, font: Font) -> f32 {
    let ems = text.chars().map(|c| match c {
        'i' | 'l' | 'j' | ' ' | '.' | ',' | ':' | ';' | 'I' | '’' | '·' => 0.32,
        'f' | 't' | 'r' | '(' | ')' | '-' | '/' => 0.4,
        'm' | 'w' | 'M' | 'W' | '%' | '…' | '\u{2100}'.. => 0.95,
        '+' | '<' | '>' | '=' | '±' | '×' => 0.84,
        'A'..='Z' => 0.72,
        _ => 0.63,
    });
    ems.sum::<f32>() * font.size * if font.bold { 1.12 } else { 1.0 }
}

/// Places as near to `wanted` as can be while `gap` apart, in their order, from `least` to `most`.
pub fn dodge(wanted: &[f32], gap: f32, least: f32, most: f32) -> Vec<f32> {
    let mut order: Vec<usize> = Vec::new();
    // Places that differ only by rounding keep the order that they were given in.
    for (index, &place) in wanted.iter().enumerate() {
        order.insert(order.partition_point(|&other| wanted[other] <= place + 0.01), index);
    }
    // Labels that touch merge into a block, which sits at the mean of where they ask it to start.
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

/// Every how many of `count` items a label fits, if each takes `room` of `length`.
pub fn label_stride(count: usize, length: f32, room: f32) -> usize {
    let fits = |&stride: &usize| length / count as f32 * stride as f32 >= room;
    [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000].into_iter().find(fits).unwrap_or(count)
}

/// Draws one legend entry's symbol at a point.
pub type Symbol<'a> = &'a dyn Fn(&mut Picture, Point);

/// A centred row of symbols and their meanings along the bottom. What does not fit is left off.
pub fn legend(picture: &mut Picture, entries: &[(Symbol, &str)]) {
    let (font, Size { width, height }) = (Ink::MUTED.font(TEXT), picture.size);
    let room = |text: &str| 26.0 + text_width(text, font).min(120.0);
    let total =
        |entries: &[(Symbol, &str)]| entries.iter().map(|(_, text)| room(text)).sum::<f32>() - 9.0;
    let shown = (0..=entries.len()).rfind(|&count| total(&entries[..count]) <= width).unwrap_or(0);
    let mut x = (width - total(&entries[..shown])) / 2.0;
    for (symbol, text) in &entries[..shown] {
        symbol(picture, point(x + 7.0, height - 9.0));
        picture.fitted(point(x + 17.0, height - 9.0), text, font, 120.0);
        x += room(text);
    }
}
