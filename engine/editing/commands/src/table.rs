//! Every command, declared once: for running it and for the reference.

use crate::access::{self, Canvas, Context, Desk, Disk, Files};
use crate::fault::Outcome;
use crate::run::files::image::ImageExport;
use crate::run::{draw::*, files::*, library::*, modify::*, parts::*, undo, view::*, wiring::*};
use crate::syntax::Args;

pub struct Command {
    pub name: &'static str,
    /// One form a line. `P` is a point, `..` repeats, `[ ]` is optional and `|` separates choices.
    pub syntax: &'static [&'static str],
    pub description: &'static str,
    pub(crate) action: Action,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Support {
    Applied,
    /// It cannot change a design, and is passed over with a note.
    Skipped,
    /// It would change a design, and stops the commands.
    Refused,
}

impl Command {
    pub fn support(&self) -> Support {
        match self.action {
            Action::Skip(_) => Support::Skipped,
            Action::Refuse => Support::Refused,
            _ => Support::Applied,
        }
    }
}

/// How a command is run, and so what it may touch. The first six need an open design.
#[derive(Clone, Copy)]
pub(crate) enum Action {
    View(fn(&mut access::View, &mut Args) -> Outcome),
    Draw(fn(&mut Canvas, &mut Args) -> Outcome),
    Edit(fn(&mut access::Edit, &mut Args) -> Outcome),
    /// Edits with what it reads from libraries or other designs.
    Fetch(fn(&mut access::Edit, Files, &mut Args) -> Outcome),
    Pour(fn(&mut access::Edit, &mut Args) -> Outcome<Option<route::Pouring>>),
    Export(fn(&mut Context, &mut Disk, &mut Args) -> Outcome<Option<ImageExport>>),
    Set(fn(&mut access::View, &mut Args) -> Outcome),
    Flow(fn(&mut Context, Files, &mut Args) -> Outcome<Option<flow::Request>>),
    Open(fn(&mut Desk, Files, &mut Args) -> Outcome),
    /// Both changes designs and writes files.
    Store(fn(&mut Desk, &mut Disk, &mut Args) -> Outcome),
    Undo(fn(&mut Desk, &mut Args) -> Outcome),
    Skip(&'static str),
    Refuse,
}

use Action::*;

const WINDOWS_ONLY: Action = Skip("it only concerns EAGLE's windows");

/// Stands for a statement that starts with a point.
pub(crate) static STRAY_POINT: Command = Command {
    name: "A point",
    syntax: &[],
    description: "",
    action: Skip("no command is waiting for it"),
};

/// Commands that came after version 7, and so take no abbreviation away from an older one.
const NEWER: [&str; 15] = [
    "ALIGN",
    "ARRAY",
    "DISTRIBUTE",
    "EDIT3D",
    "FANOUT",
    "LAUNCH",
    "LINE",
    "MANUFACTURING",
    "PAINT",
    "PATTERN",
    "POLYGONIZE",
    "REPOSITION",
    "SLICE",
    "SPLINE",
    "UNSMASH",
];

/// The command that a word names or abbreviates; or else the names that it may stand for.
pub(crate) fn find(word: &str) -> Result<&'static Command, Vec<&'static str>> {
    let begins =
        |name: &str| name.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
    let mut found: Vec<_> =
        COMMANDS.iter().filter(|it| !word.is_empty() && begins(it.name)).collect();
    if let Some(whole) = found.iter().find(|command| command.name.len() == word.len()) {
        return Ok(whole);
    }
    if found.iter().any(|command| !NEWER.contains(&command.name)) {
        found.retain(|command| !NEWER.contains(&command.name));
    }
    match found.as_slice() {
        [only] => Ok(only),
        _ => Err(found.iter().map(|command| command.name).collect()),
    }
}

macro_rules! commands {
    ($($name:ident $action:expr, [$($syntax:literal)*] $description:literal;)+) => {
        /// In alphabetical order.
        pub static COMMANDS: &[Command] = &[$(Command {
            name: stringify!($name),
            syntax: &[$($syntax),*],
            description: $description,
            action: $action,
        }),+];
    };
}

commands! {
    ADD Fetch(add::add),
        ["ADD device[@library] ['name' [gate]] [orientation] P.."
         "ADD package[@library] ['name'] [orientation] P.."
         "ADD symbol ['gate'] [swaplevel] [addlevel] P.."]
        "Places a part on a sheet, an element on a board, or a gate in a device set.";
    ALIGN Refuse, [] "Lines objects up.";
    ARC Edit(wire::arc), ["ARC ['signal'] [CW|CCW] [ROUND|FLAT] [width] P P P"]
        "Draws an arc: its start, the far end of the diameter, and the direction of its end.";
    ARRAY Refuse, [] "Repeats objects in rows.";
    ASSIGN WINDOWS_ONLY, [] "Binds commands to a key.";
    ATTRIBUTE Edit(attribute::attribute),
        ["ATTRIBUTE part name 'value' [[orientation] P]" "ATTRIBUTE part name DELETE"
         "ATTRIBUTE * name 'value'|DELETE" "ATTRIBUTE name ['value'] [CONSTANT|VARIABLE|DELETE]"]
        "Sets or deletes an attribute of a part, of the whole drawing, or of a technology.";
    AUTO Refuse, [] "Starts the autorouter.";
    BOARD Open(open::board), ["BOARD"]
        "Switches to the schematic's board, and makes one if there is none.";
    BUS Edit(net::bus), ["BUS [name] P P.."] "Draws a bus.";
    CHANGE Fetch(change::change),
        ["CHANGE LAYER|WIDTH|STYLE|CAP value [P..]"
         "CHANGE TEXT|SIZE|RATIO|FONT|ALIGN|LINEDISTANCE|DISPLAY|XREF value [P..]"
         "CHANGE SHAPE|DIAMETER|DRILL|VIA|STOP|CREAM|THERMALS|FIRST|SMD|ROUNDNESS value [P..]"
         "CHANGE DIRECTION|FUNCTION|LENGTH|VISIBLE|SWAPLEVEL|ADDLEVEL value [P..]"
         "CHANGE POUR|RANK|ISOLATE|SPACING|ORPHANS|CLASS|POPULATE value [P..]"
         "CHANGE COLUMNS|ROWS|BORDER|DTYPE|DUNIT|DLINE value [P..]"
         "CHANGE PACKAGE|TECHNOLOGY part name" "CHANGE PACKAGE|TECHNOLOGY 'name' part|P.."]
        "Sets a default for what is drawn next, and gives it to each object picked.";
    CIRCLE Draw(figures::circle), ["CIRCLE [width] P P.."]
        "Draws a circle from its centre and a point on it. Width 0 fills it.";
    CLASS Edit(class::class),
        ["CLASS number [name [width [clearance [drill]]]] [number:clearance..]" "CLASS name|-number"]
        "Defines, chooses or clears a net class.";
    CLOSE Open(open::close), ["CLOSE"]
        "Leaves the current design for the one before. Its changes stay in the preview.";
    CONNECT Edit(device::connect), ["CONNECT [ALL|ANY] gate.pin pad.."]
        "Joins pins to pads in the current package variant.";
    COPY Fetch(clipboard::copy), ["COPY P P.." "COPY name P.." "COPY object@library [name]"]
        "Copies an object or the group, or fetches a package or device set into the library.";
    CUT View(|cx, args| clipboard::cut(cx, args)), ["CUT [P]"] "Copies the group to the clipboard. It deletes nothing.";
    DELETE Edit(delete::delete), ["DELETE name|P.." "DELETE SIGNALS"]
        "Deletes objects. (S x y) takes a whole polygon, signal, net segment or part.";
    DESCRIPTION Edit(assets::description), ["DESCRIPTION [*|**] 'text'"]
        "Describes what is being edited; with * the library or schematic, with ** the module.";
    DIMENSION Draw(figures::dimension), ["DIMENSION [type] P P P"]
        "Draws a dimension between two points, through a third.";
    DISPLAY View(display::display), ["DISPLAY [?|??] [ALL|NONE|LAST] [-]layer.."]
        "Shows and hides layers. Only what is shown can be picked by a point.";
    DISTRIBUTE Refuse, [] "Spaces objects evenly.";
    DRC Store(rules::drc), ["DRC" "DRC SAVE|LOAD|MERGE file"]
        "Checks the board against its design rules, or saves or loads them.";
    EDIT Open(open::edit),
        ["EDIT name.brd|.sch|.pac|.sym|.dev|.mod" "EDIT .brd|.sch" "EDIT .sN [.sM]" "EDIT module.mN"]
        "Opens or creates a design, a sheet or an object of the library, or moves a sheet.";
    EDIT3D WINDOWS_ONLY, [] "Opens a package's 3D model.";
    ERC Set(check::erc), ["ERC"] "Checks the schematic, and whether its board agrees with it.";
    ERRORS Set(check::errors), ["ERRORS [CLEAR]"] "Lists or forgets what DRC and ERC have found.";
    EXPORT Export(export::export),
        ["EXPORT PARTLIST|NETLIST|PINLIST|NETSCRIPT|DIRECTORY file"
         "EXPORT IMAGE file.png [MONOCHROME] dpi"]
        "Writes a list, or a picture of the visible layers.";
    FANOUT Refuse, [] "Routes short tracks away from a part.";
    FRAME Draw(figures::frame), ["FRAME [columns [rows]] [LEFT|TOP|RIGHT|BOTTOM|ALL|NONE..] P P"]
        "Draws a drawing frame.";
    GATESWAP Refuse, [] "Swaps two equal gates.";
    GRID View(display::grid),
        ["GRID [MIC|MM|MIL|INCH] [pitch [multiple]] [ON|OFF|DOTS|LINES|FINEST] [ALT ..]"
         "GRID DEFAULT|LAST"]
        "Sets the grid, and the unit of numbers that have none.";
    GROUP View(group::group), ["GROUP P P P.. (>P)" "GROUP ALL" "GROUP;"]
        "Chooses the visible objects inside an outline. A point written (>x y) then acts on them.";
    HELP WINDOWS_ONLY, [] "Opens the help.";
    HOLE Draw(figures::hole), ["HOLE [drill] P.."] "Drills unplated holes.";
    INFO WINDOWS_ONLY, [] "Shows an object's properties.";
    INVOKE Edit(add::invoke), ["INVOKE part gate [orientation] P"] "Places an unused gate of a part.";
    JUNCTION Edit(net::junction), ["JUNCTION P.."] "Joins the nets that meet at a point.";
    LABEL Edit(net::label), ["LABEL [XREF] [orientation] P P.."]
        "Writes the name of the net or bus at the first point at the second.";
    LAUNCH WINDOWS_ONLY, [] "Opens the web page of a part.";
    LAYER Edit(layer::layer), ["LAYER number|name" "LAYER number name" "LAYER [??] -number"]
        "Chooses the layer to draw on, defines or renames one, or deletes an empty one.";
    LINE Edit(wire::wire), ["LINE ['signal'] [width] [ROUND|FLAT] P [±curve|@±radius] P.."]
        "The later name of WIRE.";
    LOCK Edit(place::lock), ["LOCK name|P.."] "Keeps elements from moving. (S x y) frees them.";
    MANUFACTURING WINDOWS_ONLY, [] "Opens the manufacturing preview.";
    MARK View(show::mark), ["MARK [P]"] "Sets the origin of (R x y) and (P radius angle).";
    MEANDER Refuse, [] "Lengthens a track.";
    MENU WINDOWS_ONLY, [] "Defines the text menu.";
    MIRROR Edit(place::mirror), ["MIRROR name|P.."]
        "Flips objects left to right. On a board they change sides.";
    MITER Refuse, [] "Rounds or bevels a joint of wires.";
    MODULE Refuse, [] "Places a module.";
    MOVE Edit(place::move_to), ["MOVE name P.." "MOVE P P.." "MOVE (>P) P"]
        "Moves an object or the group. The ends of attached wires follow.";
    NAME Edit(name::name), ["NAME old new" "NAME new P.."]
        "Renames a part, pad, pin or gate, or the signal or net segment at a point.";
    NET Edit(net::net), ["NET [name] P [±curve|@±radius] P.."]
        "Draws a net, which connects the pins and nets that it meets.";
    OPEN Open(open::open), ["OPEN library"] "Opens or creates a library.";
    OPTIMIZE Edit(optimize::optimize), ["OPTIMIZE [signal|P..]"]
        "Joins the wires of a board that lie in one line.";
    PACKAGE Fetch(device::package),
        ["PACKAGE package[@library] variant" "PACKAGE variant" "PACKAGE -variant [new]"]
        "Creates, chooses, deletes or renames a package variant. Elsewhere it is CHANGE PACKAGE.";
    PAD Draw(contact::pad),
        ["PAD [diameter] [shape] [orientation] [NOSTOP] [NOTHERMALS] [FIRST] ['name'] P.."]
        "Adds through-hole pads to a package.";
    PAINT Refuse, [] "Copies properties between objects.";
    PASTE Fetch(clipboard::paste), ["PASTE [orientation] P.." "PASTE [orientation] [offset] file P"]
        "Places the clipboard or a whole file. Names that are taken are replaced.";
    PATTERN Refuse, [] "Repeats objects in a pattern.";
    PIN Draw(contact::pin),
        ["PIN 'name' [direction] [function] [length] [visibility] [orientation] [swaplevel] P.."]
        "Adds pins to a symbol.";
    PINSWAP Refuse, [] "Swaps two equal pins.";
    POLYGON Edit(wire::polygon), ["POLYGON ['signal'] [width] P [±curve|@±radius] P P.."]
        "Draws a polygon, which ends on its first point or on a repeated one.";
    POLYGONIZE Refuse, [] "Turns wires into a polygon.";
    PORT Refuse, [] "Adds a port to a module.";
    PREFIX Edit(device::prefix), ["PREFIX text"] "Sets how the names of a device set's parts begin.";
    PRINT Skip("Eyrie does not print; EXPORT IMAGE makes a picture"), [] "Prints the drawing.";
    QUIT Flow(flow::quit), ["QUIT"] "Ends the commands.";
    RATSNEST Pour(route::ratsnest), ["RATSNEST [signal..] [! signal..]"]
        "Pours the polygons and shortens the airwires. Signals after ! have theirs hidden.";
    RECT Draw(figures::rect), ["RECT [orientation] P P.."] "Draws filled rectangles from their corners.";
    REDO Undo(undo::redo), ["REDO"] "Makes again what UNDO took back.";
    REMOVE Store(remove::remove), ["REMOVE name.pac|.sym|.dev|.mod" "REMOVE .sN" "REMOVE file"]
        "Deletes an unused object of the library, a module, a sheet or a file.";
    RENAME Edit(assets::rename), ["RENAME old[.pac|.sym|.dev|.mod] new"]
        "Renames an object of the library, or a module.";
    REPLACE Fetch(replace::replace), ["REPLACE part device[@library]" "REPLACE device[@library] P.."]
        "Gives a part another device, or an element another package.";
    REPOSITION Edit(attribute::smash), ["REPOSITION name|P.."] "Fusion's name for SMASH.";
    RIPUP Edit(route::ripup), ["RIPUP;" "RIPUP [@] [!] signal.." "RIPUP P.."]
        "Turns tracks and vias back into airwires. With @ it only empties the polygons.";
    ROTATE Edit(place::rotate), ["ROTATE [=]orientation 'name'|P.."]
        "Turns objects or the group; with = it sets their orientation.";
    ROUTE Edit(route::route), ["ROUTE [width] P [±curve|@±radius] P.."]
        "Lays a track from the nearer end of the airwire at the first point.";
    RUN Flow(flow::run), ["RUN file [argument..]"] "Runs a program, and then the commands it ends with.";
    SCRIPT Flow(flow::script), ["SCRIPT file"] "Applies the commands in a file.";
    SET Set(set::set),
        ["SET WIRE_BEND 0..7" "SET COLOR_LAYER|FILL_LAYER layer value"
         "SET NET_WIRE_WIDTH|BUS_WIRE_WIDTH|CATCH_FACTOR number"
         "SET AUTO_JUNCTION|POLYGON_RATSNEST|VECTOR_FONT ON|OFF"
         "SET XREF_LABEL_FORMAT|XREF_PART_FORMAT 'format'"
         "SET Cmd.Name.RenameEntireNetByDefault 0|1"]
        "Changes a setting. One that only concerns EAGLE's windows is skipped.";
    SHOW View(show::show), ["SHOW [@] name|P.."] "Highlights parts and nets.";
    SIGNAL Edit(signal::signal), ["SIGNAL name element pad element pad.." "SIGNAL [name] P P.."]
        "Connects pads with airwires.";
    SLICE Refuse, [] "Cuts wires along a line.";
    SMASH Edit(attribute::smash), ["SMASH name|P.."]
        "Detaches the name, value and attribute texts of a part. (S x y) puts them back.";
    SMD Draw(contact::smd),
        ["SMD [dx dy] [-roundness] [orientation] [NOSTOP] [NOTHERMALS] [NOCREAM] ['name'] P.."]
        "Adds surface-mount pads to a package.";
    SPLINE Refuse, [] "Draws a spline.";
    SPLIT Refuse, [] "Puts a bend into a wire.";
    TECHNOLOGY Fetch(device::technology), ["TECHNOLOGY [-*] [-]name.."]
        "Adds, chooses or deletes technologies of the variant. Elsewhere it is CHANGE TECHNOLOGY.";
    TEXT Draw(figures::text), ["TEXT 'text' [orientation] P.."] "Writes a text.";
    UNDO Undo(undo::undo), ["UNDO"] "Takes back the last command that edited a design.";
    UNSMASH Edit(attribute::smash), ["UNSMASH name|P.."] "Puts the texts of a part back.";
    UPDATE Fetch(update::update), ["UPDATE [library..]" "UPDATE old = new"]
        "Takes newer drawings from library files, as long as pads, pins and connections agree.";
    USE Flow(search::use_libraries), ["USE [-*] [-]library.."]
        "Names the libraries that ADD and REPLACE look in.";
    VALUE Edit(name::value), ["VALUE part value.." "VALUE value P.." "VALUE ON|OFF"]
        "Sets the value of parts; in a device set, whether its parts take one.";
    VARIANT Edit(class::variant),
        ["VARIANT [+|-]name" "VARIANT name part [NO]POPULATE [value [technology]]"]
        "Creates, deletes or chooses an assembly variant, or says how a part differs in it.";
    VIA Edit(signal::via), ["VIA ['signal'] [diameter] [shape] [from-to] [STOP] P.."] "Places vias.";
    WINDOW WINDOWS_ONLY, [] "Zooms or redraws the view.";
    WIRE Edit(wire::wire), ["WIRE ['signal'] [width] [ROUND|FLAT] P [±curve|@±radius] P.."]
        "Draws a chain of wires, bent as SET WIRE_BEND says. A repeated point ends it.";
    WRITE Store(write::write), ["WRITE [[@]file]"]
        "Saves the design under a new name. A design that already exists is never overwritten.";
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn abbreviations_that_programs_use_are_found() {
        for (short, name) in [
            ("win", "WINDOW"),
            ("DIS", "DISPLAY"),
            ("scr", "SCRIPT"),
            ("POLY", "POLYGON"),
            ("pac", "PACKAGE"),
            ("ED", "EDIT"),
            ("lay", "LAYER"),
            ("rats", "RATSNEST"),
            ("lin", "LINE"),
        ] {
            assert_eq!(find(short).map(|command| command.name), Ok(name));
        }
    }

    #[test]
    fn the_table_is_sorted_and_shows_how_to_use_what_is_applied() {
        assert!(COMMANDS.is_sorted_by_key(|command| command.name));
        for command in COMMANDS {
            assert_eq!(
                command.syntax.is_empty(),
                command.support() != Support::Applied,
                "{}",
                command.name
            );
            assert!(command.syntax.iter().all(|form| form.starts_with(command.name)));
        }
    }
}
