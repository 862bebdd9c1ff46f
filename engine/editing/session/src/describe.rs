//! Dialogs as plain text.

use eyrie_language::Request;
use eyrie_language::dialog::{Button, Dialog, FilePurpose, Icon, Kind, WidgetId, plain_text};

use crate::interpret::{choices, label_text, names};

/// Lists and texts are cut short after this many lines.
const MAX_LINES: usize = 20;

/// What the user would see, in a frame. Empty for a request that shows nothing.
pub fn describe(request: &Request) -> String {
    let (title, lines) = match request {
        Request::Message(message) => {
            let title = match message.icon {
                Some(Icon::Information) => "Information",
                Some(Icon::Warning) => "Warning",
                Some(Icon::Error) => "Error",
                None => "Message",
            };
            let buttons: Vec<_> = message.buttons.iter().map(button).collect();
            (title, [lines_of(&plain_text(&message.text)), vec![buttons.join(" ")]].concat())
        }
        Request::File(dialog) => {
            let purpose = match dialog.purpose {
                FilePurpose::Open => "File to open",
                FilePurpose::Save => "File to save",
                FilePurpose::Folder => "Folder",
            };
            let filters = dialog.filters.iter().map(|filter| format!("Type: {}", filter.label));
            (
                dialog.title.as_str(),
                [format!("{purpose}: {}", dialog.start)].into_iter().chain(filters).collect(),
            )
        }
        Request::Dialog(dialog) | Request::Redisplay(dialog) => {
            (dialog.title.as_str(), widget(dialog, 0))
        }
        _ => return String::new(),
    };
    let body: String =
        lines.iter().map(|line| format!("│ {line}").trim_end().to_owned() + "\n").collect();
    format!("┌ {title}\n{body}└")
}

fn button(button: &Button) -> String {
    let label = button.caption.text.trim();
    if button.is_default { format!("[[{label}]]") } else { format!("[{label}]") }
}

fn lines_of(text: &str) -> Vec<String> {
    text.lines().map(str::to_owned).collect()
}

fn indented(heading: String, lines: Vec<String>) -> Vec<String> {
    let heading = Some(heading).filter(|heading| !heading.is_empty());
    heading.into_iter().chain(lines.iter().map(|line| format!("  {line}"))).collect()
}

fn shortened(lines: &mut dyn Iterator<Item = String>) -> Vec<String> {
    let mut kept: Vec<_> = lines.take(MAX_LINES).collect();
    kept.extend(
        Some(lines.count()).filter(|more| *more > 0).map(|more| format!("… and {more} more")),
    );
    kept
}

/// Neighbours share a line as long as each needs only one.
fn side_by_side(parts: &mut dyn Iterator<Item = Vec<String>>) -> Vec<String> {
    let (mut lines, mut is_open) = (Vec::<String>::new(), false);
    for part in parts.filter(|part| !part.is_empty()) {
        let is_single = part.len() == 1;
        match lines.last_mut() {
            Some(line) if is_open && is_single => *line += &format!("  {}", part[0]),
            _ => lines.extend(part),
        }
        is_open = is_single;
    }
    lines
}

fn widget(dialog: &Dialog, id: WidgetId) -> Vec<String> {
    let this = &dialog.widgets[id];
    let parts = || this.children.iter().map(|child| widget(dialog, *child));
    // A field without a label shows the name by which an answer can set it.
    let name = || match names(dialog, id).first() {
        Some(name) if this.label.is_none() => format!("{name}="),
        _ => String::new(),
    };
    let field = |value: &dyn std::fmt::Display| vec![format!("{}<{value}>", name())];
    let marked = |is_marked: bool, text: &str| {
        format!("{} {}", if is_marked { '>' } else { ' ' }, text.replace(['\t', '\n'], " | "))
    };
    match &this.kind {
        Kind::VBox | Kind::Page { .. } => parts().flatten().collect(),
        Kind::HBox | Kind::Cell { .. } => side_by_side(&mut parts()),
        Kind::Grid => grid(dialog, this.children.clone()),
        Kind::Group { title } => {
            indented(title.text.trim().to_owned(), parts().flatten().collect())
        }
        Kind::Tabs { selected } => {
            let tab = |(at, title): (usize, &str)| {
                if at == *selected { format!("/*{title}*\\") } else { format!("/{title}\\") }
            };
            let tabs: Vec<_> = choices(dialog, id).into_iter().enumerate().map(tab).collect();
            let page = this.children.get(*selected).map(|page| widget(dialog, *page));
            indented(tabs.join(" "), page.unwrap_or_default())
        }
        Kind::Spacing { .. } | Kind::Stretch { .. } => Vec::new(),
        Kind::Label { text } => lines_of(label_text(text).trim()),
        Kind::Button(pushed) => vec![button(pushed)],
        Kind::CheckBox { caption, checked } => {
            vec![format!("[{}] {}", if *checked { 'x' } else { ' ' }, caption.text)]
        }
        Kind::Radio { caption, checked, .. } => {
            vec![format!("({}) {}", if *checked { '*' } else { ' ' }, caption.text)]
        }
        Kind::IntEdit { value, .. } | Kind::SpinBox { value, .. } => field(value),
        Kind::RealEdit { value, .. } => field(value),
        Kind::StringEdit { value, .. } => field(value),
        Kind::TextEdit { value } => {
            indented(name(), shortened(&mut value.lines().map(str::to_owned)))
        }
        Kind::TextView { text, .. } => shortened(&mut plain_text(text).lines().map(str::to_owned)),
        Kind::ComboBox { items, selected } => {
            let others = items.iter().enumerate().filter(|(at, _)| Some(*at) != *selected);
            let others = shortened(&mut others.map(|(_, item)| item.clone())).join(", ");
            let chosen = selected.and_then(|at| items.get(at)).map_or("", String::as_str);
            vec![
                format!("{}<{chosen}>", name())
                    + &if others.is_empty() { others } else { format!(" (or {others})") },
            ]
        }
        Kind::ListBox { items, selected } => {
            let mut rows =
                items.iter().enumerate().map(|(at, item)| marked(Some(at) == *selected, item));
            indented(name(), shortened(&mut rows))
        }
        Kind::ListView { headers, rows, order, selected, .. } => {
            let row = |at: usize| Some(marked(Some(at) == *selected, rows.get(at)?));
            let rows = shortened(&mut order.iter().filter_map(|at| row(*at as usize)));
            indented(name(), [vec![marked(false, &headers.join("\t"))], rows].concat())
        }
    }
}

fn grid(dialog: &Dialog, mut cells: Vec<WidgetId>) -> Vec<String> {
    let position = |cell: &WidgetId| match dialog.widgets[*cell].kind {
        Kind::Cell { row, column, .. } => (row, column),
        _ => (0, 0),
    };
    cells.sort_by_key(position);
    let rows = cells.chunk_by(|a, b| position(a).0 == position(b).0);
    rows.flat_map(|row| side_by_side(&mut row.iter().map(|cell| widget(dialog, *cell)))).collect()
}
