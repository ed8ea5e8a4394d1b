use std::rc::Rc;

use yew::prelude::*;

use super::use_provided::{MayHaveProvider, use_provided};
use crate::observe::{Config, InViewOptions, Owner, RefFollower, Tracker};

struct Kept {
	owner: Owner,
	own_ref: NodeRef,
	follower: Rc<RefFollower>,
	may_have_provider: MayHaveProvider,
}

#[hook]
pub(crate) fn use_watch(options: InViewOptions) -> (Rc<Tracker>, NodeRef) {
	let mut options = options;
	let update = use_force_update();
	let kept = use_ref(|| {
		let owner = Tracker::start(None, move || update.force_update());
		let tracker = owner.tracker.clone();
		Kept {
			owner,
			own_ref: NodeRef::default(),
			follower: RefFollower::new(move |_| tracker.follow_ref()),
			may_have_provider: MayHaveProvider::at_first_render(),
		}
	});
	let scope = use_provided(kept.may_have_provider).unwrap_or_default();
	let node_ref = options.node_ref.get_or_insert_with(|| kept.own_ref.clone());
	let (tracker, node_ref) = (&kept.owner.tracker, node_ref.clone());
	tracker.set_initial(options.initial);
	let (configured, config) = (tracker.clone(), Config::new(options, scope));
	let (follower, followed) = (kept.follower.clone(), node_ref.clone());
	use_effect(move || {
		follower.follow(followed);
		configured.configure(config);
	});
	(tracker.clone(), node_ref)
}
