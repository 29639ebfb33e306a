use super::details::Details;
use super::model::Model;
use super::{budget, canvas, from_js, to_js};
use crate::agents::AgentId;
use crate::explain::{self, Table, Trouble};
use crate::lab::trace::EpisodeLine;
use crate::lab::{Position, Theory, Timeline};
use crate::scenario::Scenario;
use crate::views::{self, Measure, Overlay, Picture, Target};
use crate::worlds::World;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What stays the same throughout a run.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Facts<'a> {
    headline: String,
    /// What the simulation assumes.
    truth: String,
    depth: usize,
    nodes: usize,
    prototypes: Vec<String>,
    success: &'a [[f64; 2]],
    notes: Vec<String>,
}

/// Where the run stands.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Place {
    episode: u32,
    /// Unset at the end of the episode.
    phase: Option<usize>,
    finished: u32,
    playhead: f64,
}

/// What the reader has chosen to see.
#[derive(Deserialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Look {
    watch: AgentId,
    measure: Measure,
    reveal: bool,
    occupancy: bool,
    /// Whether the pictures are also shown as tables.
    pub(super) tables: bool,
    /// The node being inspected.
    node: Option<usize>,
    /// The open section's name, or nothing.
    pub(super) section: String,
    /// Theorem 2's tolerance.
    pub(super) epsilon: f64,
}

/// The words around the pictures.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Frame {
    narration: String,
    troubles: Vec<Trouble>,
    #[serde(flatten)]
    details: Details,
}

/// What a pointer or the keyboard has come to.
#[derive(Default, Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Probe {
    node: Option<usize>,
    episode: Option<u32>,
    table: Option<Table>,
}

/// One run of a scenario, as the element shows it.
#[wasm_bindgen]
pub struct Run {
    scenario: Scenario,
    pub(super) timeline: Timeline,
    pub(super) theory: Option<Theory>,
    pub(super) watch: AgentId,
    pub(super) measure: Measure,
    pub(super) overlay: Overlay,
    /// The last picture of each panel, to say what is under a pointer.
    pictures: [Picture; 3],
}

#[wasm_bindgen]
impl Run {
    /// Before the first episode.
    #[wasm_bindgen(constructor)]
    pub fn new(model: &Model, run: u32) -> Self {
        Self {
            timeline: Timeline::new(&model.0, run),
            watch: model.0.lineup()[0],
            scenario: model.0.clone(),
            theory: None,
            measure: Measure::Reward,
            overlay: Overlay::default(),
            pictures: Default::default(),
        }
    }

    fn depth(&self) -> usize {
        self.timeline.instance().layers().depth()
    }

    /// What stays the same throughout the run.
    pub fn facts(&self) -> Ts<Facts<'static>> {
        let (instance, world) = (self.timeline.instance(), self.scenario.world());
        to_js(&Facts {
            headline: explain::headline(instance),
            truth: instance.truth_name(),
            depth: self.depth(),
            nodes: instance.layers().node_count(),
            prototypes: (0..world.prototype_count()).map(|k| world.prototype_name(k)).collect(),
            success: &instance.success,
            notes: self
                .scenario
                .notes()
                .iter()
                .cloned()
                .chain(explain::rewards_note(world))
                .collect(),
        })
    }

    /// Works towards a phase of an episode, then `shift` phases on, for at most `milliseconds`.
    /// No phase means the episode's end. Returns whether it arrived.
    pub fn seek(
        &mut self,
        episode: u32,
        phase: Option<u32>,
        shift: i32,
        milliseconds: f64,
    ) -> bool {
        let (depth, episodes) = (self.depth(), self.scenario.settings().episodes);
        let end = Position::end_of(episode, depth);
        let target = Position { phase: end.phase.min(phase.unwrap_or(u32::MAX) as usize), ..end };
        self.timeline.seek(target.shifted(shift.into(), depth, episodes), &mut budget(milliseconds))
    }

    /// The same for a playhead, whose fraction is spent walking.
    pub fn play(&mut self, playhead: f64, milliseconds: f64) -> bool {
        self.timeline.seek(Position::playing(playhead, self.depth()), &mut budget(milliseconds))
    }

    /// Where it stands.
    pub fn place(&self) -> Ts<Place> {
        let (position, finished) = (self.timeline.position(), self.timeline.finished());
        to_js(&Place {
            episode: position.episode,
            phase: (finished < position.episode).then_some(position.phase),
            finished,
            playhead: position.playhead(self.depth()),
        })
    }

    /// Looks ahead for an agent's next event: the episode reached, and 1 if it is one.
    pub fn scout(&self, watch: Ts<AgentId>, milliseconds: f64) -> Result<Vec<u32>, JsError> {
        let (episode, is_event) =
            self.timeline.next_event(from_js(watch)?, &mut budget(milliseconds));
        Ok(vec![episode, is_event.into()])
    }

    /// Takes what the reader has chosen to see, and says what goes with it.
    pub fn frame(&mut self, look: Ts<Look>) -> Result<Ts<Frame>, JsError> {
        let look = from_js(look)?;
        let Look { watch, measure, reveal, occupancy, node, .. } = look;
        let selected = node.filter(|&node| node < self.timeline.instance().layers().node_count());
        let values = look.section == "inside";
        (self.watch, self.measure) = (watch, measure);
        self.overlay = Overlay { reveal, occupancy, values, selected };
        let details = self.details(&look);
        let moment = self.timeline.moment(watch);
        let narrate = if values { explain::narrate_phase } else { explain::narrate };
        let troubles = explain::troubles(&moment, reveal);
        Ok(to_js(&Frame { narration: narrate(&moment), troubles, details }))
    }

    /// Panel 0 (the world), 1 (the board) or 2 (the curves), as last looked at.
    pub fn picture(&mut self, panel: usize, width: f32, height: f32) -> Vec<u8> {
        let (moment, size) = (self.timeline.moment(self.watch), [width, height]);
        self.pictures[panel] = match panel {
            0 => views::world(&moment, self.overlay, size),
            1 => views::board(&moment, self.overlay, size),
            _ => views::curves(&self.timeline, self.watch, self.measure, size),
        };
        canvas::pack(&self.pictures[panel])
    }

    /// What is at a point of a panel.
    pub fn probe(&self, panel: usize, x: f32, y: f32) -> Ts<Probe> {
        let mut probe = Probe::default();
        match self.pictures[panel].target([x, y]) {
            Some(Target::Node(node)) => probe.node = Some(node),
            Some(Target::Layer(layer)) => {
                probe.table = Some(explain::layer_values(&self.timeline.moment(self.watch), layer));
            }
            Some(Target::Episode(episode)) => {
                probe.episode = Some(episode);
                probe.table = (episode <= self.timeline.finished())
                    .then(|| explain::episode_values(&self.timeline, episode));
            }
            None => {}
        }
        to_js(&probe)
    }

    /// The exact numbers of a board row (panel 1) or of the last finished episode.
    pub fn values(&self, panel: usize, layer: usize) -> Ts<Table> {
        to_js(&match panel {
            1 => explain::layer_values(
                &self.timeline.moment(self.watch),
                layer.min(self.depth() - 1),
            ),
            _ => explain::episode_values(&self.timeline, self.timeline.finished()),
        })
    }

    /// The node one arrow key away on screen, or the same node at the edge.
    pub fn neighbour(&self, node: usize, right: i32, up: i32) -> usize {
        let (world, layers) = (self.scenario.world(), self.timeline.instance().layers());
        let place = |node: usize| match world {
            World::Grid(grid) => (grid.cell(node).0 as i32, grid.cell(node).1 as i32),
            World::Table(_) => (layers.layer_of(node) as i32, -(layers.state(node) as i32)),
        };
        let node = node.min(layers.node_count() - 1);
        let (layer, (x, y)) = (layers.layer_of(node), place(node));
        let nearby = layers.nodes(layer.saturating_sub(1)).start
            ..layers.nodes((layer + 1).min(layers.depth())).end;
        let is_ahead = |&other: &usize| {
            place(other).0 == x + right && (up == 0 || (place(other).1 - y).signum() == up)
        };
        nearby.filter(is_ahead).min_by_key(|&other| (place(other).1 - y).abs()).unwrap_or(node)
    }

    /// Each agent's trace line for the last finished episode.
    pub fn lines(&self) -> Vec<Ts<EpisodeLine<'static>>> {
        let moments = self.timeline.moments().filter(|moment| moment.finished().episode() > 0);
        moments.map(|m| to_js(&EpisodeLine::new(m.instance, m.agent, m.finished()))).collect()
    }
}
