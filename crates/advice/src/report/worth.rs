//! What the plans are worth, and how near the best they are proved to be.

use super::names::{models, name};
use crate::{Advice, AdvisedPlan, WeighedModel};
use protomdp_core::mdp::{TIE, are_distinct, extremes};
use protomdp_text::TextTable;
use protomdp_text::words::{Digits, counted, percent, short};

/// The plans that a report sets side by side, and enough digits to tell their values apart.
pub struct Comparison<'a> {
    /// The advice that the plans come from.
    pub advice: &'a Advice,
    /// The cautious plan comes first, and no two are worth the same under every model.
    pub rows: Vec<Row>,
    /// The digits to print their values with.
    pub digits: Digits,
}

pub struct Row {
    pub title: String,
    /// A shorter title, for the plans that are not some model's own.
    pub brief: Option<&'static str>,
    pub worst: f64,
    pub mean: f64,
    /// The plan's value under each model.
    pub values: Vec<f64>,
}

impl Row {
    /// Its cells in the table.
    fn cells(&self, advice: &Advice) -> Vec<f64> {
        let shown = advice.compared.iter().map(|(k, _)| self.values[*k]);
        [self.worst, self.mean].into_iter().chain(shown).collect()
    }
}

/// A model's name, and whether it is out.
pub fn heading(model: &WeighedModel) -> String {
    name(&model.id, "model") + if model.is_in { "" } else { " (out)" }
}

fn are_alike(a: &AdvisedPlan, b: &AdvisedPlan) -> bool {
    !a.values.iter().zip(&b.values).any(|(&a, &b)| are_distinct(a, b))
}

impl<'a> Comparison<'a> {
    /// Chooses the plans to compare.
    pub fn of(advice: &'a Advice) -> Self {
        let Advice { cautious, average, .. } = advice;
        let own = || advice.compared.iter().filter_map(|(k, plan)| Some((*k, plan.as_ref()?)));
        let plans: Vec<_> = [cautious, average].into_iter().chain(own().map(|own| own.1)).collect();
        let mut rows = Vec::new();
        for (row, plan) in plans.iter().enumerate() {
            if plans[..row].iter().any(|earlier| are_alike(earlier, plan)) {
                continue;
            }
            let suited =
                own().filter(|own| are_alike(own.1, plan)).map(|(k, _)| &advice.models[k].id);
            let title = match row {
                0 if are_alike(plan, average) => "Cautious, and best on average".into(),
                0 => "Cautious".into(),
                1 => "Best on average".into(),
                _ => format!("Best for {}", models(suited)),
            };
            let brief = ["Cautious", "Best on average"].get(row).copied();
            rows.push(Row {
                title,
                brief,
                worst: plan.worst,
                mean: plan.mean,
                values: plan.values.clone(),
            });
        }
        if advice.models.len() > 1 {
            let values: Vec<f64> = advice.models.iter().map(|model| model.optimal).collect();
            let (worst, _) = extremes(advice.still_in().iter().map(|&k| values[k as usize]));
            let title = "If you knew the model".into();
            rows.push(Row {
                title,
                brief: Some("If known"),
                worst,
                mean: advice.informed_mean,
                values,
            });
        }

        // The cautious row and the worst and mean columns get enough digits to show any difference
        // beyond rounding. Other cells show only relative differences above 1e-5.
        let (mut digits, exact_if) =
            (Digits::beside(advice.upper_bound), |is_key| if is_key { TIE } else { 1e-5 });
        let cells: Vec<Vec<f64>> = rows.iter().map(|row| row.cells(advice)).collect();
        for (row, own) in cells.iter().enumerate() {
            digits.tell_apart(own, exact_if(row == 0));
        }
        for column in 0..cells[0].len() {
            digits.tell_apart(
                &Vec::from_iter(cells.iter().map(|row| row[column])),
                exact_if(column < 2),
            );
        }
        digits.tell_apart(&[cautious.worst, cautious.bound], TIE);
        digits.tell_apart(&[average.mean, average.bound], TIE);
        Self { advice, rows, digits }
    }

    /// Whether the cautious plan is also the best on average.
    pub fn has_one_plan(&self) -> bool {
        are_alike(&self.advice.cautious, &self.advice.average)
    }

    /// A paragraph on each plan, and one on what learning is worth.
    pub fn paragraphs(&self) -> Vec<String> {
        let (advice, shown) = (self.advice, |value| self.digits.show(value));
        let Advice { cautious, average, .. } = advice;
        let verdict = |plan: &AdvisedPlan, value: f64, count: &str| match plan.proved {
            true => format!("No plan can do better {count}."),
            false => format!(
                "Not proved best: a plan might reach {} {count}, {} more.",
                shown(plan.bound),
                short(plan.bound - value)
            ),
        };
        let (worst, mean) = (shown(cautious.worst), shown(cautious.mean));
        let lead = format!("The cautious plan’s expected total reward is {worst}");
        let mut text = match advice.still_in().len() {
            _ if advice.models.len() == 1 => {
                return vec![format!(
                    "{lead}. {}",
                    verdict(cautious, cautious.worst, "under this model")
                )];
            }
            1 => format!("{lead} under the one model that is in"),
            count => format!(
                "{lead} at worst, under the hardest of the {} that are in",
                counted(count, "model")
            ),
        };
        let verdicts = [
            verdict(cautious, cautious.worst, "at worst"),
            verdict(average, average.mean, "on average"),
        ];
        text += &format!(", and {mean} on average. ");
        let mut all = match self.has_one_plan() {
            true if cautious.proved && average.proved => {
                vec![text + "No plan can do better on either count."]
            }
            true => vec![text + &verdicts.join(" ")],
            false => {
                let (gain, loss) =
                    (short(average.mean - cautious.mean), short(cautious.worst - average.worst));
                let other = format!(
                    "The best on average gains {gain} on average, and loses {loss} at worst. {}",
                    verdicts[1]
                );
                vec![text + &verdicts[0], other]
            }
        };
        all.push(match are_distinct(advice.informed_mean, average.mean) {
            true => format!(
                "Knowing the true model would be worth {} on average, against {}: learning can add at most {}.",
                shown(advice.informed_mean),
                shown(average.mean),
                short(advice.informed_mean - average.mean)
            ),
            false => "Knowing the true model would add nothing on average.".into(),
        });
        all
    }

    /// Every plan under one model.
    pub fn under(&self, k: usize) -> TextTable {
        let model = &self.advice.models[k];
        let mut table =
            TextTable::new(&format!("{}, weight {}", heading(model), percent(model.weight)), &[]);
        for row in &self.rows {
            table.row([row.title.clone(), self.digits.show(row.values[k])]);
        }
        table
    }

    /// Each plan's value under each model.
    pub fn table(&self) -> TextTable {
        let advice = self.advice;
        let shown = || advice.compared.iter().map(|(k, _)| &advice.models[*k]);
        let caption = match (advice.compared.len(), advice.models.len()) {
            (some, all) if some < all => format!(
                "Each plan under {some} of the {}: the worst case, and {}",
                counted(all, "model"),
                if advice.moves == 0.0 && advice.table.priors == Ok(None) {
                    "the first few"
                } else {
                    "the likeliest"
                }
            ),
            _ => "Each plan under each model".into(),
        };
        let mut table = TextTable::new(&caption, &["Plan", "Worst", "Average"]);
        table.head.extend(shown().map(heading));
        for row in &self.rows {
            table.titled_row(
                &row.title,
                row.cells(advice).into_iter().map(|value| self.digits.show(value)),
            );
        }
        let weights = shown().map(|model| percent(model.weight));
        table.titled_row(
            "The model’s weight",
            [String::new(), String::new()].into_iter().chain(weights),
        );
        table
    }
}
