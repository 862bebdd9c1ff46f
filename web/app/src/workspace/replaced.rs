//! Stores the files that the last run replaced, so that they outlast a reload.

use eyrie_kit::Message;
use eyrie_state::Effect;
use leptos::prelude::*;

use super::{Workspace, database};

impl Workspace {
    pub(super) fn store_replaced(self) {
        self.page.on_effect(move |effect| match effect {
            _ if self.is_embedded => {}
            Effect::KeepReplaced(path, bytes) => {
                database::keep_replaced(&self.current.read_untracked().id, path, bytes);
            }
            Effect::ForgetReplaced => database::forget_replaced(&self.current.read_untracked().id),
            _ => {}
        });
    }

    pub(super) async fn recall_replaced(self) {
        let id = self.current.get_untracked().id;
        let Ok(records) = database::replaced_files(&id).await else { return };
        let files = records.into_iter().filter_map(|record| Some((record.path, record.bytes?)));
        self.page.send(Message::RecallReplaced(files.collect()));
    }
}
