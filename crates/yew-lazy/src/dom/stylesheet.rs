//! The styles that the crate brings, as defaults that the page's own CSS outranks.
//!
//! An inline style beats every class. So an element only names what it needs, in an attribute, and holds the values in
//! custom properties. The rules that use them lie in a cascade layer, below every class.

use std::cell::RefCell;

use js_sys::{Array, Function, Reflect, WeakMap};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, Node};

use super::write_attribute;
use crate::clock::microtask;

pub(crate) type Declaration = (&'static str, String);

/// Lists the properties for which an element has a default, each in `--lazy-NAME`.
pub(crate) const DEFAULTS: &str = "data-lazy-defaults";
/// Lists the properties that a placeholder or a background covers, each with `--lazy-over-NAME`.
pub(crate) const COVERED: &str = "data-lazy-over";
/// Says how an image without its picture looks: `blank`, `arriving`, `hidden`, `alt`, `caption`, `preview` or
/// `boxless`.
pub(crate) const WAITING: &str = "data-lazy-look";
/// Marks an element whose place an `Html` placeholder has taken.
pub(crate) const REPLACED: &str = "data-lazy-replaced";
/// Marks an element to whose `style` a server has added, and holds the style that the client gives it.
pub(crate) const SERVER_PAINT: &str = "data-lazy-paint";

/// Applies each of these properties where `DEFAULTS` names it.
macro_rules! default_rules {
    ($($name:literal)*) => {
        concat!($(":where([data-lazy-defaults~=", $name, "]:not([hidden])){", $name, ":var(--lazy-", $name, ")}"),*)
    };
}

/// Applies each of these properties where `COVERED` names it.
macro_rules! cover_rules {
    ($($name:literal)*) => {
        concat!($("[data-lazy-over~=", $name, "]{", $name, ":var(--lazy-over-", $name, ")!important}"),*)
    };
}

/// The rules for `width` and `height`, which must beat the `img { height: auto }` of a reset and lose to a class. They
/// have an element's specificity, and lie where the page's rules do: outside all layers, unless the page has `base`.
macro_rules! side_rules {
    ($($side:literal)*) => {
        concat!($(
            "@layer base{:is(img,video,iframe,button):where([data-lazy-defaults~=", $side, "]){",
            $side, ":var(--lazy-", $side, ");--lazy-unlayered-", $side, ":var(--lazy-", $side, ")}}",
            "@layer yew-lazy{:is(img,video,iframe,button):where([data-lazy-defaults~=", $side, "]){",
            "--lazy-unlayered-", $side, ":initial}}",
            ":is(img,video,iframe,button):where([data-lazy-defaults~=", $side, "]){",
            $side, ":var(--lazy-unlayered-", $side, ",revert-layer)}"
        ),*)
    };
}

const RULES: &str = concat!(
	// Layers that an adopted sheet names first come after all of the page's, and would beat Tailwind's utilities. So the
	// rules go in `base`, where Tailwind and others keep their resets. It lies below `yew-lazy` only if the page has it.
	"@layer yew-lazy,base;@layer base{",
	// All waiting images share one blank. Containment gives each the natural size that its file is declared to have.
	":where([data-lazy-look]:not([data-lazy-look=alt],[data-lazy-look=preview],[data-lazy-look=boxless])){contain:size;",
	"contain-intrinsic-size:calc(var(--lazy-natural-width,300)*1px) calc(var(--lazy-natural-height,150)*1px);",
	"aspect-ratio:auto var(--lazy-natural-width,300)/var(--lazy-natural-height,150)}",
	// Firefox shows the alt text until there is a picture. This can go when the twin tests pass there without it.
	":where([data-lazy-look=blank],[data-lazy-look=arriving],[data-lazy-look=hidden]){color:transparent}",
	// Chromium 156 lets a flex item with size containment shrink to nothing. The lesser kind leaves the blank its
	// square shape, so content with no shape takes its place. This can go, with `looks_drop_blank`, when the twin tests
	// pass without it. Only Chromium knows the property in the condition.
	"@supports(-webkit-app-region:drag){",
	":where([data-lazy-look]:not([data-lazy-look=alt],[data-lazy-look=preview],[data-lazy-look=boxless])){contain:inline-size}",
	":where([data-lazy-look=blank]){content:linear-gradient(#0000,#0000)}}",
	// Other content in place of the picture leaves the background in view.
	":where([data-lazy-look=hidden],[data-lazy-look=boxless]){content:linear-gradient(#0000,#0000)}",
	":where([data-lazy-look=boxless]){contain:size;color:transparent}",
	// WebKit 2.50 then loses the natural size, so there the picture is moved out of its box. This too can go when the
	// twin tests pass without it. Only WebKit knows the function in the condition.
	"@supports(background:-webkit-named-image(i)){",
	":where([data-lazy-look=boxless]){content:normal}",
	":where([data-lazy-look=hidden]){content:normal;object-position:-99999px 0!important}}",
	// Alt text is laid out as text, which would lose the box.
	":where([data-lazy-look=alt]:not([hidden])){display:inline-block}",
	// A preview, such as a single pixel, need not have the shape of its picture.
	":where([data-lazy-look=alt],[data-lazy-look=preview]){",
	"aspect-ratio:var(--lazy-natural-width)/var(--lazy-natural-height)}",
	// Like an image, it has no baseline and clips its corners. An error view may hold a button, which must stay in reach.
	":where([data-lazy-placeholder]){contain:layout;overflow:hidden}",
	":where([data-lazy-placeholder=error]){overflow:auto}",
	default_rules!("aspect-ratio" "display" "max-width" "object-fit" "object-position" "vertical-align"),
	default_rules!("background-color" "background-image" "background-origin"),
	default_rules!("background-position" "background-repeat" "background-size"),
	"}[data-lazy-replaced]{display:none!important}",
	side_rules!("width" "height"),
	cover_rules!("background-color" "background-image" "background-origin"),
	cover_rules!("background-position" "background-repeat" "background-size"),
);

#[wasm_bindgen]
extern "C" {
	type Scope;
	#[wasm_bindgen(method, getter, js_name = adoptedStyleSheets)]
	fn sheets(this: &Scope) -> Option<Array>;
	#[wasm_bindgen(method, setter, js_name = adoptedStyleSheets)]
	fn set_sheets(this: &Scope, sheets: &Array);

	#[wasm_bindgen(js_namespace = CSS)]
	fn supports(condition: &str) -> bool;

	type Sheet;
	#[wasm_bindgen(method, js_name = replaceSync)]
	fn replace(this: &Sheet, css: &str);
}

thread_local! {
	/// From each document and shadow root to our sheet, or to our `<style>`.
	static INSTALLED: WeakMap = WeakMap::new();
	/// The root that was last seen to in this task. A list asks for the same one for each of its items.
	static LATEST: RefCell<Option<Node>> = const { RefCell::new(None) };
}

/// Whether an image lets go of its blank when its look changes, with no need to take `src` out. Chromium makes the
/// image's box anew when `content` goes. Taking `src` out would make it anew once more.
pub(crate) fn looks_drop_blank() -> bool {
	supports("(-webkit-app-region:drag)")
}

/// Brings in the stylesheet, and takes off the inline styles that a server sent in its place.
pub(crate) fn take_over(element: &Element) {
	install(element);
	if let Some(own) = element.get_attribute(SERVER_PAINT) {
		write_attribute(element, SERVER_PAINT, None);
		write_attribute(element, "style", None);
		if !own.is_empty() {
			let style = element.unchecked_ref::<HtmlElement>().style();
			style.set_css_text(&own);
		}
	}
}

/// Makes sure that the rules reach `element`, which may be in a shadow root or in another document.
///
/// A content security policy allows an adopted sheet where it forbids a `<style>`.
fn install(element: &Element) -> Option<()> {
	let root = element.get_root_node();
	match LATEST.replace(Some(root.clone())) {
		Some(latest) if latest == root => return None,
		Some(_) => {}
		None => microtask(|| drop(LATEST.take())),
	}
	let document = element.owner_document()?;
	let root = match element.is_connected() {
		true => root,
		false => document.clone().into(),
	};
	let known = INSTALLED.with(|installed| installed.get(&root));
	let scope: &Scope = root.unchecked_ref();
	let ours = match scope.sheets() {
		// The page may have replaced the list since.
		Some(sheets) if sheets.includes(&known, 0) => return None,
		Some(sheets) => {
			let class = Reflect::get(&document.default_view()?.into(), &"CSSStyleSheet".into());
			let class: Function = class.ok()?.unchecked_into();
			let sheet = Reflect::construct(&class, &Array::new()).ok()?;
			sheet.unchecked_ref::<Sheet>().replace(RULES);
			let sheets = Array::from(&sheets);
			sheets.unshift(&sheet);
			scope.set_sheets(&sheets);
			sheet
		}
		None if !known.is_undefined() => return None,
		// Safari before 16.4 has no adopted sheets. This can go when we no longer support it.
		None => {
			let style = document.create_element("style").ok()?;
			style.set_text_content(Some(RULES));
			let parent = match root.node_type() {
				Node::DOCUMENT_NODE => document.document_element()?.into(),
				_ => root.clone(),
			};
			parent.append_child(&style).ok()?.into()
		}
	};
	INSTALLED.with(|installed| installed.set(&root, &ours));
	Some(())
}
