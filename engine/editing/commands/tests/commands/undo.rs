//! Random commands, from fixed seeds: they never panic, are written faithfully, and can be undone.

use eyrie_commands::Step;
use eyrie_design::Design;

use crate::support::Bench;

const SEEDS: u64 = 40;
const COMMANDS_PER_SEED: usize = 40;

/// `P` stands for a point, `N` for a name, `O` for an orientation and `L` for a layer.
const FORMS: &str = "WIRE P P P|WIRE 'N' P +90 P|RECT O P P|CIRCLE P P|ARC P P P|POLYGON P P P P|TEXT 'a<&' O P|HOLE P\
    |VIA P|FRAME P P|DIMENSION P P P|LAYER L|MOVE P P|MOVE N P|MOVE N>NAME P|ROTATE O 'N'|ROTATE O P|MIRROR P|MIRROR N|DELETE P|DELETE P\
    |DELETE N|GROUP ALL|GROUP P P P|CUT P|PASTE O P|COPY P P|NAME N N|NAME N P|VALUE N x|SMASH N|SMASH P|LOCK P\
    |ATTRIBUTE N A 'b'|ATTRIBUTE N A 'c' P|ATTRIBUTE N A DELETE|ATTRIBUTE * N 'g'|CHANGE LAYER L P|CHANGE WIDTH 0.3 P|CHANGE SIZE 2 P\
    |CHANGE DRILL 1 P|CHANGE PACKAGE N L|CHANGE CLASS 1 P|CLASS 1 wide 1|SIGNAL N 1 N 2|ROUTE P P P|RIPUP|RIPUP P|ADD RS@parts O P\
    |ADD 74HC04@parts P|ADD GND@parts P|ADD LARGE@parts P|ADD NOT P|REPLACE N RL@parts|INVOKE IC1 B P|NET P P|NET P P|NET N P P|BUS P P\
    |LABEL P P|JUNCTION P|VARIANT v N NOPOPULATE|VARIANT -v|EDIT .s2|EDIT .s1|EDIT .s2 .s1|REMOVE .s1|DESCRIPTION 'd'|DESCRIPTION ''\
    |EDIT N.pac|EDIT N.sym|EDIT R.dev|PAD P|SMD P|PIN P|PACKAGE SIX N|PACKAGE -N|TECHNOLOGY N|ATTRIBUTE N 'v'|CONNECT 1 2|RENAME N.pac N\
    |REMOVE N.pac|REMOVE R.dev|PREFIX N|LAYER 200 N|OPTIMIZE|RATSNEST|UNDO|REDO";

struct Dice(u64);

impl Dice {
    fn pick<'a>(&mut self, choices: &'a str) -> &'a str {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        choices.split('|').nth((self.0 >> 33) as usize % choices.split('|').count()).unwrap()
    }

    fn command(&mut self) -> String {
        let form = self.pick(FORMS);
        let pieces = form.split_inclusive(|letter: char| !letter.is_ascii_alphabetic());
        let fill = |piece: &str| {
            let word = piece.trim_end_matches(|letter: char| !letter.is_ascii_alphabetic());
            let filled = match word {
                "P" => format!(
                    "({}{} {})",
                    self.pick("|||||>|S|C"),
                    self.pick("-5|0|5|10|11|15|19|20|25"),
                    self.pick("0|0|10|10|5")
                ),
                "N" => self.pick("R1|R1|R2|R2|R3|IC1|MID|SMALL|R|1").to_owned(),
                "O" => self.pick("R0|R90|MR180|R33.3").to_owned(),
                "L" => self.pick("1|16|21|91|94").to_owned(),
                _ => word.to_owned(),
            };
            filled + &piece[word.len()..]
        };
        pieces.map(fill).collect()
    }
}

fn files(bench: &Bench) -> Vec<Vec<u8>> {
    bench.editor.documents().iter().map(|document| document.design().write()).collect()
}

fn check(names: &[&str]) {
    let mut changed = 0;
    for seed in 0..SEEDS {
        let (mut bench, mut dice) = (Bench::demo(names), Dice(seed));
        let (before, mut story) = (files(&bench), format!("seed {seed}:"));
        let mut applied = String::new();
        for _ in 0..COMMANDS_PER_SEED {
            let (command, designs) = (
                dice.command(),
                Vec::from_iter(bench.editor.documents().iter().map(|it| it.design().clone())),
            );
            story += &format!(" {command};");
            if let Step::Refused(_) = bench.step(&command) {
                assert!(
                    bench.editor.documents().iter().map(|it| it.design()).eq(&designs),
                    "a refusal changed something; {story}"
                );
            } else {
                applied += &format!("{command};");
            }
        }
        let after = files(&bench);
        for (document, bytes) in bench.editor.documents().iter().zip(&after) {
            assert!(
                Design::read(bytes).unwrap() == **document.design(),
                "the file differs from the design; {story}"
            );
        }
        // One chain of commands keeps its index up to date; a single command makes it anew.
        let mut at_once = Bench::demo(names);
        assert!(files(at_once.run(&applied)) == after, "as one script it differs; {story}");
        assert_eq!(bench.editor.changes().is_empty(), after == before, "{story}");
        changed += u64::from(after != before);
        assert!(files(bench.run(&"UNDO;".repeat(COMMANDS_PER_SEED))) == before, "UNDO; {story}");
        bench.run(&"REDO;".repeat(COMMANDS_PER_SEED));
        let redone = files(&bench);
        assert_eq!(bench.editor.undo(), redone != before, "{story}");
        assert!(files(&bench) == before, "undo; {story}");
        bench.editor.redo();
        assert!(files(&bench) == redone, "redo; {story}");
    }
    assert!(changed > SEEDS / 2, "only {changed} seeds changed anything");
}

#[test]
fn on_a_board() {
    check(&["demo.brd"]);
    check(&["demo.brd", "demo.sch"]);
}

#[test]
fn on_a_schematic_and_its_board() {
    check(&["demo.sch", "demo.brd"]);
}

#[test]
fn in_a_library() {
    check(&["parts.lbr"]);
}

#[test]
fn undo_passes_over_the_view_and_discard_takes_it_back() {
    let mut bench = Bench::board();
    bench
        .run("HOLE (0 0); HOLE (1 1); GRID mil; DISPLAY -1; UNDO;")
        .has("<hole x='0'")
        .lacks("<hole x='1'");
    assert_eq!(
        bench.words(),
        ["Hole of 0.6 mm added", "Grid set to 0.1 inch, shown in mil", "Layer Top hidden"]
    );
    bench.run("REDO;").has("<hole x='1'").editor.discard();
    bench.run("HOLE (2 2);").has("<plain><hole x='2' y='2' drill='0.6'/></plain>");
}
