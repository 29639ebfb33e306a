//! Native speed and memory, as one JSON object. `scripts/bench` puts it beside the rest.

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    native::main();
}

#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use protomdp::mdp::{Counts, Move, Purpose, Stream};
    use protomdp::{AgentId, Learner, Scenario, Study};
    use serde_json::{Map, Value, json};
    use std::hint::black_box;
    use std::time::Instant;

    const RUNS: u32 = 400;
    const EPISODES: u32 = 3000;

    /// The least of five timings, which is the one least disturbed by other work.
    fn seconds<T>(mut work: impl FnMut() -> T) -> f64 {
        let once = |_| {
            let start = Instant::now();
            black_box(work());
            start.elapsed().as_secs_f64()
        };
        (0..5).map(once).fold(f64::INFINITY, f64::min)
    }

    fn read(json: &Value) -> Scenario {
        Scenario::from_json(&json.to_string()).expect("the benchmark's scenarios are valid")
    }

    fn study_seconds(json: &Value, threads: usize) -> f64 {
        let scenario = read(json);
        let empty = || Study::new(scenario.agents(), scenario.settings().episodes);
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads start");
        pool.install(|| seconds(|| protomdp::complete(empty(), &scenario, &|| {})))
    }

    /// Only sampling and counting the moves of a fixed policy, in the same instances.
    fn floor_seconds() -> f64 {
        let scenario = read(&json!({}));
        let prepare = |run| {
            let instance = scenario.instance(run);
            let mut learner = Learner::new(&instance, instance.agent(AgentId::RpoAas));
            learner.advance(EPISODES);
            (learner.agent().current().policy.clone(), instance)
        };
        let runs: Vec<_> = (0..RUNS).map(prepare).collect();
        seconds(|| {
            for (run, (policy, instance)) in (0..).zip(&runs) {
                let (mut luck, mut counts) =
                    (Stream::new(1, run, Purpose::Moves), Counts::new(instance.layers()));
                let mut moves = vec![Move::default(); instance.layers().depth()];
                for _ in 0..EPISODES {
                    instance.truth().walk(policy, &mut luck, &mut moves);
                    counts.record(&moves);
                }
                black_box(counts);
            }
        })
    }

    /// `models` models of 20 states, with two actions of six outcomes each, at horizon 50.
    fn table(models: usize) -> String {
        let mut text =
            String::from("idstatefrom,idaction,idstateto,idoutcome,probability,reward\n");
        let mut dice = Stream::new(1, 0, Purpose::Prototypes);
        for row in 0..models * 40 {
            let (model, state, action) = (row / 40, row / 2 % 20, row % 2);
            let weights = [(); 6].map(|()| dice.uniform());
            for (step, weight) in weights.iter().enumerate() {
                let (to, p) = ((state + step) % 20, weight / weights.iter().sum::<f64>());
                text += &format!("{state},{action},{to},{model},{p},{:.3}\n", dice.uniform());
            }
        }
        text
    }

    fn table_seconds(models: usize) -> Value {
        let (text, json) = (
            table(models),
            json!({"world": {"kind": "table", "models": "m.csv", "horizon": 50}}).to_string(),
        );
        let load = || {
            Scenario::from_json_with(&json, &mut |_| Ok(text.clone().into_bytes()))
                .map(|s| s.instance(0))
        };
        json!({"models": models, "bytes": text.len(), "seconds": seconds(load)})
    }

    fn scaling() -> Value {
        let grid = |width: u32, height: u32| json!({"world": {"width": width, "height": height}, "runs": 20});
        let random = |count: u32| json!({"world": {"prototypes": {"kind": "random", "count": count}}, "runs": 20});
        let cases = [
            (
                "episodes, 3,000 to 30,000",
                json!({"runs": 20}),
                json!({"runs": 20, "episodes": 30_000}),
            ),
            ("runs, 20 to 200", json!({"runs": 20}), json!({"runs": 200})),
            ("states, 5×4 to 20×10", grid(5, 4), grid(20, 10)),
            ("prototypes, 10 to 100", random(10), random(100)),
        ];
        let ratios = cases.map(|(name, small, large)| {
            let time = |json: &Value, agent| {
                let mut json = json.clone();
                json["agents"] = json!([agent]);
                study_seconds(&json, 1)
            };
            json!([name, AgentId::ALL.map(|agent| time(&large, agent) / time(&small, agent))])
        });
        json!(ratios)
    }

    pub fn main() {
        let nanoseconds = |seconds: f64| json!(1e9 * seconds / f64::from(RUNS * EPISODES));
        let mut episode = Map::from_iter([("floor".into(), nanoseconds(floor_seconds()))]);
        for agent in AgentId::ALL {
            episode.insert(
                agent.id().into(),
                nanoseconds(study_seconds(&json!({"agents": [agent], "runs": RUNS}), 1)),
            );
        }
        let threads = [1, 2].map(|threads| study_seconds(&json!({"runs": RUNS}), threads));
        let mut results =
            json!({"runs": RUNS, "episodes": EPISODES, "nanoseconds": episode, "threads": threads});
        if !std::env::args().any(|argument| argument == "--quick") {
            results["scaling"] = scaling();
            results["tables"] = json!([700, 7000].map(table_seconds));
        }
        println!("{results}");
    }
}
