//! No text makes the parser or the formatter panic, hang or run out of stack.

use eyrie_syntax::{MAX_DEPTH, Node, format, lex, parse, reparse};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn height(node: Node<'_>) -> u32 {
    let mut below = 0;
    node.children(&mut |child| below = below.max(height(child)));
    below + 1
}

/// Runs with half the stack that WebAssembly has.
fn on_a_small_stack(test: fn()) {
    let thread = std::thread::Builder::new().stack_size(512 * 1024).spawn(test);
    assert!(thread.is_ok_and(|thread| thread.join().is_ok()));
}

#[test]
fn deep_nesting_is_an_error() {
    on_a_small_stack(|| {
        for (before, after) in [
            ("(", ")"),
            ("{", "}"),
            ("-!", ""),
            ("f(", ")"),
            ("a[", "]"),
            ("a=", ""),
            ("a?b:", ""),
            ("", ".b"),
            ("", "++"),
            ("if(a)", ""),
            ("f() ", ""),
            ("void f(){", "}"),
            ("switch(a){default:", "}"),
            ("int r=dlgDialog(t){", "};"),
            ("(", "*a+b<<c<d==e&f^g|h&&i||j?k:l,m).n"),
        ] {
            for count in [100, 5000] {
                let parsed = parse(&format!("{}a{};", before.repeat(count), after.repeat(count)));
                assert!(
                    parsed.tree.iter().all(|stmt| height(Node::Stmt(stmt)) <= MAX_DEPTH * 2),
                    "{before}{after}"
                );
                assert!(
                    count < 200
                        || parsed.errors.iter().any(|error| error.message.contains("levels deep")),
                    "{before}{after}"
                );
            }
        }
    });
}

#[test]
fn chains_may_have_any_length() {
    on_a_small_stack(|| {
        for link in ["a + b * c - ", "a && ", "a, ", "if (a) b; else "] {
            assert!(format(&format!("{}z;", link.repeat(20_000))).is_ok(), "{link}");
        }
    });
}

const PIECES: &str = "a f( ( ) ) { } [ ] ; ; , . : ? = + - ++ ! 1 .5 \"s\" \" ' \\ ä int void numeric UL_X if( else for( do while( \
    switch( case default enum return dlgDialog( dlgHBoxLayout #usage #include #require # /* */ // \n \r";
const PHRASES: &str = "a;|f(a,\n-b);|{|}|{}|;|if(a)|else |do a;while(b);|for(int i;;)|B.c(d)|switch(a){case 1:|default:|\
    dlgDialog(t){|};|int a[]={\n1};|\n|\n\n| |//c\n|/*c*/|/*c\n*d*/|#usage \"u\" ";

/// Has every kind of node.
const PROGRAM: &str = "#usage \"ä\" ; // one
enum { A, B = -1 } string s[] = { \"a\" }, t = s[0];
if (a) b; else if (c) { d++; } else ; ; /* two */
real f(int n) { do n += (1, 2.5); while (n); for (int i; i; i--) break; return int(n) ? 'a' : n * 2; }
g(); B.holes(H) continue;
switch (a) { case 1: while (b) ; default: } // three
#include \"x\"
dlgDialog(t) { dlgHBoxLayout h(1); };";

fn text_of(pieces: Vec<&'static str>, most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(pieces), 0..most).prop_map(|pieces| pieces.concat())
}

fn words(source: &str) -> Vec<String> {
    lex(source).map(|token| token.span.text(source).replace(' ', "")).collect()
}

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_text_parses_with_spans_inside_it(source in text_of(PIECES.split(' ').chain([" "; 8]).collect(), 30)) {
        let parsed = parse(&source);
        let mut spans: Vec<_> = parsed.errors.iter().map(|error| error.span).collect();
        for stmt in &parsed.tree {
            Node::Stmt(stmt).walk(&mut |node| {
                spans.push(node.span());
                true
            });
        }
        prop_assert!(spans.iter().all(|span| source.get(span.range()).is_some()));
        prop_assert_eq!(format(&source).is_err(), parsed.errors.iter().any(|error| error.is_error()));
    }

    #[test]
    fn parsing_again_after_edits_gives_the_same_as_parsing_anew(
        edits in prop::collection::vec((0..PROGRAM.len(), 0..4usize, text_of(PIECES.split(' ').collect(), 3)), 1..4),
    ) {
        let (mut source, mut parsed) = (PROGRAM.to_owned(), parse(PROGRAM));
        for (at, removed, inserted) in edits {
            let mut edited = source.clone();
            edited.replace_range(source.floor_char_boundary(at)..source.floor_char_boundary(at + removed), &inserted);
            parsed = reparse(parsed, &source, &edited);
            prop_assert!(parsed == parse(&edited), "{source}\n{edited}");
            source = edited;
        }
    }

    #[test]
    fn formatting_keeps_the_tokens_and_settles_at_once(source in text_of(PHRASES.split('|').collect(), 9)) {
        if let Ok(formatted) = format(&source) {
            prop_assert_eq!(words(&formatted), words(&source));
            prop_assert_eq!(format(&formatted), Ok(formatted));
        }
    }
}
