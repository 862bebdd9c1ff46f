//! The command line's grammar and its help.

use clap::{Args, Parser, Subcommand, ValueHint};

const OVERVIEW: &str = "\
Examples:
  eyrie check bom.ulp
  eyrie run mountsmd.ulp board.brd
  eyrie run bom.ulp board.sch --answer CSV --answer Save... --answer Close
  eyrie run renumber.ulp board.brd --apply -o renumbered.brd

Exit status:
  0  success
  1  the program ended with a value other than 0, or a check found an error
  2  bad usage, or a file that cannot be read
  3  a compile or run-time error
  4  an editor command was refused, or caused an error that --deny-new-errors denies";

const RUN_EXAMPLES: &str = "\
Examples:
  eyrie run mountsmd.ulp board.brd
  eyrie run dxf.ulp board.brd --before 'DISPLAY NONE 20;' --answer 'Fill areas=off' --answer OK
  eyrie run import-bmp.ulp board.brd --answer file=logo.bmp --apply -o new.brd
  eyrie run find.ulp board.brd -- R12";

const RENDER_EXAMPLES: &str = "\
Examples:
  eyrie render board.brd -o board.svg --before 'RATSNEST;'
  eyrie render board.brd -o bottom.png --flip --dpi 600 --before 'DISPLAY NONE 16 17 18 20 22;'
  eyrie render board.sch -o sheet2.svg --light --before 'EDIT .s2;'
  eyrie render parts.lbr -o dip8.svg --before 'EDIT DIP8.pac;'";

/// Runs EAGLE User Language Programs without EAGLE.
#[derive(Parser)]
#[command(name = "eyrie", version, after_help = OVERVIEW)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Report the errors and warnings of programs, without running them
    #[command(after_help = "Example:\n  eyrie check ulp/*.ulp")]
    Check {
        #[arg(value_name = "PROGRAM", required = true, value_hint = ValueHint::FilePath)]
        programs: Vec<String>,
    },
    /// Run a program, on a board, schematic or library if one is given
    #[command(after_help = RUN_EXAMPLES)]
    Run(Run),
    /// Apply a script of editor commands to a design
    #[command(after_help = "Example:\n  eyrie apply board.brd outline.scr -o new.brd")]
    Apply(Apply),
    /// Draw a board, a sheet or part of a library as SVG or PNG
    #[command(after_help = RENDER_EXAMPLES)]
    Render(Render),
    /// Check a board against its design rules and net classes
    #[command(after_help = "Example:\n  eyrie drc board.brd --since old.brd")]
    Drc {
        /// A .brd file
        #[arg(value_hint = ValueHint::FilePath)]
        board: String,
        #[command(flatten)]
        listing: Listing,
    },
    /// Check a schematic's electrical rules, and that its board agrees with it
    #[command(after_help = "Example:\n  eyrie erc board.sch --json")]
    Erc {
        /// A .sch file; the board of the same name is loaded too
        #[arg(value_hint = ValueHint::FilePath)]
        schematic: String,
        #[command(flatten)]
        listing: Listing,
    },
    /// Indent and space programs, keeping their comments, encoding and line ends
    #[command(after_help = "Example:\n  eyrie fmt ulp/*.ulp")]
    Fmt {
        /// Change nothing: list the files that would change, and end with 1 if there are any
        #[arg(long)]
        check: bool,
        #[arg(value_name = "PROGRAM", required = true, value_hint = ValueHint::FilePath)]
        programs: Vec<String>,
    },
    /// Serve an editor over the Language Server Protocol, on standard input and output
    Lsp {
        /// Some editors pass this
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print a script that teaches a shell to complete eyrie's arguments
    #[command(after_help = "Example:\n  source <(eyrie completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Run {
    /// A .ulp file
    #[arg(value_hint = ValueHint::FilePath)]
    pub program: String,
    /// A .brd, .sch or .lbr file; its partner of the same name is loaded too
    #[arg(value_hint = ValueHint::FilePath)]
    pub design: Option<String>,
    /// Editor commands that set the scene, such as 'RATSNEST;' or 'EDIT .s2;'
    #[arg(long, value_name = "COMMANDS")]
    pub before: Vec<String>,
    /// Apply the editor commands that the program ends with
    #[arg(long)]
    pub apply: bool,
    /// Save nothing, and end with 4, if the commands cause a new DRC or ERC error
    #[arg(long, requires = "apply")]
    pub deny_new_errors: bool,
    /// Save the design as it is afterwards
    #[arg(short, long, value_name = "DESIGN", value_hint = ValueHint::FilePath)]
    pub output: Option<String>,
    #[command(flatten)]
    pub attendance: Attendance,
    /// What the program finds in argv
    #[arg(last = true, value_name = "ARGS")]
    pub arguments: Vec<String>,
}

#[derive(Args)]
pub struct Apply {
    /// A .brd, .sch or .lbr file
    #[arg(value_hint = ValueHint::FilePath)]
    pub design: String,
    /// A .scr file
    #[arg(value_hint = ValueHint::FilePath)]
    pub script: String,
    /// Where to save the changed design
    #[arg(short, long, value_name = "DESIGN", value_hint = ValueHint::FilePath)]
    pub output: String,
    /// Save nothing, and end with 4, if the commands cause a new DRC or ERC error
    #[arg(long)]
    pub deny_new_errors: bool,
    #[command(flatten)]
    pub attendance: Attendance,
}

#[derive(Args)]
pub struct Render {
    /// A .brd, .sch or .lbr file
    #[arg(value_hint = ValueHint::FilePath)]
    pub design: String,
    /// A .svg or .png file
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: String,
    /// Editor commands that set the scene, such as 'RATSNEST;' or 'EDIT .s2;'
    #[arg(long, value_name = "COMMANDS")]
    pub before: Vec<String>,
    /// Draw on white instead of black
    #[arg(long)]
    pub light: bool,
    /// Look at the board from below
    #[arg(long)]
    pub flip: bool,
    /// Dots to the inch of a PNG [default: about 3000 pixels on the longer side]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..))]
    pub dpi: Option<u16>,
}

/// Which findings of a check are listed, and how.
#[derive(Args)]
pub struct Listing {
    /// List only what this earlier state of the design did not have
    #[arg(long, value_name = "OLD", value_hint = ValueHint::FilePath)]
    pub since: Option<String>,
    /// Print one JSON object instead of lines
    #[arg(long)]
    pub json: bool,
}

/// What is settled in advance for the programs that run.
#[derive(Args, Default)]
pub struct Attendance {
    /// Answer the next dialog: a button's label, 'LABEL=VALUE' or 'file=PATH'
    #[arg(long = "answer", value_name = "TEXT", allow_hyphen_values = true)]
    pub answers: Vec<String>,
    /// Let the program start other programs with system()
    #[arg(long, help_heading = "Permissions")]
    pub allow_system: bool,
    /// Let the program use netget() and netpost()
    #[arg(long, help_heading = "Permissions")]
    pub allow_net: bool,
    /// Let the program write below this folder too
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, help_heading = "Permissions")]
    pub allow_write: Vec<String>,
}
