use super::layout::{Legend, label_stride, shortened};
use super::worlds::{WorldPicture, nearest_ahead};
use super::{Ink, Overlay, Picture, Point, Rect, Size, TEXT, Target, point, rect, text_width};
use crate::explain::Scene;
use crate::lab::Moment;
use protomdp_tables::Table;

/// The least spacing of nodes. If they would be closer, only every nth state or layer is drawn.
const PITCH: f32 = 6.0;
/// The policy's edges are drawn if the graph has no more nodes than this.
const SPARSE: usize = 160;
/// The least height in which the graph can be read.
const LEAST_HEIGHT: f32 = 110.0;

impl WorldPicture for Table {
    fn draw(&self, scene: &Scene, overlay: Overlay, size: Size) -> Picture {
        graph(scene, self, overlay, size)
    }

    fn neighbour(&self, node: usize, right: i32, up: i32) -> usize {
        let layers = self.prototypes.layers();
        let place = |node| (layers.layer_of(node) as i32, -(layers.state(node) as i32));
        nearest_ahead(layers, &place, node, (right, up))
    }

    fn draw_small(&self, picture: &mut Picture, scene: &Scene, room: Rect) -> f32 {
        if room.height() < LEAST_HEIGHT {
            return room.top;
        }
        let overlay = Overlay { occupancy: true, ..Overlay::default() };
        let graph = graph(scene, self, overlay, Size::new(room.width(), room.height()));
        picture.paste(graph, point(room.left, room.top));
        room.bottom
    }
}

/// A table world as its layered graph: time runs right, and each node shows its action.
fn graph(scene: &Scene, table: &Table, overlay: Overlay, size: Size) -> Picture {
    let (moment, words) = (&scene.moment, scene.words);
    let (layers, ink, font) = (moment.layers(), Ink::Learner(moment.agent), Ink::Muted.font(TEXT));
    let (rows, columns) = (table.states.len(), layers.depth() + 1);
    let row_stride = label_stride(rows, size.height - 60.0, 16.0).max(rows.div_ceil(40));
    let names: Vec<String> =
        table.states.iter().step_by(row_stride).map(ToString::to_string).collect();
    let left =
        names.iter().map(|name| text_width(name, font)).fold(0.0, f32::max).min(size.width * 0.3)
            + 8.0;
    let (pitch_x, pitch_y) =
        ((size.width - left - 6.0) / columns as f32, (size.height - 60.0) / rows as f32);
    let x_of = |layer: usize| left + (layer as f32 + 0.5) * pitch_x;
    let y_of = |state: usize| 5.0 + (state as f32 + 0.5) * pitch_y;
    let place = |node: usize| point(x_of(layers.layer_of(node)), y_of(layers.state(node)));
    let [skip_x, skip_y] = [pitch_x, pitch_y].map(|pitch| (PITCH / pitch).ceil().max(1.0) as usize);
    let half = Size::new(pitch_x * skip_x as f32 / 2.0, pitch_y * skip_y as f32 / 2.0);
    let radius = (half.width.min(half.height) * 0.6).min(6.5);

    let mut picture = Picture::new(size);
    for (index, name) in names.iter().enumerate() {
        picture.fitted(point(left - 6.0, y_of(index * row_stride)), name, font.right(), left - 7.0);
    }
    let stride = label_stride(columns, size.width - left, 44.0);
    for layer in (stride - 1..layers.depth()).step_by(stride) {
        let at = point(x_of(layer).min(size.width - 19.0), size.height - 44.0);
        picture.text(at, &words.layer(layer).to_string(), font.centred());
    }
    let is_thinned = skip_x * skip_y > 1;
    let caption = say!(words, if is_thinned { "world-some-layers" } else { "world-layer" });
    picture.fitted(
        point((left + size.width) / 2.0, size.height - 28.0),
        &caption,
        font.centred(),
        size.width - left,
    );
    if let Some(x) = overlay.lit(scene).map(x_of) {
        picture.rect(rect(x - half.width, 0.0, x + half.width, size.height - 55.0), ink.fill(0.16));
    }
    if layers.node_count() <= SPARSE {
        policy_edges(&mut picture, scene, &place);
    }
    let former = scene.former();
    let reach =
        scene.plan(0).filter(|_| overlay.occupancy).map(|plan| moment.instance.truth().reach(plan));
    for layer in (0..columns).step_by(skip_x) {
        let plan = former.filter(|_| !scene.shows_new_plan()).or(scene.plan(layer));
        let plan = plan.filter(|_| layer < layers.depth());
        for node in layers.nodes(layer).filter(|&node| layers.state(node) % skip_y == 0) {
            let at = place(node);
            let cell = Rect::around(at, half.width, half.height);
            picture.spot(cell, Target::Node(node));
            if let Some(share) =
                reach.as_ref().map(|reach| reach[node]).filter(|&share| share > 0.005)
            {
                picture.rect(cell, ink.fill(0.5 * share.sqrt() as f32));
            }
            match plan.and_then(|plan| table.action_index(layers.choice(plan.pair(node)))) {
                Some(action) => glyph(&mut picture, at, radius, action, ink),
                None => picture.circle(at, radius * 0.5, Ink::Muted.fill(0.6)),
            }
            if former.zip(plan).is_some_and(|(old, new)| old.pair(node) != new.pair(node)) {
                picture.circle(at, radius * 1.4 + 3.0, ink.line(2.0));
            }
        }
    }
    if scene.shows_walk() {
        walk(&mut picture, moment, &place, radius);
    }
    if let Some(at) = overlay.selected.map(place) {
        picture.rect(Rect::around(at, radius, radius).inset(-4.0), Ink::Text.line(2.0));
    }
    let mut legend = Legend::new(rect(
        left.min(size.width - 260.0).max(0.0),
        size.height - Legend::LINE,
        size.width,
        size.height,
    ));
    if scene.shows_new_plan()
        && scene.turned() > 0
        && let Some(at) = legend.entry(&mut picture, &say!(words, "world-changed"), Ink::Muted)
    {
        picture.circle(at, 6.0, ink.line(2.0));
    }
    for (action, id) in table.actions.iter().take(8).enumerate() {
        let name = shortened(&words.action(id), font, 120.0);
        if let Some(at) = legend.entry(&mut picture, &name, Ink::Muted) {
            glyph(&mut picture, at, 5.0, action, ink);
        }
    }
    if scene.shows_walk()
        && let Some(at) = legend.entry(&mut picture, &say!(words, "world-walk"), Ink::Muted)
    {
        picture.line(at.moved(-7.0, 0.0), at.moved(7.0, 0.0), Ink::Text.line(2.0));
    }
    picture
}

/// Where the policy leads, darker the more the prototypes expect it on average.
fn policy_edges(picture: &mut Picture, scene: &Scene, place: &dyn Fn(usize) -> Point) {
    let moment = &scene.moment;
    let (layers, prototypes) = (moment.layers(), moment.instance.prototypes());
    let sample = prototypes.count().min(16);
    for node in layers.acting_nodes() {
        let Some(pair) = scene.plan(layers.layer_of(node)).map(|plan| plan.pair(node)) else {
            continue;
        };
        for edge in layers.edges(pair) {
            let share = (0..sample).map(|k| prototypes.probability(pair, edge, k)).sum::<f64>()
                / sample as f64;
            let pen = Ink::Learner(moment.agent).line(1.0).faded(0.1 + 0.4 * share as f32);
            picture.line(place(node), place(layers.next(edge)), pen);
        }
    }
}

fn walk(picture: &mut Picture, moment: &Moment, place: &dyn Fn(usize) -> Point, radius: f32) {
    let (layers, moves) = (moment.layers(), moment.moves());
    let Some(last) = moves.last() else { return };
    let mut path: Vec<Point> = moves.iter().map(|step| place(layers.node(step.pair()))).collect();
    let walker = path[path.len() - 1].towards(place(layers.next(last.edge())), moment.stride);
    path.push(walker);
    picture.path(path, Ink::Text.line(2.0).faded(0.7));
    picture.dot(walker, (radius * 0.8).max(3.0), Ink::Text);
}

/// Actions are told apart by shape, since colours belong to the agents.
fn glyph(picture: &mut Picture, at: Point, r: f32, action: usize, ink: Ink) {
    let outline = ink.line((r / 3.5).max(1.0));
    // Hollow and solid alternate, and the order shifts so that the second four differ from the first.
    let is_hollow = (action + action / 4).is_multiple_of(2);
    let corners: &[(f32, f32)] = match action % 4 {
        0 => &[],
        1 => &[(-r, -r), (r, -r), (r, r), (-r, r), (-r, -r)],
        2 => &[(0.0, -r), (r, r), (-r, r), (0.0, -r)],
        _ => &[(0.0, -r), (r, 0.0), (0.0, r), (-r, 0.0), (0.0, -r)],
    };
    let pens: &[_] = match is_hollow {
        true if r < 3.0 => &[outline],
        true => &[Ink::Panel.fill(1.0), outline],
        false => &[ink.fill(1.0)],
    };
    for &pen in pens {
        match corners {
            [] => picture.circle(at, r * 0.85, pen),
            _ => picture.path(Vec::from_iter(corners.iter().map(|&(x, y)| at.moved(x, y))), pen),
        }
    }
}
