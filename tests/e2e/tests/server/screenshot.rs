//! The pixels of the viewport.

use std::io::Cursor;

use e2e::Page;

pub type Pixel = [u8; 3];

pub struct Screenshot {
    width: usize,
    pixels: Vec<Pixel>,
}

impl Screenshot {
    pub fn of(page: &Page) -> Self {
        let decoder = png::Decoder::new(Cursor::new(page.png()));
        let mut reader = decoder.read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut bytes).unwrap();
        let pixels = bytes.chunks(frame.color_type.samples());
        Self {
            width: frame.width as usize,
            pixels: pixels.map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect(),
        }
    }

    pub fn share_differing_from(&self, other: &Self) -> f64 {
        assert_eq!(self.pixels.len(), other.pixels.len());
        let differs = |(ours, theirs): &(&Pixel, &Pixel)| {
            (ours.iter().zip(*theirs)).any(|(ours, theirs)| ours.abs_diff(*theirs) > 8)
        };
        let differing = self.pixels.iter().zip(&other.pixels).filter(differs);
        differing.count() as f64 / self.pixels.len() as f64
    }
}

/// How many pixels in an element's box pass `test`.
pub fn count_pixels(page: &Page, selector: &str, test: fn(&Pixel) -> bool) -> usize {
    let [left, top, right, bottom]: [usize; 4] = page.get(&format!(
        "['left', 'top', 'right', 'bottom']
            .map((side) => Math.round($('{selector}').getBoundingClientRect()[side]))"
    ));
    let shot = Screenshot::of(page);
    let rows = shot.pixels.chunks(shot.width).take(bottom).skip(top);
    let inside = rows.flat_map(|row| row.iter().take(right).skip(left));
    inside.filter(|pixel| test(pixel)).count()
}

/// How many pixels in an element's box are plainly red.
pub fn red_pixels(page: &Page, selector: &str) -> usize {
    count_pixels(page, selector, |&[red, green, blue]| {
        red > 180 && green < 110 && blue < 110
    })
}
