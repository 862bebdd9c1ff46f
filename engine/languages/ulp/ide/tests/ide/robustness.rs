use eyrie_ide::Position;

use crate::{MAIN, program};

const TEXT: &str = "#usage \"ü\\\n😀\"
#include \"none\"
enum { A = 'ä' } real f(int n, UL_WIRE W) { switch (n) { case A: return W.arc.x1; } } // ß
if (project.board) project.board(B) B.elements(E) output(E.attribute[\"°\"]) printf(\"%d\", f(1, B));
int r = dlgDialog(\"\") { dlgHBoxLayout /* 😀 */ dlgPushButton(\"\") r++; };";

#[test]
fn every_question_can_be_asked_at_every_stage_of_typing() {
    for (cut, character) in TEXT.char_indices() {
        let (before, after) = (&TEXT[..cut], &TEXT[cut + character.len_utf8()..]);
        for project in [program(&format!("{before}‸")), program(&format!("{before}‸{after}"))] {
            let ranges = project.ask(|file, cursor| {
                let mut ranges: Vec<_> =
                    file.problems().iter().map(|problem| problem.range).collect();
                assert_eq!(file.colours(true).len() % 5, 0);
                assert!(file.folds().iter().all(|fold| fold.first < fold.last));
                ranges.extend(file.outline().iter().map(|heading| heading.range));
                for at in
                    [cursor, Position { column: 999, ..cursor }, Position { line: 999, column: 0 }]
                {
                    assert!(
                        file.signatures(at).is_none_or(|help| help.active < help.overloads.len())
                    );
                    ranges.extend(file.complete(at).map(|found| found.range));
                    ranges.extend(file.hover(at).map(|hover| hover.range));
                    ranges.extend(file.fixes(at).iter().map(|fix| fix.edit.range));
                    ranges.extend(file.rename(at, "z").iter().flatten().map(|edit| edit.range));
                }
                ranges
            });
            assert!(
                ranges.into_iter().all(|range| project.bytes_of(MAIN, range).end <= TEXT.len())
            );
        }
    }
}
