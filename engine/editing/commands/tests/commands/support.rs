use std::sync::Arc;

use eyrie_commands::{Editor, Refusal, Step};
use eyrie_design::Design;
use eyrie_host::{Host, MemoryHost};

/// A resistor in two packages, a ground symbol, and a double inverter with a power gate.
pub const LIBRARY: &str = "OPEN parts; GRID mm; SET WIRE_BEND 2;
    EDIT SMALL.pac; LAYER 1; SMD 1 1 '1' (-1 0) (1 0); LAYER 25; TEXT >NAME (0 1); LAYER 27; TEXT >VALUE (0 -2);
    EDIT LARGE.pac; PAD '1' (-5 0) (5 0);
    EDIT SIX.pac; PAD '1' (0 0) (2 0) (4 0) (4 5) (2 5) (0 5);
    EDIT R.sym; PIN '1' pas short (-5 0) '2' R180 (5 0); LAYER 95; TEXT >NAME (0 2);
    EDIT GND.sym; PIN 'GND' sup (0 0);
    EDIT NOT.sym; PIN 'I' in (-5 0) 'O' out R180 (5 0);
    EDIT POWER.sym; PIN 'VCC' pwr (0 5) 'GND' (0 -5);
    EDIT GND.dev; PREFIX GND; ADD GND (0 0);
    EDIT R.dev; PREFIX R; VALUE ON; ADD R (0 0);
    PACKAGE SMALL S; CONNECT 1 1 2 2; ATTRIBUTE MAKER 'Acme';
    PACKAGE LARGE L; CONNECT 1 1 2 2;
    EDIT 74*04.dev; PREFIX IC; ADD NOT 'A' (0 0) (0 -10); ADD POWER 'P' request (20 0);
    PACKAGE SIX ''; TECHNOLOGY HC LS; CONNECT A.I 1 A.O 2 B.I 4 B.O 5 P.GND 3 P.VCC 6;
    WRITE; CLOSE;";

/// R1 and R2 in a row from IN through MID to ground, on a board at (10 10) and (20 10).
const CIRCUIT: &str = "EDIT demo.sch; GRID mm; ADD RS@parts (0 0) (20 0); VALUE R1 1k R2 2k;
    NET IN (-10 0) (-5 0); NET MID (5 0) (15 0); NET (25 0) (30 0); ADD GND@parts (30 0);
    BOARD; GRID mm; MOVE R1 (10 10) R2 (20 10); WRITE;";

pub struct Bench {
    pub editor: Editor,
    pub host: MemoryHost,
}

impl Bench {
    pub fn new(commands: &str) -> Self {
        let mut bench = Self { editor: Editor::new(), host: MemoryHost::default() };
        bench.run(commands).editor.keep();
        bench
    }

    pub fn board() -> Self {
        Self::new("EDIT empty.brd; GRID mm; SET WIRE_BEND 2; CHANGE WIDTH 0.2; LAYER 21;")
    }

    /// Read back from their files; the first is being edited.
    pub fn demo(names: &[&str]) -> Self {
        let mut bench = Self::new(&format!("{LIBRARY}{CIRCUIT}"));
        bench.editor = Editor::new();
        bench.host.shown.clear();
        for name in names {
            let (path, bytes) = (bench.path(name), bench.host.read(name).unwrap());
            bench.editor.open(&path, Arc::new(Design::read(&bytes).unwrap()));
        }
        bench.run("SET WIRE_BEND 2; CHANGE WIDTH 0.2mm;");
        bench
    }

    pub fn path(&self, name: &str) -> String {
        eyrie_host::path::resolve(&self.host.working_folder(), name)
    }

    pub fn file(&self, name: &str) -> String {
        String::from_utf8(self.host.read(name).unwrap()).unwrap()
    }

    pub fn give(&mut self, name: &str, bytes: impl Into<Vec<u8>>) -> &mut Self {
        self.host.insert(&self.path(name), bytes);
        self
    }

    pub fn step(&mut self, commands: &str) -> Step {
        self.editor.submit("test", commands);
        self.editor.step(&mut self.host, u64::MAX)
    }

    #[track_caller]
    pub fn run(&mut self, commands: &str) -> &mut Self {
        assert_eq!(self.step(commands), Step::Done);
        self
    }

    #[track_caller]
    pub fn refusal(&mut self, commands: &str) -> Refusal {
        match self.step(commands) {
            Step::Refused(refusal) => refusal,
            other => panic!("{commands} gave {other:?}"),
        }
    }

    #[track_caller]
    pub fn refuses(&mut self, commands: &str, cause: &str) -> &mut Self {
        let refusal = self.refusal(commands);
        assert!(refusal.cause.contains(cause), "{refusal} should say {cause}");
        self
    }

    #[track_caller]
    pub fn says(&mut self, words: &str) -> &mut Self {
        let shown = &self.host.shown;
        assert!(shown.iter().any(|(_, text)| text.contains(words)), "{words} is not in {shown:?}");
        self
    }

    pub fn design(&self) -> &Design {
        self.editor.current().unwrap().design()
    }

    /// Without its layers, and with `'` for `"` so that tests need no escapes.
    pub fn xml(&self) -> String {
        let xml = self.design().to_xml();
        xml.split_once("</layers>").unwrap().1.replace('"', "'").replace('\n', "")
    }

    #[track_caller]
    pub fn has(&mut self, piece: &str) -> &mut Self {
        assert!(self.xml().contains(piece), "{piece}\nis not in\n{}", self.xml());
        self
    }

    #[track_caller]
    pub fn lacks(&mut self, piece: &str) -> &mut Self {
        assert!(!self.xml().contains(piece), "{piece}\nis in\n{}", self.xml());
        self
    }

    pub fn words(&self) -> Vec<String> {
        self.editor.changes().into_iter().map(|change| change.words).collect()
    }

    /// Each net with its pads, as in `GND R2.2; IN R1.1`.
    pub fn netlist(&mut self) -> String {
        let script = self.run("EXPORT NETSCRIPT nets.scr;").file("nets.scr");
        let script = script.replace("' '", ".").replace(" \\\n ", "").replace("SIGNAL ", "");
        script.replace('\'', "").replace('\n', " ").trim_end_matches("; ").to_owned()
    }
}
