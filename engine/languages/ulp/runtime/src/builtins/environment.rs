//! What surrounds a program: its arguments, folders, settings, language and other programs.

use eyrie_host::{Channel, FolderKind, path};
use eyrie_text::Locale;

use super::files::glob;
use super::strings::paid_text;
use super::{HOST_COST, fill_texts, warn};
use crate::call::{Call, Outcome, ask, fail};
use crate::table::{Builtin, Meaning, constant, fetched, function, variable};
use crate::{Reply, Request, usage};

const SIGNATURE: &str = concat!("EAGLE Version 9.6.2 (Eyrie ", env!("CARGO_PKG_VERSION"), ")");
/// In bytes, for a setting's name and value together.
const MAX_SETTING: usize = 1 << 20;

pub(super) const BUILTINS: &[Builtin] = &[
    variable("int argc", "How many elements `argv` has.", |call| {
        Ok(call.state.arguments.len().into())
    }),
    variable(
        "string argv[]",
        "The program's own path, then the arguments it was started with.",
        |call| fill(call, call.state.arguments.clone()),
    ),
    fetched(
        "string usage",
        "The text of the program's `#usage`, in the user's language.",
        |call| Ok(usage(&call.state.usage, &Locale::parse(&call.host.locale())).into()),
    ),
    function("void status(string message)", "Shows `message` in the status bar.", |call| {
        let message = paid_text(call, 0);
        call.pay(HOST_COST / 8);
        call.host.show(Channel::Status, message.as_str());
        Ok(().into())
    }),
    function(
        "int system(string command)",
        "Runs a shell command, if the user allows it, and returns its exit status: 0 when it worked.",
        |call| match call.reply() {
            Some(Reply::Status(status)) => Ok(status.into()),
            _ => ask(Request::System { command: call.text(0).to_string() }),
        },
    ),
    function(
        "string cfgget(string name[, string default])",
        "What `cfgset` stored under `name`, in this run or an earlier one; otherwise `default`.",
        get_setting,
    ),
    function(
        "void cfgset(string name, string value)",
        "Keeps `value` for later runs. All programs share the names, so start yours with the program's.",
        set_setting,
    ),
    function(
        "string language()",
        "The user's language as two small letters, such as `\"en\"`.",
        |call| Ok(Locale::parse(&call.host.locale()).language.into()),
    ),
    function(
        "string country()",
        "The user's country as two capital letters, such as `\"US\"`.",
        |call| Ok(Locale::parse(&call.host.locale()).country.into()),
    ),
    constant(
        "EAGLE_VERSION",
        "The first number of the EAGLE version: the 9 of 9.6.",
        Meaning::Int(9),
    ),
    constant(
        "EAGLE_RELEASE",
        "The second number of the EAGLE version: the 6 of 9.6.",
        Meaning::Int(6),
    ),
    constant(
        "EAGLE_SIGNATURE",
        "The name and version of what runs the program.",
        Meaning::Text(SIGNATURE),
    ),
    constant(
        "OS_SIGNATURE",
        "The operating system that a program should assume.",
        Meaning::Text("Linux"),
    ),
    fetched("string EAGLE_DIR", "The folder that stands for EAGLE's installation.", |call| {
        Ok(first_folder(call, FolderKind::Installation).into())
    }),
    fetched("string EAGLE_PATH", "Where EAGLE's executable would be, below `EAGLE_DIR`.", |call| {
        Ok(path::resolve(&first_folder(call, FolderKind::Installation), "bin/eagle").into())
    }),
    fetched("string EAGLE_HOME", "The user's home folder.", |call| {
        Ok(first_folder(call, FolderKind::Home).into())
    }),
    fetched(
        "string eagle_epf",
        "The path of the working folder's `eagle.epf`, if there is one.",
        |call| Ok(call.host.entry("eagle.epf").map(|entry| entry.path).unwrap_or_default().into()),
    ),
    fetched("string path_doc[]", "The folders for documents.", |call| {
        folders(call, FolderKind::Documents)
    }),
    fetched("string path_lbr[]", "The folders for libraries.", |call| {
        folders(call, FolderKind::Libraries)
    }),
    fetched("string path_dru[]", "The folders for design rules.", |call| {
        folders(call, FolderKind::DesignRules)
    }),
    fetched("string path_ulp[]", "The folders for programs.", |call| {
        folders(call, FolderKind::Programs)
    }),
    fetched("string path_scr[]", "The folders for scripts.", |call| {
        folders(call, FolderKind::Scripts)
    }),
    fetched("string path_cam[]", "The folders for CAM jobs.", |call| {
        folders(call, FolderKind::CamJobs)
    }),
    fetched("string path_epf[]", "The folders for projects.", |call| {
        folders(call, FolderKind::Projects)
    }),
    fetched(
        "string used_libraries[]",
        "The paths of the libraries in the folders of `path_lbr`.",
        |call| {
            let folders = call.host.folders(FolderKind::Libraries);
            let libraries =
                folders.iter().flat_map(|folder| glob(call.host, &path::resolve(folder, "*.lbr")));
            let libraries = libraries.collect();
            fill(call, libraries)
        },
    ),
];

fn fill(call: &mut Call, texts: Vec<String>) -> Outcome {
    fill_texts(call, &mut texts.iter().map(String::as_str)).map(|_| ().into())
}

fn folders(call: &mut Call, kind: FolderKind) -> Outcome {
    fill(call, call.host.folders(kind))
}

fn first_folder(call: &Call, kind: FolderKind) -> String {
    call.host.folders(kind).into_iter().next().unwrap_or_else(|| call.host.working_folder())
}

fn setting_name(call: &mut Call) -> String {
    let name = paid_text(call, 0);
    name.as_str().strip_prefix("ULP:").unwrap_or(name.as_str()).to_owned()
}

fn get_setting(call: &mut Call) -> Outcome {
    let name = setting_name(call);
    let value = call.host.setting(&name).or_else(|| {
        let kind = match name.strip_prefix("EAGLE:Directories.")? {
            "Cam" => FolderKind::CamJobs,
            "Doc" => FolderKind::Documents,
            "Dru" => FolderKind::DesignRules,
            "Epf" => FolderKind::Projects,
            "Lbr" => FolderKind::Libraries,
            "Scr" => FolderKind::Scripts,
            "Ulp" => FolderKind::Programs,
            _ => return None,
        };
        Some(call.host.folders(kind).join(":"))
    });
    call.pay(value.as_ref().map_or(0, String::len) + HOST_COST / 8);
    Ok(value.map_or_else(|| call.optional_text(1).into(), Into::into))
}

fn set_setting(call: &mut Call) -> Outcome {
    let (name, value) = (setting_name(call), paid_text(call, 1));
    if name.len() + value.as_bytes().len() > MAX_SETTING {
        return fail(format!("a setting is limited to {} MB; use a file", MAX_SETTING >> 20));
    }
    call.pay(10 * HOST_COST);
    if let Err(cause) = call.host.set_setting(&name, value.as_str()) {
        warn(call, format!("settings are not kept: {cause}"));
    }
    Ok(().into())
}
