//! A study's results as tables.

use super::Table;
use super::words::{fixed, list, number, percent, whole};
use crate::lab::claims::{CLAIMS, Verdict, cost_of_more_prototypes};
use crate::lab::{Study, Tally};

fn estimate(mean: f64, margin: Option<f64>) -> String {
    let Some(margin) = margin else { return number(mean) };
    if !(1e-4..1e9).contains(&margin) {
        return format!("{} ± {}", number(mean), number(margin));
    }
    // Two figures of the margin, and the mean to the same place.
    let places = (1.0 - libm::log10(margin).floor()).max(0.0) as usize;
    format!("{} ± {}", fixed(mean, places), fixed(margin, places))
}

fn mean(tally: Tally) -> String {
    estimate(tally.mean, tally.margin())
}

/// Each agent's headline numbers in each named study.
pub fn summary_table(studies: &[(&str, &Study)]) -> Table {
    let head = [
        "Setting",
        "Agent",
        "First reward",
        "Last reward",
        "Total regret",
        "Runs ever below the floor",
    ];
    let mut table = Table::new("Means over the runs, ± 95% confidence", &head);
    for &(name, study) in studies.iter().filter(|(_, study)| study.runs() > 0) {
        for curves in study.curves() {
            let (first, last) =
                (study.point(curves, 0), study.point(curves, study.episodes().len() - 1));
            let below = format!("{} of {}", whole(curves.ever_below_floor), whole(study.runs()));
            table.rows.push(vec![
                name.into(),
                curves.agent.name().into(),
                mean(first.reward),
                mean(last.reward),
                mean(last.regret),
                below,
            ]);
        }
    }
    table
}

/// The verdict on each claim that the studies, named by preset, were judging.
pub fn claims_table(studies: &[(&str, &Study)]) -> Table {
    let head = ["Setting", "Claim", "Verdict", "Measured as", "Difference"];
    let mut table =
        Table::new("The paper’s comparisons, as paired differences ± 95% confidence", &head);
    let started = || studies.iter().filter(|(_, study)| study.runs() > 0);
    let claims = started().flat_map(|&(name, study)| {
        CLAIMS.iter().filter(move |claim| claim.preset == name).map(move |claim| (claim, study))
    });
    for (claim, study) in claims {
        let Some(evidence) =
            study.evidence().iter().find(|evidence| evidence.claim.text == claim.text)
        else {
            let agents = list(
                &mut [&claim.agent]
                    .into_iter()
                    .chain(claim.rivals)
                    .map(|agent| agent.name().into()),
            );
            let (verdict, needs) = ("not judged".into(), format!("needs {agents}"));
            table.rows.push(vec![
                claim.preset.into(),
                claim.text.into(),
                verdict,
                claim.measure.describe(),
                needs,
            ]);
            continue;
        };
        let differences = evidence.differences.iter().enumerate().map(|(index, &difference)| {
            claim.rivals.get(index).map_or_else(
                || mean(difference),
                |rival| format!("{} against {}", mean(difference), rival.name()),
            )
        });
        let numbers = differences.collect::<Vec<_>>().join("; ");
        table.rows.push(vec![
            claim.preset.into(),
            claim.text.into(),
            evidence.verdict().words().into(),
            claim.measure.describe(),
            numbers,
        ]);
    }
    let find = |preset: &str| started().find(|(name, _)| *name == preset).map(|(_, study)| *study);
    if let Some((cost, margin)) = find("random-4")
        .zip(find("random-10"))
        .and_then(|(few, many)| cost_of_more_prototypes(few, many))
    {
        table.rows.push(vec![
            "random-10".into(),
            "RPO-AAS gains less from ten prototypes than from four".into(),
            Verdict::on(cost, margin).words().into(),
            "total regret (not paired)".into(),
            format!("{} against random-4", estimate(cost, margin)),
        ]);
    }
    table
}

/// Every agent's means at the kept episode nearest above `episode`.
pub fn study_values(study: &Study, episode: u32) -> Table {
    let index =
        study.episodes().partition_point(|&kept| kept < episode).min(study.episodes().len() - 1);
    let caption = format!(
        "Episode {} (optimal {})",
        whole(study.episodes()[index]),
        fixed(study.optimal(), 4)
    );
    let mut table = Table::new(&caption, &["Agent", "Reward", "Regret", "Below floor"]);
    for curves in study.curves() {
        let point = study.point(curves, index);
        table.rows.push(vec![
            curves.agent.name().into(),
            fixed(point.reward.mean, 4),
            fixed(point.regret.mean, 2),
            percent(point.below_floor),
        ]);
    }
    table
}
