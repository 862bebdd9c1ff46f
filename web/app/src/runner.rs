//! Starts and stops runs, and takes in what they print and write.

use std::collections::BTreeSet;
use std::time::Duration;

use eyrie_host::{Change, path};
use eyrie_kit::browser::{now_ms, preference, preference_names, set_preference};
use eyrie_kit::{Crashed, Page, RunState, Tone, Viewer, Written, is_design, is_source};
use eyrie_protocol::run::{Ending, Event, Failure, Launch, Request, WITH_COMMANDS};
use leptos::prelude::*;

/// A worker that has not stopped by then is inside one long step, and is replaced.
const PATIENCE: Duration = Duration::from_millis(50);
/// The preferences in which `cfgset` keeps its values.
const SETTING: &str = "setting.";

#[derive(Clone, Copy)]
struct Runner {
    page: Page,
    started_ms: StoredValue<f64>,
    /// What runs have created. Writing these again harms nothing of the user's.
    outputs: StoredValue<BTreeSet<String>>,
    /// The files that this run has written or removed.
    touched: StoredValue<BTreeSet<String>>,
    /// The user's files as they were before this run replaced or removed them.
    replaced: StoredValue<Vec<Change>>,
}

pub fn drive(page: Page) {
    let runner = Runner {
        page,
        started_ms: StoredValue::default(),
        outputs: StoredValue::default(),
        touched: StoredValue::default(),
        replaced: StoredValue::default(),
    };
    let run = page.run;
    run.client.on_event(move |event| runner.follow(event));
    run.client.on_crash(move |cause| runner.recover(cause));

    run.client.warm_up();
    page.files.on_change(move |file| {
        let mut outputs = runner.outputs.write_value();
        match file.change {
            Change::Removed { path } => outputs.retain(|output| !path::is_within(output, path)),
            change => drop(outputs.remove(change.path())),
        }
    });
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
        self.touched.write_value().clear();
        self.replaced.write_value().clear();
        if let Some(commands) = &launch.commands {
            console.print(Tone::Note, &format!("> {commands}"));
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
        match event {
            Event::Shown(messages) => {
                messages.iter().for_each(|(channel, text)| self.page.console.show(*channel, text));
                let client = self.page.run.client;
                set_timeout(move || client.send(&Request::CaughtUp), Duration::ZERO);
            }
            Event::Wrote(changes) => changes.iter().for_each(|change| self.take_in(change)),
            Event::Stored { name, value } => set_preference(&format!("{SETTING}{name}"), value),
            Event::NeedsCommands(launch) => {
                self.page.run.client.switch_to(WITH_COMMANDS);
                self.page.run.client.send(&Request::Start(launch.clone()));
            }
            Event::Ended(ending) => self.end(ending),
            _ => {}
        }
    }

    fn take_in(self, change: &Change) {
        let Page { files, run, .. } = self.page;
        let path = change.path().to_owned();
        let previous = files.read(&path);
        let is_output = self.outputs.read_value().contains(&path);
        let is_first_touch = self.touched.write_value().insert(path.clone());
        let mut is_users = false;
        if let Some(bytes) = previous.clone().filter(|_| !is_output && is_first_touch) {
            let before = Change::File { path: path.clone(), bytes };
            is_users = before != *change;
            self.replaced.write_value().extend(is_users.then_some(before));
        }
        run.client.adopt(change);
        if !is_users {
            self.outputs.write_value().insert(path.clone());
        }
        match change {
            Change::File { .. } if is_first_touch => {
                run.written.write().push(Written { path, previous })
            }
            Change::Removed { .. } => {
                run.written.write().retain(|written| written.path != path);
                self.touched.write_value().remove(&path);
            }
            _ => {}
        }
    }

    fn end(self, ending: &Ending) {
        let Page { run, console, .. } = self.page;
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
        self.offer_undo();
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

    fn offer_undo(self) {
        let Page { files, notices, .. } = self.page;
        let replaced = std::mem::take(&mut *self.replaced.write_value());
        let what = match replaced.as_slice() {
            [] => return,
            [only] => path::name(only.path()).to_owned(),
            all => format!("{} of your files", all.len()),
        };
        notices.offer(format!("The program changed {what}."), "Undo", move || {
            replaced.iter().for_each(|change| files.apply(change));
        });
    }
}
