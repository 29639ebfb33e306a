use super::{Font, Ink, Pen, Picture, Point, Shape, Size};
use plotters::backend::SVGBackend;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{FontDesc, FontFamily, FontStyle, RGBAColor, ShapeStyle, TextStyle};
use plotters_backend::{BackendCoord, DrawingBackend, DrawingErrorKind};

/// Backends take whole coordinates, so they are given this many to the pixel and scaled back.
pub const SUBPIXELS: f32 = 8.0;

/// What the inks look like.
#[derive(Clone, Debug)]
pub struct Palette<'a> {
    /// Every ink, with its colour as `0xRRGGBB`.
    colours: Vec<(Ink, u32)>,
    /// A CSS font family.
    family: &'a str,
}

/// The font family of files.
pub const PRINT_FAMILY: &str = "Helvetica, Arial, sans-serif";

impl<'a> Palette<'a> {
    /// `None` unless there is a colour for each of [`Ink::all`], in that order.
    pub fn new(colours: &[u32], family: &'a str) -> Option<Self> {
        let is_complete = colours.len() == Ink::all().count();
        is_complete
            .then(|| Self { colours: Ink::all().zip(colours.iter().copied()).collect(), family })
    }

    /// The palette of files that no reader's theme applies to.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn print() -> Self {
        let colours = Ink::all().map(|ink| (ink, ink.name_and_print_colour().1)).collect();
        Self { colours, family: PRINT_FAMILY }
    }

    fn colour(&self, ink: Ink, alpha: f32) -> RGBAColor {
        let found = self.colours.iter().find(|(own, _)| *own == ink);
        let [_, r, g, b] = found.expect("a palette has every ink").1.to_be_bytes();
        RGBAColor(r, g, b, (f64::from(alpha) * 100.0).round() / 100.0)
    }

    fn lettering(&self, font: &Font, size: f32) -> TextStyle<'_> {
        let weight = if font.bold { FontStyle::Bold } else { FontStyle::Normal };
        let across = [HPos::Left, HPos::Center, HPos::Right][(font.align * 2.0) as usize];
        let face = FontDesc::new(FontFamily::Name(self.family), size.round().into(), weight);
        face.color(&self.colour(font.ink, 1.0)).pos(Pos::new(across, VPos::Center))
    }
}

/// Draws a picture at [`SUBPIXELS`] backend units to each of `density` device pixels per CSS
/// pixel. Fonts are `font_scale` times their size, as backends disagree on what a size is.
pub fn paint<B: DrawingBackend>(
    picture: &Picture,
    backend: &mut B,
    palette: &Palette,
    density: f32,
    font_scale: f32,
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let unit = density * SUBPIXELS;
    let place = |Point { x, y }| ((x * unit).round() as i32, (y * unit).round() as i32);
    let style = |pen: &Pen| ShapeStyle {
        color: palette.colour(pen.ink, pen.alpha),
        filled: pen.width == 0.0,
        stroke_width: (pen.width * unit).round() as u32,
    };
    for shape in &picture.shapes {
        match shape {
            Shape::Path(points, pen) => {
                let mut path: Vec<BackendCoord> = points.iter().copied().map(place).collect();
                let mut stroke = style(pen);
                snap(&mut path, &mut stroke.stroke_width);
                if pen.width == 0.0 {
                    backend.fill_polygon(path, &stroke)?;
                } else {
                    backend.draw_path(path, &stroke)?;
                }
            }
            Shape::Circle(centre, radius, pen) => {
                let radius = (radius * unit).round() as u32;
                backend.draw_circle(place(*centre), radius, &style(pen), pen.width == 0.0)?;
            }
            Shape::Text(at, text, font) => {
                let lettering = palette.lettering(font, font.size * unit * font_scale);
                backend.draw_text(text, &lettering, place(*at))?;
            }
        }
    }
    Ok(())
}

/// Snaps a horizontal or vertical line, or a box, to whole device pixels so that it is not blurred.
fn snap(path: &mut [BackendCoord], width: &mut u32) {
    if path.len() > 5
        || path.windows(2).any(|ends| ends[0].0 != ends[1].0 && ends[0].1 != ends[1].1)
    {
        return;
    }
    let pixel = SUBPIXELS as i32;
    if *width > 0 {
        *width = ((*width as i32 + pixel / 2) / pixel).max(1) as u32 * pixel as u32;
    }
    let half = *width as i32 / 2;
    let onto = |v: i32| (v - half + pixel / 2).div_euclid(pixel) * pixel + half;
    path.iter_mut().for_each(|point| *point = (onto(point.0), onto(point.1)));
}

/// A picture as an SVG file with the scenario that reproduces it as its metadata.
pub fn svg(picture: &Picture, palette: &Palette, scenario: &str) -> String {
    const DENSITY: f32 = 4.0;
    let Size { width, height } = picture.size;
    let [wide, high] = [width, height].map(|side| (side * DENSITY * SUBPIXELS) as u32);
    let mut drawn = String::new();
    let mut backend = SVGBackend::with_string(&mut drawn, (wide, high));
    // This backend divides font sizes by 1.24. It writes to a string, which cannot fail.
    _ = paint(picture, &mut backend, palette, DENSITY, 1.24);
    drop(backend);
    let body = drawn.split_once('>').map_or("", |(_, body)| body);
    let metadata = scenario.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let RGBAColor(red, green, blue, _) = palette.colour(Ink::Panel, 1.0);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {wide} {high}\" \
         stroke-linejoin=\"round\">\n<metadata>{metadata}</metadata>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#{red:02X}{green:02X}{blue:02X}\"/>{body}"
    )
}
