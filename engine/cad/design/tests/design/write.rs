use eyrie_design::*;
use eyrie_text::{Charset, Encoding, LineEnd};

/// Indented, with single quotes, odd numbers, comments, and tags and attributes that nobody knows.
const BOARD: &str = "<?xml version='1.0'?>
<!-- by hand, 10 µm -->
<eagle version='9.7.0'>
 <drawing>
  <layers><layer number='1' name='Top' color='4' fill='1' blackcolor='#f00'/></layers>
  <board>
   <plain>
    <hole x='1.000' y='2' drill='3' locked='yes'/>
    <!-- between -->
    <novelty a='>'><hole x='9' y='9' drill='9'/></novelty>
    <text x='0' y='0' size='1' layer='1'><![CDATA[a<b]]> \u{1}</text>
    <hole x='4' y='5' drill='6'/>
   </plain>
   <autorouter/>
   <signals>
    <signal name='A'/>
    <signal name='B'>
     <via x='0' y='0' extent='1-16' drill='1' grouprefs='G'/>
    </signal>
   </signals>
  </board>
 </drawing>
</eagle>
";

fn edited(edit: impl FnOnce(&mut Board)) -> String {
    let mut design = Design::parse(BOARD).unwrap();
    edit(design.board_mut().unwrap());
    let xml = design.to_xml();
    assert_eq!(Design::parse(&xml).unwrap(), design);
    xml
}

#[test]
fn an_untouched_design_is_written_byte_for_byte_in_any_encoding() {
    for charset in [Charset::Utf8, Charset::Utf16Le, Charset::Utf16Be, Charset::Windows1252] {
        for line_end in [LineEnd::Lf, LineEnd::CrLf, LineEnd::Cr] {
            let has_mark = charset != Charset::Windows1252;
            let bytes =
                Encoding { charset, has_mark, line_end, ends_with_ctrl_z: true }.encode(BOARD);
            assert_eq!(Design::read(&bytes).unwrap().write(), bytes);
        }
    }
}

#[test]
fn only_the_changed_attribute_differs() {
    assert_eq!(
        edited(|board| board.plain.holes[0].drill = from_mm(0.35)),
        BOARD.replace("drill='3'", "drill='0.35'")
    );
    assert_eq!(
        edited(|board| board.signals[0].name = "<'&\n".into()),
        BOARD.replace("'A'", "'&lt;&apos;&amp;&#10;'")
    );
    assert_eq!(
        edited(|board| board.plain.texts[0].lettering.ratio = 12),
        BOARD.replace("layer='1'>", "layer='1' ratio=\"12\">")
    );
}

#[test]
fn a_removed_object_takes_its_line_along() {
    let line = "\n    <hole x='4' y='5' drill='6'/>";
    assert_eq!(edited(|board| board.plain.holes.truncate(1)), BOARD.replace(line, ""));
}

#[test]
fn a_new_list_goes_where_the_dtd_wants_it() {
    let xml = edited(|board| {
        board.attributes.push(Attribute { name: "N".into(), ..Attribute::default() });
        board.elements.push(Element { populate: true, ..Element::default() });
    });
    let tags = ["</plain>", "\n   <attributes>", "<autorouter/>", "\n   <elements>", "<signals>"];
    assert!(tags.map(|tag| xml.find(tag).unwrap()).is_sorted(), "{xml}");
}

#[test]
fn an_object_that_moves_keeps_what_is_unknown_in_it() {
    let xml = edited(|board| {
        board.signals[0].vias = std::mem::take(&mut board.signals[1].vias);
        board.plain.holes.reverse();
    });
    assert!(
        xml.contains(
            "<signal name='A'>\n    <via x='0' y='0' extent='1-16' drill='1' grouprefs='G'/>"
        ),
        "{xml}"
    );
    assert!(xml.contains("locked='yes'") && xml.contains("<novelty a='>'>"), "{xml}");
}

#[test]
fn new_text_follows_the_encoding_and_the_line_ends_of_the_file() {
    let encoding =
        Encoding { charset: Charset::Windows1252, line_end: LineEnd::CrLf, ..Encoding::default() };
    let mut design = Design::read(&encoding.encode(BOARD)).unwrap();
    design.board_mut().unwrap().plain.texts[0].value = "1 Ω\n2".into();
    assert_eq!(
        design.write(),
        encoding.encode(&BOARD.replace("<![CDATA[a<b]]> \u{1}", "1 &#937;\n2"))
    );
}

#[test]
fn a_design_without_its_source_is_written_in_full() {
    let samples = [
        include_str!("../../../../../public/samples/blinker.brd"),
        include_str!("../../../../../public/samples/blinker.sch"),
        include_str!("../../../../../public/samples/blinker.lbr"),
    ];
    for sample in samples {
        let design = Design { source: Source::default(), ..Design::parse(sample).unwrap() };
        assert!(Design::parse(&design.to_xml()).unwrap() == design);
    }
}
