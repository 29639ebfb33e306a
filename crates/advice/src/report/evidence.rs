//! What the log has shown, and what more moves could show.

use super::names::{models, name, pair, sighting};
use crate::{Advice, Misfit, reward_share};
use protomdp_core::mdp::are_distinct;
use protomdp_tables::Table;
use protomdp_text::words::{capitalised, counted, percent, short, whole};

const MOST_SIGHTINGS: usize = 3;

pub fn warnings(advice: &Advice) -> Vec<String> {
    let mut found = Vec::new();
    if !advice.left_out.is_empty() {
        let count: f64 = advice.left_out.iter().map(|seen| seen.count).sum();
        let shown: Vec<_> = advice.left_out.iter().take(MOST_SIGHTINGS).map(sighting).collect();
        let more = if advice.left_out.len() > MOST_SIGHTINGS { "; and others" } else { "" };
        found.push(format!(
            "Left out, as impossible under every model: {}. {}{more}.",
            counted(count, "move"),
            capitalised(&shown.join("; "))
        ));
    }
    if advice.refutes_all {
        found.push(
            "Each model calls some move of the log impossible. Those that deny the fewest were kept."
                .into(),
        );
    }
    if let Some(Misfit { model, state, action, next, tried, seen, expected }) = &advice.misfit {
        found.push(format!(
            "The log is far from every model that is in. {} led to {} {} times in {}, where even \
             the likeliest, {}, expects {}.",
            capitalised(&pair(state, action)),
            name(next, "state"),
            whole(*seen),
            whole(*tried),
            name(model, "model"),
            short(*expected),
        ));
    }
    if advice.misspecified {
        let doubt =
            "Misspecified: the log has errors, or no model is true and nothing below is promised.";
        found.insert(0, doubt.into());
    }
    found
}

pub fn ruled_out(advice: &Advice) -> String {
    let ids = |is_in| advice.models.iter().filter(move |m| m.is_in == is_in).map(|m| &m.id);
    let (all, kept) = (advice.models.len(), advice.still_in().len());
    if all == 1 {
        return "There is only one model, so the log can only check it.".into();
    }
    if kept == all {
        let why = match advice.table.priors {
            _ if advice.moves > 0.0 => "no model is far enough behind the others",
            Ok(Some(_)) => "with no moves logged, the models are weighed by their priors",
            _ => "with no moves logged, all models weigh the same",
        };
        return format!("Nothing yet: {why}.");
    }
    let mut text = format!("Out: {}. Still in: {}.", models(ids(false)), models(ids(true)));
    let mut out = advice.models.iter().filter(|model| !model.is_in);
    if let Some((id, seen)) = out.find_map(|model| Some((&model.id, model.refuted_by.as_ref()?))) {
        let (seen, model) = (capitalised(&sighting(seen)), name(id, "model"));
        text += &format!(" {seen}, which {model} calls impossible.");
    }
    text + &format!(
        " A model is out once the others, on average, make the log {} times as likely as it does.",
        short(1.0 / advice.delta)
    )
}

pub fn next(advice: &Advice) -> String {
    let Some(observe) = &advice.observe else {
        let are_all_alike =
            advice.inseparable.iter().any(|group| group.len() == advice.still_in().len());
        return if !are_all_alike {
            "The chances of the models that are in differ too little for any real log to separate them."
        } else if advice.reward_share > 0.0 {
            "Wherever a plan can go, the models that are in differ only in their rewards. A move \
             shows where an action led and not what it paid, so no number of moves separates them: \
             check the rewards some other way."
        } else {
            "The models that are in have the same chances wherever a plan can go, so no number of \
             moves separates them."
        }
        .into();
    };
    let mut text = format!(
        "Watch what follows {}. About {} would ",
        pair(&observe.state, &observe.action),
        counted(roughly(observe.observations), "observation")
    );
    text += &match (advice.still_in().len(), observe.observations_for_all.map(roughly)) {
        (2, _) => "tell the two apart.".into(),
        (_, Some(all)) if all == roughly(observe.observations) => "tell them apart.".into(),
        (_, Some(all)) => format!("tell a typical two apart, and {} the closest two.", whole(all)),
        (_, None) => "tell a typical two apart; some do not differ there.".into(),
    };
    if !observe.advised {
        text += " The cautious plan never does that, so it takes a trial outside the plan.";
    }
    if let [group, more @ ..] = &advice.inseparable[..] {
        let more = if more.is_empty() { "" } else { ", and other groups are alike too" };
        text += &format!(
            " No number of moves separates {}: wherever a plan can go, they differ at most in their \
             rewards{more}.",
            models(group)
        );
    }
    text.extend(mostly_rewards(advice.reward_share).map(|note| format!(" {note}")));
    let mut kept = advice.models.iter().zip(&advice.cautious.values).filter(|(m, _)| m.is_in);
    if kept.all(|(model, value)| !are_distinct(*value, model.optimal)) {
        text += " The plan is the best under each of them, so knowing which would not change it.";
    }
    text
}

fn mostly_rewards(share: f64) -> Option<String> {
    (share > 0.5).then(|| {
        format!(
            "These models differ mostly in their rewards ({} of their disagreement), which no \
             number of moves shows. Only their chances can rule one out, in a log or a simulation.",
            percent(share)
        )
    })
}

/// Why a simulation may rule out little: said if a table's models differ mostly in their rewards.
pub fn rewards_note(table: &Table) -> Option<String> {
    mostly_rewards(reward_share(table, &table.prototypes.all()))
}

/// A count rounded to two significant figures.
fn roughly(count: f64) -> f64 {
    let unit = 10_f64.powi((count as u64).ilog10().saturating_sub(1) as i32);
    (count / unit).round() * unit
}
