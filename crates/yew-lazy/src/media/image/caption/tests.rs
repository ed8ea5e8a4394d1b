use super::*;

#[test]
fn text_and_fonts_stay_text() {
	let svg = svg("<b>R&D</b>\u{1}", "rgb(0, 0, 0)", "16px \"It's\"");
	assert!(svg.contains("\"It&apos;s\"'>&lt;b&gt;R&amp;D&lt;/b&gt; </div>"));
}

#[test]
fn the_halo_is_dark_behind_light_text_and_light_behind_any_other() {
	for (color, halo) in [("rgb(230, 230, 240)", "#000"), ("rgb(255, 0, 0)", "#fff"), ("", "#fff")] {
		assert!(svg("A", color, "").contains(halo), "{color}");
	}
}
