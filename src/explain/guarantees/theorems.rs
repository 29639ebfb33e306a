//! The paper's three theorems about RPO-AAS.

use crate::explain::BarRole::{self, Bound, Observed, Reference};
use crate::explain::Block::{Formula, Heading, Text, Warning};
use crate::explain::{Bar, Report, TextTable};
use crate::lab::{Moment, Timeline};
use crate::learners::AgentKind;
use protomdp_core::TheoremBounds;
use protomdp_text::words::{counted, number, short, whole};

/// A number, or the reason that there is none.
type Found = Result<f64, &'static str>;

struct TheoremReport<'a> {
    report: &'a mut Report,
    timeline: &'a Timeline,
    bounds: &'a TheoremBounds,
    robust: Result<Moment<'a>, &'static str>,
}

pub fn all(report: &mut Report, timeline: &Timeline, bounds: &TheoremBounds, epsilon: f64) {
    let robust = timeline.moments().find(|moment| moment.agent == AgentKind::RpoAas);
    let mut writer =
        TheoremReport { report, timeline, bounds, robust: robust.ok_or("not running") };
    writer.regret();
    writer.finite_sample(epsilon);
    writer.identification();
    let greedy = "The paper gives Greedy (NRPO-NPC) these three theorems too. What it lacks is the \
                  promise. Greedy 2 has neither.";
    report.add(Text, greedy);
}

impl TheoremReport<'_> {
    fn regret(&mut self) {
        let (timeline, bounds) = (self.timeline, self.bounds);
        let bound = bounds.regret_bound();
        let scaled = if bounds.reward_span > 0.0 { bound * bounds.reward_span } else { 0.0 };
        let walks = counted(timeline.instance().settings.episodes, "walk");
        let so_far = format!("Cautious, after {}", counted(timeline.finished(), "walk"));
        let rows = [
            ("The theorem allows", Ok(scaled), Bound),
            ("The worst plan, every time", Ok(bounds.greatest_regret), Reference),
            (&so_far, self.robust.map(|moment| moment.finished().regret()), Observed),
        ];
        let claim = "Cautious (RPO-AAS) loses less and less: its total loss grows only about as fast \
                     as the square root of the number of walks";
        self.state("Theorem 1: regret", claim);
        self.picture(&format!("Reward lost over {walks}"), &rows);
        if scaled >= bounds.greatest_regret {
            self.too_loose("no learner, however bad, could lose more than it allows");
        }
        self.formula("regret ≤ L^2 γ sqrt{ 4 T | S | | A | ln ( 3 L T / δ ) }", bound);
    }

    fn finite_sample(&mut self, epsilon: f64) {
        let (bounds, finished) = (self.bounds, self.timeline.finished());
        let count = |epsilon| bounds.episodes_for(epsilon).ceil();
        let scaled =
            if bounds.reward_span > 0.0 { count(epsilon / bounds.reward_span) } else { 0.0 };
        let observed = self.robust.and_then(|moment| {
            let stretches = (finished > 0).then(|| moment.history.over(1..=finished));
            let short = stretches.into_iter().flatten();
            let short = short.filter(|(own, _)| moment.instance.optimal() - own.expected > epsilon);
            let since = short.map(|(_, part)| *part.end()).max().unwrap_or(0) + 1;
            if since <= finished { Ok(since.into()) } else { Err("not yet") }
        });
        let claim = format!(
            "after enough walks, Cautious’s plan is within ε = {} of the best",
            short(epsilon)
        );
        self.state("Theorem 2: coming within ε", &claim);
        self.walks_until(&[("The theorem needs", scaled)], observed);
        self.formula("t ≥ frac{ 4 L^4 γ^2 | S | | A | ln ( 3 L T / δ ) }{ ε^2 }", count(epsilon));
    }

    fn identification(&mut self) {
        let caption = "The walk by which only the truth is left, move by move";
        let mut table =
            TextTable::new(caption, &["Move", "By this reading of the proof", "Cautious"]);
        let (bounds, mut needed, mut observed) = (self.bounds, 0.0_f64, Ok(0.0_f64));
        for layer in 0..self.timeline.instance().layers().depth() {
            let threshold = bounds.needed_threshold(layer).ceil();
            needed = needed.max(threshold);
            let mut found = Err("all theories agree");
            if !bounds.wrong[layer].is_empty() {
                let dropped =
                    |it: Moment| bounds.identified_at(layer, it.as_finished().candidates()?);
                found = self.robust.and_then(|moment| dropped(moment).ok_or("not yet"));
                observed = observed.and_then(|latest| Ok(latest.max(found?.into())));
            }
            let threshold = if threshold.is_finite() { short(threshold) } else { "never".into() };
            table.row([(layer + 1).to_string(), threshold, found.map_or_else(String::from, whole)]);
        }
        let printed = bounds.printed_threshold().ceil();
        let claim = "after enough walks, Cautious has ruled out every wrong theory";
        self.state("Theorem 3: finding the truth", claim);
        self.walks_until(
            &[("The theorem, as printed", printed), ("By this reading of its proof", needed)],
            observed,
        );
        let both = "frac{ 8 | S |^2 | A | ln ( 3 L T / δ ) }{ h } versus \
                    frac{ 16 | S_l | | S_l+1 | | A | ln ( 3 L T / δ ) }{ h^2 }";
        self.report.add(Formula, both);
        let why = "The printed threshold has h. The proof seems to need h², since it takes \
                   the radius below h/2.";
        self.report.add(Text, why);
        self.report.table(table);
    }

    fn state(&mut self, title: &str, claim: &str) {
        self.report.add(Heading, title);
        self.report.add(Text, &format!("It says that {claim}."));
    }

    /// Bounds are many orders of magnitude from what happens, so the scale is logarithmic.
    fn picture(&mut self, what: &str, rows: &[(&str, Found, BarRole)]) {
        let size = |value: f64| libm::log(1.0 + value.max(0.0));
        let words = |value: f64| if value.is_finite() { short(value) } else { "no bound".into() };
        let values = rows.iter().filter_map(|row| row.1.ok());
        let longest = values.filter(|value| value.is_finite()).map(size).fold(1.0, f64::max);
        let bars = rows.iter().map(|&(label, value, role)| Bar {
            label: label.into(),
            value: value.map_or_else(String::from, words),
            length: value.map_or(0.0, |value| (size(value) / longest).min(1.0)),
            role,
        });
        self.report.bars(format!("{what}, on a logarithmic scale"), bars);
    }

    /// Draws bars for some thresholds beside the run's length. Warns if the last exceeds the run.
    fn walks_until(&mut self, thresholds: &[(&str, f64)], observed: Found) {
        let run = f64::from(self.timeline.instance().settings.episodes);
        let mut rows: Vec<_> = thresholds.iter().map(|&(name, at)| (name, Ok(at), Bound)).collect();
        rows.push(("This whole run", Ok(run), Reference));
        rows.push(("Cautious, so far", observed, Observed));
        self.picture("Walks until then", &rows);
        if thresholds.last().is_some_and(|&(_, threshold)| threshold > run) {
            self.too_loose("the run ends before that");
        }
    }

    fn too_loose(&mut self, why: &str) {
        let place = self.timeline.instance().world.kind();
        self.report.add(Warning, &format!("It is too loose to bind on this {place}: {why}."));
    }

    /// The theorems take rewards in [0, 1], and the pictures scale them to the rewards at hand.
    fn formula(&mut self, formula: &str, unscaled: f64) {
        self.report.add(Formula, formula);
        if unscaled.is_finite() {
            let (value, span) = (number(unscaled), short(self.bounds.reward_span));
            let allowance = format!("The picture allows for these rewards’ span of {span}.");
            self.report.add(Text, &format!("That is {value} for rewards in [0, 1]. {allowance}"));
        }
    }
}
