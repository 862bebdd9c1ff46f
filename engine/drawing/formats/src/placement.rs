//! Pick-and-place files: a row for each part, with its position, angle and side.

use eyrie_geometry::StrokeFont;
use eyrie_shapes::{Style, Vector};

use crate::plot::{BLUE, ORANGE, Path, Sheet, Unit, likely_unit, round_stroke};
use crate::table::{Separator, Table, quantity, start_of};

/// Headings without their blanks and punctuation, and without `x`, `y` and the unit.
const POSITION_WORDS: [&str; 12] = [
    "", "mid", "pos", "position", "loc", "location", "center", "centre", "coord", "centroid",
    "ref", "sym",
];
const UNIT_WORDS: [(&str, Unit); 7] = [
    ("mm", Unit::Millimetre),
    ("millimeters", Unit::Millimetre),
    ("mils", Unit::Mil),
    ("mil", Unit::Mil),
    ("inches", Unit::Inch),
    ("inch", Unit::Inch),
    ("in", Unit::Inch),
];
/// The radius of a part's mark, in millimetres.
const MARK: f64 = 0.6;

struct Columns {
    name: usize,
    x: usize,
    y: usize,
    angle: Option<usize>,
    side: Option<usize>,
}

impl Columns {
    fn find(table: &Table) -> Option<Self> {
        let letters = |cell: &str| cell.replace(|c: char| !c.is_alphabetic(), "").to_lowercase();
        let headings: Vec<String> = table.heading().map(letters).collect();
        if headings.is_empty() {
            return Self::without_heading(table);
        }
        let axis = |axis: char| {
            headings.iter().position(|heading| {
                let (word, _) = split_unit(heading);
                let rest = word.strip_prefix(axis).or(word.strip_suffix(axis));
                rest.is_some_and(|rest| POSITION_WORDS.contains(&rest))
            })
        };
        let starting = |starts: &[&str]| {
            let column = |start: &&str| headings.iter().position(|name| name.starts_with(start));
            starts.iter().find_map(column)
        };
        Some(Self {
            name: starting(&["desig", "refdes", "ref", "name", "element", "part"]).unwrap_or(0),
            x: axis('x')?,
            y: axis('y')?,
            angle: starting(&["rot", "angle", "orient", "theta"]),
            side: starting(&["side", "layer", "tb", "mirror"]),
        })
    }

    /// A name, x, y and an angle, as `mountsmd.ulp` writes them.
    fn without_heading(table: &Table) -> Option<Self> {
        let fits = |row| {
            let cells: Vec<Option<f64>> = table.row(row).take(4).map(quantity).collect();
            matches!(cells[..], [None, Some(_), Some(_), Some(angle)] if angle.abs() <= 360.0)
        };
        let sample = table.rows().min(50);
        let fitting = (0..sample).filter(|row| fits(*row)).count();
        let columns = Self { name: 0, x: 1, y: 2, angle: Some(3), side: None };
        (fitting * 10 > sample * 8).then_some(columns)
    }
}

fn split_unit(text: &str) -> (&str, Option<Unit>) {
    let found = UNIT_WORDS.iter().find_map(|(word, unit)| Some((text.strip_suffix(word)?, *unit)));
    found.map_or((text, None), |(rest, unit)| (rest.trim_end(), Some(unit)))
}

pub(crate) fn looks_like_placement(text: &str) -> bool {
    read(start_of(text, 32 * 1024)).is_some()
}

/// Values with blanks in them make the rows of a file uneven, so blanks are always tried too.
fn read(text: &str) -> Option<(Table, Columns)> {
    [Separator::guess(text), Separator::Blanks].into_iter().find_map(|separator| {
        let table = Table::parse(text, separator);
        Columns::find(&table).map(|columns| (table, columns))
    })
}

pub(crate) fn draw(text: &str, sheet: &mut Sheet) {
    let Some((table, columns)) = read(text) else {
        return sheet.note("No columns with an X and a Y position were found.");
    };
    let cell = |row, column: Option<usize>| column.and_then(|at| table.row(row).nth(at));
    let coordinate = |row, column| quantity(split_unit(cell(row, Some(column))?).0);
    let position =
        |row| Some(Vector::new(coordinate(row, columns.x)?, coordinate(row, columns.y)?));
    let reach = (0..table.rows())
        .filter_map(position)
        .map(|at| at.distance(Vector::default()))
        .fold(0.0, f64::max);
    let scale = stated_unit(&table, columns.x)
        .map_or_else(|| sheet.assume(likely_unit(reach)), Unit::millimetres);
    for row in 0..table.rows() {
        let name = cell(row, Some(columns.name)).unwrap_or("");
        let Some(at) = position(row).map(|at| at * scale) else {
            sheet.skip(&format!("the row {name}"));
            continue;
        };
        let turn = cell(row, columns.angle).unwrap_or("");
        let side = cell(row, columns.side).unwrap_or("").to_lowercase();
        let is_bottom = side.starts_with('b') || ["2", "16", "m", "yes"].contains(&&*side);
        match (is_bottom || turn.starts_with('M'), columns.side) {
            (true, _) => sheet.layer("Bottom parts", BLUE),
            (false, Some(_)) => sheet.layer("Top parts", ORANGE),
            (false, None) => sheet.layer("Parts", ORANGE),
        }
        let angle = quantity(turn.trim_matches(|c: char| c.is_alphabetic() || c == '°'));
        draw_mark(name, at, angle, sheet);
        if sheet.is_full() {
            return;
        }
    }
}

/// From the first position, its heading, or a sentence above the table.
fn stated_unit(table: &Table, x: usize) -> Option<Unit> {
    let heading = table.heading().nth(x).unwrap_or("").to_lowercase();
    let in_preamble = || {
        let preamble = table.preamble().join(" ").to_lowercase();
        let mut words = preamble.split(|c: char| !c.is_alphabetic()).filter(|word| *word != "in");
        words.find_map(|word| UNIT_WORDS.iter().find(|unit| unit.0 == word).map(|unit| unit.1))
    };
    split_unit(table.row(0).nth(x).unwrap_or(""))
        .1
        .or(split_unit(heading.trim_end_matches([')', ']'])).1)
        .or_else(in_preamble)
}

/// A ring on the position, a pointer along the part's angle, and its name.
fn draw_mark(name: &str, at: Vector, angle: Option<f64>, sheet: &mut Sheet) {
    let pen = round_stroke(MARK / 2.5);
    sheet.draw(pen, false, &Path::circle(at, MARK));
    let tip = angle.map_or(at, |angle| at + Vector::polar(MARK * 2.5, angle));
    sheet.draw(pen, false, &Path::through([at, tip]));
    let font = StrokeFont::plain(MARK * 2.0);
    let label =
        Path::lettered(name, &font).mapped(false, |p| p + at + Vector::new(MARK, MARK) * 1.2);
    sheet.draw(Style::Text(font.stroke as f32), false, &label);
}
