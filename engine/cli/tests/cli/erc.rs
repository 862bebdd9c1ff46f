use crate::support::Folder;

const LIBRARIES: &str = r#"<libraries><library name="l">
<packages><package name="P"><smd name="1" x="0" y="0" dx="1" dy="1" layer="1"/></package></packages>
<symbols><symbol name="S"><pin name="A" x="0" y="0" direction="pas"/></symbol></symbols>
<devicesets><deviceset name="D"><gates><gate name="G" symbol="S" x="0" y="0"/></gates><devices>
<device name="" package="P"><connects><connect gate="G" pin="A" pad="1"/></connects></device>
</devices></deviceset></devicesets></library></libraries>"#;

fn folder() -> Folder {
    let schematic = format!(
        r#"<eagle version="9.6.2"><drawing><schematic>{LIBRARIES}
        <parts><part name="R1" library="l" deviceset="D" device="" value="1k"/></parts>
        <sheets><sheet><instances><instance part="R1" gate="G" x="5" y="7"/></instances></sheet></sheets>
        </schematic></drawing></eagle>"#
    );
    let board = format!(
        r#"<eagle version="9.6.2"><drawing><board>{LIBRARIES}<elements>
        <element name="R1" library="l" package="P" value="2k" x="0" y="0"/>
        </elements></board></drawing></eagle>"#
    );
    Folder::with(&[("alone.sch", &schematic), ("pair.sch", &schematic), ("pair.brd", &board)])
}

#[test]
fn a_warning_is_listed_and_passes() {
    assert_eq!(
        folder().eyrie(&["erc", "alone.sch"]).ends(0, "no board is loaded"),
        "warning: open-pin: pin R1 A has no net, sheet 1, at (5.0000 7.0000)\n"
    );
}

#[test]
fn the_board_beside_a_schematic_is_compared() {
    assert_eq!(
        folder().eyrie(&["erc", "pair.sch", "--since", "alone.sch"]).ends(1, "1 new error"),
        "error: different-value: the value of R1 is '1k' in the schematic and '2k' on the board, \
         sheet 1, at (5.0000 7.0000)\n"
    );
}
