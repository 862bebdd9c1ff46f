//! The formatter's style.

use eyrie_syntax::format;

#[track_caller]
fn check(source: &str, expected: &str) {
    assert_eq!(format(source).as_deref(), Ok(expected));
    assert_eq!(format(expected).as_deref(), Ok(expected));
}

#[test]
fn statements_get_lines_and_blocks_get_indentation() {
    check(
        "int f( int a,real b )\n{\n\n\tif(a<0){return -1;}\nelse\nif(!b)a++;\nelse\nfor(;;)--a;\n\n\n do{}while(a);\n\n}",
        "int f(int a, real b) {\n  if (a < 0) {\n    return -1;\n  } else if (!b) a++;\n  else\n    for (;;) --a;\n\n  do {} while (a);\n}\n",
    );
}

#[test]
fn heads_on_one_line_share_one_level() {
    check(
        "if(board)board(B)B.elements(E){n+=E . x;}else exit(1);",
        "if (board) board(B) B.elements(E) {\n  n += E.x;\n}\nelse exit(1);\n",
    );
    check(
        "r=dlgDialog(\"t\"){dlgHBoxLayout{dlgStretch(1);}};",
        "r = dlgDialog(\"t\") {\n  dlgHBoxLayout {\n    dlgStretch(1);\n  }\n};\n",
    );
}

#[test]
fn cases_of_one_line_stay_on_it() {
    check(
        "switch(a){case 1 :b=c?1:2;break;\ncase -2:\nd;default:{e;}}",
        "switch (a) {\n  case 1: b = c ? 1 : 2; break;\n  case -2:\n    d;\n  default: {\n    e;\n  }\n}\n",
    );
}

#[test]
fn the_authors_breaks_inside_a_statement_stay() {
    check("#usage \"a\"\n\"b\"\nc;", "#usage \"a\"\n       \"b\"\nc;\n");
    check("int a[]={\n1,2,\n3\n};f(a,\nb);", "int a[] = {\n  1, 2,\n  3\n};\nf(a,\n    b);\n");
}

#[test]
fn comments_stay_where_they_are() {
    check(
        "{\n/* a\n* b\n*/\nx=1;// one\nlonger=2;   // zwölf  \nf(/* c */1);\n// last\n}\nif(a)// why\n{}",
        "{\n  /* a\n   * b\n   */\n  x = 1;      // one\n  longer = 2; // zwölf\n  f( /* c */ 1);\n  // last\n}\nif (a) // why\n{}\n",
    );
}

#[test]
fn tokens_never_run_together() {
    check(
        "#require 6.02.01;\na=- -b- --c+ +d++ + ++e;",
        "#require 6.02.01;\na = - -b - --c + +d++ + ++e;\n",
    );
}

#[test]
fn line_ends_are_kept() {
    check("a=\"x\\\r\n y\";b;\r\n", "a = \"x\\\r\n y\";\r\nb;\r\n");
    check("", "");
}

#[test]
fn a_file_with_a_syntax_error_is_refused() {
    assert_eq!(format("a = ;").unwrap_err().message, "expected an expression, found ';'");
}
