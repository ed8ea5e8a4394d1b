//! Waiting items in order of their turns: a line for each limited lane, and one for all the rest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::super::lane::Lane;
use super::super::policy::Turn;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Waiter {
    pub turn: Turn,
    pub id: usize,
}

struct Line {
    lane: Option<Lane>,
    waiters: BinaryHeap<Reverse<Waiter>>,
}

#[derive(Default)]
pub(super) struct Lines(Vec<Line>);

impl Lines {
    pub(super) fn join(&mut self, lane: &Lane, waiter: Waiter) {
        let lane = lane.is_limited().then(|| lane.clone());
        match self.0.iter_mut().find(|line| line.lane == lane) {
            Some(line) => line.waiters.push(Reverse(waiter)),
            None => {
                let mut waiters = BinaryHeap::new();
                waiters.push(Reverse(waiter));
                self.0.push(Line { lane, waiters });
            }
        }
    }

    /// The first of all those whose lane has room. Nobody leaves a line: a waiter that is no longer
    /// `current` in it is discarded on reaching the front.
    pub(super) fn first(
        &mut self,
        current: impl Fn(Waiter, Option<&Lane>) -> bool,
    ) -> Option<Waiter> {
        let open = |line: &&mut Line| line.lane.as_ref().is_none_or(Lane::has_room);
        let front = |line: &mut Line| loop {
            let Reverse(waiter) = *line.waiters.peek()?;
            if current(waiter, line.lane.as_ref()) {
                return Some(waiter);
            }
            line.waiters.pop();
        };
        self.0.iter_mut().filter(open).filter_map(front).min()
    }
}
