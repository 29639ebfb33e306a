//! The agents as the manual states them, with nothing cached or skipped. Each is fed the
//! moves of a trace, and must come to the same decision in every episode.

use crate::dense::{Dense, dot};
use crate::support::{assert_near, lines, with};
use protomdp::AgentKind;
use serde_json::{Value, json};

const TIE: f64 = 1e-9;

/// `[layer][state]`.
type Policy = Vec<Vec<usize>>;

/// Each policy, with its value under each model.
type Menu = Vec<(Policy, Vec<f64>)>;

#[derive(Debug)]
pub struct Settings {
    pub episodes: usize,
    pub delta: f64,
    pub radius_scale: f64,
    pub bonus_scale: f64,
    pub seed: u32,
}

struct Textbook<'a> {
    world: &'a Dense,
    settings: &'a Settings,
    /// `[layer][state][action][next state]`.
    counts: Vec<Vec<Vec<Vec<f64>>>>,
    survivors: Vec<Vec<usize>>,
    log_likelihoods: Vec<Vec<f64>>,
    is_misspecified: bool,
}

pub fn check(world: &Dense, settings: &Settings) {
    let Settings { episodes, delta, radius_scale, bonus_scale, seed } = settings;
    let numbers = json!({"episodes": episodes, "delta": delta, "radius_scale": radius_scale, "bonus_scale": bonus_scale, "seed": seed});
    let trace = lines(&with(world.scenario.clone(), numbers));
    assert_eq!(trace.len(), 1 + AgentKind::ALL.len() * episodes);
    let (states, depth, count) = (world.start.len(), world.depth(), world.models.len());
    for agent in trace[1..].chunks(*episodes) {
        let mut textbook = Textbook {
            world,
            settings,
            counts: vec![vec![vec![vec![0.0; states]; 3]; states]; depth],
            survivors: vec![(0..count).collect(); depth],
            log_likelihoods: vec![vec![0.0; count]; depth],
            is_misspecified: false,
        };
        let (optimal, _) = textbook.plan(|l, s, a, next| world.q(&world.truth[l], l, s, a, next));
        assert_near(trace[0]["optimal"].as_f64().unwrap(), optimal, 1e-8);
        let (floor, mut regret) = (textbook.robust().0, 0.0);
        let menu = textbook.menu();
        for line in agent {
            let policy = textbook.decide(line, floor, &menu);
            let written = world.layers.iter().zip(&policy).map(|(states, actions)| {
                states.iter().map(|&state| (state.to_string(), json!(actions[state]))).collect()
            });
            assert_eq!(line["policy"], written.map(Value::Object).collect::<Value>(), "{line}");
            let value =
                world.backward(|l, s, next| world.q(&world.truth[l], l, s, policy[l][s], next));
            regret += optimal - value;
            assert_near(line["expected_reward"].as_f64().unwrap(), value, 1e-8);
            assert_near(line["regret"].as_f64().unwrap(), regret, 1e-6);
            textbook.observe(line, &policy);
        }
    }
}

fn indices(list: &Value) -> Vec<usize> {
    serde_json::from_value(list.clone()).unwrap()
}

/// The first index whose score is within a tie of the greatest.
fn best(scores: &[f64]) -> usize {
    let greatest = scores.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    scores.iter().position(|&score| score >= greatest - TIE).unwrap()
}

impl Textbook<'_> {
    fn decide(&mut self, line: &Value, floor: f64, menu: &Menu) -> Policy {
        match line["agent"].as_str().unwrap() {
            "rpo-aas" => {
                (0..self.world.depth()).for_each(|layer| self.test_by_distance(layer));
                self.certify(line, self.robust().1)
            }
            "nrpo-npc" => {
                self.trust_nearest(line, |layer| self.most_visited(layer).into_iter().collect())
            }
            "nrpo-npc2" => self.trust_nearest(line, |layer| self.visited(layer)),
            "ucbvi" => self.hope(),
            "safe-pooled" => self.pool(line, floor, menu),
            _ => {
                let depth = self.world.depth();
                (0..depth).for_each(|layer| self.test_by_likelihood(layer, depth));
                let drawn = self.trust(&indices(&line["model"]));
                let is_overruled = self.worst_case(&drawn) < floor - TIE * floor.abs().max(1.0);
                assert_eq!(line["overruled"], is_overruled, "{line}");
                self.certify(line, if is_overruled { self.robust().1 } else { drawn })
            }
        }
    }

    fn observe(&mut self, line: &Value, policy: &Policy) {
        let (path, actions) = (indices(&line["path"]), indices(&line["actions"]));
        for (layer, &action) in actions.iter().enumerate() {
            let (state, next) = (path[layer], path[layer + 1]);
            assert_eq!(action, policy[layer][state]);
            assert!(self.world.truth[layer][state][action].1[next] > 0.0);
            self.counts[layer][state][action][next] += 1.0;
            let chance = |k: usize| self.world.models[k][state][action].1[next];
            let explains =
                |&k: &usize| chance(k) > 0.0 && self.log_likelihoods[layer][k].is_finite();
            if self.survivors[layer].iter().any(explains) {
                let informed = if line["agent"] == "safe-pooled" {
                    0..actions.len()
                } else {
                    layer..layer + 1
                };
                for logs in &mut self.log_likelihoods[informed] {
                    logs.iter_mut().enumerate().for_each(|(k, log)| *log += chance(k).ln());
                }
            } else if line["agent"] == "safe-ps" || line["agent"] == "safe-pooled" {
                self.is_misspecified = true;
            }
        }
    }

    fn visits(&self, layer: usize, (state, action): (usize, usize)) -> f64 {
        self.counts[layer][state][action].iter().sum()
    }

    fn visited(&self, layer: usize) -> Vec<(usize, usize)> {
        let pairs = self.world.layers[layer].iter().flat_map(|&s| (0..3).map(move |a| (s, a)));
        pairs.filter(|&pair| self.visits(layer, pair) > 0.0).collect()
    }

    fn most_visited(&self, layer: usize) -> Option<(usize, usize)> {
        let pairs = self.visited(layer);
        let visits: Vec<f64> = pairs.iter().map(|&pair| self.visits(layer, pair)).collect();
        (!pairs.is_empty()).then(|| pairs[best(&visits)])
    }

    fn distance(&self, k: usize, layer: usize, (state, action): (usize, usize)) -> f64 {
        let (seen, n) = (&self.counts[layer][state][action], self.visits(layer, (state, action)));
        self.world.models[k][state][action]
            .1
            .iter()
            .zip(seen)
            .map(|(p, seen)| (p - seen / n).abs())
            .sum()
    }

    fn test_by_distance(&mut self, layer: usize) {
        let Some(pair) = self.most_visited(layer) else { return };
        let (Settings { episodes, delta, radius_scale, .. }, layers) =
            (self.settings, &self.world.layers);
        let log = (3.0 * (layers.len() * episodes) as f64 / delta).ln();
        let radius = radius_scale
            * (4.0 * layers[layer + 1].len() as f64 * log / self.visits(layer, pair)).sqrt();
        let distances: Vec<f64> =
            (0..self.world.models.len()).map(|k| self.distance(k, layer, pair)).collect();
        self.keep(layer, &distances, radius);
    }

    fn test_by_likelihood(&mut self, layer: usize, tests: usize) {
        let logs = &self.log_likelihoods[layer];
        let ratio = |k: usize| match logs[k] {
            f64::NEG_INFINITY => f64::INFINITY,
            own => {
                let others = (0..logs.len()).filter(|&j| j != k).map(|j| (logs[j] - own).exp());
                others.sum::<f64>() / (logs.len() - 1).max(1) as f64
            }
        };
        let ratios: Vec<f64> = (0..logs.len()).map(|k| ratio(k).ln()).collect();
        self.keep(layer, &ratios, (tests as f64 / self.settings.delta).ln() - 1e-12);
    }

    fn keep(&mut self, layer: usize, misfits: &[f64], limit: f64) {
        let least = self.survivors[layer].iter().map(|&k| misfits[k]).fold(f64::INFINITY, f64::min);
        self.is_misspecified |= least > limit;
        self.survivors[layer]
            .retain(|&k| misfits[k] <= if least > limit { least + TIE } else { limit });
    }

    fn plan(&self, q: impl Fn(usize, usize, usize, &[f64]) -> f64) -> (f64, Policy) {
        self.plan_capped(f64::INFINITY, q)
    }

    fn plan_capped(
        &self,
        cap: f64,
        q: impl Fn(usize, usize, usize, &[f64]) -> f64,
    ) -> (f64, Policy) {
        let mut policy = vec![vec![0; self.world.start.len()]; self.world.depth()];
        let value = self.world.backward(|layer, state, next| {
            let qs: Vec<f64> = (0..self.world.actions(state))
                .map(|action| q(layer, state, action, next))
                .collect();
            policy[layer][state] = best(&qs);
            qs[best(&qs)].min(cap)
        });
        (value, policy)
    }

    fn over_survivors(
        &self,
        pick: fn(f64, f64) -> f64,
        l: usize,
        s: usize,
        a: usize,
        next: &[f64],
    ) -> f64 {
        self.survivors[l]
            .iter()
            .map(|&k| self.world.q(&self.world.models[k], l, s, a, next))
            .reduce(pick)
            .unwrap()
    }

    fn robust(&self) -> (f64, Policy) {
        self.plan(|l, s, a, next| self.over_survivors(f64::min, l, s, a, next))
    }

    fn worst_case(&self, policy: &Policy) -> f64 {
        self.world.backward(|l, s, next| self.over_survivors(f64::min, l, s, policy[l][s], next))
    }

    fn certify(&self, line: &Value, policy: Policy) -> Policy {
        assert_eq!(line["candidates"], json!(self.survivors), "{line}");
        assert_eq!(line["misspecified"], self.is_misspecified, "{line}");
        let (upper, _) = self.plan(|l, s, a, next| self.over_survivors(f64::max, l, s, a, next));
        assert_near(line["lower_bound"].as_f64().unwrap(), self.worst_case(&policy), 1e-8);
        assert_near(line["upper_bound"].as_f64().unwrap(), upper, 1e-8);
        policy
    }

    fn menu(&self) -> Menu {
        let world = self.world;
        let own = (0..world.models.len()).map(|k| self.trust(&vec![k; world.depth()]));
        let valued = |policy: Policy| {
            let value =
                |model| world.backward(|l, s, next| world.q(model, l, s, policy[l][s], next));
            let values = world.models.iter().map(value).collect();
            (policy, values)
        };
        own.chain([self.robust().1]).map(valued).collect()
    }

    fn pool(&mut self, line: &Value, floor: f64, menu: &Menu) -> Policy {
        let depth = self.world.depth();
        (0..depth).for_each(|layer| self.test_by_likelihood(layer, 1));
        assert_eq!(line["candidates"], json!(self.survivors), "{line}");
        assert_eq!(line["misspecified"], self.is_misspecified, "{line}");
        let drawn = indices(&line["model"])[0];
        assert_eq!(indices(&line["model"]), vec![drawn; depth]);

        let survivors = || self.survivors[0].iter().copied();
        let worst = |i: usize| survivors().map(|k| menu[i].1[k]).fold(f64::INFINITY, f64::min);
        let is_safe = |i| worst(i) >= floor - TIE * floor.abs().max(1.0);
        assert!(is_safe(menu.len() - 1));
        let score = |i| if is_safe(i) { menu[i].1[drawn] } else { f64::NEG_INFINITY };
        let scores: Vec<f64> = (0..menu.len()).map(score).collect();
        let played = if is_safe(drawn) { drawn } else { best(&scores) };
        assert_eq!(line["overruled"], !is_safe(drawn), "{line}");
        let upper = survivors().map(|k| menu[k].1[k]).fold(f64::NEG_INFINITY, f64::max);
        assert_near(line["lower_bound"].as_f64().unwrap(), worst(played), 1e-8);
        assert_near(line["upper_bound"].as_f64().unwrap(), upper, 1e-8);
        menu[played].0.clone()
    }

    fn trust(&self, model: &[usize]) -> Policy {
        self.plan(|l, s, a, next| self.world.q(&self.world.models[model[l]], l, s, a, next)).1
    }

    fn trust_nearest(&self, line: &Value, pairs: impl Fn(usize) -> Vec<(usize, usize)>) -> Policy {
        let nearest = |layer: usize| {
            let nearness =
                |k| -pairs(layer).iter().map(|&pair| self.distance(k, layer, pair)).sum::<f64>();
            best(&(0..self.world.models.len()).map(nearness).collect::<Vec<_>>())
        };
        let model: Vec<usize> = (0..self.world.depth()).map(nearest).collect();
        assert_eq!(indices(&line["model"]), model, "{line}");
        self.trust(&model)
    }

    fn hope(&self) -> Policy {
        let (world, depth) = (self.world, self.world.depth());
        let mut rewards: Vec<f64> =
            world.layers[depth].iter().map(|&state| world.finals[state]).collect();
        for layer in 0..depth {
            for &state in &world.layers[layer] {
                rewards.extend(
                    (0..world.actions(state))
                        .map(|a| world.reward(&world.truth[layer], layer, state, a)),
                );
            }
        }
        let least = rewards.iter().copied().fold(f64::INFINITY, f64::min);
        let span = Some(rewards.iter().fold(0.0, |span, r| (r - least).max(span)))
            .filter(|&span| span > 1e-12)
            .unwrap_or(1.0);
        let cap = |layer: usize| (depth + 1 - layer) as f64 * span;
        let q = |layer: usize, state: usize, action: usize, next: &[f64]| match self
            .visits(layer, (state, action))
        {
            0.0 => f64::INFINITY,
            n => {
                let reward = world.reward(&world.truth[layer], layer, state, action) - least;
                let bonus = cap(layer).min(self.settings.bonus_scale / n.sqrt() + cap(layer) / n);
                let shift = if layer + 1 == depth { least } else { 0.0 };
                reward + bonus + dot(&self.counts[layer][state][action], next) / n - shift
            }
        };
        self.plan_capped(cap(0), q).1
    }
}
