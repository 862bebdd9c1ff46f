//! The site's own designs, as files of a project.

use std::sync::Arc;

use eyrie_host::{Change, path};
use eyrie_kit::Files;
use eyrie_kit::browser::{assets_in, fetch_asset};
use eyrie_workspace::{Project, Setup};
use futures::future::try_join_all;

const FIRST_PROGRAM: &str = "/ulp/welcome.ulp";
const FIRST_DESIGN: &str = "/designs/blinker.brd";

async fn load(asset: &str, path: String) -> Result<Change, String> {
    Ok(Change::File { path, bytes: Arc::new(fetch_asset(asset).await?) })
}

/// The board, schematic and library of the sample that `design` is named after, beside it.
async fn load_sample(design: &str) -> Result<Vec<Change>, String> {
    let assets = assets_in("samples");
    let named = assets.iter().filter(|asset| path::stem(asset) == path::stem(design));
    try_join_all(
        named.map(|asset| load(asset, path::with_extension(design, path::extension(asset)))),
    )
    .await
}

pub async fn first_project() -> Result<Project, String> {
    let program = load("examples/welcome.ulp", FIRST_PROGRAM.to_owned());
    let loaded = futures::future::try_join(program, load_sample(FIRST_DESIGN)).await;
    let (program, mut entries) =
        loaded.map_err(|cause| format!("Cannot load the sample: {cause}."))?;
    entries.push(program);
    let setup = Setup {
        program: Some(FIRST_PROGRAM.into()),
        design: Some(FIRST_DESIGN.into()),
        ..Setup::default()
    };
    Ok(Project { setup, entries })
}

/// Whether a design is one of the samples, unchanged.
pub async fn is_sample(files: Files, design: &str) -> bool {
    let sample = load_sample(design).await.unwrap_or_default();
    let bytes = files.read(design).unwrap_or_default();
    sample.contains(&Change::File { path: design.to_owned(), bytes })
}

/// Adds the sample that a shared project names. Returns the design's path if it is still missing.
pub async fn complete(project: &mut Project) -> Option<String> {
    let design = eyrie_workspace::checked_path(project.setup.design.as_ref()?).ok()?;
    let has = |entries: &[Change], path: &str| entries.iter().any(|entry| entry.path() == path);
    if project.setup.design_is_sample {
        for file in load_sample(&design).await.unwrap_or_default() {
            if !has(&project.entries, file.path()) {
                project.entries.push(file);
            }
        }
    }
    (!has(&project.entries, &design)).then_some(design)
}
