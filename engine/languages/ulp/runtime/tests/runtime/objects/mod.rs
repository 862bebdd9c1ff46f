//! The object model, seen by the programs in `programs/` on the designs in `designs/`.
//!
//! Each line of code there is a program of its own, and the comment below it is what it prints.
//! A line `//# on FILE` says what is in the editor for the lines that follow.

use std::collections::HashSet;
use std::sync::Arc;

use eyrie_compiler::index::Symbol;
use eyrie_design::Design;
use eyrie_geometry::Pours;
use eyrie_host::MemoryHost;
use eyrie_objects::{CONSTANTS, CONTEXTS, World};
use eyrie_runtime::{Step, catalog, compile_text};
use eyrie_shapes::DrawingId;

use crate::support::{PROGRAM, Trial};

const PROGRAMS: [&str; 4] = [
    include_str!("programs/board.ulp"),
    include_str!("programs/schematic.ulp"),
    include_str!("programs/library.ulp"),
    include_str!("programs/constants.ulp"),
];

struct Case {
    scene: &'static str,
    code: &'static str,
    expected: &'static str,
}

impl Case {
    fn source(&self) -> String {
        format!("{}{}", include_str!("programs/show.inc"), self.code)
    }
}

fn cases() -> Vec<Case> {
    let (mut cases, mut scene) = (Vec::new(), "");
    let mut lines = PROGRAMS.iter().flat_map(|program| program.lines());
    while let Some(code) = lines.next() {
        if let Some(next) = code.strip_prefix("//# on ") {
            scene = next;
        } else if !code.is_empty() && !code.starts_with("//") {
            let expected = lines.next().and_then(|line| line.strip_prefix("// "));
            cases.push(Case {
                scene,
                code,
                expected: expected.expect("a result follows each line"),
            });
        }
    }
    cases
}

fn design(content: &str) -> Arc<Design> {
    let content = content.replace(">KIT<", concat!(">", include_str!("designs/kit.xml"), "<"));
    let head = include_str!("designs/head.xml");
    let xml = format!("<eagle><drawing>{head}{content}</drawing></eagle>");
    Arc::new(Design::parse(&xml).expect("the design is valid"))
}

fn world(scene: &str) -> World {
    let board = design(include_str!("designs/board.xml"));
    let schematic = design(include_str!("designs/schematic.xml"));
    let words: Vec<_> = scene.split(' ').collect();
    let world = match words[0] {
        "amp.brd" => {
            World::new("/work/amp.brd", board.clone()).with_partner("/work/amp.sch", schematic)
        }
        "amp.sch" => {
            World::new("/work/amp.sch", schematic).with_partner("/work/amp.brd", board.clone())
        }
        _ => World::new("/work/kit.lbr", design("<library>KIT</library>")),
    };
    match words[1..] {
        [] => world,
        ["after", "RATSNEST"] => world.with_pours(Arc::new(Pours::compute(&board))),
        ["in", kind, index] => {
            let index = index.parse().expect("it is an index");
            world.with_edited(match kind {
                "sheet" => DrawingId::Sheet { module: None, sheet: index },
                "module" => DrawingId::Sheet { module: Some(index), sheet: 0 },
                "package" => DrawingId::Package(index),
                "symbol" => DrawingId::Symbol(index),
                _ => DrawingId::DeviceSet(index),
            })
        }
        _ => panic!("unknown scene {scene}"),
    }
}

#[test]
fn members_give_what_the_design_implies() {
    let mut wrong = Vec::new();
    for case in cases() {
        let mut trial = Trial::on(MemoryHost::default(), world(case.scene), &case.source());
        let actual = match trial.step() {
            Step::Failed(report) => format!("error: {}", report.message),
            _ => trial.console().trim_end().to_owned(),
        };
        let is_right = match case.expected.strip_prefix("error: ") {
            Some(cause) => actual.starts_with("error: ") && actual.contains(cause),
            None => actual == case.expected,
        };
        if !is_right {
            wrong.push(format!("{}\n  expected {}\n  actual   {actual}", case.code, case.expected));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn every_member_constant_and_context_is_exercised() {
    let mut used = HashSet::new();
    for case in cases().iter().filter(|case| !case.expected.starts_with("error: ")) {
        let program = compile_text(&MemoryHost::default(), PROGRAM, &case.source());
        let program = program.unwrap_or_else(|reports| panic!("{}", reports[0]));
        used.extend(program.unit().index.references.iter().filter_map(|it| name_of(it.symbol)));
    }
    let members = catalog()
        .types()
        .iter()
        .flat_map(|ty| ty.members.iter().map(move |member| format!("{}.{}", ty.name, member.name)));
    let names = CONSTANTS.iter().map(|it| it.name).chain(CONTEXTS.iter().map(|it| it.name));
    let unused: Vec<_> =
        members.chain(names.map(String::from)).filter(|it| !used.contains(it)).collect();
    assert!(unused.is_empty(), "no program in programs/ uses {unused:?}");
}

fn name_of(symbol: Symbol) -> Option<String> {
    match symbol {
        Symbol::Builtin(index) => {
            Some(catalog().builtins()[usize::from(index)].declaration.name.into())
        }
        Symbol::Constant(index) => Some(catalog().constants()[usize::from(index)].name.into()),
        Symbol::Member { owner, member } => {
            let ty = &catalog().types()[usize::from(owner)];
            Some(format!("{}.{}", ty.name, ty.members[usize::from(member)].name))
        }
        Symbol::Defined(_) | Symbol::Type(_) => None,
    }
}
