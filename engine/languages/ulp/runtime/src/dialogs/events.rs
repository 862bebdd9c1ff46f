//! A shown dialog: waits for the person, stores what they did, and runs the actions.

use eyrie_language::dialog::{Event, Kind, WidgetId};
use eyrie_vm::{Address, Fault, Store};

use super::binding::trim_lines;
use super::open::{Ending, OpenDialog};
use crate::call::{Call, Halt, Outcome, ask};
use crate::{Reply, Request};

/// Called when the dialog is built, and again after each reply and each action.
pub(super) fn wait(call: &mut Call) -> Outcome {
    let (reply, has_returned) = (call.reply(), call.place(0));
    let (stack, store) = (&mut call.state.dialogs.stack, &mut *call.store);
    let Some(dialog) = stack.last_mut() else { return Ok((-1).into()) };
    if let Some(Reply::Event(event)) = reply
        && let Some(action) = dialog.apply(event, store)?
    {
        return Err(Halt::Invoke(action));
    }
    if let Some(Ending { result, keeps_values }) = dialog.ending {
        if !keeps_values {
            dialog.reset(store)?;
        }
        stack.pop();
        return Ok(result.into());
    }
    // The dialog stays open, so a `return` has left only its action.
    *store.int_mut(has_returned)? = 0;
    dialog.refresh(store);
    dialog.commit(store)?;
    dialog.is_shown = true;
    while let Some(list) = dialog.unannounced.pop() {
        if let Kind::ListBox { selected: Some(_), .. } | Kind::ListView { selected: Some(_), .. } =
            dialog.view.widgets[list].kind
            && let Some(action) = dialog.bindings[list].action
        {
            dialog.selection_changed = true;
            return Err(Halt::Invoke(action));
        }
    }
    for widget in &mut dialog.view.widgets {
        if let Kind::Tabs { selected } = &mut widget.kind
            && *selected >= widget.children.len()
        {
            *selected = 0;
        }
    }
    ask(Request::Dialog(dialog.view.clone()))
}

impl OpenDialog {
    /// Gives the action that the event calls for.
    fn apply(&mut self, event: Event, store: &mut Store) -> Result<Option<Address>, Fault> {
        self.selection_changed = false;
        let id = match event {
            Event::Close => return self.close(store),
            Event::Activate(id)
            | Event::Check(id, _)
            | Event::Select(id, _)
            | Event::Number(id, _)
            | Event::Text(id, _)
            | Event::Sort(id, _)
            | Event::Link(id, _) => id,
        };
        if id >= self.bindings.len() || !self.store_input(id, event, store)? {
            return Ok(None);
        }
        self.bindings.iter_mut().try_for_each(|binding| binding.extend_history(store))?;
        Ok(self.bindings[id].action)
    }

    fn close(&mut self, store: &mut Store) -> Result<Option<Address>, Fault> {
        let cancels = |kind: &Kind| matches!(kind, Kind::Button(button) if button.is_cancel);
        match self.view.widgets.iter().rposition(|widget| cancels(&widget.kind)) {
            Some(button) => self.apply(Event::Activate(button), store),
            None => {
                self.ending = Some(Ending { result: -1, keeps_values: false });
                Ok(None)
            }
        }
    }

    /// Whether the widget's action is due.
    fn store_input(
        &mut self,
        id: WidgetId,
        event: Event,
        store: &mut Store,
    ) -> Result<bool, Fault> {
        let (widget, binding) = (&mut self.view.widgets[id], &mut self.bindings[id]);
        let (value, extra) = (binding.value, binding.extra);
        let mut set_int = |place: Option<_>, int: i32| match place {
            Some(place) => store.int_mut(place).map(|variable| *variable = int),
            None => Ok(()),
        };
        match (event, &mut widget.kind) {
            (Event::Activate(_), Kind::Button(_)) => return Ok(true),
            (
                Event::Activate(_),
                Kind::ListBox { selected, .. } | Kind::ListView { selected, .. },
            ) => {
                return Ok(selected.is_some());
            }
            (Event::Activate(_), Kind::Radio { .. }) => {
                return set_int(value, binding.number).map(|()| true);
            }
            (Event::Check(_, now), Kind::CheckBox { checked, .. }) => {
                return set_int(value, now.into()).map(|()| now != *checked);
            }
            (Event::Select(_, page), Kind::Tabs { selected }) if page < widget.children.len() => {
                *selected = page;
                set_int(value, page as i32)?;
            }
            (Event::Select(_, item), Kind::ComboBox { items, selected }) if item < items.len() => {
                return set_int(value, item as i32).map(|()| *selected != Some(item));
            }
            (
                Event::Select(_, item),
                Kind::ListBox { items, selected } | Kind::ListView { rows: items, selected, .. },
            ) if item < items.len() => {
                set_int(value, item as i32 + binding.number)?;
                self.selection_changed = binding.follows_selection && *selected != Some(item);
                return Ok(self.selection_changed);
            }
            (Event::Sort(_, column), Kind::ListView { headers, rows, order, sort, .. }) => {
                (*order, *sort) = (binding.order(rows, column, headers.len()), column);
                set_int(extra, column)?;
            }
            (Event::Number(_, number), Kind::IntEdit { .. } | Kind::SpinBox { .. }) => {
                set_int(value, number as i32)?;
            }
            (event, kind) => {
                let (place, text) = match (event, kind, value, extra) {
                    (Event::Number(_, number), Kind::RealEdit { .. }, Some(place), _) => {
                        if number.is_finite() {
                            *store.real_mut(place)? = number;
                        }
                        return Ok(false);
                    }
                    (Event::Text(_, text), Kind::StringEdit { .. }, Some(place), _) => {
                        binding.edited = true;
                        (place, text)
                    }
                    (Event::Text(_, text), Kind::TextEdit { value }, Some(place), _) => {
                        *value = text;
                        (place, trim_lines(value))
                    }
                    (Event::Link(_, link), Kind::TextView { .. }, _, Some(place)) => {
                        *store.text_mut(place)? = link.into();
                        return Ok(true);
                    }
                    _ => return Ok(false),
                };
                *store.text_mut(place)? = text.into();
            }
        }
        Ok(false)
    }
}
