#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum HoldKind {
	/// Higher stages wait for it.
	Active,
	/// Its stage is not done, but what the controller asks for during the pause cannot wait for it.
	Paused,
}

/// The stages of one provider. Each list is sorted by stage, so no call looks at more loads than it returns.
pub(crate) struct Stages<Waiter> {
	held: Vec<u32>,
	active: Vec<u32>,
	/// The stages in which a load has settled since they were last done, each once.
	settled: Vec<u32>,
	waiting: Vec<(u32, Waiter)>,
}

impl<Waiter> Default for Stages<Waiter> {
	fn default() -> Self {
		Self { held: Vec::new(), active: Vec::new(), settled: Vec::new(), waiting: Vec::new() }
	}
}

impl<Waiter> Stages<Waiter> {
	pub(crate) fn hold(&mut self, stage: u32, kind: HoldKind) {
		insert(&mut self.held, stage);
		if kind == HoldKind::Active {
			insert(&mut self.active, stage);
		}
	}

	pub(crate) fn release(&mut self, stage: u32, kind: HoldKind) {
		remove(&mut self.held, stage);
		if kind == HoldKind::Active {
			remove(&mut self.active, stage);
		}
	}

	pub(crate) fn note_settled(&mut self, stage: u32) {
		remove(&mut self.settled, stage);
		insert(&mut self.settled, stage);
	}

	pub(crate) fn is_open(&self, stage: u32) -> bool {
		self.active.first().is_none_or(|&lowest| stage <= lowest)
	}

	/// Has [`take_released`](Self::take_released) return `waiter` once `stage` is open.
	pub(crate) fn wait(&mut self, stage: u32, waiter: Waiter) {
		let place = self.waiting.partition_point(|&(other, _)| other <= stage);
		self.waiting.insert(place, (stage, waiter));
	}

	pub(crate) fn take_released(&mut self) -> Vec<(u32, Waiter)> {
		let open = (self.waiting).partition_point(|&(stage, _)| self.is_open(stage));
		if open == 0 {
			return Vec::new();
		}
		let rest = self.waiting.split_off(open);
		std::mem::replace(&mut self.waiting, rest)
	}

	/// The lowest stage in which a load has settled, if neither it nor a lower one is held.
	pub(crate) fn take_done(&mut self) -> Option<u32> {
		let stage = *self.settled.first()?;
		let is_done = self.held.first().is_none_or(|&lowest| stage < lowest);
		is_done.then(|| self.settled.remove(0))
	}
}

fn end_of(stages: &[u32], stage: u32) -> usize {
	stages.partition_point(|&other| other <= stage)
}

fn insert(stages: &mut Vec<u32>, stage: u32) {
	stages.insert(end_of(stages, stage), stage);
}

fn remove(stages: &mut Vec<u32>, stage: u32) {
	let last = end_of(stages, stage).wrapping_sub(1);
	if stages.get(last) == Some(&stage) {
		stages.remove(last);
	}
}
