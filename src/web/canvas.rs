use super::error;
use crate::views::{self, Palette, Picture, SUBPIXELS};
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

/// Draws a packed picture over the whole of a canvas, at the canvas's own resolution.
#[wasm_bindgen]
pub fn paint(
    canvas: HtmlCanvasElement,
    picture: &[u8],
    colours: &[u32],
    family: &str,
) -> Result<(), JsError> {
    let unusable = || error("the browser cannot draw on a canvas");
    let picture = unpack(picture)?;
    let palette = Palette {
        colours: colours.try_into().map_err(|_| error("the palette is incomplete"))?,
        family,
    };
    let context = canvas.get_context("2d").ok().flatten().ok_or_else(unusable)?;
    let context: CanvasRenderingContext2d = context.unchecked_into();
    let (width, height, scale) =
        (f64::from(canvas.width()), f64::from(canvas.height()), f64::from(SUBPIXELS));
    context.set_transform(1.0 / scale, 0.0, 0.0, 1.0 / scale, 0.0, 0.0).map_err(|_| unusable())?;
    context.clear_rect(0.0, 0.0, width * scale, height * scale);
    // Round joins are slow to draw, and at these widths look no better.
    context.set_miter_limit(2.0);
    let mut backend = CanvasBackend::with_canvas_object(canvas).ok_or_else(unusable)?;
    views::paint(&picture, &mut backend, &palette, width as f32 / picture.size[0], 1.0)
        .map_err(|_| unusable())
}

/// A packed picture as an SVG file that carries its scenario.
#[wasm_bindgen]
pub fn svg(picture: &[u8], scenario: &str) -> Result<String, JsError> {
    Ok(views::svg(&unpack(picture)?, scenario))
}
