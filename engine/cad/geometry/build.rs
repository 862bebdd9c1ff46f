//! Packs the glyphs that designs use into a table a tenth the size of the whole font.
//!
//! The font is NewStroke by Vladimir Uryvaev (<https://vovanium.ru/sledy/newstroke/en>), released
//! under CC0 1.0. It is built from its original glyph sources, not from KiCad's GPL conversion.

#![allow(clippy::disallowed_methods, reason = "a build script is not part of the engine")]

use std::{env, error::Error, fs, ops::RangeInclusive, path::Path};

use vector_text_core::Renderer;
use vector_text_newstroke::NewstrokeRenderer;

const BLOCKS: [RangeInclusive<char>; 11] = [
    '!'..='~',
    '\u{a1}'..='\u{17f}',    // Latin-1 and Latin Extended-A
    '\u{218}'..='\u{21b}',   // Romanian
    '\u{384}'..='\u{3ce}',   // Greek
    '\u{400}'..='\u{45f}',   // Cyrillic
    '\u{490}'..='\u{491}',   // Ukrainian
    '\u{2010}'..='\u{203a}', // punctuation
    '\u{20ac}'..='\u{20ac}', // euro
    '\u{2122}'..='\u{2126}', // trade mark, ohm
    '\u{2190}'..='\u{2195}', // arrows
    '\u{2205}'..='\u{2265}', // mathematics
];

/// Letters that the font's sources compose in ways its crate does not follow.
const SPELLED_OUT: [(char, &str); 15] = [
    ('ď', "d'"),
    ('Ĳ', "IJ"),
    ('ĳ', "ij"),
    ('Ľ', "L'"),
    ('ľ', "l'"),
    ('ŉ', "'n"),
    ('ť', "t'"),
    ('Ά', "'Α"),
    ('Έ', "'Ε"),
    ('Ή', "'Η"),
    ('Ί', "'Ι"),
    ('Ό', "'Ο"),
    ('Ύ', "'Υ"),
    ('Ώ', "'Ω"),
    ('Ђ', "Ћ"),
];

/// The font's y runs downwards, and its baseline is here.
const BASELINE: i16 = 9;

fn main() -> Result<(), Box<dyn Error>> {
    let (mut index, mut points) = (Vec::new(), Vec::new());
    for letter in BLOCKS.into_iter().flatten() {
        let spelled = SPELLED_OUT.iter().find(|(composed, _)| *composed == letter);
        let text = spelled.map_or(letter.to_string(), |(_, parts)| parts.to_string());
        let glyph = NewstrokeRenderer::render_text(&text, ());
        let Some(left) = glyph.iter().map(|point| point.x).min() else { continue };
        for point in glyph {
            // The lowest bit of x says whether the pen is down on the way there.
            let x = u8::try_from((point.x - left) * 2 + i16::from(point.pen))?;
            points.push((x, i8::try_from(BASELINE - point.y)?));
        }
        index.push((u16::try_from(letter)?, u16::try_from(points.len())?));
    }
    let table = format!(
        "static INDEX: [(u16, u16); {}] = {index:?};\nstatic POINTS: [(u8, i8); {}] = {points:?};\n",
        index.len(),
        points.len()
    );
    fs::write(Path::new(&env::var("OUT_DIR")?).join("glyphs.rs"), table)?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
