// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_scene::Drawing) { match it { eyrie_scene::Drawing { id, name, headline } => { is::<eyrie_shapes::DrawingId>(id); is::<String>(name); is::<String>(headline); } } }
fn _2() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_scene::Drawing>(); }
fn _3(a: &eyrie_design::Design) -> Vec<eyrie_scene::Drawing> { eyrie_scene::drawings(a) }
fn _4(a: &str, b: &eyrie_design::Lettering, c: eyrie_geometry::Reading) -> Vec<eyrie_shapes::Segment> { eyrie_scene::text_path(a, b, c) }
fn _5(it: &eyrie_scene::Fitting) { match it { eyrie_scene::Fitting { name, value, populated } => { is::<String>(name); is::<String>(value); is::<bool>(populated); } } }
fn _6() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_scene::Fitting>(); }
fn _7<'a>(it: &eyrie_scene::Subject<'a>) { match it { eyrie_scene::Subject { texts, drawing, partner, pours, module_path } => { is::<eyrie_design::Placeholders<'a>>(texts); is::<eyrie_shapes::DrawingId>(drawing); is::<Option<&'a eyrie_design::Design>>(partner); is::<Option<&'a eyrie_geometry::Pours>>(pours); is::<&'a str>(module_path); } } }
fn _11() { fn has<T: Clone + Copy + Send + Sync>() {} has::<eyrie_scene::Subject<'static>>(); }
fn _8<'this>(a: &'this eyrie_scene::Subject<'_>) -> Vec<eyrie_scene::Fitting> { <eyrie_scene::Subject<'_>>::fittings(a) }
fn _9<'a>(a: &'a eyrie_design::Design) -> eyrie_scene::Subject<'a> { <eyrie_scene::Subject<'a>>::new(a) }
fn _10<'this, 'a>(a: &'this eyrie_scene::Subject<'a>) -> Option<eyrie_shapes::Scene> { <eyrie_scene::Subject<'a>>::scene(a) }
