use std::cell::Cell;
use std::rc::Rc;

use yew::{Callback, Html};

use super::task::MountTask;
use crate::load::Settings;

/// How long a [`LazyMount`](crate::LazyMount) keeps its children.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MountMode {
	/// For good.
	#[default]
	Once,
	/// Until it leaves its margin, and again when it returns, whatever the first trigger was. The children lose their
	/// state, and the element keeps its size. They stay while they have focus, during printing, and for crawlers.
	WhileVisible,
}

/// The driver's word to the component that the children may render.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Ready {
	/// Differs for each mount.
	pub number: u32,
	pub output: Html,
}

pub(crate) struct MountContent {
	/// The number of the [`Ready`] that this render shows.
	pub showing: Option<u32>,
	pub set_ready: Callback<Option<Ready>>,
	pub task: Option<MountTask>,
	pub mode: MountMode,
	pub on_visibility: Option<Callback<bool>>,
	/// Set once the children have been unmounted for being out of view.
	pub has_left: Rc<Cell<bool>>,
	pub settings: Settings,
}
