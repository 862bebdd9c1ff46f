//! A picture as a PNG file.

use eyrie_shapes::Camera;
use miniz_oxide::DataFormat;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};

use crate::Picture;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// Eight bits each of red, green and blue; deflated; filtered by row; not interlaced.
const TRUE_COLOR: [u8; 5] = [8, 2, 0, 0, 0];
const NO_FILTER: u8 = 0;
const PER_METRE: u8 = 1;
const COMPRESSION_LEVEL: u8 = 3;

impl Picture {
    /// The file records the picture's scale, so that it prints at the size of the drawing.
    pub fn png(&self) -> Vec<u8> {
        let mut writer = PngWriter::new(self.camera());
        writer.add(self.rgba());
        writer.finish()
    }
}

/// Makes a PNG file of rows as they come.
pub struct PngWriter {
    camera: Camera,
    compressor: Box<CompressorOxide>,
    deflated: Vec<u8>,
}

impl PngWriter {
    pub fn new(camera: Camera) -> Self {
        let mut compressor = Box::<CompressorOxide>::default();
        compressor.set_format_and_level(DataFormat::Zlib, COMPRESSION_LEVEL);
        Self { camera, compressor, deflated: Vec::new() }
    }

    /// Takes the next whole rows, as [`Picture::rgba`] has them.
    pub fn add(&mut self, rgba: &[u8]) {
        let mut row = Vec::new();
        for pixels in rgba.chunks(self.camera.width.max(1) as usize * 4) {
            row.clear();
            row.push(NO_FILTER);
            pixels.chunks_exact(4).for_each(|pixel| row.extend_from_slice(&pixel[..3]));
            self.deflate(&row, TDEFLFlush::None);
        }
    }

    fn deflate(&mut self, bytes: &[u8], flush: TDEFLFlush) {
        compress_to_output(&mut self.compressor, bytes, flush, |deflated| {
            self.deflated.extend_from_slice(deflated);
            true
        });
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.deflate(&[], TDEFLFlush::Finish);
        let camera = self.camera;
        let (width, height) = (camera.width.to_be_bytes(), camera.height.to_be_bytes());
        let density = ((camera.scale * 1000.0).round() as u32).to_be_bytes();
        let mut file = SIGNATURE.to_vec();
        add_chunk(&mut file, b"IHDR", &[&width[..], &height, &TRUE_COLOR].concat());
        add_chunk(&mut file, b"pHYs", &[&density[..], &density, &[PER_METRE]].concat());
        add_chunk(&mut file, b"IDAT", &self.deflated);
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
