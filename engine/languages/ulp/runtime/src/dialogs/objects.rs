//! The statements that build a dialog.

use eyrie_compiler::catalog::{Form, Name};
use eyrie_compiler::index::{Origin, ScopeKind};
use eyrie_language::dialog::{Button, Caption, Kind};
use eyrie_vm::{Address, Fault, Op, Phase, Place};

use super::binding::Binding;
use super::open::OpenDialog;
use super::{events, functions};
use crate::builtins::warn;
use crate::call::{Call, Outcome, Value, fail};
use crate::catalog;
use crate::table::{Body, Builtin, statement};

/// Rows and columns of a grid.
const MAX_CELL: i32 = 9_999;

const fn container(declaration: &'static str, about: &'static str, body: Body) -> Builtin {
    statement(Form::Block, declaration, about, body)
}

const fn passive(declaration: &'static str, about: &'static str, body: Body) -> Builtin {
    statement(Form::Widget { takes_action: false }, declaration, about, body)
}

const fn active(declaration: &'static str, about: &'static str, body: Body) -> Builtin {
    statement(Form::Widget { takes_action: true }, declaration, about, body)
}

const LABEL: &str = "Text, plain or with HTML tags. With update set, it follows its variable. \
                     An & marks the hotkey of the field after it.";
const TEXT_VIEW: &str = "A box of text to read and scroll, plain or with HTML tags.";
const LINKED_VIEW: &str = "A box of text whose statement runs when a link in it is clicked, with \
                           the link's target in the variable.";

pub(super) const BUILTINS: &[Builtin] = &[
    statement(
        Form::Dialog,
        "int dlgDialog(string title)",
        "Builds a dialog from the block after it, shows it and waits. Returns what dlgAccept() or \
         dlgReject() was given, or -1 if the dialog was closed.",
        dialog,
    ),
    container("dlgHBoxLayout", "Places its objects from left to right.", |call| {
        contain(call, |_| Ok(Kind::HBox))
    }),
    container("dlgVBoxLayout", "Places its objects from top to bottom.", |call| {
        contain(call, |_| Ok(Kind::VBox))
    }),
    container("dlgGridLayout", "Places its dlgCell() objects in rows and columns.", |call| {
        contain(call, |_| Ok(Kind::Grid))
    }),
    container(
        "dlgCell(int row, int column[, int lastRow, int lastColumn])",
        "One cell of a grid, or a span of cells. Rows and columns count from 0.",
        |call| contain(call, cell),
    ),
    container(
        "dlgGroup(string title)",
        "A titled frame. The radio buttons in it exclude each other.",
        |call| contain(call, |call| Ok(Kind::Group { title: caption(call) })),
    ),
    container(
        "dlgTabWidget([int &selected])",
        "Holds dlgTabPage() objects. The variable is the number of the open page, from 0.",
        |call| match call.count() {
            0 => contain(call, |_| Ok(Kind::Tabs { selected: 0 })),
            _ => edit(call, Kind::Tabs { selected: 0 }, 0, Binding::default()),
        },
    ),
    container("dlgTabPage(string title)", "One page of a dlgTabWidget.", |call| {
        contain(call, |call| Ok(Kind::Page { title: caption(call) }))
    }),
    passive("dlgSpacing(int pixels)", "A gap of fixed size.", |call| {
        add(call, Kind::Spacing { pixels: call.int(0) }, Binding::default())
    }),
    passive("dlgStretch(int factor)", "A gap that takes its share of the spare room.", |call| {
        add(call, Kind::Stretch { factor: call.int(0) }, Binding::default())
    }),
    passive("dlgLabel(string &text[, int update])", LABEL, label),
    passive("dlgLabel(string text[, int update])", LABEL, label),
    passive("dlgTextView(string &text)", TEXT_VIEW, text_view),
    passive("dlgTextView(string text)", TEXT_VIEW, text_view),
    active("dlgTextView(string &text, string &link)", LINKED_VIEW, text_view),
    active("dlgTextView(string text, string &link)", LINKED_VIEW, text_view),
    active(
        "dlgPushButton(string text)",
        "A button that runs its statement. A leading + makes it the one for Enter, a leading - the \
         one for Escape.",
        |call| add(call, Kind::Button(Button::parse(call.text(0).as_str())), Binding::default()),
    ),
    active(
        "dlgCheckBox(string text, int &checked)",
        "A box to tick. The variable is 1 or 0, and the statement runs on each change.",
        |call| {
            edit(
                call,
                Kind::CheckBox { caption: caption(call), checked: false },
                1,
                Binding::default(),
            )
        },
    ),
    active(
        "dlgRadioButton(string text, int &selected)",
        "One choice in a dlgGroup. The variable is the number of the chosen button, from 0.",
        radio,
    ),
    passive(
        "dlgIntEdit(int &value[, int min[, int max]])",
        "A field for a whole number.",
        |call| {
            let (min, max) = int_range(call);
            edit(call, Kind::IntEdit { value: 0, min, max }, 0, Binding::default())
        },
    ),
    passive(
        "dlgSpinBox(int &value[, int min[, int max]])",
        "A field for a whole number, with arrows to count up and down.",
        |call| {
            let (min, max) = int_range(call);
            edit(call, Kind::SpinBox { value: 0, min, max }, 0, Binding::default())
        },
    ),
    passive(
        "dlgRealEdit(real &value[, real min[, real max]])",
        "A field for a real number.",
        |call| {
            let limit = |at, otherwise| if at < call.count() { call.real(at) } else { otherwise };
            let (min, max) = (limit(1, f64::MIN), limit(2, f64::MAX));
            edit(call, Kind::RealEdit { value: 0.0, min, max }, 0, Binding::default())
        },
    ),
    passive(
        "dlgStringEdit(string &text[, string &history[][, int size]])",
        "A field for one line of text. The array offers and keeps earlier entries, the newest first.",
        |call| {
            let array = (call.count() > 1).then(|| call.register(1));
            let binding =
                Binding { array, number: call.optional_int(2).unwrap_or(0), ..Binding::default() };
            edit(call, Kind::StringEdit { value: String::new(), history: None }, 0, binding)
        },
    ),
    passive("dlgTextEdit(string &text)", "A field for several lines of text.", |call| {
        edit(call, Kind::TextEdit { value: String::new() }, 0, Binding::default())
    }),
    active(
        "dlgComboBox(string &items[], int &selected)",
        "A drop-down list of the items up to the first empty one. The statement runs on each change.",
        |call| edit(call, Kind::ComboBox { items: Vec::new(), selected: None }, 1, list(call, 0)),
    ),
    active(
        "dlgListBox(string &items[], int &selected)",
        "A list of the items up to the first empty one. The statement runs on a double click.",
        |call| edit(call, Kind::ListBox { items: Vec::new(), selected: None }, 1, list(call, 0)),
    ),
    active(
        "dlgListView(string headers, string &rows[], int &selected[, int &sort])",
        "A table with tabs between its columns, sorted by column sort (from 1; negative descends). \
         With empty headers, the first row holds them. The statement runs on a double click.",
        list_view,
    ),
];

fn dialog(call: &mut Call) -> Outcome {
    match call.site.phase {
        Phase::Finish => return events::wait(call),
        Phase::Leave => drop(call.state.dialogs.stack.pop()),
        Phase::Enter => {
            let title = call.text(0).to_string();
            let dialogs = &mut call.state.dialogs;
            dialogs.opened = dialogs.opened.wrapping_add(1);
            dialogs.stack.push(OpenDialog::new(dialogs.opened, title));
        }
    }
    Ok(Value::Void)
}

fn caption(call: &Call) -> Caption {
    Caption::parse(call.text(0).as_str())
}

fn int_range(call: &Call) -> (i32, i32) {
    (call.optional_int(1).unwrap_or(i32::MIN), call.optional_int(2).unwrap_or(i32::MAX))
}

/// The argument's variable, if one was passed.
fn variable(call: &Call, argument: usize) -> Option<Place> {
    call.site.arguments.get(argument)?.variable.as_ref().map(|_| call.place(argument))
}

fn contain(call: &mut Call, kind: fn(&Call) -> Result<Kind, Fault>) -> Outcome {
    if call.site.phase == Phase::Enter {
        return add(call, kind(call)?, Binding::default());
    }
    if let Some(dialog) = call.state.dialogs.stack.last_mut().filter(|dialog| !dialog.is_shown) {
        dialog.end_container();
    }
    Ok(Value::Void)
}

fn cell(call: &Call) -> Result<Kind, Fault> {
    let span = |at: usize| {
        let (first, last) =
            (call.int(at), call.optional_int(at + 2).unwrap_or(0).max(call.int(at)));
        if first < 0 || last > MAX_CELL {
            return Err(Fault::Other(format!(
                "a cell's row and column must be from 0 to {MAX_CELL}"
            )));
        }
        Ok((first as u16, (last - first) as u16 + 1))
    };
    let ((row, rows), (column, columns)) = (span(0)?, span(1)?);
    Ok(Kind::Cell { row, column, rows, columns })
}

fn label(call: &mut Call) -> Outcome {
    let value = variable(call, 0).filter(|_| call.optional_int(1).unwrap_or(0) != 0);
    add(
        call,
        Kind::Label { text: call.text(0).to_string() },
        Binding { value, ..Binding::default() },
    )
}

fn text_view(call: &mut Call) -> Outcome {
    let binding =
        Binding { value: variable(call, 0), extra: variable(call, 1), ..Binding::default() };
    add(call, Kind::TextView { text: call.text(0).to_string(), link: String::new() }, binding)
}

fn radio(call: &mut Call) -> Outcome {
    let (mut group, mut number) = (0, 0);
    if let Some(dialog) = call.state.dialogs.stack.last_mut() {
        group = dialog.innermost(|kind| matches!(kind, Kind::Group { .. })).unwrap_or(0);
        // The group's own binding counts its buttons.
        number = dialog.bindings[group].number;
        dialog.bindings[group].number += 1;
    }
    let kind = Kind::Radio { caption: caption(call), group, checked: false };
    edit(call, kind, 1, Binding { number, ..Binding::default() })
}

fn list(call: &Call, items: usize) -> Binding {
    Binding {
        array: Some(call.register(items)),
        numeric: call.site.arguments[items].numeric,
        follows_selection: call.site.action.is_some_and(|action| asks_for_selection(call, action)),
        ..Binding::default()
    }
}

/// Whether the action's own text calls `dlgSelectionChanged`.
fn asks_for_selection(call: &Call, action: Address) -> bool {
    let Some(Name::Builtin(ids)) = catalog().find(functions::SELECTION_CHANGED) else {
        return false;
    };
    let (bytecode, index) = (&call.state.unit.bytecode, &call.state.unit.index);
    let is_inside = |origin: &Origin| {
        index.enclosing(origin.scope).any(|scope| scope.kind == ScopeKind::Action(action))
    };
    let code = bytecode.code.iter().zip(&index.origins).skip(action as usize);
    code.take_while(|(_, origin)| is_inside(origin)).any(|(op, _)| {
        matches!(op, Op::Builtin(site) if ids.contains(&bytecode.calls[*site as usize].builtin))
    })
}

fn list_view(call: &mut Call) -> Outcome {
    let headers = call.text(0);
    let binding =
        Binding { extra: variable(call, 3), number: headers.is_empty().into(), ..list(call, 1) };
    let headers = headers.as_str().split('\t').map(str::to_owned).collect();
    let kind =
        Kind::ListView { headers, rows: Vec::new(), order: Vec::new(), selected: None, sort: 1 };
    edit(call, kind, 2, binding)
}

/// Adds a widget that changes the variable in one of the arguments.
fn edit(call: &mut Call, kind: Kind, argument: usize, binding: Binding) -> Outcome {
    let place = call.place(argument);
    if let Some(index) = place.element.filter(|index| *index < 0) {
        return Err(Fault::NegativeArrayIndex(index).into());
    }
    let extra = binding.extra;
    add(call, kind, Binding { value: Some(place), ..binding })?;
    if let Some(dialog) = call.state.dialogs.stack.last_mut().filter(|dialog| !dialog.is_shown) {
        [place].into_iter().chain(extra).for_each(|place| dialog.remember(place, call.store));
        let name = call.site.arguments[argument].variable.as_deref().unwrap_or_default();
        let name = place.element.map_or(name.to_owned(), |index| format!("{name}[{index}]"));
        dialog.view.widgets.last_mut().into_iter().for_each(|it| it.variable = Some(name.clone()));
    }
    Ok(Value::Void)
}

fn add(call: &mut Call, kind: Kind, binding: Binding) -> Outcome {
    let name = catalog().builtins()[usize::from(call.site.builtin)].declaration.name;
    let Some(dialog) = call.state.dialogs.stack.last_mut() else {
        return fail(format!("{name} is not inside a dlgDialog"));
    };
    if dialog.is_shown {
        warn(call, format!("{name} in an action has no effect: the dialog is already built"));
        return Ok(Value::Void);
    }
    let follows_selection = binding.follows_selection;
    let id = dialog.add(kind, Binding { action: call.site.action, ..binding })?;
    if follows_selection {
        dialog.unannounced.insert(0, id);
    }
    Ok(Value::Void)
}
