//! A program's arguments as a person types them.

/// Splits at spaces outside single or double quotes; within quotes, a doubled quote stands for
/// itself. `None` if a quote is not closed.
pub fn split_arguments(text: &str) -> Option<Vec<String>> {
    let mut letters = text.chars().peekable();
    let mut arguments = Vec::new();
    while let Some(first) = letters.find(|letter| !letter.is_whitespace()) {
        let mut argument = String::new();
        if matches!(first, '\'' | '"') {
            loop {
                let letter = letters.next()?;
                if letter == first && letters.next_if_eq(&first).is_none() {
                    break;
                }
                argument.push(letter);
            }
        } else {
            argument.push(first);
            argument.extend(letters.by_ref().take_while(|letter| !letter.is_whitespace()));
        }
        arguments.push(argument);
    }
    Some(arguments)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_keep_an_argument_together() {
        let split = split_arguments(r#" a  'b c' "" 'it''s' 5" "#);
        assert_eq!(split.unwrap(), ["a", "b c", "", "it's", "5\""]);
        assert_eq!(split_arguments("a 'b"), None);
    }
}
