// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_geometry::Metrics) { match it { eyrie_geometry::Metrics::Old => { } eyrie_geometry::Metrics::New => { } } }
const _: () = assert!(eyrie_geometry::Metrics::Old as isize == 0 && eyrie_geometry::Metrics::New as isize == 1);
fn _2() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_geometry::Metrics>(); }
fn _3(it: &eyrie_geometry::StrokeFont) { match it { eyrie_geometry::StrokeFont { size, stroke, pitch, anchor, overbars, metrics } => { is::<f64>(size); is::<f64>(stroke); is::<f64>(pitch); is::<(f64, f64)>(anchor); is::<bool>(overbars); is::<eyrie_geometry::Metrics>(metrics); } } }
fn _7() { fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_geometry::StrokeFont>(); }
fn _4(a: f64) -> eyrie_geometry::StrokeFont { <eyrie_geometry::StrokeFont>::plain(a) }
fn _5<'this>(a: &'this eyrie_geometry::StrokeFont, b: &str) -> (f64, f64) { <eyrie_geometry::StrokeFont>::extent(a, b) }
fn _6<'this>(a: &'this eyrie_geometry::StrokeFont, b: &str, c: &mut dyn FnMut((f64, f64), (f64, f64))) { <eyrie_geometry::StrokeFont>::strokes(a, b, c) }
fn _8(it: &eyrie_geometry::Land) { match it { eyrie_geometry::Land { core, radius } => { is::<Vec<eyrie_design::Point>>(core); is::<eyrie_design::Coord>(radius); } } }
fn _12() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_geometry::Land>(); }
fn _9(a: &eyrie_design::Rules, b: &eyrie_design::Pad, c: &eyrie_design::Placement, d: u8) -> Option<eyrie_geometry::Land> { <eyrie_geometry::Land>::of_pad(a, b, c, d) }
fn _10(a: &eyrie_design::Rules, b: &eyrie_design::Via, c: u8) -> Option<eyrie_geometry::Land> { <eyrie_geometry::Land>::of_via(a, b, c) }
fn _11(a: &eyrie_design::Rules, b: &eyrie_design::Smd, c: &eyrie_design::Placement, d: u8) -> Option<eyrie_geometry::Land> { <eyrie_geometry::Land>::of_smd(a, b, c, d) }
fn _13(it: &eyrie_geometry::Poured) { match it { eyrie_geometry::Poured { layer, width, hatched, .. } => { is::<u8>(layer); is::<eyrie_design::Coord>(width); is::<bool>(hatched); } } }
fn _19() { fn has<'de, T: Clone + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_geometry::Poured>(); }
fn _14<'this>(a: &'this eyrie_geometry::Poured) -> bool { <eyrie_geometry::Poured>::is_empty(a) }
fn _15<'this>(a: &'this eyrie_geometry::Poured) -> impl Iterator<Item = impl Iterator<Item = eyrie_design::Point>> { <eyrie_geometry::Poured>::rings(a) }
fn _16<'this>(a: &'this eyrie_geometry::Poured, b: i32) -> impl Iterator<Item = eyrie_design::Wire> { <eyrie_geometry::Poured>::contours(a, b) }
fn _17<'this>(a: &'this eyrie_geometry::Poured) -> impl Iterator<Item = eyrie_design::Wire> { <eyrie_geometry::Poured>::strokes(a) }
fn _18<'this>(a: &'this eyrie_geometry::Poured) -> Vec<eyrie_design::Wire> { <eyrie_geometry::Poured>::fillings(a) }
fn _20(it: &eyrie_geometry::Pours) { match it { eyrie_geometry::Pours { .. } => { } } }
fn _25() { fn has<'de, T: Clone + Default + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_geometry::Pours>(); }
fn _21(a: &eyrie_design::Design) -> eyrie_geometry::Pours { <eyrie_geometry::Pours>::compute(a) }
fn _22<'this>(a: &'this eyrie_geometry::Pours, b: usize, c: usize) -> Option<&'this eyrie_geometry::Poured> { <eyrie_geometry::Pours>::polygon(a, b, c) }
fn _23<'this>(a: &'this mut eyrie_geometry::Pours, b: usize) { <eyrie_geometry::Pours>::unpour(a, b) }
fn _24<'this>(a: &'this eyrie_geometry::Pours, b: usize) -> Vec<eyrie_design::Wire> { <eyrie_geometry::Pours>::airwires(a, b) }
fn _26(it: &eyrie_geometry::Ratsnest) { match it { eyrie_geometry::Ratsnest { .. } => { } } }
fn _32() { fn has<T: Send + Sync>() {} has::<eyrie_geometry::Ratsnest>(); }
fn _27(a: &eyrie_design::Design) -> eyrie_geometry::Ratsnest { <eyrie_geometry::Ratsnest>::new(a) }
fn _28(a: eyrie_geometry::Ratsnest) -> eyrie_geometry::Ratsnest { <eyrie_geometry::Ratsnest>::without_pours(a) }
fn _29<'this>(a: &'this mut eyrie_geometry::Ratsnest, b: &eyrie_design::Design) -> bool { <eyrie_geometry::Ratsnest>::step(a, b) }
fn _30<'this>(a: &'this eyrie_geometry::Ratsnest) -> f32 { <eyrie_geometry::Ratsnest>::progress(a) }
fn _31(a: eyrie_geometry::Ratsnest) -> eyrie_geometry::Pours { <eyrie_geometry::Ratsnest>::finish(a) }
fn _33(a: &eyrie_design::Polygon) -> Vec<eyrie_design::Wire> { eyrie_geometry::fill_wires(a) }
fn _34(it: &eyrie_geometry::ContactXref) { match it { eyrie_geometry::ContactXref { gate, placement, text } => { is::<eyrie_design::GateId>(gate); is::<eyrie_design::Placement>(placement); is::<Option<eyrie_design::Text>>(text); } } }
fn _35() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_geometry::ContactXref>(); }
fn _36(it: &eyrie_geometry::Sketch) { match it { eyrie_geometry::Sketch { wires, circles, texts } => { is::<Vec<eyrie_design::Wire>>(wires); is::<Vec<eyrie_design::Circle>>(circles); is::<Vec<eyrie_design::Text>>(texts); } } }
fn _37() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_geometry::Sketch>(); }
fn _38(a: &eyrie_design::Schematic, b: &eyrie_design::SchematicLinks, c: Option<u32>, d: u32, e: usize) -> Vec<eyrie_geometry::ContactXref> { eyrie_geometry::contact_xrefs(a, b, c, d, e) }
fn _39(a: &eyrie_design::Dimension) -> eyrie_geometry::Sketch { eyrie_geometry::dimension_sketch(a) }
fn _40(a: &eyrie_design::Frame) -> eyrie_geometry::Sketch { eyrie_geometry::frame_sketch(a) }
fn _41(a: &eyrie_design::Label, b: String, c: &str, d: eyrie_geometry::Reading) -> eyrie_geometry::Sketch { eyrie_geometry::label_sketch(a, b, c, d) }
fn _42(a: &eyrie_design::Module, b: &eyrie_design::ModuleInstance) -> eyrie_geometry::Sketch { eyrie_geometry::module_sketch(a, b) }
fn _43(a: &eyrie_design::Pin, b: &eyrie_design::Placement, c: &str) -> eyrie_geometry::Sketch { eyrie_geometry::pin_sketch(a, b, c) }
fn _44(a: &eyrie_design::Module, b: &eyrie_design::Port) -> eyrie_design::Point { eyrie_geometry::port_position(a, b) }
fn _45(a: &eyrie_design::Module, b: &eyrie_design::Port, c: &eyrie_design::Placement) -> eyrie_geometry::Sketch { eyrie_geometry::port_sketch(a, b, c) }
fn _46(it: &eyrie_geometry::Reading) { match it { eyrie_geometry::Reading { sheet, metrics } => { is::<Option<eyrie_design::VerticalText>>(sheet); is::<eyrie_geometry::Metrics>(metrics); } } }
fn _50() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_geometry::Reading>(); }
fn _47(a: &eyrie_design::Design) -> eyrie_geometry::Reading { <eyrie_geometry::Reading>::of(a) }
fn _48(a: &eyrie_design::Design) -> eyrie_geometry::Reading { <eyrie_geometry::Reading>::board(a) }
fn _49(a: &eyrie_design::Design) -> eyrie_geometry::Reading { <eyrie_geometry::Reading>::sheet(a) }
fn _51(a: &eyrie_design::Lettering) -> eyrie_design::Coord { eyrie_geometry::stroke_width(a) }
fn _52(a: &str, b: &eyrie_design::Lettering, c: eyrie_geometry::Reading) -> [eyrie_design::Point; 4] { eyrie_geometry::text_corners(a, b, c) }
fn _53(a: &str, b: &eyrie_design::Lettering, c: eyrie_geometry::Reading, d: &mut dyn FnMut(eyrie_design::Point, eyrie_design::Point)) { eyrie_geometry::text_strokes(a, b, c, d) }
fn _54(a: &str, b: &eyrie_design::Lettering, c: eyrie_geometry::Reading) -> Vec<eyrie_design::Wire> { eyrie_geometry::text_wires(a, b, c) }
fn _55(a: &eyrie_design::Wire) -> Vec<eyrie_design::Wire> { eyrie_geometry::pieces(a) }
fn _56(a: &eyrie_design::Spline) -> Vec<eyrie_design::Wire> { eyrie_geometry::spline_wires(a) }
