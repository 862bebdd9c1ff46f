//! DRC SAVE, LOAD and MERGE: design rules as a `.dru` file.

use eyrie_design::*;
use eyrie_host::{FolderKind, path};

use crate::access::{Desk, Disk};
use crate::fault::Outcome;
use crate::model::entity::Entity;
use crate::run::view::check;
use crate::syntax::Args;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Save,
    Load,
    Merge,
}

pub(crate) fn drc(cx: &mut Desk, disk: &mut Disk, args: &mut Args) -> Outcome {
    cx.need_design()?;
    let modes = [(Mode::Save, "save"), (Mode::Load, "load"), (Mode::Merge, "merge")];
    let Some(mode) = args.next_if(|word| word.keyword(&modes)) else {
        return check::drc(cx, args);
    };
    let board = cx.design().board().ok_or_else(|| cx.only_in("a board"))?;
    let mut rules = board.design_rules.clone();
    let Some(mut name) = args.file_name() else { return cx.needs_person("a file to be chosen") };
    if mode == Mode::Save {
        if !path::extension(&name).eq_ignore_ascii_case(".dru") {
            name += ".dru";
        }
        return disk.write(&name, to_text(&rules).as_bytes());
    }
    let path = disk.files().locate(cx, &name, ".dru", FolderKind::DesignRules);
    let path = path.ok_or_else(|| fault!("cannot find the design rules {name}"))?;
    if mode == Mode::Load {
        rules.descriptions.clear();
        path::stem(&path).clone_into(&mut rules.name);
    }
    merge(&mut rules, &disk.files().read_text(&path)?)
        .map_err(|cause| fault!("{path}, {cause}"))?;
    cx.editing().edit(|design| Some(&mut design.board_mut()?.design_rules)).set(rules.id(), rules);
    Ok(())
}

fn to_text(rules: &DesignRules) -> String {
    let descriptions = rules.descriptions.iter().map(|Description { language, text, .. }| {
        format!(
            "description[{}] = {}\n",
            language.as_deref().unwrap_or("en"),
            text.replace('\n', "\\n")
        )
    });
    let params = rules.params.iter().map(|param| format!("{} = {}\n", param.name, param.value));
    descriptions.chain(params).collect()
}

fn merge(rules: &mut DesignRules, text: &str) -> Outcome {
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()) {
        let (name, value) = line.split_once('=').ok_or(fault!("line {number}: = is missing"))?;
        let (name, value) = (name.trim(), value.trim().to_owned());
        if let Some(language) = name.strip_prefix("description") {
            let language =
                Some(language.trim_matches(['[', ']']).to_owned()).filter(|it| !it.is_empty());
            rules.descriptions.retain(|known| known.language != language);
            rules.descriptions.push(Description {
                language,
                text: value.replace("\\n", "\n"),
                ..Default::default()
            });
        } else if !Rules::is_readable(name, &value) {
            return Err(fault!("line {number}: {name} must be a number"));
        } else if let Some(known) = rules.params.iter_mut().find(|param| param.name == name) {
            known.value = value;
        } else {
            rules.params.push(Param { name: name.to_owned(), value, ..Param::default() });
        }
    }
    Ok(())
}
