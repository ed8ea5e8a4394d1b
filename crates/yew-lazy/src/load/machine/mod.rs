//! The life of one load as plain decisions: inputs go in, effects come out.

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::time::Duration;

use super::state::LoadState;

/// Names one attempt. A report that carries an older token is about a source or an attempt that is gone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Token(u32);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Phase {
    #[default]
    Idle,
    Queued,
    Loading,
    /// Backing off before a retry.
    Resting,
    Loaded,
    Failed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Input {
    /// The trigger has fired and nothing holds the load back.
    Want,
    /// The load is no longer wanted. `abort` also ends an attempt that is under way.
    Unwant {
        abort: bool,
    },
    /// The queue gives the load its turn.
    Start,
    /// The queue takes the turn back.
    Abort,
    Succeed(Token),
    /// `retry` is the pause before the same source is tried again; `sources` counts the fallbacks and the first.
    Fail {
        token: Token,
        retry: Option<Duration>,
        sources: usize,
    },
    Rested,
    /// Forgets everything and begins again at the source with this index.
    Reset {
        source: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Enqueue,
    Dequeue,
    Begin(Token),
    /// Ends the attempt, and drops whatever it has fetched.
    Stop,
    Rest(Duration),
    Cancelled,
    Retrying,
    Loaded,
    Failed,
    /// What is known of earlier attempts no longer holds.
    Forget,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Machine {
    phase: Phase,
    wanted: bool,
    token: Token,
    /// 0 for the content's own source, then the fallbacks from 1.
    source: usize,
    /// Failed attempts at the current source.
    failures: u32,
    /// Failed attempts at all sources.
    all_failures: u32,
}

impl Machine {
    pub(crate) fn at_source(source: usize) -> Self {
        Self {
            source,
            ..Self::default()
        }
    }

    pub(crate) fn phase(&self) -> Phase {
        self.phase
    }

    pub(crate) fn source(&self) -> usize {
        self.source
    }

    pub(crate) fn failures(&self) -> u32 {
        self.failures
    }

    /// The number of the current attempt, from 1. An aborted attempt does not count.
    pub(crate) fn attempt(&self) -> u32 {
        self.all_failures.saturating_add(1)
    }

    /// Before the first attempt, this token stands for a load that the server's HTML began.
    pub(crate) fn token(&self) -> Token {
        self.token
    }

    pub(crate) fn state(&self) -> LoadState {
        match self.phase {
            Phase::Idle => LoadState::Idle,
            Phase::Queued if self.all_failures == 0 => LoadState::Idle,
            Phase::Queued | Phase::Loading | Phase::Resting => LoadState::Loading,
            Phase::Loaded => LoadState::Loaded,
            Phase::Failed => LoadState::Error,
        }
    }

    pub(crate) fn step(&mut self, input: Input) -> Vec<Effect> {
        let mut effects = Vec::new();
        match (input, self.phase) {
            (Input::Want, _) => self.wanted = true,
            (Input::Unwant { abort }, phase) => {
                self.wanted = false;
                if phase == Phase::Loading && abort {
                    self.stop(&mut effects);
                    effects.extend([Effect::Dequeue, Effect::Cancelled]);
                } else if phase == Phase::Queued {
                    self.phase = Phase::Idle;
                    effects.push(Effect::Dequeue);
                }
            }
            (Input::Start, Phase::Queued) => {
                self.phase = Phase::Loading;
                self.expire();
                effects.push(Effect::Begin(self.token));
            }
            (Input::Abort, Phase::Loading) => {
                self.stop(&mut effects);
                if self.wanted {
                    self.phase = Phase::Queued;
                } else {
                    effects.push(Effect::Dequeue);
                }
                effects.push(Effect::Cancelled);
            }
            (Input::Succeed(token), _) if token == self.token => {
                self.phase = Phase::Loaded;
                self.expire();
                effects.push(Effect::Loaded);
            }
            (
                Input::Fail {
                    token,
                    retry,
                    sources,
                },
                _,
            ) if token == self.token => self.fail(retry, sources, &mut effects),
            (Input::Rested, Phase::Resting) => self.phase = Phase::Idle,
            (Input::Reset { source }, phase) => {
                self.stop(&mut effects);
                effects.push(Effect::Dequeue);
                if phase == Phase::Loading {
                    effects.push(Effect::Cancelled);
                }
                effects.push(Effect::Forget);
                (self.source, self.failures, self.all_failures) = (source, 0, 0);
            }
            _ => {}
        }
        if self.phase == Phase::Idle && self.wanted {
            self.phase = Phase::Queued;
            effects.push(Effect::Enqueue);
        }
        effects
    }

    fn fail(&mut self, retry: Option<Duration>, sources: usize, effects: &mut Vec<Effect>) {
        self.stop(effects);
        effects.push(Effect::Dequeue);
        if retry.is_none() && self.source + 1 >= sources {
            self.phase = Phase::Failed;
            effects.push(Effect::Failed);
            return;
        }
        self.all_failures = self.all_failures.saturating_add(1);
        if let Some(pause) = retry {
            self.failures = self.failures.saturating_add(1);
            self.phase = Phase::Resting;
            effects.push(Effect::Rest(pause));
        } else {
            (self.source, self.failures) = (self.source + 1, 0);
        }
        effects.push(Effect::Retrying);
    }

    fn stop(&mut self, effects: &mut Vec<Effect>) {
        self.phase = Phase::Idle;
        self.expire();
        effects.push(Effect::Stop);
    }

    fn expire(&mut self) {
        self.token = Token(self.token.0.wrapping_add(1));
    }
}
