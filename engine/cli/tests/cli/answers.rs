use crate::support::{Ran, run};

const FORM: &str = r#"
int fill = 1, unit, count = 1, colour, page, row = -1;
real gap;
string name, colours[] = { "red", "green" }, rows[] = { "R1\t1k", "R2\t2k" };
int result = dlgDialog("Export") {
  dlgTabWidget(page) {
    dlgTabPage("Main") {
      dlgCheckBox("&Fill areas", fill);
      dlgGroup("Unit") { dlgRadioButton("mm", unit); dlgRadioButton("inch", unit); }
      dlgHBoxLayout { dlgLabel("<b>Count:</b>"); dlgIntEdit(count, 1, 9); dlgRealEdit(gap); }
    }
    dlgTabPage("More") { dlgStringEdit(name); dlgComboBox(colours, colour); dlgListView("Part\tValue", rows, row); }
  }
  dlgPushButton("&Save...") name = filename(dlgFileSave("Save", "usual.txt"));
  dlgPushButton("+OK") dlgAccept();
  dlgPushButton("-Cancel") dlgReject();
};
printf("%d: %d %d %d %g %d %s %d %d", result, fill, unit, count, gap, page, name, colour, row);
"#;

fn answered(source: &str, answers: &[&str]) -> Ran {
    run(source, &answers.iter().flat_map(|answer| ["--answer", answer]).collect::<Vec<_>>())
}

#[test]
fn fields_are_set_by_label_or_variable() {
    let answers = [
        "Fill areas=off",
        "inch",
        "count=3",
        "gap=-0.5",
        "More",
        "name=a=b",
        "colour=green",
        "row=R2",
    ];
    assert_eq!(answered(FORM, &answers).ends(0, "> OK (by default)"), "1: 0 1 3 -0.5 1 a=b 1 1");
    assert_eq!(answered(FORM, &["Unit=inch", "Count=9", "colour=1"]).out, "1: 1 1 9 0 0  1 -1");
    assert_eq!(answered(FORM, &["Count=9", "Cancel"]).out, "0: 1 0 1 0 0  0 -1");
}

#[test]
fn a_dialog_is_shown_as_text() {
    let shown = "┌ Export\n│ /*Main*\\ /More\\\n│   [x] Fill areas\n│   Unit\n│     (*) mm\n│     ( ) inch\n\
                 │   Count:  <1>  gap=<0>\n│ [Save...]\n│ [[OK]]\n│ [Cancel]\n└\n";
    answered(FORM, &[]).ends(0, shown);
}

#[test]
fn an_answer_waits_for_the_dialog_that_it_fits() {
    assert!(answered(FORM, &["Save...", "file=own.txt", "OK"]).out.contains(" own.txt "));
    assert!(answered(FORM, &["Save...", "OK"]).out.contains(" usual.txt "));
    let messages =
        r#"printf("%d%d", dlgMessageBox("?", "A", "+B"), dlgMessageBox("?", "C", "&D", "E"));"#;
    assert_eq!(answered(messages, &["E", "Z"]).ends(0, "'Z' was not used"), "12");
}

#[test]
fn file_dialogs_have_defaults() {
    let source = r#"printf("[%s] %s %s %s", dlgFileOpen("", "a.ulp"), filename(dlgFileSave("", "C:/old/b.txt")),
        filename(dlgDirectory("", "nowhere")), dlgDirectory("", "/"));"#;
    assert_eq!(answered(source, &[]).out, "[] b.txt work /");
}

#[test]
fn a_value_that_a_field_cannot_take_is_an_error() {
    answered(FORM, &["Count=10"]).ends(2, "a whole number from 1 to 9");
    answered(FORM, &["Fill areas=maybe"]).ends(2, "on or off");
    answered(FORM, &["colour=blue"]).ends(2, "red, green");
}

#[test]
fn unanswered_dialogs_do_not_go_on_for_ever() {
    let asking =
        |times: u32| answered(&format!("for (int k; k < {times}; k++) dlgMessageBox(\"?\");"), &[]);
    asking(100).ends(0, "");
    asking(101).ends(3, "error: the program still opens dialogs after 100");
    let staying = r#"int n; printf("%d %d", dlgDialog("") { dlgPushButton("+More") n++; }, n);"#;
    assert_eq!(answered(staying, &[]).ends(0, "closed"), "-1 1");
}
