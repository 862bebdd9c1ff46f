//! Dialogs, driven by the events that a page or a terminal would send.

use eyrie_language::dialog::{Dialog, Event, FilePurpose, Kind};
use eyrie_runtime::{Reply, Request, Step};

use crate::support::{Trial, failure};

/// A program that waits in a dialog.
struct Shown {
    trial: Trial,
    dialog: Dialog,
}

impl Shown {
    #[track_caller]
    fn new(source: &str) -> Self {
        let mut trial = Trial::new(source);
        Self { dialog: waiting(trial.step()), trial }
    }

    /// The first widget that edits this variable, or is a button with this text.
    fn find(&self, name: &str) -> usize {
        let found = self.dialog.widgets.iter().position(|widget| match &widget.kind {
            Kind::Button(button) => button.caption.text == name,
            Kind::Radio { caption, .. } => caption.text == name,
            _ => widget.variable.as_deref() == Some(name),
        });
        found.unwrap_or_else(|| panic!("no widget {name}"))
    }

    fn kind(&self, name: &str) -> &Kind {
        &self.dialog.widgets[self.find(name)].kind
    }

    #[track_caller]
    fn send(&mut self, name: &str, event: impl FnOnce(usize) -> Event) {
        let event = event(self.find(name));
        self.dialog = waiting(self.trial.answer(Reply::Event(event)));
    }

    #[track_caller]
    fn end_with(mut self, button: Option<&str>) -> String {
        let event = button.map_or(Event::Close, |name| Event::Activate(self.find(name)));
        self.trial.run.reply(Reply::Event(event));
        self.trial.finish()
    }
}

#[track_caller]
fn waiting(step: Step) -> Dialog {
    match step {
        Step::Needs(Request::Dialog(dialog)) => dialog,
        other => panic!("expected a dialog, got {other:?}"),
    }
}

const FIELDS: &str = r#"
    int n = 500, spin, on[], side, pick = 7, page; real r; string s, text, old[] = { "x", "y" };
    string colours[] = { "red", "green", "", "hidden" };
    int result = dlgDialog("Fields") {
      dlgTabWidget(page) {
        dlgTabPage("Numbers") dlgGridLayout {
          dlgCell(0, 0) dlgLabel("&Count");
          dlgCell(0, 1, 1, 2) { dlgIntEdit(n, 1, 99); dlgSpinBox(spin, -5, 5); dlgRealEdit(r) dlgSpacing(4); }
        }
        dlgTabPage("Text") dlgVBoxLayout { dlgStringEdit(s, old, 2); dlgTextEdit(text); dlgStretch(1); }
      }
      for (int k = 0; k < 2; k++) dlgCheckBox("use", on[k]);
      dlgGroup("Side") dlgHBoxLayout { dlgRadioButton("Top", side); dlgRadioButton("Bottom", side); }
      dlgComboBox(colours, pick);
      dlgPushButton("+OK") dlgAccept(42);
      dlgPushButton("No") dlgReject();
      dlgPushButton("Reset") dlgReset();
    };
    printf("%d|%d %d %g|%s|%s|%d%d %d %d %d|%s%s%s", result, n, spin, r, s, text, on[0], on[1], side, pick, page,
      old[0], old[1], old[2]);"#;

fn edited_fields() -> Shown {
    let mut shown = Shown::new(FIELDS);
    shown.send("n", |id| Event::Number(id, 12.0));
    shown.send("spin", |id| Event::Number(id, -80.0));
    shown.send("r", |id| Event::Number(id, 2.5));
    shown.send("s", |id| Event::Text(id, "new".into()));
    shown.send("text", |id| Event::Text(id, "a  \nb \n\n".into()));
    shown.send("on[1]", |id| Event::Check(id, true));
    shown.send("Bottom", Event::Activate);
    shown.send("pick", |id| Event::Select(id, 1));
    shown.send("page", |id| Event::Select(id, 1));
    shown
}

#[test]
fn fields_start_within_their_ranges_and_know_their_labels() {
    let shown = Shown::new(FIELDS);
    assert_eq!(*shown.kind("n"), Kind::IntEdit { value: 99, min: 1, max: 99 });
    let items = vec!["red".into(), "green".into()];
    assert_eq!(*shown.kind("pick"), Kind::ComboBox { items, selected: Some(0) });
    let widgets = &shown.dialog.widgets;
    assert_eq!(
        widgets[widgets[shown.find("n")].label.unwrap()].kind,
        Kind::Label { text: "&Count".into() }
    );
    assert_eq!(
        widgets[shown.find("n") - 1].kind,
        Kind::Cell { row: 0, column: 1, rows: 2, columns: 2 }
    );
}

#[test]
fn accepting_keeps_the_values() {
    assert_eq!(edited_fields().end_with(Some("OK")), "42|12 -5 2.5|new|a\nb\n|01 1 1 1|newx");
}

#[test]
fn rejecting_closing_and_resetting_restore_them() {
    assert!(edited_fields().end_with(Some("No")).starts_with("0|500 0 0|||00 0 7 0|"));
    assert!(edited_fields().end_with(None).starts_with("-1|500 0 0|||00 0 7 0|"));
    let mut shown = edited_fields();
    shown.send("Reset", Event::Activate);
    assert!(shown.end_with(Some("OK")).starts_with("42|99 0 0|||00 0 0 0|"));
}

#[test]
fn actions_outlive_their_function_and_update_live_labels() {
    let mut shown = Shown::new(
        r#"string text = "none";
        void counter() { int hits; dlgPushButton("Hit") sprintf(text, "%d hits", ++hits); }
        dlgDialog("") { dlgLabel(text, 1); dlgLabel(text); dlgTextView(text); dlgHBoxLayout counter(); };"#,
    );
    shown.send("Hit", Event::Activate);
    shown.send("Hit", Event::Activate);
    let kinds: Vec<_> =
        shown.dialog.widgets[1..4].iter().map(|widget| widget.kind.clone()).collect();
    let label = |text: &str| Kind::Label { text: text.into() };
    let view = Kind::TextView { text: "2 hits".into(), link: String::new() };
    assert_eq!(kinds, [label("2 hits"), label("none"), view]);
}

#[test]
fn a_list_view_sorts_for_show_and_reports_array_indices() {
    let mut shown = Shown::new(
        r#"numeric string rows[] = { "Part\tValue", "R10\ta", "R2\tc", "C1\tb" }; int at = -2, by = 1;
        dlgDialog("") {
          dlgListView("", rows, at, by) printf("%s%d ", dlgSelectionChanged() ? "s" : "d", at);
          dlgPushButton("Cut") rows[2] = "";
          dlgPushButton("-End") dlgAccept();
        };
        printf("%d %d", at, by);"#,
    );
    let order = |shown: &Shown| match shown.kind("at") {
        Kind::ListView { order, headers, .. } if *headers == ["Part", "Value"] => order.clone(),
        other => panic!("{other:?}"),
    };
    assert_eq!(order(&shown), [2, 1, 0]);
    shown.send("at", |id| Event::Sort(id, -2));
    assert_eq!(order(&shown), [1, 2, 0]);
    shown.send("at", |id| Event::Select(id, 1));
    shown.send("at", Event::Activate);
    shown.send("Cut", Event::Activate);
    assert_eq!(order(&shown), [0]);
    assert_eq!(shown.end_with(None), "s3 s2 d2 -1 -2");
}

#[test]
fn a_list_box_acts_only_on_a_double_click_unless_it_asks() {
    let mut shown = Shown::new(
        r#"string items[] = { "a", "b" }; int at; dlgDialog("") { dlgListBox(items, at) printf(items[at]); };"#,
    );
    shown.send("at", |id| Event::Select(id, 1));
    shown.send("at", |id| Event::Select(id, 99));
    shown.send("at", Event::Activate);
    assert_eq!(shown.end_with(None), "b");
}

#[test]
fn a_link_goes_to_the_action() {
    let mut shown = Shown::new(
        r#"string link; dlgDialog("") { dlgTextView("x", link) { printf(link); link = ""; } };"#,
    );
    shown.dialog = waiting(shown.trial.answer(Reply::Event(Event::Link(1, "R1".into()))));
    assert_eq!(shown.end_with(None), "R1");
}

#[test]
fn an_action_can_redisplay_and_open_other_dialogs() {
    let mut shown = Shown::new(
        r#"string state; dlgDialog("Outer") { dlgLabel(state, 1); dlgPushButton("Go") {
          state = "busy"; dlgRedisplay(); dlgRedisplay();
          printf("%d", dlgDialog("Inner") { dlgPushButton("In") dlgAccept(5); });
        } };"#,
    );
    let step = shown.trial.answer(Reply::Event(Event::Activate(shown.find("Go"))));
    let Step::Needs(Request::Redisplay(busy)) = step else { panic!("{step:?}") };
    assert_eq!(busy.widgets[1].kind, Kind::Label { text: "busy".into() });
    shown.dialog = waiting(shown.trial.answer(Reply::Done));
    assert_eq!(shown.trial.run.open_dialogs(), [busy.id, shown.dialog.id]);
    shown.send("In", Event::Activate);
    assert_eq!((shown.dialog.id, shown.trial.console()), (busy.id, "5".into()));
}

#[test]
fn return_in_an_action_leaves_the_function_only_if_the_dialog_closes() {
    let source = r#"int ask() {
          dlgDialog("") { dlgPushButton("Stay") return 1; dlgPushButton("Go") { dlgAccept(); return 2; }
                          dlgPushButton("Plain") dlgAccept(); };
          return 3;
        }
        printf("%d", ask());"#;
    for (button, expected) in [(Some("Go"), "2"), (Some("Plain"), "3"), (None, "3")] {
        let mut shown = Shown::new(source);
        shown.send("Stay", Event::Activate);
        assert_eq!(shown.end_with(button), expected);
    }
}

#[test]
fn predefined_dialogs_return_the_answer() {
    let mut trial = Trial::new(
        r#"printf("%d|%s|%s|%s", dlgMessageBox("?", "a", "b"), dlgFileSave("", "x.csv", "*.csv"), dlgFileOpen(""), dlgDirectory(""));"#,
    );
    assert!(matches!(trial.step(), Step::Needs(Request::Message(_))));
    assert!(matches!(trial.answer(Reply::Button(2)), Step::Needs(Request::Message(_))));
    let step = trial.answer(Reply::Button(1));
    assert!(
        matches!(step, Step::Needs(Request::File(it)) if it.purpose == FilePurpose::Save && it.start == "x.csv")
    );
    trial.answer(Reply::Path(Some("/y.csv".into())));
    trial.answer(Reply::Path(None));
    trial.run.reply(Reply::Path(Some("/d".into())));
    assert_eq!(trial.finish(), "1|/y.csv||/d");
}

#[test]
fn impossible_dialogs_are_errors() {
    assert!(failure("dlgLabel(\"a\");").message.contains("not inside a dlgDialog"));
    assert!(failure("dlgDialog(\"\") { for (;;) dlgStretch(1); };").message.contains("limited to"));
    assert!(
        failure("dlgDialog(\"\") { dlgGridLayout dlgCell(-1, 0); };")
            .message
            .contains("row and column")
    );
}
