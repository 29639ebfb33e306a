//! Native speed and memory, as JSON. `scripts/bench` puts it beside the rest.

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    native::main();
}

#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use protomdp::agents::AgentId;
    use protomdp::lab::Study;
    use protomdp::mdp::{Counts, Move, Purpose, Stream};
    use protomdp::{Learner, RunRecord, Scenario};
    use serde_json::{Value, json};
    use std::hint::black_box;
    use std::time::Instant;

    const RUNS: u32 = 400;
    const EPISODES: u32 = 3000;

    type Work<'a> = Box<dyn Fn() + 'a>;

    /// Each job's median time. The jobs take turns, so that a slow spell falls on all alike.
    fn seconds<const N: usize>(rounds: usize, jobs: [Work; N]) -> [f64; N] {
        let mut times = [(); N].map(|()| Vec::new());
        for _ in 0..rounds {
            for (job, times) in jobs.iter().zip(&mut times) {
                let start = Instant::now();
                job();
                times.push(start.elapsed().as_secs_f64());
            }
        }
        times.map(|mut times| *times.select_nth_unstable_by(rounds / 2, f64::total_cmp).1)
    }

    fn read(json: &Value) -> Scenario {
        Scenario::from_json(&json.to_string()).expect("the benchmark's scenarios are valid")
    }

    fn study(json: &Value, threads: usize) -> Work<'static> {
        let scenario = read(json);
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads start");
        Box::new(move || {
            let empty = Study::new(scenario.lineup(), scenario.settings().episodes);
            black_box(pool.install(|| protomdp::complete(empty, &scenario, &|| {})));
        })
    }

    /// Only sampling and counting the moves of a fixed policy, in the same instances.
    fn floor() -> Work<'static> {
        let scenario = read(&json!({}));
        let prepare = |run| {
            let instance = scenario.instance(run);
            let mut learner = Learner::new(&instance, instance.agent(AgentId::RpoAas));
            learner.advance(EPISODES);
            (learner.agent().current().policy.clone(), instance)
        };
        let runs: Vec<_> = (0..RUNS).map(prepare).collect();
        Box::new(move || {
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

    fn tables() -> Value {
        let json =
            json!({"world": {"kind": "table", "models": "m.csv", "horizon": 50}}).to_string();
        let measure = |models| {
            let text = table(models);
            let load = || {
                let scenario =
                    Scenario::from_json_with(&json, &mut |_| Ok(text.clone().into_bytes()));
                black_box(scenario.expect("the table is valid").instance(0));
            };
            let ([seconds], peak) =
                (seconds(3, [Box::new(load)]), allocation_counter::measure(load).bytes_max);
            json!({"models": models, "bytes": text.len(), "seconds": seconds, "peak": peak})
        };
        json!([700, 7000].map(measure))
    }

    /// Seconds to read 700 models and then: play safe-pooled's first episode; advise; and advise
    /// on a log of a million rows.
    fn pooled() -> Value {
        let models = json!({"text": table(700)});
        let json = json!({"world": {"kind": "table", "models": models, "horizon": 50}});
        let rows = (0..1_000_000)
            .map(|n| format!("{},{},{}\n", n % 20, n / 20 % 2, (n + n / 40 % 6) % 20));
        let log = String::from("idstatefrom,idaction,idstateto\n") + &rows.collect::<String>();
        let start = || {
            let instance = read(&json).instance(0);
            Learner::new(&instance, instance.agent(AgentId::SafePooled)).advance(1);
        };
        let advise = |log| _ = black_box(protomdp::advise(&read(&json), log).expect("it is valid"));
        let jobs: [Work; 3] = [Box::new(start), Box::new(|| advise("")), Box::new(|| advise(&log))];
        let [start, advice, logged] = seconds(3, jobs);
        json!({"start": start, "advice": advice, "logged": logged})
    }

    /// How many times longer each agent takes for ten times as much of something.
    fn scaling() -> Value {
        let grid = |width: u32, height: u32| json!({"world": {"width": width, "height": height}, "runs": 20});
        let random = |count: u32| json!({"world": {"prototypes": {"kind": "random", "count": count}}, "runs": 20});
        let cases = [
            (
                "Episodes, 3,000 to 30,000",
                [json!({"runs": 20}), json!({"runs": 20, "episodes": 30_000})],
            ),
            ("Runs, 20 to 200", [json!({"runs": 20}), json!({"runs": 200})]),
            ("States, 5×4 to 20×10", [grid(5, 4), grid(20, 10)]),
            ("Prototypes, 10 to 100 random", [random(10), random(100)]),
        ];
        let ratio = |sizes: &[Value; 2], agent| {
            let [small, large] = seconds(
                5,
                sizes.clone().map(|mut json| {
                    json["agents"] = json!([agent]);
                    study(&json, 1)
                }),
            );
            large / small
        };
        json!(
            cases
                .map(|(name, sizes)| json!([name, AgentId::ALL.map(|agent| ratio(&sizes, agent))]))
        )
    }

    /// The peak of the heap while a study plays and adds its runs.
    fn study_bytes(runs: u32) -> u64 {
        let scenario = read(&json!({}));
        let work = || {
            let mut study = Study::new(scenario.lineup(), EPISODES);
            (0..runs).for_each(|run| study.add(RunRecord::play(&scenario, run)));
        };
        allocation_counter::measure(work).bytes_max
    }

    /// Prints nanoseconds an episode, once for each line of input.
    fn speed() {
        let floor = floor();
        let agents = AgentId::ALL.map(|agent| study(&json!({"agents": [agent], "runs": RUNS}), 1));
        let time = |job: &Work| 1e9 * seconds(1, [Box::new(job)])[0] / f64::from(RUNS * EPISODES);
        for _ in std::io::stdin().lines() {
            let (floor, agents) = (time(&floor), agents.each_ref().map(time));
            println!(
                "{}",
                json!({"runs": RUNS, "episodes": EPISODES, "floor": floor, "agents": agents})
            );
        }
    }

    fn growth() -> Value {
        let threads = seconds(9, [1, 2].map(|threads| study(&json!({"runs": RUNS}), threads)));
        let bytes = [100, 1000].map(study_bytes);
        json!({"threads": threads, "scaling": scaling(), "tables": tables(), "pooled": pooled(), "studyBytes": bytes})
    }

    pub fn main() {
        if std::env::args().any(|argument| argument == "--speed") {
            speed();
        } else {
            println!("{}", growth());
        }
    }
}
