//! Random lives of several loads, joined by stages as items join them.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::load::stages::Stages;

const LOADS: usize = 4;
const SOURCES: usize = 3;
const RETRIES: u32 = 1;

#[derive(Clone, Copy, Debug)]
enum Action {
    Enter,
    Leave,
    Grant,
    TakeBack,
    Succeed,
    /// A failure and a time-out are one input to the machine.
    Fail,
    Rested,
    Change,
    Unmount,
    /// An attempt that is over reports again, well or badly.
    Echo(usize, bool),
}

#[derive(Default)]
struct Load {
    machine: Machine,
    stage: u32,
    near: bool,
    gone: bool,
    holds: bool,
    queued: bool,
    running: Option<Token>,
    past: Vec<Token>,
    /// Since the last change of source.
    outcomes: usize,
    failures: [u32; SOURCES],
}

impl Load {
    fn feed(&mut self, input: Input) {
        for effect in self.machine.step(input) {
            match effect {
                Effect::Enqueue => {
                    assert!(!std::mem::replace(&mut self.queued, true), "queued twice")
                }
                Effect::Dequeue => self.queued = false,
                Effect::Begin(token) => {
                    assert!(self.queued && self.outcomes == 0);
                    assert!(
                        self.running.replace(token).is_none(),
                        "two attempts at once"
                    );
                }
                Effect::Stop => self.past.extend(self.running.take()),
                Effect::Loaded => {
                    self.past.extend(self.running.take());
                    self.queued = false;
                    self.outcomes += 1;
                }
                Effect::Failed => {
                    assert_eq!(self.failures, [RETRIES + 1; SOURCES]);
                    self.outcomes += 1;
                }
                Effect::Forget => (self.outcomes, self.failures) = (0, [0; SOURCES]),
                Effect::Rest(_) | Effect::Cancelled | Effect::Retrying => {}
            }
        }
        assert!(self.outcomes <= 1, "reported twice");
        assert_eq!(
            self.running.is_some(),
            self.machine.phase() == Phase::Loading
        );
        assert_eq!(
            self.queued,
            matches!(self.machine.phase(), Phase::Queued | Phase::Loading)
        );
    }

    fn failure(&self, token: Token) -> Input {
        let retry = (self.machine.failures() < RETRIES).then_some(Duration::ZERO);
        Input::Fail {
            token,
            retry,
            sources: SOURCES,
        }
    }

    fn is_due(&self) -> bool {
        self.near && !self.gone && !self.machine.state().is_settled()
    }
}

struct World {
    loads: Vec<Load>,
    stages: Stages,
}

impl World {
    fn new(stages: &[u32]) -> Self {
        let load = |&stage| Load {
            stage,
            ..Load::default()
        };
        Self {
            loads: stages.iter().map(load).collect(),
            stages: Stages::default(),
        }
    }

    fn act(&mut self, index: usize, action: Action) {
        let lowest_due = self
            .loads
            .iter()
            .filter(|load| load.is_due())
            .map(|load| load.stage)
            .min();
        let load = &mut self.loads[index];
        match (action, load.running) {
            (Action::Enter, _) => load.near = true,
            (Action::Leave, _) => load.near = false,
            (Action::Unmount, _) => load.gone = true,
            (Action::Grant, before) => {
                load.feed(Input::Start);
                if load.running != before {
                    assert_eq!(Some(load.stage), lowest_due, "started out of turn");
                }
            }
            (Action::TakeBack, _) => load.feed(Input::Abort),
            (Action::Succeed, Some(token)) => load.feed(Input::Succeed(token)),
            (Action::Fail, Some(token)) => {
                load.failures[load.machine.source()] += 1;
                load.feed(load.failure(token));
            }
            (Action::Rested, _) => load.feed(Input::Rested),
            (Action::Change, _) => load.feed(Input::Reset { source: 0 }),
            (Action::Echo(pick, good), _) if !load.past.is_empty() => {
                let token = load.past[pick % load.past.len()];
                let input = if good {
                    Input::Succeed(token)
                } else {
                    load.failure(token)
                };
                assert_eq!(load.machine.step(input), [], "an old attempt was heard");
            }
            _ => {}
        }
        self.refresh();
    }

    fn refresh(&mut self) {
        for load in &mut self.loads {
            match (load.holds, load.is_due()) {
                (false, true) => self.stages.hold(load.stage),
                (true, false) => self.stages.release(load.stage),
                _ => {}
            }
            load.holds = load.is_due();
        }
        self.stages.take_done();
        for load in &mut self.loads {
            let abort = !load.is_due();
            let wanted = load.is_due() && self.stages.is_open(load.stage);
            load.feed(if wanted {
                Input::Want
            } else {
                Input::Unwant { abort }
            });
        }
    }
}

fn action() -> impl Strategy<Value = Action> {
    prop_oneof![
        4 => Just(Action::Enter),
        1 => Just(Action::Leave),
        8 => Just(Action::Grant),
        1 => Just(Action::TakeBack),
        1 => Just(Action::Succeed),
        8 => Just(Action::Fail),
        6 => Just(Action::Rested),
        1 => prop_oneof![4 => Just(Action::Change), 1 => Just(Action::Unmount)],
        3 => any::<(usize, bool)>().prop_map(|(pick, good)| Action::Echo(pick, good)),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn stages_keep_their_order_nothing_is_reported_twice_and_everything_settles(
        stages in prop::collection::vec(prop::sample::select(vec![0, 1, 10]), LOADS),
        actions in prop::collection::vec((0..LOADS, action()), 0..250),
        good in any::<[bool; LOADS]>(),
    ) {
        let mut world = World::new(&stages);
        for (index, action) in actions {
            world.act(index, action);
        }
        for _ in 0..LOADS * SOURCES * (RETRIES as usize + 1) {
            for (index, good) in good.into_iter().enumerate() {
                let end = if good { Action::Succeed } else { Action::Fail };
                for action in [Action::Enter, Action::Rested, Action::Grant, end] {
                    world.act(index, action);
                }
            }
        }
        for load in &world.loads {
            prop_assert!(load.gone || load.outcomes == 1);
            prop_assert!(!load.queued && load.running.is_none());
        }
        prop_assert_eq!(world.stages.current(), None);
    }
}

#[test]
fn a_stage_is_done_only_after_those_below_it() {
    let mut stages = Stages::default();
    stages.hold(1);
    stages.hold(5);
    stages.note_settled(5);
    stages.release(5);
    assert!(stages.take_done().is_empty());
    stages.note_settled(1);
    stages.release(1);
    assert_eq!(stages.take_done(), [1, 5]);
    assert!(stages.take_done().is_empty());
}
