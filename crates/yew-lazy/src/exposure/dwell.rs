//! The dwell clock: turns a series of sightings into exposures and leaves.

/// How an element stands at one moment, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sight {
    /// Wholly out of view, which ends a visit.
    Gone,
    /// Still there, but under the threshold, paused, or in a hidden tab.
    Present,
    /// Everything that an exposure needs holds.
    Seen,
}

/// What a sighting led to, with the milliseconds seen in this visit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Step {
    Expose(f64),
    Leave(f64),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Phase {
    /// Waiting for the dwell.
    #[default]
    Armed,
    /// Counted, and not yet gone.
    Counted,
    /// Nothing more will happen.
    Spent,
}

/// Times one element. It counts only on a sighting that confirms the dwell, so a late report
/// that the element has left never makes an exposure.
#[derive(Debug, Default)]
pub(super) struct Dwell {
    phase: Phase,
    /// When the present unbroken run of `Seen` began.
    since: Option<f64>,
    /// The length of this visit's earlier runs.
    earlier: f64,
}

impl Dwell {
    pub(super) fn spent() -> Self {
        Self {
            phase: Phase::Spent,
            ..Self::default()
        }
    }

    pub(super) fn phase(&self) -> Phase {
        self.phase
    }

    /// When the run in progress will have lasted `dwell`, if that would count.
    pub(super) fn due(&self, dwell: f64) -> Option<f64> {
        let since = self.since.filter(|_| self.phase == Phase::Armed)?;
        Some(since + dwell)
    }

    pub(super) fn sample(
        &mut self,
        now: f64,
        sight: Sight,
        dwell: f64,
        repeat: bool,
    ) -> Option<Step> {
        if sight == Sight::Seen {
            let run = now - *self.since.get_or_insert(now);
            self.due(dwell).filter(|due| now >= *due)?;
            self.phase = Phase::Counted;
            return Some(Step::Expose(self.earlier + run));
        }
        self.earlier += self.since.take().map_or(0.0, |since| now - since);
        if sight == Sight::Present {
            return None;
        }
        let seen = std::mem::take(&mut self.earlier);
        (self.phase == Phase::Counted).then(|| {
            self.phase = if repeat { Phase::Armed } else { Phase::Spent };
            Step::Leave(seen)
        })
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::Sight::{Gone, Present, Seen};
    use super::*;
    use crate::source::tests::seeded_cases;

    type Steps = Vec<(usize, Step)>;

    /// Drives the clock as the browser does: it is asked only on a change and when it is due.
    fn clock(ticks: &[Sight], dwell: usize, repeat: bool) -> Steps {
        let (mut clock, mut steps, dwell) = (Dwell::default(), Vec::new(), dwell as f64);
        for (now, &sight) in ticks.iter().enumerate() {
            if now == 0 || ticks[now - 1] != sight || clock.due(dwell) == Some(now as f64) {
                let step = clock.sample(now as f64, sight, dwell, repeat);
                steps.extend(step.map(|step| (now, step)));
            }
        }
        steps
    }

    /// The definition, with hindsight: a visit counts at the end of its first long enough run.
    fn model(ticks: &[Sight], dwell: usize, repeat: bool) -> Steps {
        let seen = |ticks: &[Sight]| ticks.iter().filter(|sight| **sight == Seen).count() as f64;
        let (mut steps, mut start) = (Vec::new(), 0);
        for visit in ticks.split(|sight| *sight == Gone) {
            let end = start + visit.len();
            let mut runs = visit.windows(dwell + 1);
            if let Some(run) = runs.position(|run| run.iter().all(|sight| *sight == Seen)) {
                let at = run + dwell;
                steps.push((start + at, Step::Expose(seen(&visit[..at]))));
                if end < ticks.len() {
                    steps.push((end, Step::Leave(seen(visit))));
                }
                if !repeat {
                    break;
                }
            }
            start = end + 1;
        }
        steps
    }

    fn ticks(spans: &[(Sight, usize)]) -> Vec<Sight> {
        let spans = spans.iter();
        spans.flat_map(|&(sight, n)| vec![sight; n]).collect()
    }

    fn sight() -> impl Strategy<Value = Sight> {
        prop_oneof![Just(Gone), Just(Present), Just(Seen), Just(Seen)]
    }

    proptest! {
        #![proptest_config(seeded_cases(1, 1000))]

        #[test]
        fn the_clock_agrees_with_the_definition(
            spans in prop::collection::vec((sight(), 1..12usize), 0..30),
            dwell in 0..16usize,
            repeat: bool,
        ) {
            let ticks = ticks(&spans);
            prop_assert_eq!(clock(&ticks, dwell, repeat), model(&ticks, dwell, repeat));
        }

        #[test]
        fn further_samples_change_nothing(
            spans in prop::collection::vec((sight(), 1..12usize), 0..30),
            dwell in 0..16usize,
            repeat: bool,
        ) {
            let (ticks, mut busy) = (ticks(&spans), Dwell::default());
            let twice = ticks.iter().enumerate().flat_map(|tick| [tick, tick]);
            let steps = twice.filter_map(|(now, sight)| {
                Some((now, busy.sample(now as f64, *sight, dwell as f64, repeat)?))
            });
            prop_assert_eq!(steps.collect::<Steps>(), model(&ticks, dwell, repeat));
        }
    }

    #[test]
    fn short_visits_do_not_add_up() {
        let ticks = ticks(&[(Seen, 600), (Present, 1), (Seen, 600), (Gone, 1)]);
        assert_eq!(clock(&ticks, 1000, false), []);
    }

    #[test]
    fn a_leave_tells_the_time_seen_without_the_pauses() {
        let ticks = ticks(&[(Seen, 1200), (Present, 5000), (Seen, 300), (Gone, 1)]);
        let steps = [(1000, Step::Expose(1000.0)), (6500, Step::Leave(1500.0))];
        assert_eq!(clock(&ticks, 1000, false), steps);
    }

    #[test]
    fn a_late_report_of_leaving_is_no_exposure() {
        let mut clock = Dwell::default();
        assert_eq!(clock.sample(0.0, Seen, 1000.0, false), None);
        assert_eq!(clock.sample(5000.0, Gone, 1000.0, false), None);
    }
}
