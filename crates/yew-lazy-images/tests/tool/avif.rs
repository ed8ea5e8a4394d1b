#[cfg(not(feature = "avif"))]
#[test]
fn a_build_without_the_encoder_says_how_to_get_it() {
    crate::app::App::with_heron().run(&["--avif"]).exited(1).says("install it again with `--features avif`");
}

/// No AV1 decoder is among the dependencies, so these read the container.
#[cfg(feature = "avif")]
mod with_the_encoder {
    use image::{Rgba, RgbaImage};

    use crate::app::{App, MODULE, Outcome, TOOL, assert_contains};
    use crate::pictures::{COLORS, Notes, card, holds, png, quarters};

    const ALPHA: &str = "auxiliary:alpha";

    /// From the `ispe` box, after its version and flags.
    fn size(file: &[u8]) -> [u32; 2] {
        let at = file.windows(4).position(|kind| kind == b"ispe").unwrap();
        [8, 12].map(|offset| u32::from_be_bytes(*file[at + offset..].first_chunk().unwrap()))
    }

    #[test]
    fn avif_is_made_on_request_and_offered_first() {
        let app = App::with("heron.jpg", Notes::exif(6).jpeg(card()));
        app.make(&["--widths", "16,32"]);
        assert!(!app.text(MODULE).contains("avif"));

        app.make(&["--widths", "16,32", "--avif", "--preload", "heron.jpg"]).says("1 made");
        for (name, expected) in [("heron-16.avif", [16, 24]), ("heron-32.avif", [32, 48])] {
            let file = app.file(name);
            assert_eq!((&file[4..12], size(&file)), (&b"ftypavif"[..], expected));
            assert!(!holds(&file, "Secret") && !holds(&file, ALPHA));
        }
        assert_contains(&app.text(MODULE), r#"&["avif", "webp", "jpg"]"#);
        let link = format!(r#"type="image/avif" imagesrcset="/images/{} 16w"#, app.name("heron-16.avif"));
        assert_contains(&app.text("src/images.html"), &link);
    }

    #[test]
    fn alpha_is_kept() {
        let app = App::with("logo.png", png(RgbaImage::from_pixel(16, 16, Rgba([200, 0, 0, 128]))));
        app.make(&["--avif"]);
        assert_eq!(app.made(), ["logo-16.avif", "logo-16.png", "logo-16.webp"]);
        assert!(holds(&app.file("logo-16.avif"), ALPHA));
    }

    #[test]
    fn the_least_and_the_most_quality_are_made() {
        let [least, most] = ["1", "100"].map(|quality| {
            let app = App::with("heron.png", png(quarters(12, 12, COLORS)));
            app.make(&["--avif", "--quality", quality]);
            app.file("heron-12.avif").len()
        });
        assert!(least < most, "{least} {most}");
    }

    /// At this quality, the picture is just large enough for the encoder to split it among threads.
    #[test]
    fn the_bytes_do_not_depend_on_the_number_of_cores() {
        let [one, many] = ["1", "4"].map(|threads| {
            let app = App::with("heron.png", png(quarters(256, 128, COLORS)));
            let flags = ["photos", "--avif", "--widths", "256", "--quality", "90"];
            Outcome::of(app.command(TOOL).args(flags).env("RAYON_NUM_THREADS", threads)).exited(0);
            app.file("heron-256.avif")
        });
        assert!(one == many);
    }
}
