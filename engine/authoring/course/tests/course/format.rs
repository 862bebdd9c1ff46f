//! What a teacher is told about each kind of mistake.

use eyrie_course::{Course, Error, html};
use eyrie_host::{Host, MemoryHost};

use crate::support::{MANIFEST, SITE, teachers_course};

fn refusal(name: &str, text: &str) -> String {
    let host = teachers_course(&[(name, text)]);
    let files = Course::open(&host, "/mine", "/samples").and_then(|course| course.files());
    files.expect_err("the course is faulty").to_string()
}

#[test]
fn faults_name_their_file_and_cause() {
    let case = |rest: &str| format!("[[case]]\nname = 'A'\n{rest}");
    for (name, text, cause) in [
        ("course.toml", "format = 2\nnovelty = 1".to_owned(), "format 2"),
        ("course.toml", MANIFEST.replace("'mine'", "'../up'"), "'../up' cannot be a name"),
        (
            "course.toml",
            MANIFEST.replace("}]", "}, { folder = 'First', title = '' }]"),
            "listed twice",
        ),
        (
            "course.toml",
            "format = 1\nid = 'a'\ntitle = ''\nchapter = []".to_owned(),
            "from 1 to 500",
        ),
        ("first/lesson.md", "Only words.".to_owned(), "'## Task'"),
        ("first/lesson.md", "## Hints\n- a\n## Task".to_owned(), "must come after"),
        ("first/lesson.md", "## Task\n## Hints\nNo list.".to_owned(), "only a list"),
        ("first/check.toml", "case = []".to_owned(), "at least one"),
        ("first/check.toml", case("ouptut = 'a'"), "line 3: unknown field `ouptut`"),
        ("first/check.toml", case("args = ['a']"), "nothing is expected"),
        ("first/check.toml", case("changed = 'a'"), "must come together"),
        ("first/check.toml", case("output = ''\ntolerance = nan"), "'tolerance'"),
        (
            "first/check.toml",
            case("output = ''\ndesign = 'amp.brd'"),
            "amp.brd is neither a sample",
        ),
        ("first/check.toml", case("output = ''\ngiven.'../x' = ''"), "cannot be a file's name"),
    ] {
        let message = refusal(name, &text);
        assert!(
            message.starts_with(&format!("/mine/{name}: ")) && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn unicode_of_any_kind_is_read_and_a_code_page_is_refused() {
    let check = "[[case]]\r\nname = 'Größe'\r\noutput = '''\r\na\r\n'''\r\n";
    let utf16: Vec<u8> =
        format!("\u{feff}{check}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let passed = |bytes: Vec<u8>| {
        let mut host = teachers_course(&[]);
        host.insert("/mine/first/check.toml", bytes);
        let course = Course::open(&host, "/mine", "/samples")?;
        course.check("first", r#"printf("a");"#).map(|verdict| verdict.passed)
    };
    assert_eq!(passed(format!("\u{feff}{check}").into_bytes()).unwrap(), ["Größe"]);
    assert_eq!(passed(utf16).unwrap(), ["Größe"]);
    let code_page = passed(check.chars().map(|letter| letter as u8).collect());
    assert!(code_page.unwrap_err().to_string().ends_with("save it as UTF-8"));
}

#[test]
fn missing_files_are_asked_for_together() {
    let mut host = MemoryHost::default();
    host.insert("/mine/course.toml", MANIFEST);
    let Err(Error::Missing(paths)) =
        Course::open(&host, "/mine", "/samples").unwrap().lesson("first")
    else {
        panic!("the lesson has no files")
    };
    assert_eq!(paths.len(), 4);
}

#[test]
fn a_course_brings_its_own_designs() {
    let board = String::from_utf8(SITE.read("/samples/nightlight.brd").unwrap()).unwrap();
    let host = teachers_course(&[
        ("course.toml", &format!("designs = ['blinker.brd']\n{MANIFEST}")),
        ("designs/blinker.brd", &board),
        (
            "first/check.toml",
            "[[case]]\nname = 'A'\ndesign = 'blinker.brd'\noutput = 'Night light'",
        ),
    ]);
    let course = Course::open(&host, "/mine", "/samples").unwrap();
    assert_eq!(course.files().unwrap().len(), 6);
    assert_eq!(
        course.check("first", r#"board(B) printf("%s", B.headline);"#).unwrap().failure,
        None
    );
}

#[test]
fn an_archive_may_hold_the_course_in_a_folder() {
    let paths =
        ["/repo-main/ulp/old/course.toml", "/repo-main/ulp/course.toml", "/repo-main/README.md"];
    assert_eq!(Course::find(paths.into_iter()).as_deref(), Some("/repo-main/ulp"));
}

#[test]
fn each_list_item_is_a_hint() {
    let host = teachers_course(&[(
        "first/lesson.md",
        "```\n## Task\n```\n## Task\nDo.\n## Hints\n- a\n  - b\n- c\n",
    )]);
    let lesson = Course::open(&host, "/mine", "/samples").unwrap().lesson("first").unwrap();
    assert_eq!(lesson.task_html, "<p>Do.</p>\n");
    assert_eq!(lesson.hints_html.len(), 2);
    assert_eq!(lesson.hints_html[1], "c");
}

#[test]
fn a_lessons_html_and_odd_links_stay_text() {
    assert_eq!(html::phrase("a <b>c</b>"), "a &lt;b&gt;c&lt;/b&gt;");
    assert_eq!(html::phrase("[a](javascript:go) ![b](c.png)"), "<a>a</a> <a>b</a>");
    assert!(!html::markdown("<div>\n\n```ulp\n\"<i>\" < 1\n```").contains("<i>"));
    assert_eq!(
        html::phrase("`strsub` `mine`"),
        "<a href=\"#/reference/strsub\"><code>strsub</code></a> <code>mine</code>"
    );
}
