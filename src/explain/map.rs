//! What is said of a map: the way that a plan takes and why, and what an ended walk cannot test.

use super::Block::{Heading, Text};
use super::{Panel, Report, Scene, Sentence, Topic, WorldStory, ending};
use crate::lab::Moment;
use crate::words::Words;
use protomdp_core::map::{Map, ways};
use protomdp_core::mdp::{Environment, Policy, falls_short};

/// A plan is not making for a goal if it reaches one less often than this, as a share of how often
/// the best plan does.
const SELDOM: f64 = 0.2;

/// The way that a plan takes.
#[derive(Clone, Copy, PartialEq)]
pub enum Course {
    /// It never leaves the start.
    Stays,
    /// It seldom reaches a goal, and does not aim to.
    Drifts,
    /// Its route reaches the nearest goal, in more moves than are needed.
    Detour,
    /// Its route is a shortest way to a goal.
    Direct,
    Other,
}

impl Course {
    /// `None` if no goal is within the horizon.
    pub fn of(scene: &Scene, map: &Map, plan: &Policy) -> Option<Self> {
        let shortest = map.shortest_way().filter(|way| way.len() <= map.rules.horizon + 1)?;
        let (layers, truth, world) =
            (map.layers(), scene.moment.instance.truth(), scene.moment.world());
        let route = world.route(plan);
        let end = layers.state(route[route.len() - 1]);
        let is_away = |node| layers.state(node) != map.terrain.start;
        Some(match () {
            _ if map.is_goal(end) && route.len() == shortest.len() => Self::Direct,
            _ if Some(&end) == shortest.last() && world.is_one_route(plan) => Self::Detour,
            _ if map.is_goal(end) => Self::Other,
            _ if truth.chance_of_meeting(plan, &is_away) == 0.0 => Self::Stays,
            _ if is_far_short(map, truth, plan) => Self::Drifts,
            _ => Self::Other,
        })
    }

    /// Whether it keeps away from a goal that it could reach.
    pub fn is_idle(self) -> bool {
        matches!(self, Self::Stays | Self::Drifts)
    }
}

/// Whether a plan reaches a goal [`SELDOM`], beside the best plan for the truth. Where that too keeps
/// away, caution is not the cause.
fn is_far_short(map: &Map, truth: &Environment, plan: &Policy) -> bool {
    let layers = map.layers();
    let arrives =
        |plan: &Policy| truth.chance_of_meeting(plan, &|node| map.is_goal(layers.state(node)));
    let chance = arrives(plan);
    // The first test spares the planning.
    chance < SELDOM && chance < SELDOM * arrives(&truth.best_policy())
}

/// A slip into a hole or off a cliff.
pub struct FearedFall {
    /// The tile that it is from, and the direction that it goes in.
    pub from: usize,
    pub direction: usize,
    /// Its greatest chance under the theories that are left for that move.
    pub chance: f64,
}

/// The falls that a robust planner still fears along a way from the start, if a walk has the moves.
pub fn feared_falls(scene: &Scene, map: &Map, way: &[usize]) -> Vec<FearedFall> {
    let falls = way.windows(2).enumerate().take(map.rules.horizon).filter_map(|(layer, ends)| {
        let (from, landing) = (ends[0], |direction| map.terrain.landing(ends[0], direction));
        let aim = (0..4).find(|&aim| landing(aim).state == ends[1])?;
        let least = scene.feared(layer).map(|k| map.rules.success[k]).reduce(f64::min)?;
        let slips = ways(aim, least).into_iter().skip(1);
        let falls =
            slips.filter(move |&(side, chance)| chance > 0.0 && map.is_fall(landing(side).entered));
        Some(falls.map(move |(direction, chance)| FearedFall { from, direction, chance }))
    });
    falls.flatten().collect()
}

impl WorldStory for Map {
    fn sentence(&self, scene: &Scene) -> Option<Sentence> {
        let (words, name) = (scene.words, scene.name());
        let Some(course) = Course::of(scene, self, scene.plan(0)?) else {
            let is_first = scene.topic == Topic::Plan && !scene.moment.is_over();
            // Whoever has just edited the map may be at any walk.
            let has_goal = (0..self.terrain.state_count()).any(|state| self.is_goal(state));
            let is_amiss =
                has_goal && scene.options.progress.is_none() && scene.topic != Topic::Drop;
            return (is_first || is_amiss).then(|| out_of_reach(self, words).into());
        };
        if !scene.plans_for_worst() {
            return None;
        }
        let is_beside_others = scene.shows(Panel::Learners);
        Some(Sentence::from(match (scene.topic, course) {
            (_, Course::Stays) if scene.moment.is_over() && has_never_left(self, &scene.moment) => {
                say!(words, "map-never-left", name, earnings = ending::earned(scene))
            }
            (_, Course::Stays | Course::Drifts) if scene.moment.is_over() => {
                say!(words, "map-ends-idle", name, earnings = ending::earned(scene))
            }
            _ if scene.moment.is_over() => return None,
            (Topic::Plan, _) if is_beside_others => return None,
            (Topic::Plan, Course::Stays) => say!(words, "map-stays", name),
            (Topic::Plan, Course::Drifts) => say!(words, "map-drifts", name),
            (Topic::Plan, Course::Detour)
                if scene.has_route()
                    && !feared_falls(scene, self, &self.shortest_way()?).is_empty() =>
            {
                say!(words, "map-detour", name)
            }
            (Topic::Lists, _) if is_held_back(scene, course) => say!(words, "map-still-idle", name),
            (Topic::Lists, _) if last_move_tests_nothing(self, &scene.moment) => {
                say!(words, "map-untested")
            }
            _ => return None,
        }))
    }

    fn layer_told(&self, scene: &Scene) -> Option<usize> {
        let course = Course::of(scene, self, scene.plan(0)?).filter(|_| scene.plans_for_worst())?;
        let is_told = is_held_back(scene, course) || last_move_tests_nothing(self, &scene.moment);
        is_told.then_some(self.rules.horizon - 1)
    }

    fn change(&self, scene: &Scene, old: &Policy, new: &Policy) -> Option<String> {
        let (words, name) = (scene.words, scene.name());
        match [Course::of(scene, self, old)?, Course::of(scene, self, new)?] {
            [was, now] if was.is_idle() && now.is_idle() => {
                Some(say!(words, "map-no-nearer", name))
            }
            [was, _] if was.is_idle() => Some(say!(words, "map-sets-out", name)),
            [Course::Detour, Course::Direct] if scene.has_route() => {
                Some(say!(words, "map-short-way", name))
            }
            _ => None,
        }
    }

    fn introduce(&self, moment: &Moment, node: usize, words: Words) -> Option<Report> {
        let (layers, mut report) = (self.layers(), Report::default());
        let (row, column) = self.terrain.place(layers.state(node));
        let left = |node: usize| layers.depth() - layers.layer_of(node);
        report.add(
            Heading,
            &say!(words, "map-inspect", row = row + 1, column = column + 1, count = left(node)),
        );

        let aim = |node: usize| {
            let plan = moment.plan(layers.layer_of(node)).filter(|_| left(node) > 0)?;
            self.aim(plan.policy.pair(node))
                .map(|_| moment.world().action_name(plan.policy.pair(node), words))
        };
        let aims =
            self.nodes_of(layers.state(node)).filter_map(|node| Some((left(node), aim(node)?)));
        let aims = Vec::from_iter(aims);
        let runs = aims.chunk_by(|a, b| a.1 == b.1).map(|run| {
            let [most, least] = [0, run.len() - 1].map(|end| words.whole(run[end].0));
            let range = say!(words, "range-of-numbers", least = most, most = least);
            say!(
                words,
                "map-aim-while",
                action = &run[0].1,
                left = if run.len() == 1 { most } else { range }
            )
        });
        match Vec::from_iter(runs) {
            runs if runs.len() > 1 => {
                report.add(Text, &say!(words, "map-aims-vary", aims = words.list(runs)));
            }
            runs if runs.len() == 1 => report.add(Text, &say!(words, "map-aim-is-fixed")),
            _ => {}
        }
        Some(report)
    }
}

/// The sentence for a map whose goals are too far away, walled off, or missing.
fn out_of_reach(map: &Map, words: Words) -> String {
    match map.shortest_way() {
        Some(way) => say!(words, "map-too-far", count = map.rules.horizon, needed = way.len() - 1),
        None => say!(words, "map-no-goal"),
    }
}

fn has_never_left(map: &Map, moment: &Moment) -> bool {
    let (layers, counts) = (map.layers(), moment.counts());
    let arrivals = counts.arrivals(0..layers.edge_count()).iter().enumerate();
    arrivals
        .filter(|&(_, &count)| count > 0)
        .all(|(edge, _)| layers.state(layers.next(edge)) == map.terrain.start)
}

/// Whether a plan loses by keeping away from the goal, while the last move, whose margin is wider,
/// still has every theory, though the first has not.
fn is_held_back(scene: &Scene, course: Course) -> bool {
    let (last, count) =
        (scene.moment.layers().depth() - 1, scene.moment.instance.prototypes.count());
    let left = |layer| scene.feared(layer).count();
    let radius = |layer| scene.moment.instance.radius(layer, 1);
    let is_losing =
        falls_short(scene.moment.after.expected_reward(), scene.moment.instance.optimal());
    course.is_idle()
        && is_losing
        && left(0) < count
        && left(last) == count
        && radius(last) > radius(0)
}

/// Whether the last move still has every one of several theories, and tests a tile that ends a walk.
fn last_move_tests_nothing(map: &Map, moment: &Moment) -> bool {
    let (last, count) = (map.layers().depth() - 1, map.prototypes.count());
    count > 1
        && (0..count).all(|k| moment.survives(last, k))
        && moment.tested(last).is_some_and(|(pair, _)| map.aim(pair).is_none())
}
