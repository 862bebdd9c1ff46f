use std::sync::Arc;

use eyrie_course::Trial;
use eyrie_language::learning::{Desk, File, Sample};
use eyrie_objects::TYPES;
use eyrie_syntax::{DIRECTIVES, Keyword};

use crate::index::{ENTRIES, Page};
use crate::search::matches;
use crate::text::SECTIONS;
use crate::{article, contents, search};

const SAMPLES: [(&str, &[u8]); 4] = [
    ("blinker.brd", include_bytes!("../samples/blinker.brd")),
    ("blinker.sch", include_bytes!("../samples/blinker.sch")),
    ("blinker.lbr", include_bytes!("../samples/blinker.lbr")),
    ("filters.sch", include_bytes!("../samples/filters.sch")),
];

fn desk(Sample { name, program, design }: Sample) -> Desk {
    let files = SAMPLES
        .map(|(name, bytes)| File { name: name.to_owned(), bytes: Arc::new(bytes.to_vec()) });
    Desk { program_name: name, program, arguments: Vec::new(), design, files: files.into() }
}

#[test]
fn every_function_type_and_dialog_object_has_an_example_that_uses_it() {
    let uses = |page: Page, program: &str| match page {
        Page::Type(ty) => {
            let mut paths =
                TYPES.iter().flat_map(crate::objects::paths).filter(|path| path.to.name == ty.name);
            let context = format!("{}(", ty.name.trim_start_matches("UL_").to_lowercase());
            program.contains(&context)
                || paths.any(|path| program.contains(&format!(".{}", path.name)))
        }
        _ => program.contains(page.name()),
    };
    let pages = ENTRIES
        .iter()
        .map(|entry| entry.page)
        .filter(|page| matches!(page, Page::Builtin(_) | Page::Type(_)));
    let lacks_example = |page: &Page| {
        !article(page.name())
            .unwrap()
            .example
            .is_some_and(|(sample, _)| uses(*page, &sample.program))
    };
    let mut pages: Vec<_> = pages.collect();
    pages.dedup_by_key(|page| page.name());
    assert_eq!(
        pages.into_iter().filter(lacks_example).map(Page::name).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn every_example_runs_and_prints_what_it_says() {
    let mut faults = Vec::new();
    for section in SECTIONS.iter() {
        let name = section.names[0];
        faults.extend(
            section
                .names
                .iter()
                .filter(|name| article(name).is_none())
                .map(|name| format!("{name} has no page")),
        );
        match Trial::new(&desk(section.sample(name))).and_then(|mut trial| trial.run(&[])) {
            Err(failure) => faults.push(format!("{name}: {} {}", failure.problem, failure.detail)),
            Ok(seen) if section.prints.is_some_and(|text| text != seen.output) => {
                faults.push(format!("{name} prints {:?}", seen.output))
            }
            Ok(seen) if seen.output.is_empty() && seen.dialogs.is_empty() => {
                faults.push(format!("{name} shows nothing"))
            }
            Ok(_) => {}
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_name_that_the_editor_links_to_has_a_page() {
    let catalog = eyrie_runtime::catalog();
    let members = catalog
        .types()
        .iter()
        .flat_map(|ty| ty.members.iter().map(|member| format!("{}.{}", ty.name, member.name)));
    let words = catalog
        .names()
        .chain(Keyword::ALL.iter().map(|keyword| keyword.as_str()))
        .map(str::to_owned);
    for name in members.chain(words).chain(DIRECTIVES.map(|word| format!("{word}-directive"))) {
        assert_eq!(crate::index::find(&name).map(|entry| &entry.name), Some(&name));
    }
    for (name, page) in
        [("UL_FOOTPRINT.holes", "UL_PACKAGE"), ("LAYER_TOP", "UL_LAYER"), ("PI", "constants")]
    {
        let article = article(name).unwrap();
        assert_eq!(article.name, page);
        assert_eq!(
            (article.head_html + &article.tail_html).matches("is-marked").count(),
            1,
            "{name}"
        );
    }
}

#[test]
fn no_link_is_broken() {
    let pages = ENTRIES
        .iter()
        .filter(|entry| entry.name == entry.page.name())
        .map(|entry| article(&entry.name).unwrap());
    let html: String =
        pages.map(|article| article.head_html + &article.tail_html).chain([contents("")]).collect();
    let links = html.split("\"#/reference/").skip(1).map(|link| link.split('"').next().unwrap());
    for name in links.collect::<std::collections::BTreeSet<_>>() {
        assert!(crate::index::find(name).is_some(), "{name}");
    }
}

#[test]
fn the_map_shows_every_type() {
    let map = article("objects").unwrap().head_html;
    let missing =
        TYPES.iter().map(|ty| ty.name).filter(|name| !map.contains(&format!("/{name}\"")));
    assert_eq!(missing.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_search_puts_the_likeliest_first() {
    for (query, first) in [
        ("strsub()", "strsub"),
        ("pinref", "UL_PINREF"),
        ("VIA", "VIA"),
        ("via drill", "UL_VIA.drill"),
        ("listview", "dlgListView"),
        ("#include", "include-directive"),
        ("hexadecimal precision", "formats"),
    ] {
        assert_eq!(matches(query)[0].name, first, "{query}");
    }
    assert_eq!(search("<xyzzy>").1, None);
}
