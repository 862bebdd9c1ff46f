//! The marks in a widget's text: `&` hotkeys, `+` and `-` buttons, and backslash escapes.

use serde::{Deserialize, Serialize};

/// Text as it is shown.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Caption {
    pub text: String,
    /// The byte in `text` at which the hotkey's character starts.
    pub hotkey: Option<usize>,
}

impl Caption {
    pub fn parse(source: &str) -> Self {
        let mut caption = Self::default();
        let mut letters = source.chars().peekable();
        while let Some(letter) = letters.next() {
            match (letter, letters.peek()) {
                ('\\' | '&', Some('&')) => caption.text.extend(letters.next()),
                ('\\', Some('+' | '-')) if caption.text.is_empty() => {
                    caption.text.extend(letters.next());
                }
                ('&', Some(next)) if !next.is_whitespace() => {
                    caption.hotkey.get_or_insert(caption.text.len());
                }
                _ => caption.text.push(letter),
            }
        }
        caption
    }

    /// The hotkey, in lower case.
    pub fn key(&self) -> Option<char> {
        self.text.get(self.hotkey?..)?.chars().next()?.to_lowercase().next()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Button {
    pub caption: Caption,
    /// Enter presses it.
    pub is_default: bool,
    /// Escape, or closing the dialog, presses it.
    pub is_cancel: bool,
}

impl Button {
    pub fn parse(source: &str) -> Self {
        let (mut is_default, mut is_cancel, mut rest) = (false, false, source);
        // A lone sign is the button's text, and so are the signs of "--" or "++".
        while rest.len() > 1 && !rest.starts_with("--") && !rest.starts_with("++") {
            match rest.as_bytes()[0] {
                b'+' if !is_default => is_default = true,
                b'-' if !is_cancel => is_cancel = true,
                _ => break,
            }
            rest = &rest[1..];
        }
        Self { caption: Caption::parse(rest), is_default, is_cancel }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_ampersand_marks_the_hotkey_unless_escaped() {
        let caption = Caption::parse("Größe \\& &Lage && Art");
        assert_eq!((caption.text.as_str(), caption.key()), ("Größe & Lage & Art", Some('l')));
        assert_eq!(Caption::parse("C:\\temp").text, "C:\\temp");
    }

    #[test]
    fn a_leading_sign_gives_a_button_its_role() {
        let roles = |text| {
            let button = Button::parse(text);
            (button.caption.text, button.is_default, button.is_cancel)
        };
        assert_eq!(roles("+&OK"), ("OK".into(), true, false));
        assert_eq!(roles("-Back"), ("Back".into(), false, true));
        assert_eq!(roles("+-Close"), ("Close".into(), true, true));
        assert_eq!(roles("\\+1"), ("+1".into(), false, false));
    }
}
