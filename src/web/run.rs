use super::scenario::ValidScenario;
use super::words::Phrasebook;
use super::{budget, canvas, from_js, to_js};
use crate::explain::{
    self, Captions, Measure, Pace, Panel, PlaybackMode, Scene, SceneOptions, Script, Sentence,
    TextTable, VisiblePanels, Warning,
};
use crate::lab::trace::EpisodeLine;
use crate::lab::{Position, Study, Timeline};
use crate::learners::AgentKind;
use crate::scenario::Scenario;
use crate::views::{self, Overlay, Picture, Size, Target, point};
use crate::words::Words;
use protomdp_core::TheoremBounds;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The timeline has no room to mark more drops than this.
const MOST_TICKS: usize = 60;

/// What stays the same throughout a run, in one set of words.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Facts<'a> {
    /// What the simulation assumes, in English for the Lab.
    truth: String,
    depth: usize,
    nodes: usize,
    prototypes: Vec<String>,
    success: &'a [[f64; 2]],
    notes: &'a [String],
}

/// Where the run stands.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct RunPosition {
    episode: u32,
    /// Unset at the end of the episode.
    phase: Option<usize>,
    finished: u32,
    playhead: f64,
    /// Set in playback.
    mode: Option<PlaybackMode>,
    /// Changes when the sentence does.
    stage: u32,
}

/// What the reader has chosen to see.
#[derive(Deserialize, Tsify)]
#[tsify(missing_as_null)]
pub struct ViewOptions {
    watch: AgentKind,
    /// The learner whose label the reader has picked.
    rival: Option<AgentKind>,
    measure: Measure,
    reveal: bool,
    occupancy: bool,
    /// Whether the chart has the best case as well as the promise.
    overlaid: bool,
    /// Whether episodes are evenly spaced.
    linear: bool,
    /// Whether the pictures are also shown as tables.
    pub(super) tables: bool,
    /// The node being inspected.
    node: Option<usize>,
    /// The layer that the reader has opened on the board.
    layer: Option<usize>,
    /// The open section's name, or nothing.
    pub(super) section: String,
    /// Theorem 2's tolerance.
    pub(super) epsilon: f64,
}

/// View state that is too short-lived to go in a link.
#[derive(Deserialize, Tsify)]
#[tsify(missing_as_null)]
pub struct TransientView {
    playing: bool,
    /// The layer that a pointer is on.
    pointed: Option<usize>,
    /// The pictures that are on screen, or would be if the sentence were about them.
    shown: Vec<Panel>,
}

/// The words around the pictures.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Frame {
    /// The episode that the words describe.
    episode: u32,
    sentence: Sentence,
    captions: Captions,
    /// The picture that the sentence is about.
    spotlight: Panel,
    /// The episodes in which the watched agent has dropped something.
    drops: Vec<u32>,
    warnings: Vec<Warning>,
}

/// What a pointer or the keyboard has come to.
#[derive(Default, Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Probe {
    node: Option<usize>,
    /// The node’s column and row, in a world of tiles.
    cell: Option<(usize, usize)>,
    layer: Option<usize>,
    episode: Option<u32>,
    learner: Option<AgentKind>,
    table: Option<TextTable>,
}

/// One run of a scenario, as the element shows it.
#[wasm_bindgen]
pub struct Run {
    pub(super) scenario: Scenario,
    phrasebook: Phrasebook,
    pub(super) timeline: Timeline,
    pub(super) theorem_bounds: Option<TheoremBounds>,
    /// The means over the scenario's runs, which workers compute.
    pub(super) means: Option<Study>,
    script: Script,
    options: SceneOptions,
    /// In playback, the seconds of the script that have passed.
    clock: Option<f64>,
    /// Whether playback has yet to catch up with the clock.
    is_behind: bool,
    /// Whether the reader wants no motion, so that each passage is shown at its end.
    is_still: bool,
    pub(super) overlay: Overlay,
    /// The last picture of each panel, to say what is under a pointer.
    pub(super) pictures: [Picture; 4],
}

impl Run {
    /// Goes back to the start of the run, which now has other learners.
    pub(super) fn restart(&mut self, timeline: Timeline) {
        self.timeline = timeline;
        self.script = Script::paced(&self.timeline, self.script.agent, self.script.pace);
        (self.clock, self.is_behind) = (None, false);
    }
}

#[wasm_bindgen]
impl Run {
    /// Before the first episode.
    #[wasm_bindgen(constructor)]
    pub fn new(valid: &ValidScenario, run: u32, phrasebook: &Phrasebook) -> Self {
        let timeline = Timeline::new(&valid.0, run);
        Self {
            script: Script::new(&timeline, valid.0.lineup()[0]),
            timeline,
            scenario: valid.0.clone(),
            phrasebook: phrasebook.clone(),
            theorem_bounds: None,
            means: None,
            options: SceneOptions::default(),
            clock: None,
            is_behind: false,
            is_still: false,
            overlay: Overlay::default(),
            pictures: Default::default(),
        }
    }

    /// Changes the words of all that it says and draws from now on.
    pub fn reword(&mut self, phrasebook: &Phrasebook) {
        self.phrasebook = phrasebook.clone();
    }

    pub(super) fn words(&self) -> Words<'_> {
        self.phrasebook.words().about(&self.scenario.world)
    }

    fn depth(&self) -> usize {
        self.timeline.instance().layers().depth()
    }

    pub(super) fn scene(&self) -> Scene<'_> {
        let state = self.clock.map(|clock| self.script.state_at(clock));
        let progress = state.map(|state| if self.is_still { 1.0 } else { state.progress });
        let skips_moves = state.is_some_and(|state| state.mode == PlaybackMode::WalkByWalk);
        let options = SceneOptions { progress, skips_moves, ..self.options };
        let scene = Scene::new(&self.timeline, &self.script, self.words(), options);
        // The reader's learner joins the run and the means at different times.
        let has_all = |means: &&Study| means.curves.len() == self.timeline.moments().count();
        Scene { means: self.means.as_ref().filter(has_all), ..scene }
    }

    /// What stays the same throughout the run.
    pub fn facts(&self) -> Ts<Facts<'static>> {
        let (instance, world) = (self.timeline.instance(), &self.scenario.world);
        to_js(&Facts {
            truth: instance.truth_name(),
            depth: self.depth(),
            nodes: instance.layers().node_count(),
            prototypes: (0..world.prototype_count())
                .map(|k| world.prototype_name(k, self.words()))
                .collect(),
            success: &instance.success,
            notes: self.scenario.notes(),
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
        self.clock = None;
        let end = Position::end_of(episode, depth);
        let target = Position { phase: end.phase.min(phase.unwrap_or(u32::MAX) as usize), ..end };
        self.timeline.seek(target.shifted(shift.into(), depth, episodes), &mut budget(milliseconds))
    }

    /// Advances playback by `seconds`, working for at most `milliseconds`. Returns whether it
    /// arrived; until it has, later calls add no time. `is_still` shows only whole walks.
    pub fn play(&mut self, seconds: f64, is_still: bool, milliseconds: f64) -> bool {
        let (depth, script) = (self.depth(), &self.script);
        let clock = match self.clock {
            Some(clock) if self.is_behind => clock,
            Some(clock) => clock + seconds,
            None => script.seconds_at(self.timeline.position().playhead(depth)) + seconds,
        };
        let state = script.state_at(clock);
        let mut target = Position::playing(state.playhead, depth);
        let last = self.scenario.settings().episodes;
        if is_still && state.playhead < f64::from(last) {
            target = Position::end_of(target.episode.min(last - 1), depth);
        }
        (self.clock, self.is_still) = (Some(clock), is_still);
        self.is_behind = !self.timeline.seek(target, &mut budget(milliseconds));
        !self.is_behind
    }

    /// The run's current position.
    pub fn place(&self) -> Ts<RunPosition> {
        let (position, finished) = (self.timeline.position(), self.timeline.finished());
        to_js(&RunPosition {
            episode: position.episode,
            phase: (finished < position.episode).then_some(position.phase),
            finished,
            playhead: position.playhead(self.depth()),
            mode: self.clock.map(|clock| self.script.state_at(clock).mode),
            stage: self.scene().stage(),
        })
    }

    /// Looks ahead for an agent's next event. Returns `[episode reached, 1 if found or else 0]`.
    pub fn scout(&self, watch: Ts<AgentKind>, milliseconds: f64) -> Result<Vec<u32>, JsError> {
        let (episode, is_event) =
            self.timeline.next_event(from_js(watch)?, &mut budget(milliseconds));
        Ok(vec![episode, is_event.into()])
    }

    /// Stores the reader's view options, and returns the words to show with the pictures.
    pub fn frame(
        &mut self,
        view: Ts<ViewOptions>,
        transient: Ts<TransientView>,
    ) -> Result<Ts<Frame>, JsError> {
        let (view, TransientView { playing, pointed, shown }) =
            (from_js(view)?, from_js(transient)?);
        let ViewOptions {
            watch,
            rival,
            measure,
            reveal,
            occupancy,
            overlaid,
            linear,
            node,
            layer,
            ..
        } = view;
        let (values, shown) = (view.section == "inside", VisiblePanels::only(&shown));
        let pace = Pace::of(measure, shown);
        if self.timeline.moment(watch).agent != self.script.agent || pace != self.script.pace {
            (self.script, self.clock) = (Script::paced(&self.timeline, watch, pace), None);
        }
        let selected = node.filter(|&node| node < self.timeline.instance().layers().node_count());
        let [pointed, layer] = [pointed, layer].map(|layer| layer.filter(|&l| l < self.depth()));
        self.clock = self.clock.filter(|_| playing);
        self.options = SceneOptions {
            is_inside: values,
            learner: rival,
            layer,
            measure,
            shown,
            ..SceneOptions::default()
        };
        self.overlay =
            Overlay { reveal, occupancy, values, selected, pointed, best_case: overlaid, linear };
        let scene = self.scene();
        let moment = &scene.moment;
        let mut warnings = explain::warnings(moment, self.overlay.reveals(moment), scene.words);
        // What slows one run says nothing of a chart of means that stands alone.
        warnings.retain(|warning| warning.voids_guarantee || pace != Pace::Sweep);
        Ok(to_js(&Frame {
            episode: self.timeline.position().episode,
            sentence: explain::narrate(&scene),
            captions: explain::captions(&scene, occupancy),
            spotlight: scene.spotlight(),
            drops: moment
                .drop_episodes()
                .take(if pace == Pace::Sweep { 0 } else { MOST_TICKS })
                .collect(),
            warnings,
        }))
    }

    /// Draws the panel with this index, with the options of the last [`frame`](Self::frame).
    pub fn picture(&mut self, panel: usize, width: f32, height: f32) -> Vec<u8> {
        let picture =
            views::panel(Panel::ALL[panel], &self.scene(), self.overlay, Size::new(width, height));
        self.pictures[panel] = picture;
        canvas::pack(&self.pictures[panel])
    }

    /// What is at a point of a panel.
    pub fn probe(&self, panel: usize, x: f32, y: f32) -> Ts<Probe> {
        let mut probe = Probe::default();
        match self.pictures[panel].target(point(x, y)) {
            Some(Target::Node(node)) => {
                let layer = self.timeline.instance().layers().layer_of(node);
                (probe.node, probe.layer) = (Some(node), Some(layer).filter(|&l| l < self.depth()));
                probe.cell = self.scenario.world.cell(node);
            }
            Some(Target::Layer(layer)) => {
                probe.layer = Some(layer);
                probe.table =
                    Some(explain::layer_values(&self.scene().judged(), layer, self.words()));
            }
            Some(Target::Episode(episode)) => {
                probe.episode = Some(episode);
                probe.table = (episode <= self.timeline.finished())
                    .then(|| explain::episode_values(&self.scene(), episode));
            }
            Some(Target::Learner(agent)) => probe.learner = Some(agent),
            _ => {}
        }
        to_js(&probe)
    }

    /// The exact numbers of a move on the board (panel 1), or of the episode on screen.
    pub fn values(&self, panel: usize, layer: usize) -> Ts<TextTable> {
        to_js(&match panel {
            1 => explain::layer_values(
                &self.scene().judged(),
                layer.min(self.depth() - 1),
                self.words(),
            ),
            _ => explain::episode_values(&self.scene(), self.scene().moment.episode),
        })
    }

    /// The node one arrow key away on screen, or the same node at the edge.
    pub fn neighbour(&self, node: usize, right: i32, up: i32) -> usize {
        let world = &self.scenario.world;
        world.picture().neighbour(node.min(world.layers().node_count() - 1), right, up)
    }

    /// Each agent's trace line for the last finished episode.
    pub fn lines(&self) -> Vec<Ts<EpisodeLine<'static>>> {
        let moments = self.timeline.moments().filter(|moment| moment.finished().episode() > 0);
        moments.map(|m| to_js(&EpisodeLine::new(m.instance, m.agent, m.finished()))).collect()
    }
}
