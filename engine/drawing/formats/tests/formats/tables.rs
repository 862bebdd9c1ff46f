use eyrie_formats::{PartNames, Separator, Table};

fn table(text: &str) -> Table {
    Table::parse(text, Separator::guess(text))
}

fn rows(table: &Table) -> Vec<String> {
    (0..table.rows()).map(|row| table.row(row).collect::<Vec<_>>().join("¦")).collect()
}

#[test]
fn any_separator_is_found() {
    for separator in [",", ";", "\t", "|", ":", "~", "   "] {
        let found = table(&"Part_Value\nR1_1k\nC1_1n\n".replace('_', separator));
        assert_eq!(found.heading().collect::<Vec<_>>(), ["Part", "Value"]);
        assert_eq!(rows(&found), ["R1¦1k", "C1¦1n"]);
    }
    assert_eq!(rows(&table("sep=+\nA,a+B\n1,5+2")), ["1,5¦2"]);
}

#[test]
fn commas_in_cells_do_not_hide_the_separator() {
    assert_eq!(rows(&table("Parts;Price\nR1, R2;0,5\nC1;1,5")), ["R1, R2¦0,5", "C1¦1,5"]);
}

#[test]
fn quotes_hold_separators_and_line_ends_and_an_inch_mark_is_no_quote() {
    assert_eq!(
        rows(&table("A,B\n\"x,\"\"y\"\"\nz\",0.1\" pin\nµ,")),
        ["x,\"y\"\nz¦0.1\" pin", "µ¦"]
    );
}

#[test]
fn a_title_above_the_table_is_kept_apart_and_numbers_are_no_heading() {
    let found = table("Bill of materials\n\nPart,Value,Count\nR1,1k,1\nR2,2k,1");
    assert_eq!((found.preamble(), found.rows()), (vec!["Bill of materials".into()], 2));
    let found = table("R1,1,2\nR2,3,4");
    assert_eq!((found.heading().count(), found.rows(), found.columns()), (0, 2, 3));
}

#[test]
fn sorting_is_by_value_then_natural_and_can_be_undone() {
    let mut found = table("Part,X\nR10,-1.5\nR2,10\nC1,2\nR1");
    let mut parts = |by| {
        found.sort(by);
        (0..4).filter_map(|row| found.row(row).next()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(parts(Some((0, false))), "C1 R1 R2 R10");
    assert_eq!(parts(Some((1, false))), "R10 C1 R2 R1");
    assert_eq!(parts(Some((1, true))), "R1 R2 C1 R10");
    assert_eq!(parts(None), "R10 R2 C1 R1");
}

#[test]
fn cells_beyond_the_last_column_stay_together() {
    let found = Table::parse(&"1,".repeat(300), Separator::Byte(b','));
    assert_eq!(found.columns(), 256);
    assert_eq!(found.row(0).last().unwrap(), "1,".repeat(45));
}

#[test]
fn a_cell_names_parts_in_a_list_or_a_range_but_not_in_passing() {
    let names = PartNames::new(["R1", "R2", "R3", "C1", "U$1"]);
    assert_eq!(names.named_in("c1, U$1 R1-R3"), ["C1", "U$1", "R1", "R2", "R3"]);
    assert_eq!(names.named_in("Fit R1 only if needed"), [""; 0]);
    assert_eq!(names.named_in("R1-R4000000000"), [""; 0]);
}

#[test]
fn a_spreadsheet_s_padded_title_and_empty_rows_are_not_data() {
    let found = table("Report,,\n,,\nPart,X,Y\nR1,1,2\n  \n,,\nR2,3,4\n");
    assert_eq!(
        (found.preamble(), rows(&found)),
        (vec!["Report".into()], vec!["R1¦1¦2".into(), "R2¦3¦4".into()])
    );
}

#[test]
fn a_row_knows_its_line_in_any_order() {
    let lines = |table: &Table| (0..4).map_while(|row| table.line(row)).collect::<Vec<_>>();
    let mut found = table("sep=;\nPart;Note\nR3;\"two\nlines\"\n\n;\n\nR1;a\nR2;b");
    assert_eq!(lines(&found), [2, 7, 8]);
    found.sort(Some((0, false)));
    assert_eq!(lines(&found), [7, 8, 2]);
    assert_eq!(lines(&table("\nPart X\n\nR1 1\nR2 2\n")), [3, 4]);
}
