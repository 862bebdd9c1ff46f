use crate::support::{BOARD, Folder, SCHEMATIC};

#[test]
fn before_chooses_layers_and_pours() {
    let folder = Folder::with(&[("b.brd", BOARD)]);
    let picture = |before| {
        folder.eyrie(&["render", "b.brd", "-o", "b.svg", "--before", before]).ends(0, "");
        let svg = folder.read("b.svg").unwrap();
        (svg.contains("data-name=\"Top\""), svg.contains("fill=\"currentColor\""))
    };
    assert_eq!(
        ["GRID MM;", "RATSNEST;", "DISPLAY -1;"].map(picture),
        [(true, false), (true, true), (false, false)]
    );
    assert_eq!(folder.read("b.brd").unwrap(), BOARD);
}

#[test]
fn before_chooses_the_sheet() {
    let wire =
        r#"<sheet><plain><wire x1="0" y1="0" x2="9" y2="0" width="1" layer="94"/></plain></sheet>"#;
    let folder = Folder::with(&[(
        "s.sch",
        &SCHEMATIC.replace("<sheet/></sheets>", &format!("{wire}</sheets>")),
    )]);
    folder.eyrie(&["render", "s.sch", "-o", "1.svg"]).ends(0, "");
    folder.eyrie(&["render", "s.sch", "-o", "2.svg", "--before", "EDIT .s2;"]).ends(0, "");
    assert_eq!(
        ["1.svg", "2.svg"].map(|name| folder.read(name).unwrap().contains("l90000 0")),
        [false, true]
    );
}

#[test]
fn a_png_has_the_resolution_asked_for() {
    let folder = Folder::with(&[("b.brd", BOARD)]);
    folder.eyrie(&["render", "b.brd", "-o", "b.png", "--dpi", "254"]).ends(0, "");
    // From -0.3 mm (the cross at the origin of R1) to 5.1 mm, and a pixel of margin all round.
    assert_eq!(std::fs::read(folder.path("b.png")).unwrap()[16..24], [0, 0, 0, 56, 0, 0, 0, 56]);
}

#[test]
fn mistakes_are_named_and_write_nothing() {
    let folder = Folder::with(&[
        ("b.brd", BOARD),
        ("e.lbr", "<eagle><drawing><library/></drawing></eagle>"),
    ]);
    folder.eyrie(&["render", "b.brd", "-o", "b.brd"]).ends(2, "must end in .svg or .png");
    folder.eyrie(&["render", "e.lbr", "-o", "x.svg"]).ends(2, "nothing to draw");
    folder.eyrie(&["render", "b.brd", "-o", "x.png", "--dpi", "65000"]).ends(2, "too large");
    folder.eyrie(&["render", "b.brd", "-o", "x.svg", "--before", "NONSENSE;"]).ends(4, "NONSENSE");
    assert!(!folder.path("x.svg").exists() && !folder.path("x.png").exists());
}

#[test]
fn an_empty_picture_comes_with_a_warning() {
    let folder = Folder::with(&[("e.lbr", "<eagle><drawing><library/></drawing></eagle>")]);
    folder
        .eyrie(&["render", "e.lbr", "-o", "x.svg", "--before", "EDIT TYPO.pac;"])
        .ends(0, "the picture is empty");
}
