//! What a file's name says of it. This is the one list of suffixes that Eyrie gives a meaning.

/// What a file holds, going by its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// A printed circuit board.
    Board,
    /// The sheets of a circuit.
    Schematic,
    /// Packages, symbols and devices.
    Library,
    /// A program in the language of this name.
    Program(&'static str),
    /// Source that programs of this language include.
    Include(&'static str),
    /// Editor commands.
    Script,
}

/// How a file holds its content, going by its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// As it is.
    Plain,
    /// In one of Fusion's archives.
    Fusion,
    /// As it was at an earlier save, such as in `.b#1`.
    Backup,
}

/// The name of EAGLE's User Language in a [`Role`].
pub const ULP: &str = "ulp";

/// A `?` stands for any character. A role's usual suffix comes first.
const SUFFIXES: [(&str, Role, Form); 13] = [
    (".brd", Role::Board, Form::Plain),
    (".sch", Role::Schematic, Form::Plain),
    (".lbr", Role::Library, Form::Plain),
    (".fbrd", Role::Board, Form::Fusion),
    (".fsch", Role::Schematic, Form::Fusion),
    (".flbr", Role::Library, Form::Fusion),
    (".b#?", Role::Board, Form::Backup),
    (".s#?", Role::Schematic, Form::Backup),
    (".l#?", Role::Library, Form::Backup),
    (".scr", Role::Script, Form::Plain),
    (".ulp", Role::Program(ULP), Form::Plain),
    (".inc", Role::Include(ULP), Form::Plain),
    (".h", Role::Include(ULP), Form::Plain),
];

fn look_up(path: &str) -> Option<(&'static str, Role, Form)> {
    let suffix = &path.as_bytes()[path.rfind('.')?..];
    let is_like = |(known, given): (u8, &u8)| known == b'?' || known.eq_ignore_ascii_case(given);
    SUFFIXES
        .into_iter()
        .find(|(known, ..)| known.len() == suffix.len() && known.bytes().zip(suffix).all(is_like))
}

impl Role {
    /// Takes a path, a name or a bare suffix, in any letter case.
    pub fn of(path: &str) -> Option<Self> {
        look_up(path).map(|(_, role, _)| role)
    }

    /// Like [`Role::of`], but `None` for an archive or a backup.
    pub fn of_plain(path: &str) -> Option<Self> {
        look_up(path).filter(|(.., form)| *form == Form::Plain).map(|(_, role, _)| role)
    }

    /// The usual one, with its dot. Empty for a language that the list lacks.
    pub fn suffix(self) -> &'static str {
        self.suffixes().next().unwrap_or_default()
    }

    /// Those of its plain files, each with its dot.
    pub fn suffixes(self) -> impl Iterator<Item = &'static str> {
        let own =
            SUFFIXES.iter().filter(move |(_, role, form)| (*role, *form) == (self, Form::Plain));
        own.map(|(suffix, ..)| *suffix)
    }

    /// A board, a schematic or a library.
    pub fn is_design(self) -> bool {
        matches!(self, Self::Board | Self::Schematic | Self::Library)
    }

    /// A program or a script.
    pub fn is_runnable(self) -> bool {
        matches!(self, Self::Program(_) | Self::Script)
    }

    /// The name of the language that it is source of.
    pub fn language(self) -> Option<&'static str> {
        match self {
            Self::Program(language) | Self::Include(language) => Some(language),
            _ => None,
        }
    }

    /// The other half of a board or a schematic.
    pub fn partner(self) -> Option<Self> {
        match self {
            Self::Board => Some(Self::Schematic),
            Self::Schematic => Some(Self::Board),
            _ => None,
        }
    }
}

impl Form {
    /// `Plain` for a suffix without a meaning.
    pub fn of(path: &str) -> Self {
        look_up(path).map_or(Self::Plain, |(.., form)| form)
    }
}

/// Whether the name is that of a board, a schematic or a library, in any form.
pub fn is_design(path: &str) -> bool {
    Role::of(path).is_some_and(Role::is_design)
}

/// Whether the name is that of a program or a script.
pub fn is_runnable(path: &str) -> bool {
    Role::of(path).is_some_and(Role::is_runnable)
}

/// Whether the name is that of a program, an included file or a script.
pub fn is_source(path: &str) -> bool {
    Role::of(path).is_some_and(|role| !role.is_design())
}

/// Where the schematic of a board would be, or the board of a schematic. A backup has no partner.
pub fn partner_path(path: &str) -> Option<String> {
    let (own, role, form) = look_up(path).filter(|(.., form)| *form != Form::Backup)?;
    let (other, ..) =
        SUFFIXES.iter().find(|other| (Some(other.1), other.2) == (role.partner(), form))?;
    Some(format!("{}{other}", &path[..path.len() - own.len()]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_tells_the_role_and_the_form_in_any_case() {
        for (path, role, form) in [
            ("/a.b/C.BRD", Some(Role::Board), Form::Plain),
            ("c.Fsch", Some(Role::Schematic), Form::Fusion),
            ("c.l#3", Some(Role::Library), Form::Backup),
            (".ulp", Some(Role::Program(ULP)), Form::Plain),
            ("c.brd.txt", None, Form::Plain),
            ("c.brd/notes", None, Form::Plain),
            ("brd", None, Form::Plain),
            ("c.b#é", None, Form::Plain),
        ] {
            assert_eq!((Role::of(path), Form::of(path)), (role, form), "{path}");
        }
        assert_eq!(Role::of_plain("c.fbrd"), None);
        assert_eq!(Role::Include(ULP).suffixes().collect::<Vec<_>>(), [".inc", ".h"]);
    }

    #[test]
    fn partners_have_the_same_form() {
        assert_eq!(partner_path("/é/a.BRD").as_deref(), Some("/é/a.sch"));
        assert_eq!(partner_path("a.fsch").as_deref(), Some("a.fbrd"));
        assert_eq!(["a.b#1", "a.lbr", "a"].map(partner_path), [None, None, None]);
    }
}
