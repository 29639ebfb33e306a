use super::*;
use crate::article::hospital::Stage;
use crate::article::race::FAR;
use crate::lab::claims::{Quantity::Shortfall, sentences};
use crate::learners::AgentKind::{RpoAas, SafePooled, SafePs};
use crate::words::Terms;
use protomdp_core::TheoremBounds;
use protomdp_text::words::{fixed, percent, whole};

fn best_hedge() -> f64 {
    let worst = |bits: u32| {
        let aims_right = |x: usize, y: usize| bits >> (3 * y + x) & 1 == 1;
        THEORIES.map(|bounds| worth(&aims_right, bounds, 0, 0)).into_iter().fold(f64::MAX, f64::min)
    };
    (0..1 << 9).map(worst).fold(0.0, f64::max)
}

fn engine_numbers() -> BTreeMap<String, String> {
    let mut numbers = BTreeMap::new();
    let mut say = |name: &str, text: String| _ = numbers.insert(name.to_string(), text);
    say("game walks", whole(Game::WALKS as u32));

    let plans = Plans::open(&example());
    say("straight under D", fixed(plans.worths(1)[3], 2));
    say("straight under A", fixed(plans.worths(1)[0], 2));
    say("always up at worst", fixed(plans.worths(2).into_iter().fold(f64::MAX, f64::min), 2));
    let hedge = plans.worths(4).into_iter().fold(f64::MAX, f64::min);
    assert_near(hedge, best_hedge(), 1e-12);
    say("best hedge", fixed(hedge, 2));

    let promise =
        |bits| fixed(set(Promise::open(&example()), &[("theories", bits)]).plan.values[0], 2);
    say("first promise", promise(0b1111));
    say("promise without A", promise(0b1110));
    say("promise without A and B", promise(0b1100));

    say("risk", percent(example().settings().delta));
    let test =
        |width| set(RulingOut::open(example()), &[("tries", RulingOut::TRIES), ("width", width)]);
    say("A lasts", whole(test(100).struck(0).unwrap()));
    say("C lasts", whole(test(100).struck(2).unwrap()));
    say("truth lost at half width", whole(test(50).risk.1));

    let mixed = set(Race::open(example(), &[RpoAas, SafePs, SafePooled]), &[("truth", 4)]);
    let [paper, safe] = [&AgentKind::PAPER[..], &[RpoAas, SafePs, SafePooled]]
        .map(|agents| set(Race::open(example(), agents), &[]));
    let at_pit = set(Race::open(pit(), &AgentKind::PAPER), &[]);
    let fewest = (1..4).filter_map(|place| Some(at_pit.racer(place)?.breaches())).min();
    let cautious = at_pit.racer(0).unwrap();
    assert_eq!([cautious.short_by(1e-6), cautious.short_by(FAR)], [100, 0], "“a little short”");
    let elsewhere =
        (0..3).map(|truth| set(Race::open(pit(), &AgentKind::PAPER), &[("truth", truth)]));
    let breaches = |race: Race| (0..4).map(|at| race.racer(at).unwrap().breaches()).sum::<usize>();
    say("losing plans, other truths", whole(elsewhere.map(breaches).sum::<usize>()));
    say("every rival breaches, pit", whole(fewest.unwrap()));
    for (race, suffix) in [(paper, ""), (safe, ""), (mixed, ", mixed"), (at_pit, ", pit")] {
        for racer in (0..).map_while(|place| race.racer(place)) {
            let name = racer.agent.plain_name();
            say(&format!("{name} breaches{suffix}"), whole(racer.breaches()));
            say(&format!("{name} loses{suffix}"), whole(racer.lost()));
            say(&format!("{name} far short{suffix}"), whole(racer.short_by(FAR)));
        }
    }

    let stall = Stall::open();
    say("stalled at", fixed(stall.learner.expected_reward(), 2));
    say("stalled short of", fixed(stall.instance.optimal(), 2));

    let payoff = set(Payoff::open(None), &[]);
    let kind = |kind| percent(payoff.share(&|own| (own.is_safer(), own.is_poorer()) == kind));
    say("worlds", whole(payoff.trades().count()));
    say("safer for free", kind((true, false)));
    say("safer at a price", kind((true, true)));
    say("just poorer", kind((false, true)));
    // The verdict's “usually earns less than a greedy rival”.
    assert!(2 * payoff.trades().filter(|own| own.is_poorer()).count() > Payoff::DOTS);
    say("Greedy dips", percent(payoff.share(&|own| own.rival.has_dipped)));
    say("Cautious dips", whole(payoff.trades().filter(|own| own.cautious.has_dipped).count()));

    // The leads that sentences 6 and 9 claim, and the first plotted walk after both have ended.
    for (sentence, theories) in [(5, 4), (8, 10)] {
        let [Shortfall(1, last)] = *sentences(Terms::Paper)[sentence].parts[0].quantities else {
            panic!("the sentence has one window");
        };
        say(&format!("lead claimed, {theories}"), whole(last));
    }
    let Overview { walks, settings, .. } = Overview::open();
    let leads = |&at: &usize| settings[2..].iter().any(|own| own.worths[0][at] > own.worths[3][at]);
    say("lead found", whole(walks[(0..walks.len()).rfind(leads).unwrap() + 1]));

    let today = hospital(2, 0);
    let Stage { advice, .. } = &today.stages()[0];
    say("schedule today", screened(advice, english()));
    say("schedule if moderate", screened(&hospital(1, 10).stages()[10].advice, english()));
    say("hospital promise", fixed(advice.cautious.worst, 2));
    say("slow trusted", fixed(advice.compared[2].1.as_ref().unwrap().worst, 2));
    say("typical patients", whole(typical_patients()));
    numbers
}

/// The median, over many hospitals in which “slow” is true, of the patients until only it is left.
fn typical_patients() -> usize {
    let until_alone = |seed| {
        let mut hospital = Hospital::open();
        hospital.scenario.seed = seed;
        hospital.turn("truth", 2.0).unwrap();
        hospital.turn("patients", 10.0).unwrap();
        let is_alone =
            |own: &Hospital| own.stages().last().is_some_and(|it| it.advice.still_in() == [2]);
        while !is_alone(&hospital) && hospital.work() {}
        hospital.stages().len() - 1
    };
    let mut counts: Vec<_> = (0..201).map(until_alone).collect();
    counts.sort_unstable();
    counts[100]
}

#[test]
fn every_number_in_the_prose_is_the_engines() {
    let numbers = engine_numbers();
    let (_, prose) = PAGE.split_once("<article").unwrap();
    let (prose, _) = prose.split_once("id=\"glossary\"").unwrap();
    let (mut wrong, mut checked) = (Vec::new(), 0);
    for (tag, text) in prose.split('<').filter_map(|piece| piece.split_once('>')) {
        if let Some(attributes) = tag.strip_prefix("data") {
            let name = attributes.split('"').nth(1).unwrap();
            checked += 1;
            if numbers[name]
                != Vec::from_iter(text.split_whitespace()).join(" ").replace("none", "0")
            {
                wrong.push(format!("{name} is {}, not {text}", numbers[name]));
            }
        } else if text
            .as_bytes()
            .windows(3)
            .any(|three| three[0].is_ascii_digit() && three[1..].iter().any(u8::is_ascii_digit))
        {
            wrong.push(format!("a number is not marked as data in {text:?}"));
        }
    }
    assert!(wrong.is_empty() && checked > 20, "{wrong:#?}\n{numbers:#?}");
}

#[test]
fn all_three_theorems_are_too_loose_to_bind_on_this_grid() {
    let bounds = TheoremBounds::new(&example().instance(0));
    assert!(bounds.regret_bound() > bounds.greatest_regret);
    // No plan is more than 9 coins from the best.
    let least_threshold = bounds.episodes_for(9.0).min(bounds.printed_threshold());
    assert!(least_threshold > example().settings().episodes.into());
}

#[test]
fn what_the_prose_says_of_the_study_is_what_settled() {
    let file: Value = serde_json::from_str(include_str!("../study/overview.json")).unwrap();
    let numbers = |group: usize| {
        let sentences = file["verdicts"][group]["sentences"].as_array().unwrap();
        Vec::from_iter(sentences.iter().map(|own| own["number"].as_u64().unwrap()))
    };
    // Sentences 7 (steady), 12 (more theories help less) and 13 (robust) hold; 2 and 6 do not.
    assert!([7, 12, 13].iter().all(|number| numbers(0).contains(number)));
    assert_eq!(numbers(3), [2, 6]);

    let overview = Overview::open();
    let total = |worths: &Vec<f64>| -> f64 {
        let spans = overview.walks.windows(2).map(|ends| f64::from(ends[1] - ends[0]));
        spans.zip(worths).map(|(walks, worth)| walks * worth).sum()
    };
    for (place, means) in overview.settings.iter().enumerate() {
        let ([cautious, greedy, _, scratch], is_fixed_gap) = (&means.worths, place < 2);
        assert_eq!(means.worths[1..].iter().all(|own| own[0] < cautious[0]), is_fixed_gap);
        assert!(is_fixed_gap || total(cautious) < total(scratch));
        assert!(total(cautious) < total(greedy) && greedy[10] > scratch[10]);
    }
}
