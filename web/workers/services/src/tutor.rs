//! Courses, the reference and the gallery.

use eyrie_course::{Course, Error};
use eyrie_host::{Change, MemoryHost, path};
use eyrie_protocol::tutor::{COURSES, INCOMING, Reply, Request, SITE, TutorService};
use eyrie_workspace::archive::{self, Archive};

use crate::{Handler, Worker};

const SAMPLES: &str = "/:site/samples";

/// Its files are the site's, as the page supplies them, and the project's courses.
#[derive(Default)]
pub struct Tutor;

impl Handler for Tutor {
    type Service = TutorService;

    fn handle(&mut self, worker: &mut Worker<TutorService>, request: Request) -> Reply {
        answer(&mut worker.files, request).unwrap_or_else(|error| match error {
            Error::Missing(paths) if paths.iter().all(|path| path.starts_with("/:")) => {
                Reply::Needs(paths)
            }
            error => Reply::Failed(error.to_string().replace(INCOMING, "").replace(SITE, "")),
        })
    }
}

fn answer(files: &mut MemoryHost, request: Request) -> Result<Reply, Error> {
    Ok(match request {
        Request::Supply(file) => {
            files.mirror(Change::File { path: file.name, bytes: file.bytes });
            Reply::Done
        }
        Request::Outline { course } => Reply::Outline(open(files, &course)?.outline().clone()),
        Request::Lesson { course, lesson } => {
            Reply::Lesson(Box::new(open(files, &course)?.lesson(&lesson)?))
        }
        Request::Check { course, lesson, program } => {
            Reply::Verdict(open(files, &course)?.check(&lesson, &program)?)
        }
        Request::BeginImport(archive) => {
            files.mirror(Change::Removed { path: INCOMING.to_owned() });
            let unpacked = archive.map_or(Ok(()), |archive| unpack(files, &archive.bytes));
            unpacked.map_or_else(Reply::Failed, |()| Reply::Done)
        }
        Request::Import => {
            let course = Course::open(files, INCOMING, SAMPLES)?;
            Reply::Imported { files: course.files()?, outline: course.outline().clone() }
        }
        Request::Gallery => {
            Reply::Gallery(eyrie_course::gallery(files, &format!("{SITE}examples"))?)
        }
        Request::Article(name) => {
            let article = eyrie_reference::article(&name).map(Box::new);
            let contents_html =
                eyrie_reference::contents(article.as_ref().map_or("", |article| &article.name));
            Reply::Article { article, contents_html }
        }
        Request::Search(query) => {
            let (html, best) = eyrie_reference::search(&query);
            Reply::Found { html, best }
        }
    })
}

fn open<'a>(files: &'a MemoryHost, course: &str) -> Result<Course<'a>, Error> {
    let folder =
        if course.is_empty() { format!("{SITE}lessons") } else { format!("{COURSES}/{course}") };
    Course::open(files, &folder, SAMPLES)
}

fn unpack(files: &mut MemoryHost, zip: &[u8]) -> Result<(), String> {
    let entries = match archive::read(zip).map_err(|error| error.to_string())? {
        Archive::Plain(entries) => entries,
        Archive::Project(project) => project.entries,
    };
    let root =
        Course::find(entries.iter().map(Change::path)).ok_or("the archive has no course.toml")?;
    for entry in entries {
        if let Change::File { path, bytes } = entry
            && path::is_within(&path, &root)
        {
            files
                .mirror(Change::File { path: format!("{INCOMING}{}", &path[root.len()..]), bytes });
        }
    }
    Ok(())
}
