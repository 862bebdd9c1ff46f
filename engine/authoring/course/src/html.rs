//! Markdown and programs as HTML. A course may come from anyone, so its own HTML stays text and
//! its links lead only to the web or within the site.

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, LinkType, Options, Parser, Tag, TagEnd};

use crate::LANGUAGE;

pub(crate) struct Sections {
    pub explanation: String,
    pub task: String,
    pub hints: Vec<String>,
}

pub fn escape(text: &str) -> String {
    eyrie_text::xml::escape(text, |character| matches!(character, '>' | '"')).into()
}

/// A block of text in a fixed-width font. It can take the focus, since it may need scrolling.
pub fn preformatted(text: &str) -> String {
    format!("<pre tabindex=\"0\" class=\"is-text\">{}</pre>", escape(text.trim_end()))
}

/// A block of source, coloured as in the editor.
pub fn program(source: &str) -> String {
    let (lexicon, mut state) = (LANGUAGE.assistant().map(|assistant| assistant.lexicon()), 0);
    let colour = |line: &str| {
        let (mut html, mut done) = (String::new(), 0);
        let colours = lexicon.map(|lexicon| lexicon.colour_line(&mut state, line));
        for (range, colour) in colours.unwrap_or_default() {
            html += &escape(&line[done..range.start]);
            done = range.end;
            let (class, text) = (colour.name(), escape(&line[range]));
            html += &format!("<span class=\"syntax-{class}\">{text}</span>");
        }
        html + &escape(&line[done..])
    };
    let lines: Vec<_> = source.trim_end().lines().map(colour).collect();
    format!("<pre tabindex=\"0\">{}</pre>", lines.join("\n"))
}

/// Names of the language in backquotes become links to the reference.
pub fn markdown(text: &str) -> String {
    render(&mut parse(text))
}

/// Like [`markdown`], for one line and without a paragraph around it.
pub fn phrase(text: &str) -> String {
    render(&mut parse(text).filter(|event| {
        !matches!(event, Event::Start(Tag::Paragraph) | Event::End(TagEnd::Paragraph))
    }))
}

/// Splits a lesson at its headings `## Task` and `## Hints`. Each list item of the last is a hint.
pub(crate) fn lesson(text: &str) -> Result<Sections, &'static str> {
    let events: Vec<_> = parse(text).collect();
    let heading = |title: &str| {
        events.windows(3).position(|run| {
            matches!(run, [Event::Start(Tag::Heading { level: HeadingLevel::H2, .. }), Event::Text(text), Event::End(_)] if &**text == title)
        })
    };
    let task = heading("Task").ok_or("it needs the heading '## Task'")?;
    let hints = heading("Hints").unwrap_or(events.len());
    let task_events = events.get(task + 3..hints).ok_or("'## Hints' must come after '## Task'")?;
    let part = |events: &[Event]| render(&mut events.iter().cloned());

    let (mut items, mut depth, mut start) = (Vec::new(), 0, 0);
    for (at, event) in events.iter().enumerate().skip(hints + 3) {
        match (event, depth) {
            (Event::Start(Tag::List(_)), 0) | (Event::End(_), 1) => {}
            (_, 0) => return Err("only a list may follow '## Hints'"),
            (Event::Start(Tag::Item), 1) => start = at + 1,
            (Event::End(TagEnd::Item), 2) => items.push(part(&events[start..at])),
            _ => {}
        }
        depth +=
            i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
    }
    Ok(Sections { explanation: part(&events[..task]), task: part(task_events), hints: items })
}

fn parse(text: &str) -> Parser<'_> {
    Parser::new_ext(text, Options::ENABLE_TABLES)
}

fn render<'a>(events: &mut dyn Iterator<Item = Event<'a>>) -> String {
    let (mut safe, mut open_links) = (Vec::new(), 0);
    while let Some(event) = events.next() {
        safe.push(match event {
            Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
            Event::Start(Tag::CodeBlock(kind)) => {
                let texts = (&mut *events).map_while(|event| {
                    if let Event::Text(text) = event { Some(text) } else { None }
                });
                let code: String = texts.map(|text| text.to_string()).collect();
                let is_program =
                    matches!(kind, CodeBlockKind::Fenced(info) if info.starts_with(LANGUAGE.name()));
                Event::Html(if is_program { program(&code) } else { preformatted(&code) }.into())
            }
            Event::Start(
                Tag::Link { link_type, dest_url, .. } | Tag::Image { link_type, dest_url, .. },
            ) => {
                open_links += 1;
                Event::InlineHtml(
                    anchor(if link_type == LinkType::Email { "" } else { &dest_url }).into(),
                )
            }
            Event::End(TagEnd::Link | TagEnd::Image) => {
                open_links -= 1;
                Event::InlineHtml("</a>".into())
            }
            Event::Code(name) if open_links == 0 && LANGUAGE.is_documented(&name) => Event::InlineHtml(
                format!("<a href=\"#/reference/{name}\"><code>{name}</code></a>").into(),
            ),
            event => event,
        });
    }
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, safe.into_iter());
    html
}

fn anchor(address: &str) -> String {
    if address.starts_with("#/") {
        format!("<a href=\"{}\">", escape(address))
    } else if address.starts_with("https://") || address.starts_with("http://") {
        format!("<a href=\"{}\" target=\"_blank\" rel=\"noreferrer\">", escape(address))
    } else {
        "<a>".to_owned()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_program_is_escaped_and_a_comment_keeps_its_colour_on_the_next_line() {
        let expected = "<pre tabindex=\"0\">ä &lt; <span class=\"syntax-comment\">/* &lt;b&gt;</span>\n\
            <span class=\"syntax-comment\">if */</span> <span class=\"syntax-number\">1</span></pre>";
        assert_eq!(super::program("ä < /* <b>\nif */ 1\n"), expected);
    }
}
