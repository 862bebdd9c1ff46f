//! Texts such as `>NAME`, and what they show.

use std::borrow::Cow;

use crate::{
    AddLevel, Attribute, AttributeDisplay, Circuit, CircuitLinks, Description, Design, Element,
    Figures, GateId, Lettering, ModuleInstance, Placement, Schematic, SchematicLinks, Text,
    same_name,
};

/// The names that a drawing gives a meaning, whatever attributes it has.
const BUILT_IN: [&str; 18] = [
    "NAME",
    "VALUE",
    "PART",
    "GATE",
    "XREF",
    "CONTACT_XREF",
    "SHEET",
    "SHEETNR",
    "SHEETS",
    "SHEET_TOTAL",
    "SHEETNR_TOTAL",
    "SHEETS_TOTAL",
    "SHEET_HEADLINE",
    "MODULE",
    "DRAWING_NAME",
    "LAST_DATE_TIME",
    "PLOT_DATE_TIME",
    "ASSEMBLY_VARIANT",
];

/// The drawing that a text is in.
#[derive(Clone, Copy)]
pub struct Placeholders<'a> {
    pub design: &'a Design,
    /// The file's name, without folder and extension.
    pub drawing_name: &'a str,
    /// When the file was saved, and the time now, as they are to be shown.
    pub last_change: &'a str,
    pub plot_time: &'a str,
    /// The assembly variant; empty for the default one.
    pub variant: &'a str,
    /// In a schematic: its links, the module, and the index of the sheet.
    pub sheet: Option<(&'a SchematicLinks, Option<u32>, u32)>,
}

/// The element, instance or module instance that a text belongs to.
#[derive(Clone, Debug, Default)]
pub struct Owner<'a> {
    pub name: Cow<'a, str>,
    pub value: Cow<'a, str>,
    pub placement: Placement,
    pub smashed: bool,
    /// Its own attributes, among them its detached texts.
    pub attributes: &'a [Attribute],
    /// The attributes of its part, then of its technology.
    inherited: [&'a [Attribute]; 2],
    /// The names of the part and the gate.
    gate: Option<(GateId, &'a str, &'a str)>,
}

/// A text of an element or instance as it is shown, in the drawing's coordinates.
#[derive(Clone, Debug)]
pub struct ShownText<'a> {
    pub value: Cow<'a, str>,
    pub lettering: Lettering,
    /// For a detached text, the index of its attribute.
    pub attribute: Option<usize>,
}

impl<'a> Owner<'a> {
    pub fn element(element: &'a Element, variant: &str) -> Self {
        Self {
            name: element.name.as_str().into(),
            value: element.value_in(variant).into(),
            placement: element.placement(),
            smashed: element.smashed,
            attributes: &element.attributes,
            ..Self::default()
        }
    }

    pub fn module_instance(instance: &'a ModuleInstance) -> Self {
        Self {
            name: instance.name.as_str().into(),
            value: instance.module.as_str().into(),
            placement: instance.placement(),
            smashed: instance.smashed,
            attributes: &instance.attributes,
            ..Self::default()
        }
    }

    /// A gate of a part, placed or not. `CircuitLinks::gate_of` gives that of an instance.
    pub fn gate(
        schematic: &'a Schematic,
        circuit: &'a Circuit,
        links: &CircuitLinks,
        id: GateId,
        variant: &str,
    ) -> Option<Self> {
        let (part, found) =
            (circuit.parts.get(id.part as usize)?, links.device(schematic, id.part)?);
        let instance = links.gate(id)?.instance.and_then(|(sheet, index)| {
            circuit.sheets.get(sheet as usize)?.instances.get(index as usize)
        });
        Some(Self {
            name: found.set.instance_name(&part.name, id.gate as usize),
            value: part.value_in(variant, found.set, found.device),
            placement: instance.map(|instance| instance.placement()).unwrap_or_default(),
            smashed: instance.is_some_and(|instance| instance.smashed),
            attributes: instance.map_or(&[], |instance| &instance.attributes),
            inherited: [&part.attributes, found.device.attributes(part.technology_in(variant))],
            gate: Some((id, &part.name, &found.set.gates.get(id.gate as usize)?.name)),
        })
    }

    /// The value of an attribute of the element, or of the instance's part.
    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        let mut lists = self.inherited.into_iter().chain([self.attributes]);
        lists.find_map(|attributes| Attribute::value_in(attributes, name))
    }
}

impl<'a> Placeholders<'a> {
    /// For a drawing without a name or a sheet, in the variant it was saved with.
    pub fn new(design: &'a Design) -> Self {
        let variant = design.current_variant();
        Self { design, drawing_name: "", last_change: "", plot_time: "", variant, sheet: None }
    }

    /// What a text shows. One that is no known placeholder stays as it is.
    pub fn resolve(&self, text: &'a str, owner: Option<&Owner<'a>>) -> Cow<'a, str> {
        let Some(key) = text.strip_prefix('>') else { return text.into() };
        let (name, display) = split_display(key);
        self.value(name, owner).map_or(text.into(), |value| shown(name, value, display))
    }

    /// What an attribute shows where it has a place of its own; empty if its display is off.
    pub fn attribute_text(&self, attribute: &'a Attribute, owner: &Owner<'a>) -> Cow<'a, str> {
        let value = self.value(&attribute.name, Some(owner)).unwrap_or_default();
        shown(&attribute.name, value, attribute.display)
    }

    /// Whether a text of the package or symbol has left it, to be shown as an attribute or not at all.
    pub fn is_detached(&self, text: &Text, owner: &Owner<'a>) -> bool {
        let Some((name, _)) = text.value.strip_prefix('>').map(split_display) else { return false };
        let own = Attribute::find(owner.attributes, name).filter(|own| own.lettering.is_some());
        if owner.smashed {
            let is_built_in = BUILT_IN.iter().any(|known| same_name(known, name));
            own.is_some() || is_built_in || self.attribute(name, Some(owner)).is_some()
        } else {
            own.is_some_and(|own| own.display != AttributeDisplay::Off)
        }
    }

    /// All that an element or instance shows, given the drawing of its package or symbol.
    pub fn texts(&self, owner: &Owner<'a>, figures: &'a Figures) -> Vec<ShownText<'a>> {
        let attached = figures.texts.iter().filter(|text| !self.is_detached(text, owner));
        let attached = attached.map(|text| ShownText {
            value: self.resolve(&text.value, Some(owner)),
            lettering: owner.placement.lettering(&text.lettering),
            attribute: None,
        });
        let detached = owner.attributes.iter().enumerate().filter_map(|(index, attribute)| {
            let lettering = attribute.shown_lettering()?;
            let value = self.attribute_text(attribute, owner);
            Some(ShownText { value, lettering, attribute: Some(index) })
        });
        attached.chain(detached).collect()
    }

    /// The value of a placeholder or attribute, by its name without `>`.
    pub fn value(&self, name: &str, owner: Option<&Owner<'a>>) -> Option<Cow<'a, str>> {
        let built_in = BUILT_IN.iter().find(|known| same_name(known, name));
        let found = built_in.and_then(|name| self.built_in(name, owner));
        found.or_else(|| self.attribute(name, owner).map(Cow::from))
    }

    fn attribute(&self, name: &str, owner: Option<&Owner<'a>>) -> Option<&'a str> {
        let own = owner.and_then(|owner| owner.attribute(name));
        own.or_else(|| Attribute::value_in(self.design.attributes(), name))
    }

    fn built_in(&self, name: &str, owner: Option<&Owner<'a>>) -> Option<Cow<'a, str>> {
        if self.design.library().is_some() {
            return None;
        }
        Some(match name {
            "NAME" => owner?.name.clone(),
            "VALUE" => owner?.value.clone(),
            "PART" => owner?.gate.map_or(owner?.name.clone(), |(_, part, _)| part.into()),
            "GATE" => owner?.gate?.2.into(),
            "XREF" => self.must_gate_position(owner?.gate?.0).unwrap_or_default().into(),
            "CONTACT_XREF" => "".into(),
            "DRAWING_NAME" => self.drawing_name.into(),
            "LAST_DATE_TIME" => self.last_change.into(),
            "PLOT_DATE_TIME" => self.plot_time.into(),
            "ASSEMBLY_VARIANT" => self.variant.into(),
            _ => self.of_sheet(name)?,
        })
    }

    fn of_sheet(&self, name: &str) -> Option<Cow<'a, str>> {
        let (schematic, (_, module, sheet)) = (self.design.schematic()?, self.sheet?);
        let sheets = &schematic.circuit_of(module)?.sheets;
        let sheets_before = |end: usize| {
            let modules = schematic.modules.iter().take(end);
            schematic.circuit.sheets.len() + modules.map(|m| m.circuit.sheets.len()).sum::<usize>()
        };
        let (number, total) = (sheet as usize + 1, sheets_before(usize::MAX));
        let overall = number + module.map_or(0, |module| sheets_before(module as usize));
        let text = match name {
            "SHEET" => format!("{number}/{}", sheets.len()),
            "SHEETNR" => number.to_string(),
            "SHEETS" => sheets.len().to_string(),
            "SHEET_TOTAL" => format!("{overall}/{total}"),
            "SHEETNR_TOTAL" => overall.to_string(),
            "SHEETS_TOTAL" => total.to_string(),
            "MODULE" => module.map_or("", |at| &schematic.modules[at as usize].name).to_owned(),
            _ => headline(Description::text_of(&sheets.get(sheet as usize)?.descriptions)),
        };
        Some(text.into())
    }

    fn must_gate_position(&self, id: GateId) -> Option<String> {
        let (schematic, (links, module, _)) = (self.design.schematic()?, self.sheet?);
        let circuit = links.circuit(module)?;
        let gates = &circuit.device(schematic, id.part)?.set.gates;
        let gate = gates.iter().position(|gate| gate.add_level == AddLevel::Must)? as u32;
        let (sheet, index) = circuit.gate(GateId { gate, ..id })?.instance?;
        let sheets = &schematic.circuit_of(module)?.sheets;
        let at = sheets.get(sheet as usize)?.instances.get(index as usize)?.at;
        let frame = schematic.sheet_frame(links, module, sheet);
        Some(crate::frame::cross_reference(schematic.xref_part_format(), "", sheet, frame, at))
    }
}

impl Attribute {
    /// Where it is written, unless its display is off.
    pub fn shown_lettering(&self) -> Option<Lettering> {
        self.lettering.filter(|_| self.display != AttributeDisplay::Off)
    }
}

fn split_display(key: &str) -> (&str, AttributeDisplay) {
    let marks = [
        ('=', AttributeDisplay::Both),
        ('~', AttributeDisplay::Name),
        ('!', AttributeDisplay::Off),
    ];
    let marked = marks.into_iter().find_map(|(mark, how)| Some((key.strip_suffix(mark)?, how)));
    marked.unwrap_or((key, AttributeDisplay::Value))
}

fn shown<'a>(name: &'a str, value: Cow<'a, str>, display: AttributeDisplay) -> Cow<'a, str> {
    match display {
        AttributeDisplay::Off => "".into(),
        AttributeDisplay::Value => value,
        AttributeDisplay::Name => name.into(),
        AttributeDisplay::Both => format!("{name} = {value}").into(),
    }
}

/// The first line of a description that holds any text, without its HTML tags.
pub fn headline(description: &str) -> String {
    let mut rest = description;
    let mut plain = String::new();
    while let Some((before, after)) = rest.split_once('<') {
        let Some((_, after)) = after.split_once('>').filter(|(tag, _)| !tag.contains('\n')) else {
            break;
        };
        plain += before;
        rest = after;
    }
    plain += rest;
    plain.trim_start().lines().next().unwrap_or("").trim_end().to_owned()
}
