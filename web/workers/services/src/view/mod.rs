//! The worker's side of the canvas: it reads designs, paints them and answers questions.

mod describe;
mod documents;
mod inspect;
mod labels;
mod locate;
mod marking;
mod route;
mod snippet;
mod stage;
mod summary;

use std::sync::Arc;

use eyrie_protocol::view::{self, Blob, Reply, Request, ViewService};
use eyrie_render::{Look, Picture};

use self::documents::Documents;
use self::stage::Stage;
use crate::{Handler, Worker};

/// One canvas.
#[derive(Default)]
pub struct View {
    documents: Documents,
    stage: Option<Stage>,
}

impl Handler for View {
    type Service = ViewService;

    fn handle(&mut self, worker: &mut Worker<ViewService>, request: Request) -> Reply {
        let (reply, picture) = self.answer(request);
        worker.picture = picture;
        reply
    }
}

impl View {
    /// The reply, and for `Paint` the picture.
    pub fn answer(&mut self, request: Request) -> (Reply, Option<Picture>) {
        let mut picture = None;
        let reply = self.try_answer(request, &mut picture).unwrap_or_else(Reply::Failed);
        (reply, picture)
    }

    fn try_answer(
        &mut self,
        request: Request,
        picture: &mut Option<Picture>,
    ) -> Result<Reply, String> {
        let stage = self.stage.as_ref().ok_or("Nothing is shown.");
        Ok(match request {
            Request::Show(look, subject) => {
                self.stage = None;
                let stage = self.stage.insert(Stage::new(*subject, &mut self.documents)?);
                Reply::Shown(stage.summary(&self::look(look)))
            }
            Request::Paint(frame) => {
                *picture = Some(stage?.paint(*frame)?);
                Reply::Painted
            }
            Request::Measure(shown) => Reply::Bounds(stage?.bounds(&look(shown))),
            Request::Locate(shown, target) => {
                stage?.locate(&look(shown), &target).ok_or("It is not drawn.")?
            }
            Request::Probe(shown, point, reach) => stage?.probe(&look(shown), point, reach),
            Request::Group(shown, area) => {
                Reply::Grouped(stage?.group(&look(shown), area).unwrap_or_default())
            }
            Request::Inspect { item, steps, group } => {
                Reply::Inspected(inspect::inspect(&stage?.world(group)?, item, &steps)?)
            }
            Request::Export(shown, format) => {
                Reply::Exported(Blob(Arc::new(stage?.export(&look(shown), format)?)))
            }
        })
    }
}

fn look(view::Look { theme, flipped, layers }: view::Look) -> Look {
    Look { theme, flipped, layers }
}
