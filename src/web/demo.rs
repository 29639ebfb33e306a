use super::model::Model;
use super::{agent, budget, canvas};
use crate::agents::AgentId;
use crate::explain::{self, Table, Trouble};
use crate::lab::trace::{EpisodeLine, json};
use crate::lab::{Position, Timeline};
use crate::scenario::Scenario;
use crate::views::{self, Measure, Overlay, Picture, Target};
use crate::worlds::World;
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// What stays the same throughout a run.
#[derive(Serialize)]
struct Facts<'a> {
    headline: String,
    depth: usize,
    nodes: usize,
    prototypes: Vec<String>,
    success: &'a [[f64; 2]],
    notes: &'a [String],
}

/// Where the run stands.
#[derive(Serialize)]
struct Place {
    episode: u32,
    /// Unset at the end of the episode.
    phase: Option<usize>,
    finished: u32,
    playhead: f64,
}

/// The words under the pictures.
#[derive(Serialize)]
struct Story {
    narration: String,
    troubles: Vec<Trouble>,
}

/// What a pointer or the keyboard has come to.
#[derive(Default, Serialize)]
struct Probe {
    node: Option<usize>,
    episode: Option<u32>,
    table: Option<Table>,
}

/// Run 0 of a scenario, as the element shows it.
#[wasm_bindgen]
pub struct Demo {
    scenario: Scenario,
    pub(super) timeline: Timeline,
    #[cfg(not(page))]
    pub(super) theory: Option<crate::lab::Theory>,
    pub(super) watch: AgentId,
    pub(super) measure: Measure,
    pub(super) overlay: Overlay,
    /// The last picture of each panel, to say what is under a pointer.
    pictures: [Picture; 3],
}

#[wasm_bindgen]
impl Demo {
    /// Before the first episode.
    #[wasm_bindgen(constructor)]
    pub fn new(model: &Model) -> Self {
        Self {
            timeline: Timeline::new(&model.0, 0),
            watch: model.0.agents()[0],
            scenario: model.0.clone(),
            #[cfg(not(page))]
            theory: None,
            measure: Measure::Reward,
            overlay: Overlay::default(),
            pictures: Default::default(),
        }
    }

    fn depth(&self) -> usize {
        self.timeline.instance().layers().depth()
    }

    /// What stays the same throughout the run, as JSON.
    pub fn facts(&self) -> String {
        let (instance, world) = (self.timeline.instance(), self.scenario.world());
        json(&Facts {
            headline: explain::headline(instance),
            depth: self.depth(),
            nodes: instance.layers().node_count(),
            prototypes: (0..world.prototype_count()).map(|k| world.prototype_name(k)).collect(),
            success: &instance.success,
            notes: self.scenario.notes(),
        })
    }

    /// Works towards a phase of an episode, then `shift` phases on, for at most `milliseconds`.
    /// A phase past the last is the episode's end. Returns whether it arrived.
    pub fn seek(&mut self, episode: u32, phase: u32, shift: i32, milliseconds: f64) -> bool {
        let (depth, episodes) = (self.depth(), self.scenario.settings().episodes);
        let end = Position::end_of(episode, depth);
        let target = Position { phase: end.phase.min(phase as usize), ..end };
        self.timeline.seek(target.shifted(shift.into(), depth, episodes), &mut budget(milliseconds))
    }

    /// The same for a playhead, whose fraction is spent walking.
    pub fn play(&mut self, playhead: f64, milliseconds: f64) -> bool {
        self.timeline.seek(Position::playing(playhead, self.depth()), &mut budget(milliseconds))
    }

    /// Where it stands, as JSON.
    pub fn place(&self) -> String {
        let (position, finished) = (self.timeline.position(), self.timeline.finished());
        json(&Place {
            episode: position.episode,
            phase: (finished < position.episode).then_some(position.phase),
            finished,
            playhead: position.playhead(self.depth()),
        })
    }

    /// Looks ahead for an agent's next event: the episode reached, and 1 if it is one.
    pub fn scout(&self, watch: &str, milliseconds: f64) -> Result<Vec<u32>, JsError> {
        let (episode, is_event) =
            self.timeline.next_event(agent(watch)?, &mut budget(milliseconds));
        Ok(vec![episode, is_event.into()])
    }

    /// Takes what the reader has chosen to see.
    pub fn look(
        &mut self,
        watch: &str,
        measure: &str,
        reveal: bool,
        occupancy: bool,
        values: bool,
        node: Option<usize>,
    ) -> Result<(), JsError> {
        let selected = node.filter(|&node| node < self.timeline.instance().layers().node_count());
        (self.watch, self.measure) = (agent(watch)?, super::measure(measure)?);
        self.overlay = Overlay { reveal, occupancy, values, selected };
        Ok(())
    }

    /// The narration and the troubles, as JSON.
    pub fn story(&self) -> String {
        let moment = self.timeline.moment(self.watch);
        let troubles = explain::troubles(&moment, self.overlay.reveal);
        json(&Story { narration: explain::narrate(&moment), troubles })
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

    /// What is at a point of a panel, as JSON.
    pub fn probe(&self, panel: usize, x: f32, y: f32) -> String {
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
        json(&probe)
    }

    /// The exact numbers of a board row (panel 1) or of the last finished episode, as JSON.
    pub fn values(&self, panel: usize, layer: usize) -> String {
        json(&match panel {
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

    /// Each agent's trace line for the last finished episode, as a JSON list.
    pub fn lines(&self) -> String {
        let moments = self.timeline.moments().filter(|moment| moment.finished().episode() > 0);
        json(
            &moments
                .map(|m| EpisodeLine::new(m.instance, m.agent, m.finished()))
                .collect::<Vec<_>>(),
        )
    }
}
