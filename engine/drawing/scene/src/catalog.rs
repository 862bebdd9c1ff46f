//! The drawings that a design has.

use eyrie_design::{Circuit, Content, Description, Design, headline};
use eyrie_shapes::DrawingId;
use eyrie_text::natural_cmp;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    pub id: DrawingId,
    pub name: String,
    /// The first line of its description.
    pub headline: String,
}

/// The board; or the sheets, then those of the modules; or a library's device sets, packages and
/// symbols, each by name.
pub fn drawings(design: &Design) -> Vec<Drawing> {
    match &design.content {
        Content::Board(board) => vec![drawing(DrawingId::Board, "Board", &board.descriptions)],
        Content::Schematic(schematic) => {
            let modules = (0..).zip(&schematic.modules).flat_map(|(index, module)| {
                sheets(&module.circuit, Some(index), format!("Module {}, sheet", module.name))
            });
            sheets(&schematic.circuit, None, "Sheet".into()).chain(modules).collect()
        }
        Content::Library(library) => {
            let sets = (0..).zip(&library.device_sets);
            let sets = sets
                .map(|(at, set)| drawing(DrawingId::DeviceSet(at), &set.name, &set.descriptions));
            let packages = (0..).zip(&library.packages);
            let packages = packages
                .map(|(at, one)| drawing(DrawingId::Package(at), &one.name, &one.descriptions));
            let symbols = (0..).zip(&library.symbols);
            let symbols = symbols
                .map(|(at, one)| drawing(DrawingId::Symbol(at), &one.name, &one.descriptions));
            let mut kinds: [Vec<Drawing>; 3] =
                [sets.collect(), packages.collect(), symbols.collect()];
            for kind in &mut kinds {
                kind.sort_by(|one, other| natural_cmp(&one.name, &other.name));
            }
            kinds.concat()
        }
    }
}

fn sheets(circuit: &Circuit, module: Option<u32>, prefix: String) -> impl Iterator<Item = Drawing> {
    (0..).zip(&circuit.sheets).map(move |(sheet, content)| {
        let name = format!("{prefix} {}", sheet + 1);
        drawing(DrawingId::Sheet { module, sheet }, &name, &content.descriptions)
    })
}

fn drawing(id: DrawingId, name: &str, descriptions: &[Description]) -> Drawing {
    let headline = headline(Description::text_of(descriptions).trim_start()).trim().to_owned();
    Drawing { id, name: name.to_owned(), headline }
}
