//! What valid programs parse to.

use eyrie_syntax::{Expr, ExprKind, LineIndex, Node, Stmt, StmtKind, parse};

fn statements(source: &str) -> Vec<Stmt> {
    let parsed = parse(source);
    assert_eq!(parsed.errors, [], "{source}");
    parsed.tree
}

fn expression(source: &str) -> Expr {
    match statements(&format!("{source};")).remove(0).kind {
        StmtKind::Expr(expr) => expr,
        other => panic!("{source} is no expression: {other:?}"),
    }
}

/// The text with brackets around every node that has children.
fn shape(source: &str) -> String {
    let mut marks = Vec::new();
    for stmt in &statements(source) {
        Node::Stmt(stmt).walk(&mut |node| {
            let mut is_leaf = true;
            node.children(&mut |_| is_leaf = false);
            if !is_leaf && !matches!(node, Node::Stmt(Stmt { kind: StmtKind::Expr(_), .. })) {
                marks.extend([(node.span().start, '‹'), (node.span().end, '›')]);
            }
            true
        });
    }
    marks.sort_unstable();
    let mut text = source.to_owned();
    marks.iter().rev().for_each(|&(at, mark)| text.insert(at as usize, mark));
    text
}

#[test]
fn nodes_nest_by_precedence_and_by_what_governs_them() {
    for expected in [
        "‹a || ‹b && ‹c | ‹d ^ ‹e & ‹f == ‹g < ‹h << ‹i + ‹j * k››››››››››;",
        "‹‹a * b› - c + ‹d / e % f››;",
        "‹a = ‹b += ‹c ? d : ‹e ? f : g››››;",
        "‹‹-‹a++›› - ‹!‹‹b.c›[1]›››;",
        "‹‹a = 1›, ‹int(b)››;",
        "‹if (a) b; else if (c) d; else e;›",
        "‹if (a) ‹if (b) c; else d;››",
        "‹if (board) ‹board(B) ‹f(B)›;› else g;›",
        "‹‹B.holes›(H) ‹++n›;›",
        "‹dlgHBoxLayout ‹f()›;›",
        "‹int r = ‹dlgDialog(t) ‹{ ‹dlgStringEdit(s) ‹dlgLabel(t)›;› ‹dlgIntEdit(i)› }››;›",
        "‹switch (a) { case ‹1 | 2›: int b; default: }›",
        "‹enum { A = ‹-1›, B }› int c;",
    ] {
        assert_eq!(shape(&expected.replace(['‹', '›'], "")), expected);
    }
}

#[test]
fn constants_have_the_values_the_language_gives_them() {
    let text = |value: &str| ExprKind::String(value.to_owned());
    for (source, value) in [
        ("020", ExprKind::Int(16)),
        ("0x1F", ExprKind::Int(31)),
        ("009", ExprKind::Int(9)),
        ("0xFFFFFFFF", ExprKind::Int(-1)),
        ("2147483648", ExprKind::Int(i32::MIN)),
        ("1.", ExprKind::Real(1.0)),
        (".25E+2", ExprKind::Real(25.0)),
        ("2e-1", ExprKind::Real(0.2)),
        ("'°'", ExprKind::Char('°')),
        (r"'\''", ExprKind::Char('\'')),
        (r#""50\% " /* gap */ "done""#, text("50% done")),
        (r#""\1011\x414\xE4\t\ä""#, text("A1A4ä\tä")),
        ("\"a\\\r\nb\\\nc\"", text("abc")),
    ] {
        assert_eq!(expression(source).kind, value, "{source}");
    }
}

#[test]
fn directives_are_not_bound_to_lines() {
    let tree = statements(
        "\u{FEFF}#require 6.02.01; #usage \"en: a\"\n\"b\",\n\"de: c\" { #include \"x.inc\" }\x1A",
    );
    assert_eq!(tree[0].kind, StmtKind::Require(6.02));
    assert_eq!(tree[2].kind, StmtKind::Usage(vec!["en: ab".into(), "de: c".into()]));
    let StmtKind::Block(block) = &tree[3].kind else { panic!("{tree:?}") };
    assert!(matches!(&block[0].kind, StmtKind::Include { path, .. } if path == "x.inc"));
}

#[test]
fn a_backslash_does_not_continue_a_comment() {
    assert_eq!(statements("// C:\\\nint a;").len(), 1);
}

#[test]
fn lines_end_in_three_ways() {
    let source = "a\r\nbä\rc\nd";
    let lines = LineIndex::new(source);
    assert_eq!(
        [0, 1, 2, 3, 4].map(|line| lines.line_text(source, line)),
        ["a", "bä", "c", "d", ""]
    );
    assert_eq!(lines.locate(source, 6), (1, "bä"));
}
