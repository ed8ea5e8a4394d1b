//! Which stages may load: those with no unsettled load in a lower one.

#[derive(Clone, Copy, Debug)]
struct Stage {
    number: u32,
    /// Loads that are due, or may yet turn out to be, and have not settled.
    holders: usize,
    settled_any: bool,
}

/// The stages that have work, lowest first.
#[derive(Debug, Default)]
pub(crate) struct Stages(Vec<Stage>);

impl Stages {
    pub(crate) fn hold(&mut self, number: u32) {
        if let Some(stage) = self.entry(number) {
            stage.holders += 1;
        }
    }

    pub(crate) fn release(&mut self, number: u32) {
        if let Some(stage) = self.entry(number) {
            stage.holders = stage.holders.saturating_sub(1);
        }
    }

    pub(crate) fn note_settled(&mut self, number: u32) {
        if let Some(stage) = self.entry(number) {
            stage.settled_any = true;
        }
    }

    /// The lowest stage that is held: the highest that may load.
    pub(crate) fn current(&self) -> Option<u32> {
        let held = self.0.iter().find(|stage| stage.holders > 0);
        held.map(|stage| stage.number)
    }

    pub(crate) fn is_open(&self, number: u32) -> bool {
        self.current().is_none_or(|current| number <= current)
    }

    /// Forgets the stages below the current one, and returns those of them in which a load has settled.
    pub(crate) fn take_done(&mut self) -> Vec<u32> {
        let free = self.0.iter().take_while(|stage| stage.holders == 0).count();
        let done = self.0.drain(..free).filter(|stage| stage.settled_any);
        done.map(|stage| stage.number).collect()
    }

    fn entry(&mut self, number: u32) -> Option<&mut Stage> {
        let index = self.0.partition_point(|stage| stage.number < number);
        if self.0.get(index).is_none_or(|stage| stage.number != number) {
            let stage = Stage {
                number,
                holders: 0,
                settled_any: false,
            };
            self.0.insert(index, stage);
        }
        self.0.get_mut(index)
    }
}
