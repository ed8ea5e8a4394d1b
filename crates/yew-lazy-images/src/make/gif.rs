//! Copies a GIF block by block, without those that hold no part of the picture.

/// The signature and the logical screen descriptor, and where its flags are.
const HEADER_BYTES: usize = 13;
const HEADER_FLAGS: usize = 10;
/// An image descriptor, whose last byte is its flags.
const DESCRIPTOR_BYTES: usize = 10;

const EXTENSION: u8 = 0x21;
const FRAME: u8 = 0x2c;
const TRAILER: u8 = 0x3b;
const CONTROL_LABEL: u8 = 0xf9;
const APPLICATION_LABEL: u8 = 0xff;
/// The number of loops, in two spellings, and the colour profile.
const KEPT_APPLICATIONS: [&[u8]; 3] = [b"NETSCAPE2.0", b"ANIMEXTS1.0", b"ICCRGBG1012"];

/// Leaves out comments, XMP and whatever else editors add. `None` if it is cut short.
pub(super) fn without_metadata(mut rest: &[u8]) -> Option<Vec<u8>> {
    let mut file = rest.split_off(..HEADER_BYTES + palette_bytes(*rest.get(HEADER_FLAGS)?))?.to_vec();
    loop {
        let (head_bytes, is_kept) = match rest {
            // After the palette, one byte gives the size of its codes.
            [FRAME, ..] => (DESCRIPTOR_BYTES + palette_bytes(*rest.get(DESCRIPTOR_BYTES - 1)?) + 1, true),
            [EXTENSION, CONTROL_LABEL, ..] => (2, true),
            [EXTENSION, APPLICATION_LABEL, _, name @ ..] => {
                (2, KEPT_APPLICATIONS.iter().any(|it| name.starts_with(it)))
            }
            [EXTENSION, ..] => (2, false),
            // Browsers take the end of the file, or any other byte, for the trailer.
            _ => break,
        };
        let block = rest.split_off(..end_of_data(rest, head_bytes)?)?;
        if is_kept {
            file.extend_from_slice(block);
        }
    }
    file.push(TRAILER);
    Some(file)
}

fn palette_bytes(flags: u8) -> usize {
    if flags & 0x80 == 0 { 0 } else { 3 << ((flags & 0b111) + 1) }
}

/// Data comes in runs, each after its length. An empty one ends it.
fn end_of_data(block: &[u8], mut at: usize) -> Option<usize> {
    loop {
        let length = usize::from(*block.get(at)?);
        at += 1 + length;
        if length == 0 {
            return Some(at);
        }
    }
}
