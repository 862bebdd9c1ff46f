use crate::program;

#[test]
fn hover_gives_the_signature_and_the_entry_of_the_reference() {
    for (text, signature, reference) in [
        (
            "board(B) B.elements(E) status(\"😀\" + E.na‸me);",
            "string UL_ELEMENT.name",
            Some("UL_ELEMENT.name"),
        ),
        ("board(B) B.ele‸ments(E);", "UL_BOARD.elements(UL_ELEMENT E)", Some("UL_BOARD.elements")),
        ("board(B) B.elements(‸E);", "UL_ELEMENT E", Some("UL_ELEMENT")),
        ("exi‸t(\"MOVE\");", "void exit(string commands)", Some("exit")),
        ("int n = LAYER_BOT‸TOM;", "int LAYER_BOTTOM = 16", Some("LAYER_BOTTOM")),
        ("enum { A = 4, B }; int n = ‸B", "enum { B = 5 }", None),
        ("numeric string a[]; a‸[0] = ", "numeric string a[]", None),
    ] {
        let hover = program(text).ask(|file, at| file.hover(at)).unwrap();
        assert_eq!((&*hover.signature, hover.reference.as_deref()), (signature, reference));
        assert_eq!(hover.about.is_empty(), reference.is_none(), "{text}");
    }
}

#[test]
fn a_comment_describes_the_definition_and_stays_text() {
    let about = |text| program(text).ask(|file, at| file.hover(at)).unwrap().about;
    assert_eq!(
        about("// Title\n\n// Größe\n// in <b>mm\nreal size() { return 1; } real s = si‸ze();"),
        "Größe\nin \\<b\\>mm"
    );
    assert_eq!(about("int a; // first\nint b; // second\nb‸++;"), "second");
    assert_eq!(about("int a; // first\nint b;\nb‸++;"), "");
}

#[test]
fn only_what_has_no_effect_is_handed_to_the_debugger() {
    let expression = |text| {
        program(&format!("UL_ELEMENT a[]; int i; {text}"))
            .ask(|file, at| file.hover(at))
            .unwrap()
            .expression
    };
    assert_eq!(expression("status(a[i].package.na‸me);").unwrap(), "a[i].package.name");
    assert_eq!(expression("status(a[i++].na‸me);"), None);
}

#[test]
fn signature_help_marks_the_argument_being_typed() {
    for (text, parameter) in [
        ("void f(int a, real b) { } f(‸", "int a"),
        ("void f(int a, real b) { } f(max(1, 2), (3 + ‸", "real b"),
        ("printf(\"ä, %d %d\", 1, ‸);", "any values..."),
        ("output(\"a\", ‸", "string mode"),
        ("board(B) B.elements(‸", "UL_ELEMENT E"),
        ("exit(\"a\"‸);", "string commands"),
    ] {
        let help = program(text).ask(|file, at| file.signatures(at)).unwrap();
        let signature = &help.overloads[help.active];
        let [start, end] = signature.parameters[signature.active_parameter];
        assert_eq!(&signature.label[start as usize..end as usize], parameter, "{text}");
    }
    assert_eq!(program("strlen(\"a\")‸").ask(|file, at| file.signatures(at)), None);
}
