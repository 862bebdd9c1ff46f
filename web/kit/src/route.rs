//! The part of the address after `#`, which says what the page shows.

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Route {
    #[default]
    Workbench,
    Examples,
    /// With a lesson's id, or empty for the list of lessons.
    Learn(String),
    /// With an entry's name, or empty for the index.
    Reference(String),
}

impl Route {
    /// What a link to the route has as its `href`.
    pub fn href(&self) -> String {
        let (section, rest) = match self {
            Self::Workbench => ("", ""),
            Self::Examples => ("examples", ""),
            Self::Learn(lesson) => ("learn", lesson.as_str()),
            Self::Reference(entry) => ("reference", entry.as_str()),
        };
        let slash = if rest.is_empty() { "" } else { "/" };
        format!("#/{section}{slash}{}", js_sys::encode_uri(rest))
    }

    pub fn open(&self) {
        // Setting a fragment fails only in a frame of another origin.
        drop(leptos::prelude::location().set_hash(&self.href()));
    }

    pub(crate) fn current() -> Self {
        let hash = leptos::prelude::location_hash().unwrap_or_default();
        let hash = hash.trim_start_matches(['#', '/']);
        let (section, rest) = hash.split_once('/').unwrap_or((hash, ""));
        let rest = js_sys::decode_uri_component(rest).map_or(rest.to_owned(), String::from);
        match section {
            "examples" => Self::Examples,
            "learn" => Self::Learn(rest),
            "reference" => Self::Reference(rest),
            _ => Self::Workbench,
        }
    }
}
