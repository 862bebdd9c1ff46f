//! Expected text beside actual text. Blanks at the ends of lines, and empty lines at the end, do
//! not count.

use eyrie_language::learning::Row;

const ROWS_BEFORE: usize = 2;
const MAX_ROWS: usize = 10;
const MAX_COLUMNS: usize = 300;

/// Empty if the texts agree.
pub(crate) fn differences(expected: &str, actual: &str, tolerance: f64) -> Vec<Row> {
    let [expected, actual] = [expected, actual]
        .map(|text| text.trim_end().lines().map(str::trim_end).collect::<Vec<_>>());
    let agrees = |at: usize| {
        expected.get(at).zip(actual.get(at)).is_some_and(|(a, b)| lines_agree(a, b, tolerance))
    };
    let count = expected.len().max(actual.len());
    let Some(first) = (0..count).find(|at| !agrees(*at)) else { return Vec::new() };
    let shown = |lines: &[&str], at: usize| {
        lines.get(at).map(|line| line.chars().take(MAX_COLUMNS).collect())
    };
    let row =
        |at| Row { expected: shown(&expected, at), actual: shown(&actual, at), agrees: agrees(at) };
    (first.saturating_sub(ROWS_BEFORE)..count).take(MAX_ROWS).map(row).collect()
}

/// The tolerance holds for numbers with a decimal point, and forgives no missing decimals.
fn lines_agree(expected: &str, actual: &str, tolerance: f64) -> bool {
    let is_close = |a: &str, b: &str| {
        let decimals = |number: &str| number.split_once('.').map(|(_, decimals)| decimals.len());
        let numbers = a.parse::<f64>().ok().zip(b.parse::<f64>().ok());
        decimals(a).is_some()
            && decimals(a) == decimals(b)
            && numbers.is_some_and(|(a, b)| (a - b).abs() <= tolerance)
    };
    let (expected, actual) = (pieces(expected), pieces(actual));
    expected.len() == actual.len()
        && expected.iter().zip(actual).all(|(a, b)| *a == b || is_close(a, b))
}

/// Runs that could be numbers, and the runs between them.
fn pieces(line: &str) -> Vec<&str> {
    let is_numeric = |byte: &u8| byte.is_ascii_digit() || b".-".contains(byte);
    let runs = line.as_bytes().chunk_by(|a, b| is_numeric(a) == is_numeric(b));
    runs.filter_map(|run| str::from_utf8(run).ok()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn line_ends_and_trailing_blanks_do_not_count() {
        assert_eq!(differences("a\nb\n", "a  \r\nb\n\n", 0.0), []);
        assert_eq!(differences("a\nb", " a\nb", 0.0).len(), 2);
    }

    #[test]
    fn tolerance_is_for_decimals_only() {
        assert!(lines_agree("C3 at 21.273 µm, -0.000", "C3 at 21.272 µm, 0.000", 0.0011));
        assert!(!lines_agree("21.273", "21.271", 0.0011));
        assert!(!lines_agree("R1", "R2", 5.0));
        assert!(!lines_agree("2.50", "2.500000", 0.1));
    }

    #[test]
    fn rows_start_just_before_the_first_difference() {
        let rows = differences("1\n2\n3\n4\n5", "1\n2\n3\n4", 0.0);
        assert_eq!(rows.iter().map(|row| row.agrees).collect::<Vec<_>>(), [true, true, false]);
        assert_eq!((rows[2].expected.as_deref(), rows[2].actual.as_deref()), (Some("5"), None));
    }
}
