//! Completions inside strings: names from the design, and files to include.

use eyrie_host::path;
use eyrie_syntax::{Token, TokenKind};

use super::Offer;
use crate::design_names::NameKind;
use crate::programs::is_source;
use crate::{File, Kind};

impl File<'_> {
    pub(super) fn offer_strings(&self, before: &[Token], offer: &mut Offer) {
        let named = match before {
            [.., last]
                if last.kind == TokenKind::Directive
                    && self.text(last.span).ends_with("include") =>
            {
                return self.offer_files(offer);
            }
            [.., name, Token { kind: TokenKind::OpenBracket, .. }]
                if self.text(name.span) == "attribute" =>
            {
                NameKind::Attribute
            }
            [.., name, Token { kind: TokenKind::OpenParen, .. }]
                if self.text(name.span) == "setvariant" =>
            {
                NameKind::Variant
            }
            _ => match self.compared_member(before) {
                Some(("UL_ELEMENT" | "UL_PART" | "UL_INSTANCE", "name")) => NameKind::Part,
                Some(("UL_ELEMENT" | "UL_PART" | "UL_INSTANCE", "value")) => NameKind::PartValue,
                Some(("UL_NET" | "UL_SIGNAL", "name") | (_, "net" | "signal")) => NameKind::Net,
                Some(("UL_LAYER", "name")) => NameKind::Layer,
                Some(("UL_ATTRIBUTE", "name")) => NameKind::Attribute,
                Some(("UL_PACKAGE" | "UL_FOOTPRINT", "name")) => NameKind::Package,
                Some(("UL_VARIANTDEF", "name")) => NameKind::Variant,
                _ => return,
            },
        };
        for (name, detail) in self.designs.of(named) {
            let escaped =
                name.contains(['"', '\\']).then(|| name.replace('\\', "\\\\").replace('"', "\\\""));
            offer.add_word(name, Kind::Value, detail, escaped);
        }
    }

    fn offer_files(&self, offer: &mut Offer) {
        let typed_folder = path::folder(offer.typed);
        let folder = path::resolve(&path::parent(&self.source.path), typed_folder);
        for entry in self.host.list(&folder).unwrap_or_default() {
            let label = format!("{typed_folder}{}", path::name(&entry.path));
            if entry.is_folder {
                offer.add_word(&label, Kind::Folder, "", None);
            } else if is_source(&entry.path) && entry.path != self.source.path {
                offer.add_word(&label, Kind::File, "", None);
            }
        }
        // Another folder has other files.
        offer.is_partial = true;
    }
}
