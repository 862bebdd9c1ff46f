//! What is selected, grouped and brought into view.

use eyrie_kit::Message;
use eyrie_protocol::view::{Hit, Reply, Request};
use eyrie_shapes::{Bounds, DrawingId, ItemId, Target};
use eyrie_state::Sight;
use leptos::prelude::*;

use crate::stage::{Panel, Stage, Tool};
use crate::viewport::Intent;

#[derive(Clone, Copy)]
pub struct Selection {
    stage: Stage,
    /// What the inspector shows.
    pub hit: RwSignal<Option<Hit>>,
    pub hovered: RwSignal<Option<Hit>>,
    /// The module instances that were entered to reach the sheet, joined by `:`.
    pub module_path: RwSignal<String>,
    /// The sheets that they were entered from, each with its own path.
    pub trail: RwSignal<Vec<(DrawingId, String)>>,
    /// What lay under the last click, so that clicking there again takes the next.
    under_click: StoredValue<Vec<ItemId>>,
    /// The inspector opens with the first selection, and is the user's to manage after that.
    has_inspected: StoredValue<bool>,
}

impl Selection {
    pub fn new(stage: Stage) -> Self {
        let this = Self {
            stage,
            hit: RwSignal::default(),
            hovered: RwSignal::default(),
            module_path: RwSignal::default(),
            trail: RwSignal::default(),
            under_click: StoredValue::default(),
            has_inspected: StoredValue::new(false),
        };
        let page = stage.page;
        let is_settled = move || stage.is_ready() && !stage.is_changing.get();
        let sight = page.watch(|state| state.panes.sight.clone());
        Effect::new(move |_| sight.get().filter(|_| is_settled()).map(|sight| this.look_at(sight)));
        Effect::new(move |_| {
            let targets = page.highlight.get();
            if is_settled() {
                this.follow(targets);
            }
        });
        this
    }

    /// It is called again when another drawing had to be shown first.
    fn look_at(self, sight: Sight) {
        if let Sight::Area(drawing, _) | Sight::Target(Target::Item(ItemId { drawing, .. })) = sight
            && self.turn_to(drawing)
        {
            return;
        }
        self.stage.page.send(Message::BringIntoView(None));
        match sight {
            Sight::Area(_, bounds) if bounds.is_empty() => {}
            Sight::Area(_, bounds) => self.stage.zoom_to(bounds),
            Sight::Target(target) => self.seek(target, false),
        }
    }

    /// One thing that another pane highlights is selected as if it had been clicked.
    fn follow(self, targets: Vec<Target>) {
        let stage = self.stage;
        let is_among = |hit: &Hit| targets.contains(&Target::Item(hit.item));
        if self.hit.read_untracked().as_ref().is_some_and(is_among) {
            return;
        }
        let [target] = &targets[..] else { return self.hit.set(None) };
        stage.ask(&Request::Locate(stage.look.get_untracked(), target.clone()), move |reply| {
            let hit = if let Reply::Located { hit, .. } = reply { hit } else { None };
            if *stage.page.highlight.read_untracked() == targets {
                self.hit.set(hit.filter(|hit| {
                    Some(hit.item.drawing) == stage.summary.read_untracked().drawing
                }));
            }
        });
    }

    /// Starts to show another drawing, of the partner if need be. False if there is nothing to
    /// wait for: it shows already, or cannot be shown.
    fn turn_to(self, drawing: DrawingId) -> bool {
        let (page, summary) = (self.stage.page, self.stage.summary.get_untracked());
        let is_board = |drawing| drawing == Some(DrawingId::Board);
        if summary.drawings.iter().any(|(known, ..)| *known == drawing) {
            if summary.drawing == Some(drawing) {
                return false;
            }
        } else {
            let is_partners = is_board(Some(drawing)) != is_board(summary.drawing);
            let Some(partner) = page.partner.get_untracked().filter(|_| is_partners) else {
                return false;
            };
            page.send(Message::OpenDesign(Some(partner)));
        }
        page.send(Message::ChooseDrawing(drawing));
        true
    }

    /// Brings the target into view, on whichever sheet. With `selects` the inspector gets it.
    pub fn seek(self, target: Target, selects: bool) {
        let stage = self.stage;
        stage.ask(&Request::Locate(stage.look.get_untracked(), target), move |reply| {
            let Reply::Located { drawing, module_path, bounds, hit } = reply else { return };
            if stage.summary.read_untracked().drawing != Some(drawing)
                || self.module_path.get_untracked() != module_path
            {
                self.go_to(drawing, module_path);
            }
            stage.page.send(Message::BringIntoView(Some(Sight::Area(drawing, bounds))));
            if selects {
                self.hit.set(hit);
            }
        });
    }

    pub fn go_to(self, drawing: DrawingId, module_path: String) {
        self.trail.set(Vec::new());
        self.module_path.set(module_path);
        self.stage.page.send(Message::ChooseDrawing(drawing));
    }

    /// Goes into a module instance.
    pub fn enter(self, hit: Option<Hit>) {
        let Some(hit) = hit else { return };
        let Some((sheet, name)) = hit.leads_to else { return };
        let outer = self.module_path.get_untracked();
        self.module_path.set(if outer.is_empty() { name } else { format!("{outer}:{name}") });
        self.trail.write().push((hit.item.drawing, outer));
        self.stage.page.send(Message::ChooseDrawing(sheet));
        self.select(None);
    }

    pub fn leave(self) {
        if let Some((sheet, path)) = self.trail.write().pop() {
            self.module_path.set(path);
            self.stage.page.send(Message::ChooseDrawing(sheet));
        }
    }

    pub fn select(self, hit: Option<Hit>) {
        let targets = hit
            .iter()
            .flat_map(|hit| hit.whole.clone().into_iter().chain([Target::Item(hit.item)]));
        self.stage.page.send(Message::Highlight(targets.collect()));
        self.hit.set(hit);
    }

    pub fn react(self, intent: Intent) {
        let stage = self.stage;
        match intent {
            Intent::Hover(hit) => self.hovered.set(hit),
            Intent::Click(hits) => self.click(hits),
            Intent::DoubleClick(hit) => self.enter(hit),
            Intent::Box(area, adds) => self.group(area, adds),
            Intent::Escape if stage.page.highlight.read_untracked().is_empty() => {
                stage.page.send(Message::SetGroup(Vec::new()))
            }
            Intent::Escape => self.select(None),
        }
    }

    fn click(self, hits: Vec<Hit>) {
        let items: Vec<_> = hits.iter().map(|hit| hit.item).collect();
        let selected = self.hit.get_untracked().filter(|hit| hit.leads_to.is_none());
        let last =
            items.iter().position(|item| Some(*item) == selected.as_ref().map(|hit| hit.item));
        let is_repeated = *self.under_click.read_value() == items;
        let next = last.filter(|_| is_repeated).map_or(0, |last| last + 1);
        self.under_click.set_value(items);
        self.select(hits.into_iter().nth(next));
        let panel = self.stage.panel;
        // Over a module instance it could take the second half of a double click.
        if self.hit.read_untracked().as_ref().is_some_and(|hit| hit.leads_to.is_none())
            && panel.get_untracked().is_none()
            && !self.has_inspected.get_value()
        {
            self.has_inspected.set_value(true);
            panel.set(Some(Panel::Inspector));
        }
    }

    fn group(self, area: Bounds, adds: bool) {
        let stage = self.stage;
        if stage.page.proposal.read_untracked().is_some() {
            return stage.page.notices.say("Keep or discard the changes before you make a group.");
        }
        stage.ask(&Request::Group(stage.look.get_untracked(), area), move |reply| {
            let Reply::Grouped(mut items) = reply else { return };
            if adds {
                items.extend(stage.page.group.get_untracked().iter());
                items.sort_unstable();
                items.dedup_by(|(item, points), (kept, all)| {
                    *all |= if item == kept { *points } else { 0 };
                    item == kept
                });
            }
            stage.page.send(Message::SetGroup(items));
            stage.tool.set(Tool::Select);
        });
    }
}
