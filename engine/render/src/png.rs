//! A picture as a PNG file.

use crate::Picture;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// Eight bits each of red, green and blue; deflated; filtered by row; not interlaced.
const TRUE_COLOR: [u8; 5] = [8, 2, 0, 0, 0];
const NO_FILTER: u8 = 0;
const PER_METRE: u8 = 1;

impl Picture {
    /// The file records the picture's scale, so that it prints at the size of the drawing.
    pub fn png(&self) -> Vec<u8> {
        let camera = self.camera();
        let mut rows = Vec::with_capacity(self.rgba().len());
        for row in self.rgba().chunks(camera.width as usize * 4) {
            rows.push(NO_FILTER);
            row.chunks_exact(4).for_each(|pixel| rows.extend_from_slice(&pixel[..3]));
        }
        let (width, height) = (camera.width.to_be_bytes(), camera.height.to_be_bytes());
        let density = ((camera.scale * 1000.0).round() as u32).to_be_bytes();
        let mut file = SIGNATURE.to_vec();
        add_chunk(&mut file, b"IHDR", &[&width[..], &height, &TRUE_COLOR].concat());
        add_chunk(&mut file, b"pHYs", &[&density[..], &density, &[PER_METRE]].concat());
        add_chunk(&mut file, b"IDAT", &miniz_oxide::deflate::compress_to_vec_zlib(&rows, 3));
        add_chunk(&mut file, b"IEND", &[]);
        file
    }
}

fn add_chunk(file: &mut Vec<u8>, name: &[u8; 4], data: &[u8]) {
    file.extend((data.len() as u32).to_be_bytes());
    let start = file.len();
    file.extend(name);
    file.extend(data);
    let checksum = crc32fast::hash(&file[start..]);
    file.extend(checksum.to_be_bytes());
}
