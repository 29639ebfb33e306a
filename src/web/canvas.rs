use super::error;
use crate::views::{self, Font, Ink, Palette, Picture, Rect, SUBPIXELS, rect};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// A picture as bytes, which a worker can send and the page can compare with the last.
pub fn pack(picture: &Picture) -> Vec<u8> {
    postcard::to_allocvec(picture).unwrap_or_default()
}

fn unpack(bytes: &[u8]) -> Result<Picture, JsError> {
    postcard::from_bytes(bytes).map_err(|_| error("the picture is damaged"))
}

/// Draws a packed picture over the whole of a canvas, at the canvas's own resolution. Given the
/// picture that the canvas already shows, it paints only where the two differ.
#[wasm_bindgen]
pub fn paint(
    canvas: HtmlCanvasElement,
    picture: &[u8],
    colours: &[u32],
    family: &str,
    shown: Option<Vec<u8>>,
) -> Result<(), JsError> {
    let unusable = || error("the browser cannot draw on a canvas");
    let mut picture = unpack(picture)?;
    let palette = palette(colours, family)?;
    let context = canvas.get_context("2d").ok().flatten().ok_or_else(unusable)?;
    let context: CanvasRenderingContext2d = context.unchecked_into();
    let (width, height, scale) =
        (f64::from(canvas.width()), f64::from(canvas.height()), f64::from(SUBPIXELS));
    context.set_transform(1.0 / scale, 0.0, 0.0, 1.0 / scale, 0.0, 0.0).map_err(|_| unusable())?;
    let density = width as f32 / picture.size.width;
    context.save();
    if let Some(shown) =
        shown.as_deref().map(unpack).transpose()?.filter(|old| old.size == picture.size)
    {
        let patches = clip(&context, views::changes(&shown, &picture), density);
        picture.shapes.retain(|shape| {
            let ink = shape.bounds();
            patches.iter().any(|patch| patch.touches(ink))
        });
    }
    context.clear_rect(0.0, 0.0, width * scale, height * scale);
    // Round joins are slow to draw, and at these widths look no better.
    context.set_miter_limit(2.0);
    let painted = CanvasBackend::with_canvas_object(canvas)
        .and_then(|mut backend| views::paint(&picture, &mut backend, &palette, density, 1.0).ok());
    context.restore();
    painted.ok_or_else(unusable)
}

/// Confines drawing to some patches, grown to whole pixels so that they leave no seams.
fn clip(context: &CanvasRenderingContext2d, mut patches: Vec<Rect>, density: f32) -> Vec<Rect> {
    context.begin_path();
    let down = |v: f32| (v * density).floor() / density;
    let up = |v: f32| (v * density).ceil() / density;
    for patch in &mut patches {
        let Rect { left, top, right, bottom } = *patch;
        *patch = rect(down(left), down(top), up(right), up(bottom));
        let [x, y, width, height] = [patch.left, patch.top, patch.width(), patch.height()]
            .map(|v| f64::from((v * density).round() * SUBPIXELS));
        context.rect(x, y, width, height);
    }
    context.clip();
    patches
}

/// The width that layouts allow for some text, for a test to hold against real fonts.
#[wasm_bindgen(js_name = textWidth)]
pub fn text_width(text: &str, size: f32, bold: bool) -> f32 {
    views::text_width(text, Font { bold, ..Ink::Text.font(size) })
}

/// A packed picture as an SVG file that carries its scenario.
#[wasm_bindgen]
pub fn svg(picture: &[u8], colours: &[u32], scenario: &str) -> Result<String, JsError> {
    Ok(views::svg(&unpack(picture)?, &palette(colours, views::PRINT_FAMILY)?, scenario))
}

fn palette<'a>(colours: &[u32], family: &'a str) -> Result<Palette<'a>, JsError> {
    Palette::new(colours, family).ok_or_else(|| error("the palette is incomplete"))
}
