use eyrie_formats::{Format, detect};

use crate::drawings::dxf;

pub fn samples() -> Vec<(Format, String)> {
    let texts = [
        (
            Format::Gerber,
            "G75*\n%MOIN*%\n%FSLAX25Y25*%\n%AMO*5,1,8,0,0,1.08X$1,22.5*%\n%ADD10O,0.1*%\n%SRX2Y2I1J1*%D10*\nX1Y1D03*\nG03X5Y5I1J1D01*\nM02*\n",
        ),
        (Format::Excellon, "%\nM48\nM72\nT01C0.0197\n%\nT01\nX3575Y2250\nR3X10\nM30\n"),
        (Format::Gcode, "(a header, with, commas)\nG20\nG00 X0.1 Y0.2\nG02 X1 Y1 R2 F10\nM02\n"),
        (Format::Placement, "Designator,Mid X,Mid Y,Layer,Rotation\nC1,19.81,1.52,Top,270\n"),
        (Format::Placement, "C1 38.00 18.50   0 100nf C0402\nC2 18.15  3.20  90 100nf C0402\n"),
        (
            Format::Table,
            "\"Part\";\"Value\";\"Package\"\n\"R1\";\"1,5k\";\"0603\"\n\"R2\";\"2k\";\"0603\"\n",
        ),
        (Format::Html, "<!DOCTYPE HTML PUBLIC>\n<b>Parts</b>"),
        (Format::Html, "<table><tr><td>R1"),
        (Format::Svg, "<?xml version=\"1.0\"?>\n<!-- a > b -->\n<svg xmlns=\"\"/>"),
        (Format::Json, "{\n  \"parts\": [1, 2, 3]\n}"),
        (Format::Text, "Parts of the board\n\nR1 is a resistor, and C1 is not.\n"),
        (Format::Text, "[Settings]\nX=1\n"),
        (Format::Text, ""),
    ];
    let block = "0 BLOCK 2 B 0 CIRCLE 40 1 0 ENDBLK";
    let drawing = dxf(block, "0 INSERT 2 B 70 2 0 MTEXT 71 5 40 1 1 A 0 ELLIPSE 11 1 40 2");
    texts
        .into_iter()
        .map(|(format, text)| (format, text.into()))
        .chain([(Format::Dxf, drawing)])
        .collect()
}

#[test]
fn content_decides_whatever_the_encoding() {
    for (format, text) in samples() {
        let utf16 = "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes);
        for bytes in
            [text.clone().into_bytes(), text.replace('\n', "\r\n").into_bytes(), utf16.collect()]
        {
            assert_eq!(detect("OUT.TXT", &bytes), format, "{text}");
        }
    }
}

#[test]
fn the_name_decides_what_content_leaves_open() {
    assert_eq!(detect("a.CSV", b"R1:10k"), Format::Table);
    assert_eq!(detect("a.json", b"[1, 2]"), Format::Json);
    assert_eq!(detect("a.htm", b"Parts<br>"), Format::Html);
    assert_eq!(
        detect("a.scr", b"GRID MM;LAYER 1;\nGRID MM;LAYER 2;\nGRID MM;LAYER 3;\n"),
        Format::Text
    );
    assert_eq!(detect("a", b"A stray\0 byte does not make a text binary."), Format::Text);
    assert_eq!(detect("a.png", b"not an image"), Format::Text);
}

#[test]
fn other_bytes_are_images_or_binary() {
    assert_eq!(detect("a", b"\x89PNG\r\n\x1a\n"), Format::Image("image/png"));
    assert_eq!(detect("a", b"BM\x46\0\0\0\0\0\0\0\x36"), Format::Image("image/bmp"));
    assert_eq!(detect("a.csv", b"PK\x03\x04\x14\0\0\0\x08\xff\xfe"), Format::Binary);
}
