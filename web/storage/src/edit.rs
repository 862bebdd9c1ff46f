//! Storing edits without destroying what another tab has stored.

use eyrie_host::path;
use eyrie_state::Bytes;
use serde::{Deserialize, Serialize};

use crate::database::Result;
use crate::{FileRecord, ProjectName, Transaction};

/// A change to one record. Its serialised form is that of a journal's entry.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Edit {
    pub path: String,
    #[serde(default, skip_serializing_if = "Option::is_none", with = "crate::journal::latin1")]
    pub bytes: Option<Bytes>,
    pub is_removal: bool,
    pub stamp: String,
    pub modified: i64,
    /// The stamp of the record that the edit was made to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base: Option<String>,
}

impl Edit {
    pub fn size(&self) -> usize {
        self.bytes.as_ref().map_or(0, |bytes| bytes.len())
    }

    /// Whether the edit's tab knew the record with this stamp.
    fn knows(&self, stamp: &str) -> bool {
        self.base.as_deref() == Some(stamp)
            || stamp.split(':').next() == self.stamp.split(':').next()
    }

    fn record(&self) -> FileRecord {
        let Self { path, bytes, stamp, modified, .. } = self.clone();
        FileRecord { path, bytes, modified_ms: modified, stamp }
    }
}

/// Returns where another tab's work was kept, because an edit would have destroyed it.
pub(crate) async fn store(
    database: impl Transaction,
    project: &ProjectName,
    edits: &[Edit],
) -> Result<Vec<String>> {
    let id = project.id.as_str();
    // The project is new, or another tab has deleted it.
    if !database.has_project(id).await? {
        database.put_project(project)?;
    }
    let mut rescued = Vec::new();
    for edit in edits {
        if database.stamp(id, &edit.path).await?.is_some_and(|stamp| !edit.knows(&stamp))
            && let Some(theirs) = database.file(id, &edit.path).await?
            && theirs.bytes.is_some()
            && theirs.bytes != edit.bytes
        {
            let path = free_copy_path(&database, id, &edit.path).await?;
            rescued.push(path.clone());
            database.put_file(id, &FileRecord { path, ..theirs })?;
        }
        if edit.is_removal {
            database.delete_file(id, &edit.path)?;
        } else {
            database.put_file(id, &edit.record())?;
        }
    }
    database.commit().await?;
    Ok(rescued)
}

async fn free_copy_path(database: &impl Transaction, project: &str, path: &str) -> Result<String> {
    let (start, extension) = path.split_at(path.len() - path::extension(path).len());
    let (mut copy, mut number) = (format!("{start} (other tab){extension}"), 1);
    while database.stamp(project, &copy).await?.is_some() {
        number += 1;
        copy = format!("{start} (other tab {number}){extension}");
    }
    Ok(copy)
}
