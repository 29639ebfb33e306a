use super::*;
use proptest::prelude::*;
use protomdp_text::words::{fixed, percent};

#[test]
fn the_plans_and_the_promise_have_their_known_values() {
    let known = [
        [7.6336, 5.5428, 2.6568, 1.1876],
        [1.1334, 2.6652, 5.5662, 7.7704],
        [2.1568, 3.7248, 3.8688, 2.4448],
    ];
    let plans = Plans::open(&example());
    for (row, known) in known.iter().enumerate() {
        (0..4).for_each(|k| assert_near(plans.worths(row)[k], known[k], 1e-9));
    }
    assert_eq!(plans.plans[2].policy, plans.plans[3].policy, "the robust plan is always up");

    let promise = Promise::open(&example());
    assert_eq!(
        promise.formula(english()),
        "V = r + p × V_up + ( 1 − p ) × V_right = 0 + 0.2 × 1.42 + 0.8 × 1.26 = 1.29"
    );
    // From the start it needs “up” to work, and from the tile above it needs a slip.
    let above = (0..3).find(|&node| promise.instance.layers().state(node) == 5).unwrap();
    assert_eq!([promise.adversary(0, 0), promise.adversary(above, 0)], [Some(0), Some(3)]);
}

#[test]
fn the_promise_holds_under_every_theory_left_and_rises_as_they_go() {
    let promise = |bits| set(Promise::open(&example()), &[("theories", bits)]);
    for bits in 1..16 {
        let Promise { plan, theories, instance, .. } = promise(bits);
        let layers = instance.layers();
        let aims_right = |x, y| {
            let node = layers.acting_nodes().find(|&node| layers.state(node) == 5 * y + x);
            layers.action(plan.policy.pair(node.unwrap())) == 1
        };
        for k in theories {
            assert!(worth(&aims_right, THEORIES[k as usize], 0, 0) >= plan.values[0] - 1e-9);
            let fewer = bits & !(1 << k);
            assert!(fewer == 0 || promise(fewer).plan.values[0] >= plan.values[0] - 1e-9);
        }
    }
}

#[test]
fn a_theory_is_struck_out_on_the_first_try_that_leaves_it_outside_the_band() {
    for width in [100, 60, 35] {
        let test =
            set(RulingOut::open(example()), &[("tries", RulingOut::TRIES), ("width", width)]);
        for (k, [up, _]) in THEORIES.into_iter().enumerate() {
            let is_outside = |&tried: &u32| {
                let margin = (2.0 * (3.0 * 8.0 * 3000.0 / 0.05_f64).ln() / f64::from(tried)).sqrt();
                let margin = margin * f64::from(width) / 100.0;
                assert_near(test.margin(tried), margin, 1e-9);
                (test.after(tried).share() - up).abs() > margin
            };
            assert_eq!(test.struck(k), (1..=RulingOut::TRIES).find(is_outside));
        }
    }
}

#[test]
fn a_race_agrees_with_the_traces_of_its_runs() {
    let race = set(Race::open(example(), &AgentKind::PAPER), &[("runs", 1)]);
    let trace = lines(&preset("four-theories"));
    for racer in (0..).map_while(|place| race.racer(place)) {
        let own = trace.iter().filter(|line| line["agent"] == racer.agent.id());
        let worths: Vec<f64> = own.map(|line| line["expected_reward"].as_f64().unwrap()).collect();
        let drawn: Vec<f64> = race.walks.iter().map(|&walk| worths[walk as usize - 1]).collect();
        assert_eq!(racer.lines[0].worths, drawn);
        assert_near(racer.lost(), worths.iter().map(|worth| 7.7704 - worth).sum(), 1e-6);
        let least = worths.iter().copied().fold(f64::MAX, f64::min);
        assert_eq!(racer.lines[0].breach.map(|(_, worth)| worth), (least < 1.288).then_some(least));
    }
}

#[test]
fn a_stall_is_called_one_only_if_it_lasts() {
    let mut kinds = Vec::new();
    for right in (5..=90).step_by(5) {
        let stall = set(Stall::open(), &[("right", right)]);
        let theories = [[0.7, 0.95], [0.7, f64::from(right) / 100.0]];
        let later = played(&read(&explicit(&theories)), 0, AgentKind::RpoAas, 50_000);
        let sentence = stall.said();
        let has_risen = later.expected_reward() > stall.learner.expected_reward() + 1e-9;
        assert_eq!(sentence.starts_with("Still learning"), has_risen, "{right}%: {sentence}");
        kinds.push(sentence);
    }
    for kind in ["never tried “right”", "It does try “right”", "No stall"] {
        assert!(kinds.iter().any(|sentence| sentence.contains(kind)), "{kind}: {kinds:#?}");
    }
}

#[test]
fn the_stall_shows_a_move_whose_evidence_agrees_with_its_list() {
    for (right, walks) in (5..=90).flat_map(|right| [(right, 40), (right, 3000)]) {
        let stall = set(Stall::open(), &[("right", right), ("walks", walks)]);
        let (layer, instance, counts) =
            (stall.diagnosed_layer(), &stall.instance, stall.learner.counts());
        let (pair, sentence) = (stall.tested(layer), stall.said());
        let radius = instance.radius(layer, counts.visits(pair));
        let is_contradicted = instance.prototypes().distance(1, pair, counts) > radius;
        assert!(!(stall.keeps_y(layer) && is_contradicted), "{right}%, {walks}");
        if sentence.contains("tests only “up”") {
            assert!(sentence.contains(&format!("move {} ", layer + 1)), "{sentence}");
            assert!(
                stall.keeps_y(layer) && instance.layers().action(pair) == 0,
                "{right}%, {walks}"
            );
        }
    }
}

#[test]
fn the_band_is_told_in_chances_and_a_spared_theory_is_explained() {
    let said = |tries, width| {
        set(RulingOut::open(example()), &[("tries", tries), ("width", width)]).said()
    };
    assert!(said(1, 100).contains("too few tries") && !said(1, 100).contains("533"));
    assert!(said(300, 100).contains("245 of 300 (82%), and the band runs from 51% to 100%"));
    assert!(said(2000, 100).starts_with("Still standing: D."));
    assert!(said(2000, 5).starts_with("D stands only because a list is never emptied."));
}

#[test]
fn the_promise_is_called_void_in_just_the_runs_that_are_counted() {
    let narrow = |example| {
        let mut test = RulingOut::open(example);
        test.turn("tries", 2000.0).and_then(|()| test.turn("width", 10.0)).unwrap();
        test
    };
    let mut kinds = BTreeMap::new();
    for seed in 1..=30 {
        let mut example = example();
        example.seed = seed;
        let mut test = narrow(example);
        test.work();
        let is_void = test.said().contains("void");
        assert_eq!([test.risk.1 == 1, test.struck(3).is_some()], [is_void; 2]);
        kinds.insert((is_void, test.spared(3).is_some()), seed);
    }
    assert!(kinds.contains_key(&(true, false)) && kinds.contains_key(&(false, true)), "{kinds:?}");
}

#[test]
fn a_pick_on_another_plan_never_replaces_the_readers_own() {
    let mut plans = Plans::open(&example());
    plans.flip(0);
    let own = plans.plans[3].policy.clone();
    for mut plans in [set(Plans::open(&example()), &[("arrows", plans.dials()[0].value)]), plans] {
        plans.turn("plan", 4.0).unwrap();
        plans.flip(2);
        assert_eq!((plans.shown(), &plans.plans[3].policy), (3, &own));
        assert!(plans.said().starts_with("Your plan, as you left it"));
        plans.flip(2);
        assert_ne!(plans.plans[3].policy, own);
    }
}

#[test]
fn a_game_is_replayed_from_its_keys_and_a_wrong_record_leaves_it_fresh() {
    let mut game = Game::new(example(), 7);
    for turn in 0..60 {
        game.press(if turn == 59 { Key::Bet(2) } else { [Key::Up, Key::Right][turn % 3 % 2] });
        game.press(Key::Rest);
        let mut again = Game::new(example(), 7);
        again.replay(game.played()).unwrap();
        let [again, game] = [&again, &game].map(|own| (own.said(), own.scores(), own.node()));
        assert_eq!(again, game);
    }
    for wrong in ["uxr", "uAu", "E", &"u".repeat(701)] {
        let mut game = Game::new(example(), 7);
        assert!(game.replay(wrong).is_err() && game.played().is_empty(), "{wrong}");
    }
    assert!(Plans::open(&example()).replay("u").is_err());
}

/// The share of many games that the reader wins outright, and the share won with a wrong bet.
fn wins(example: &Scenario, walks: usize, bet: &dyn Fn(&Game) -> usize) -> (f64, f64) {
    let (mut won, mut wrongly) = (0, 0);
    for seed in 0..400 {
        let mut game = Game::new(example.clone(), seed);
        for key in [Key::Up, Key::Right].into_iter().cycle().take(7 * walks) {
            game.press(if game.walks < walks { key } else { Key::Rest });
        }
        let k = bet(&game);
        game.press(Key::Bet(k));
        won += u32::from(game.beaten() == 4);
        wrongly += u32::from(game.beaten() == 4 && k != game.truth());
    }
    (f64::from(won) / 400.0, f64::from(wrongly) / 400.0)
}

#[test]
fn the_game_is_won_by_evidence_and_not_by_a_blind_bet() {
    let likeliest = |game: &Game| protomdp_core::mdp::greedy(0..4, |k| game.odds()[k]).0;
    for example in [example(), pit()] {
        for k in 0..4 {
            let (won, wrongly) = wins(&example, 0, &|_| k);
            assert!(won < 0.33 && wrongly < 0.03, "{k}: {won}, {wrongly}");
        }
        let (won, _) = wins(&example, 10, &likeliest);
        assert!(won > 0.8, "{won}");
    }
    let mut game = Game::new(example(), 1);
    game.press(Key::Up);
    let has_worked = game.tries()[0].worked == 1;
    for (odds, [up, _]) in game.odds().into_iter().zip(THEORIES) {
        assert_near(odds, if has_worked { up } else { 1.0 - up } / 2.0, 1e-12);
    }
}

#[test]
fn the_race_at_the_pit_has_the_known_answers() {
    let race = set(Race::open(pit(), &AgentKind::PAPER), &[]);
    let rows = race.table(english()).rows;
    let column = |place: usize| Vec::from_iter(rows.iter().map(|row| &row[place][..]));
    assert_eq!(
        (column(1), column(2)),
        (vec!["0", "100", "100", "100"], vec!["334", "658", "187", "817"])
    );
}

#[test]
fn the_algorithm_steps_through_its_lines_with_the_traces_numbers() {
    let mut figure = Algorithm::open(&example());
    let mut lines_met = Vec::new();
    while figure.said().contains("Walk 68:") {
        lines_met.push(figure.code(english()).unwrap().current.unwrap());
        match lines_met.len() {
            1 => assert_eq!(figure.formula(english()), "N ( ( 0 , 0 ) , up ) = 67"),
            // “Up” has worked 57 times, and A says 0.2.
            2 => assert!(
                figure
                    .formula(english())
                    .contains(&format!("= {} >", fixed(2.0 * (57.0 / 67.0 - 0.2), 4)))
            ),
            10 => {
                let promise =
                    lines(&preset("four-theories")).into_iter().find(|line| line["episode"] == 68);
                assert!(
                    figure
                        .formula(english())
                        .ends_with(&fixed(promise.unwrap()["lower_bound"].as_f64().unwrap(), 2))
                );
            }
            _ => assert!(figure.formula(english()).contains('=')),
        }
        figure.press(Key::Right);
    }
    lines_met.dedup();
    assert_eq!(lines_met, [0, 1, 2, 3, 4, 5]);
    figure.press(Key::Enter);
    assert!(figure.said().starts_with("Line 2.") && figure.said().contains("is dropped"));

    let ends = |walk, step| set(Algorithm::open(&example()), &[("walk", walk), ("step", step)]);
    assert!(!ends(1, 0).takes(Key::Left) && ends(1, 1).takes(Key::Left));
    assert!(!ends(3000, 17).takes(Key::Right) && !ends(3000, 0).takes(Key::Enter));
}

#[test]
fn a_dot_agrees_with_the_trace_of_its_run() {
    let mut payoff = Payoff::open(None);
    payoff.turn("rival", 2.0).unwrap();
    (0..8).for_each(|_| _ = payoff.work());
    for (dot, name, run) in [(1, "fixed-gap-10", 0), (6, "random-4", 1)] {
        let trace = lines_of(&read(&preset(name)), run);
        let [cautious, rival] = ["rpo-aas", "ucbvi"].map(|agent| {
            let own = trace.iter().filter(|line| line["agent"] == agent);
            let worths = own.map(|line| line["expected_reward"].as_f64().unwrap());
            (worths.clone().fold(f64::MAX, f64::min), worths.sum::<f64>())
        });
        let trade = payoff.trades().nth(dot).unwrap();
        assert_near(trade.bought(), cautious.0 - rival.0, 1e-12);
        assert_near(trade.cost(), rival.1 - cautious.1, 1e-6);
        payoff.turn("dot", dot as f64).unwrap();
        assert_eq!(payoff.watched.runs[1].1.worst, rival.0);
        let told = format!("From scratch’s worst plan was worth {}, and", fixed(rival.0, 2));
        assert!(
            payoff.aside(english()).contains(&told)
                && payoff.aside(english()).contains(&format!("run {run}."))
        );
    }

    // The keys reach every dot.
    (0..8).for_each(|_| payoff.press(Key::Left));
    let reached = (0..8).map(|_| (payoff.picked(), payoff.press(Key::Right)));
    assert_eq!(reached.collect::<BTreeMap<_, _>>().len(), 8);
}

#[test]
fn the_hospital_gives_the_advisers_answer_on_its_own_log() {
    assert_near(hospital(2, 0).stages()[0].advice.cautious.worst, 4.406932, 1e-6);
    for truth in 0..3 {
        let hospital = hospital(truth, 10);
        let (stages, log) = (hospital.stages(), &hospital.log);
        let (last, afresh) = (&stages[10], crate::advise(&hospital.scenario, log).unwrap());
        assert_eq!(json!(last.advice.cautious), json!(afresh.cautious));
        assert_eq!((afresh.moves, afresh.misspecified), (60.0, false));
        assert_eq!(afresh.still_in(), [truth]);
        assert_near(afresh.cautious.worst, hospital.instance.optimal(), 1e-9);
        assert_eq!(
            percent(hospital.stays_healthy(truth as usize)),
            ["30%", "65%", "90%"][truth as usize]
        );

        let healthy = log.lines().filter(|line| line.starts_with("healthy"));
        let stayed = healthy.clone().filter(|line| line.ends_with(",healthy")).count();
        assert_eq!(
            [last.stayed.tried, last.stayed.worked],
            [healthy.count() as u32, stayed as u32]
        );
        // As the prose has it.
        assert_eq!(
            screened(&last.advice, english()) == screened(&stages[0].advice, english()),
            truth == 0
        );
        assert_eq!(screened(&last.advice, english()).is_empty(), truth == 2);
    }
}

#[test]
fn a_preset_that_a_figure_does_not_take_is_refused_by_name() {
    let refusal =
        |name, preset| crate::article::open(name, Some(preset)).err().unwrap().to_string();
    let wanted = "This figure’s preset must be prize-and-pit or four-theories, not “random-4”.";
    assert_eq!(refusal("the-race", "random-4"), wanted);
    assert!(refusal("when-caution-pays", "four-theories").contains("must be fixed-gap-4, "));
    assert_eq!(refusal("the-hospital", "four-theories"), "This figure takes no preset.");
}

#[test]
fn a_bad_setting_is_refused_by_name_and_changes_nothing() {
    let mut figure = crate::article::open("ruling-out", None).unwrap();
    let before = figure.said();
    for value in [0.0, -1.0, 2.5, 2001.0, f64::NAN, f64::INFINITY] {
        let refusal = figure.turn("tries", value).unwrap_err().to_string();
        assert_eq!(refusal, "“tries” must be a whole number from 1 to 2,000.");
    }
    assert!(figure.turn("trys", 5.0).unwrap_err().to_string().contains("“trys”"));
    assert_eq!(figure.said(), before);
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_turned_arrow_changes_the_readers_plan_alone(flips in prop::collection::vec(0..19_usize, 1..12)) {
        let mut plans = Plans::open(&example());
        let layers = plans.instance.prototypes().layers().clone();
        let mut aims: BTreeMap<usize, bool> = (0..19)
            .map(|node| (layers.state(node), layers.action(plans.plans[0].policy.pair(node)) == 1))
            .collect();
        for node in flips {
            plans.flip(node);
            aims.entry(layers.state(node)).and_modify(|aim| *aim = !*aim);
        }
        for (found, theory) in plans.worths(plans.shown()).into_iter().zip(THEORIES) {
            assert_near(found, worth(&|x, y| aims[&(5 * y + x)], theory, 0, 0), 1e-9);
        }
        prop_assert_eq!(plans.worths(0), Plans::open(&example()).worths(0));
    }

    #[test]
    fn a_reader_who_copies_a_learner_has_its_luck(seed in 0..1_000_000_u32, rival in 0..4_usize) {
        let trace = lines(&with(explicit(&THEORIES), json!({"truth": {"kind": "drawn"}, "seed": seed, "agents": [AgentKind::PAPER[rival]]})));
        let mut game = Game::new(example(), seed);
        for line in &trace[1..=Game::WALKS] {
            game.press(Key::Rest);
            while !game.is_home() {
                let state = game.instance.layers().state(game.node());
                prop_assert_eq!(&line["path"][game.moves.len()], state);
                game.press(if line["actions"][game.moves.len()] == 0 { Key::Up } else { Key::Right });
            }
            prop_assert_eq!(game.scores()[0].1, game.scores()[1 + rival].1);
        }
        game.press(Key::Up);
        prop_assert_eq!(game.walks, Game::WALKS);
    }

    #[test]
    fn a_bet_earns_what_steering_by_its_plan_would(seed in 0..1_000_000_u32, k in 0..4_usize, moves in 0..12) {
        let [mut bettor, mut steerer] = [(); 2].map(|()| Game::new(example(), seed));
        for game in [&mut bettor, &mut steerer] {
            (0..moves).for_each(|step| game.press([Key::Up, Key::Right][step as usize % 2]));
        }
        bettor.press(Key::Bet(k));
        let plan = steerer.plan_for(k);
        while steerer.walks < Game::WALKS {
            steerer.press(Key::Rest);
            steerer.press([Key::Up, Key::Right][steerer.instance.layers().action(plan.pair(steerer.node()))]);
        }
        steerer.press(Key::Bet(k));
        prop_assert_eq!(bettor.scores(), steerer.scores());
        prop_assert!([Key::Up, Key::Right, Key::Bet(0)].iter().all(|&key| !bettor.takes(key)));
        prop_assert_eq!(bettor.said().starts_with("Yes"), k == bettor.truth());
    }
}
