//! `eyrie fmt`.

use std::fs;

use crate::support::Folder;

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    for (before, after) in [
        (
            b"a=1;// Gr\xF6\xDFe\r\nb=2;\x1A".to_vec(),
            b"a = 1; // Gr\xF6\xDFe\r\nb = 2;\r\n\x1A".to_vec(),
        ),
        ("\u{FEFF}s=\"ä\";\r".into(), "\u{FEFF}s = \"ä\";\r".into()),
        (utf16("\u{FEFF}s=\"Ω\";\n"), utf16("\u{FEFF}s = \"Ω\";\n")),
    ] {
        let folder = Folder::with(&[]);
        let file = folder.path("My Tool.ULP");
        fs::write(&file, &before).unwrap();
        assert_eq!(folder.eyrie(&["fmt", "--check", "My Tool.ULP"]).ends(1, ""), "My Tool.ULP\n");
        assert_eq!(fs::read(&file).unwrap(), before);
        folder.eyrie(&["fmt", "My Tool.ULP"]).ends(0, "");
        assert_eq!(fs::read(&file).unwrap(), after);
        assert_eq!(folder.eyrie(&["fmt", "--check", "My Tool.ULP"]).ends(0, ""), "");
    }
}

#[test]
fn a_faulty_file_is_left_alone_and_the_others_are_formatted() {
    let faulty = "unknown=1;\nint  a=;";
    let folder = Folder::with(&[("bad.ulp", faulty), ("good.ulp", "int  a;")]);
    folder
        .eyrie(&["fmt", "bad.ulp", "good.ulp"])
        .ends(3, "bad.ulp:2:8: error: expected an expression");
    assert_eq!(folder.read("bad.ulp").unwrap(), faulty);
    assert_eq!(folder.read("good.ulp").unwrap(), "int a;\n");
    folder.eyrie(&["fmt", "missing.ulp"]).ends(2, "cannot read missing.ulp");
}
