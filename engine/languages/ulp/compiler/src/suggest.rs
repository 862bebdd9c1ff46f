/// The candidate that `name` is most likely a misspelling of.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = (name.len() / 3).min(3);
    let lower = name.to_lowercase();
    let close = candidates.into_iter().filter(|other| {
        *other != name && other.len().abs_diff(name.len()) <= allowed && other.len() <= 100
    });
    close
        .map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other))
        .filter(|(distance, _)| *distance <= allowed)
        .min()
        .map(|(_, other)| other)
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn finds_slips_but_not_other_words() {
        let names = ["strlen", "strlwr", "printf", "B"];
        assert_eq!(nearest("strlne", names), Some("strlen"));
        assert_eq!(nearest("b", names), Some("B"));
        assert_eq!(nearest("x", names), None);
        assert_eq!(nearest("length", names), None);
    }
}
