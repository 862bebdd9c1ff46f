//! Message boxes and file dialogs.

use serde::{Deserialize, Serialize};

use super::Button;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MessageBox {
    pub icon: Option<Icon>,
    /// May be rich text.
    pub text: String,
    /// Never empty. Exactly one is the default, and exactly one cancels.
    pub buttons: Vec<Button>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Icon {
    Information,
    Warning,
    Error,
}

impl MessageBox {
    pub fn new<'a>(message: &str, buttons: impl IntoIterator<Item = &'a str>) -> Self {
        let (icon, text) = match message.as_bytes() {
            [b';', ..] => (Some(Icon::Information), &message[1..]),
            [b'!', ..] => (Some(Icon::Warning), &message[1..]),
            [b':', ..] => (Some(Icon::Error), &message[1..]),
            [b'\\', b';' | b'!' | b':', ..] => (None, &message[1..]),
            _ => (None, message),
        };
        let mut buttons: Vec<Button> = buttons.into_iter().map(Button::parse).collect();
        if buttons.is_empty() {
            buttons.push(Button::parse("OK"));
        }
        let default = buttons.iter().rposition(|button| button.is_default).unwrap_or(0);
        let cancel = buttons.iter().rposition(|button| button.is_cancel);
        let cancel = cancel.unwrap_or(buttons.len() - 1);
        for (at, button) in buttons.iter_mut().enumerate() {
            (button.is_default, button.is_cancel) = (at == default, at == cancel);
        }
        Self { icon, text: text.to_owned(), buttons }
    }

    pub fn default_button(&self) -> usize {
        self.buttons.iter().position(|button| button.is_default).unwrap_or(0)
    }

    pub fn cancel_button(&self) -> usize {
        self.buttons.iter().position(|button| button.is_cancel).unwrap_or(0)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileDialog {
    pub purpose: FilePurpose,
    pub title: String,
    /// A folder or a suggested file, as the program gave it. May be empty.
    pub start: String,
    /// Empty when every file is offered.
    pub filters: Vec<Filter>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FilePurpose {
    Open,
    Save,
    Folder,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Filter {
    pub label: String,
    pub patterns: Vec<String>,
}

impl Filter {
    /// Reads a list such as `Bitmaps (*.bmp);;*.jpg *.png`.
    pub fn parse_list(source: &str) -> Vec<Self> {
        let entries = source.split(";;").flat_map(str::lines).map(str::trim);
        entries.filter(|entry| !entry.is_empty()).map(Self::parse).collect()
    }

    fn parse(entry: &str) -> Self {
        let bracketed = entry.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
        let patterns = bracketed.map_or(entry, |(_, patterns)| patterns).split([' ', ';', ',']);
        let patterns = patterns.filter(|pattern| !pattern.is_empty()).map(str::to_owned).collect();
        Self { label: entry.to_owned(), patterns }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_button_is_the_default_and_the_last_cancels_unless_marked() {
        let plain = MessageBox::new("!Sure?", ["Yes", "No", "Later"]);
        assert_eq!((plain.icon, plain.text.as_str()), (Some(Icon::Warning), "Sure?"));
        assert_eq!((plain.default_button(), plain.cancel_button()), (0, 2));
        let marked = MessageBox::new("\\!", ["-No", "+Yes"]);
        assert_eq!((marked.icon, marked.default_button(), marked.cancel_button()), (None, 1, 0));
    }

    #[test]
    fn filters_have_labels_and_patterns() {
        let filters = Filter::parse_list("Pictures (new) (*.jpg *.png);;*.brd");
        assert_eq!(filters[0].patterns, ["*.jpg", "*.png"]);
        assert_eq!(filters[1].patterns, ["*.brd"]);
    }
}
