//! Starts and stops runs, and takes in what they print and write.

mod writes;

use std::time::Duration;

use eyrie_host::Channel;
use eyrie_kit::browser::{now_ms, preference, preference_names, set_preference};
use eyrie_kit::{Crashed, Page, RunState, Tone, Viewer, is_design, is_source};
use eyrie_protocol::run::{Ending, Event, Failure, Launch, Request, weight};
use leptos::prelude::*;

use self::writes::Writes;
use crate::workspace::Workspace;

/// A worker that has not stopped by then is inside one long step, and is replaced.
const PATIENCE: Duration = Duration::from_millis(50);
/// The preferences in which `cfgset` keeps its values.
const SETTING: &str = "setting.";

#[derive(Clone, Copy)]
struct Runner {
    page: Page,
    started_ms: StoredValue<f64>,
    /// Text that has come since the console was last drawn.
    unshown: StoredValue<Vec<(Channel, String)>>,
    writes: Writes,
}

pub fn drive(workspace: Workspace) {
    let page = workspace.page;
    let runner = Runner {
        page,
        started_ms: StoredValue::default(),
        unshown: StoredValue::default(),
        writes: Writes::new(workspace),
    };
    let run = page.run;
    run.client.on_event(move |event| runner.follow(event));
    run.client.on_crash(move |cause| runner.recover(cause));

    run.client.warm_up();
    Effect::watch(move || run.stop.track(), move |_, _, _| runner.stop(), false);
    Effect::new(move |_| {
        run.requested.track();
        if let Some(launch) = run.requested.write_untracked().take() {
            untrack(|| runner.start(launch));
        }
    });
}

impl Runner {
    fn is_active(self) -> bool {
        self.page.run.state.read_untracked().is_active()
    }

    fn start(self, launch: Launch) {
        let Page { run, console, .. } = self.page;
        if self.is_active() {
            self.abandon();
        }
        self.writes.begin_run();
        if let Some(commands) = &launch.commands {
            console.begin_run(&format!("> {commands}"));
        } else {
            console.clear();
        }
        run.written.set(Vec::new());
        run.state.set(RunState::Running);
        run.is_debugged.set(launch.breakpoints.is_some());
        self.started_ms.set_value(now_ms());
        let settings = preference_names(SETTING)
            .into_iter()
            .filter_map(|name| Some((name.strip_prefix(SETTING)?.to_owned(), preference(&name)?)));
        let locale = window().navigator().language().unwrap_or_else(|| "en-US".to_owned());
        let launch = Launch { locale, settings: settings.collect(), ..launch };
        run.client.send(&Request::Start(launch.into()));
    }

    fn stop(self) {
        if !self.is_active() {
            return;
        }
        self.page.run.client.send(&Request::Stop);
        let started_ms = self.started_ms.get_value();
        let insist = move || {
            if self.is_active() && self.started_ms.get_value() == started_ms {
                self.abandon();
                self.page.run.client.warm_up();
            }
        };
        set_timeout(insist, PATIENCE);
    }

    fn abandon(self) {
        self.page.run.client.terminate();
        self.end(&Ending::Stopped);
    }

    fn recover(self, Crashed(cause): &Crashed) {
        let text = "The engine stopped unexpectedly. Your files are safe, and the next run gets a new one.";
        self.page.notices.error(text);
        if self.is_active() {
            let failure =
                Failure { text: format!("error: the engine crashed: {cause}"), location: None };
            self.end(&Ending::Failed(vec![failure]));
        }
    }

    fn follow(self, event: &Event) {
        if let Event::Shown(messages) = event {
            let mut unshown = self.unshown.write_value();
            if unshown.is_empty() {
                set_timeout(move || self.catch_up(), Duration::ZERO);
            }
            return unshown.extend_from_slice(messages);
        }
        self.catch_up();
        match event {
            Event::Wrote(changes) => changes.iter().for_each(|change| self.writes.take_in(change)),
            Event::WrotePart { path, size, part } => self.writes.take_part(path, *size, &part.0),
            Event::Stored { name, value } => set_preference(&format!("{SETTING}{name}"), value),
            Event::Ended(ending) => self.end(ending),
            _ => {}
        }
    }

    fn catch_up(self) {
        let taken = self.show_text();
        if taken > 0 {
            self.page.run.client.send(&Request::CaughtUp(taken));
        }
    }

    /// Returns its weight.
    fn show_text(self) -> usize {
        let unshown = std::mem::take(&mut *self.unshown.write_value());
        // The run's project may have been closed since.
        let is_wanted = |_: &&_| self.is_active();
        for (channel, text) in unshown.iter().filter(is_wanted) {
            self.page.console.show(*channel, text);
        }
        unshown.iter().map(|(_, text)| weight(text)).sum()
    }

    fn end(self, ending: &Ending) {
        let Page { run, console, .. } = self.page;
        self.show_text();
        let status = std::mem::take(&mut *console.status.write());
        if !status.trim().is_empty() && *ending == Ending::Exited(0) {
            console.print(Tone::Note, &status);
        }
        match ending {
            Ending::Exited(0) => self.show_result(),
            Ending::Exited(status) => {
                console.print(Tone::Warning, &format!("The program ended with exit({status})."))
            }
            Ending::Stopped => console.print(Tone::Note, "Stopped."),
            Ending::Failed(failures) => {
                failures
                    .iter()
                    .for_each(|failure| console.error(&failure.text, failure.location.clone()));
            }
        }
        run.state.set(RunState::Ended(ending.clone()));
        self.writes.offer_undo();
    }

    /// A script is a step towards a changed design, which is the better thing to look at.
    fn show_result(self) {
        let Page { run, viewer, .. } = self.page;
        let written = run.written.read_untracked();
        let previews = written.iter().map(|file| &file.path);
        let mut previews = previews.filter(|path| !is_source(path) && !is_design(path));
        let is_shown = |path: &String| *viewer.read_untracked() == Viewer::Preview(path.clone());
        if !previews.clone().any(is_shown)
            && let Some(first) = previews.next()
        {
            viewer.set(Viewer::Preview(first.clone()));
        }
    }
}
