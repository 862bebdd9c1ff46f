// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_shapes::Camera) { match it { eyrie_shapes::Camera { center, scale, width, height, flipped } => { is::<(f64, f64)>(center); is::<f64>(scale); is::<u32>(width); is::<u32>(height); is::<bool>(flipped); } } }
fn _11() { fn has<'de, T: Clone + Copy + Default + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Camera>(); }
fn _2(a: u32, b: u32) -> eyrie_shapes::Camera { <eyrie_shapes::Camera>::sized(a, b) }
fn _3(a: eyrie_shapes::Camera) -> f64 { <eyrie_shapes::Camera>::scale_x(a) }
fn _4(a: eyrie_shapes::Camera, b: (f64, f64)) -> (f64, f64) { <eyrie_shapes::Camera>::to_pixel(a, b) }
fn _5(a: eyrie_shapes::Camera, b: (f64, f64)) -> (f64, f64) { <eyrie_shapes::Camera>::to_plane(a, b) }
fn _6(a: eyrie_shapes::Camera) -> eyrie_shapes::Bounds { <eyrie_shapes::Camera>::bounds(a) }
fn _7(a: eyrie_shapes::Camera, b: eyrie_shapes::Bounds, c: f64) -> eyrie_shapes::Camera { <eyrie_shapes::Camera>::fitted(a, b, c) }
fn _8(a: eyrie_shapes::Camera, b: (f64, f64)) -> eyrie_shapes::Camera { <eyrie_shapes::Camera>::panned(a, b) }
fn _9(a: eyrie_shapes::Camera, b: f64, c: (f64, f64)) -> eyrie_shapes::Camera { <eyrie_shapes::Camera>::zoomed(a, b, c) }
fn _10(a: eyrie_shapes::Camera, b: f64) -> eyrie_shapes::Camera { <eyrie_shapes::Camera>::denser(a, b) }
fn _12(it: &eyrie_shapes::Color) { match it { eyrie_shapes::Color::Palette(_0) => { is::<u8>(_0); } eyrie_shapes::Color::Rgb(_0) => { is::<[u8; 3]>(_0); } } }
fn _18() { fn has<'de, T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Color>(); }
fn _13() { is::<eyrie_shapes::Color>(&<eyrie_shapes::Color>::BACKGROUND); }
fn _14(a: eyrie_shapes::Color, b: eyrie_shapes::Theme) -> [u8; 3] { <eyrie_shapes::Color>::rgb(a, b) }
fn _15(a: eyrie_shapes::Color) -> u8 { <eyrie_shapes::Color>::opacity(a) }
fn _16(a: eyrie_shapes::Color, b: eyrie_shapes::Theme) -> [u8; 3] { <eyrie_shapes::Color>::ink(a, b) }
fn _17(a: eyrie_shapes::Color, b: eyrie_shapes::Theme) -> String { <eyrie_shapes::Color>::hex(a, b) }
fn _19(it: &eyrie_shapes::Theme) { match it { eyrie_shapes::Theme::Dark => { } eyrie_shapes::Theme::Light => { } } }
const _: () = assert!(eyrie_shapes::Theme::Dark as isize == 0 && eyrie_shapes::Theme::Light as isize == 1);
fn _20() { fn has<'de, T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Theme>(); }
fn _21(it: &eyrie_shapes::ChangeKind) { match it { eyrie_shapes::ChangeKind::Added => { } eyrie_shapes::ChangeKind::Removed => { } eyrie_shapes::ChangeKind::Altered => { } } }
const _: () = assert!(eyrie_shapes::ChangeKind::Added as isize == 0 && eyrie_shapes::ChangeKind::Removed as isize == 1 && eyrie_shapes::ChangeKind::Altered as isize == 2);
fn _22() { fn has<'de, T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::ChangeKind>(); }
fn _23(it: &eyrie_shapes::DrawingId) { match it { eyrie_shapes::DrawingId::Board => { } eyrie_shapes::DrawingId::Sheet { module, sheet } => { is::<Option<u32>>(module); is::<u32>(sheet); } eyrie_shapes::DrawingId::Package(_0) => { is::<u32>(_0); } eyrie_shapes::DrawingId::Symbol(_0) => { is::<u32>(_0); } eyrie_shapes::DrawingId::DeviceSet(_0) => { is::<u32>(_0); } } }
fn _24() { fn has<'de, T: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_shapes::DrawingId>(); }
fn _25(it: &eyrie_shapes::Item) { match it { eyrie_shapes::Item { id, part, net } => { is::<eyrie_shapes::ItemId>(id); is::<Option<u32>>(part); is::<Option<u32>>(net); } } }
fn _26() { fn has<'de, T: Clone + Copy + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Item>(); }
fn _27(it: &eyrie_shapes::ItemId) { match it { eyrie_shapes::ItemId { drawing, parent, kind, index } => { is::<eyrie_shapes::DrawingId>(drawing); is::<eyrie_shapes::Parent>(parent); is::<eyrie_shapes::Kind>(kind); is::<u32>(index); } } }
fn _30() { fn has<'de, T: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_shapes::ItemId>(); }
fn _28(a: eyrie_shapes::DrawingId, b: eyrie_shapes::Parent, c: eyrie_shapes::Kind, d: usize) -> eyrie_shapes::ItemId { <eyrie_shapes::ItemId>::new(a, b, c, d) }
fn _29(a: eyrie_shapes::ItemId) -> Option<eyrie_shapes::ItemId> { <eyrie_shapes::ItemId>::owner(a) }
fn _31(it: &eyrie_shapes::Kind) { match it { eyrie_shapes::Kind::Element => { } eyrie_shapes::Kind::Signal => { } eyrie_shapes::Kind::Instance => { } eyrie_shapes::Kind::ModuleInstance => { } eyrie_shapes::Kind::Gate => { } eyrie_shapes::Kind::Net => { } eyrie_shapes::Kind::Bus => { } eyrie_shapes::Kind::Wire => { } eyrie_shapes::Kind::Circle => { } eyrie_shapes::Kind::Rectangle => { } eyrie_shapes::Kind::Polygon => { } eyrie_shapes::Kind::Text => { } eyrie_shapes::Kind::Hole => { } eyrie_shapes::Kind::Frame => { } eyrie_shapes::Kind::Dimension => { } eyrie_shapes::Kind::Spline => { } eyrie_shapes::Kind::Via => { } eyrie_shapes::Kind::Pad => { } eyrie_shapes::Kind::Smd => { } eyrie_shapes::Kind::Pin => { } eyrie_shapes::Kind::Port => { } eyrie_shapes::Kind::Junction => { } eyrie_shapes::Kind::Label => { } eyrie_shapes::Kind::Attribute => { } } }
const _: () = assert!(eyrie_shapes::Kind::Element as isize == 0 && eyrie_shapes::Kind::Signal as isize == 1 && eyrie_shapes::Kind::Instance as isize == 2 && eyrie_shapes::Kind::ModuleInstance as isize == 3 && eyrie_shapes::Kind::Gate as isize == 4 && eyrie_shapes::Kind::Net as isize == 5 && eyrie_shapes::Kind::Bus as isize == 6 && eyrie_shapes::Kind::Wire as isize == 7 && eyrie_shapes::Kind::Circle as isize == 8 && eyrie_shapes::Kind::Rectangle as isize == 9 && eyrie_shapes::Kind::Polygon as isize == 10 && eyrie_shapes::Kind::Text as isize == 11 && eyrie_shapes::Kind::Hole as isize == 12 && eyrie_shapes::Kind::Frame as isize == 13 && eyrie_shapes::Kind::Dimension as isize == 14 && eyrie_shapes::Kind::Spline as isize == 15 && eyrie_shapes::Kind::Via as isize == 16 && eyrie_shapes::Kind::Pad as isize == 17 && eyrie_shapes::Kind::Smd as isize == 18 && eyrie_shapes::Kind::Pin as isize == 19 && eyrie_shapes::Kind::Port as isize == 20 && eyrie_shapes::Kind::Junction as isize == 21 && eyrie_shapes::Kind::Label as isize == 22 && eyrie_shapes::Kind::Attribute as isize == 23);
fn _32() { fn has<'de, T: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_shapes::Kind>(); }
fn _33(it: &eyrie_shapes::Parent) { match it { eyrie_shapes::Parent::Drawing => { } eyrie_shapes::Parent::Element(_0) => { is::<u32>(_0); } eyrie_shapes::Parent::Signal(_0) => { is::<u32>(_0); } eyrie_shapes::Parent::Instance(_0) => { is::<u32>(_0); } eyrie_shapes::Parent::ModuleInstance(_0) => { is::<u32>(_0); } eyrie_shapes::Parent::Gate(_0) => { is::<u32>(_0); } eyrie_shapes::Parent::Net { net, segment } => { is::<u32>(net); is::<u32>(segment); } eyrie_shapes::Parent::Bus { bus, segment } => { is::<u32>(bus); is::<u32>(segment); } } }
fn _34() { fn has<'de, T: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_shapes::Parent>(); }
fn _35(it: &eyrie_shapes::Target) { match it { eyrie_shapes::Target::Item(_0) => { is::<eyrie_shapes::ItemId>(_0); } eyrie_shapes::Target::Part(_0) => { is::<String>(_0); } eyrie_shapes::Target::Net(_0) => { is::<String>(_0); } } }
fn _36() { fn has<'de, T: Clone + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_shapes::Target>(); }
fn _37(it: &eyrie_shapes::Bounds) { match it { eyrie_shapes::Bounds { min, max } => { is::<eyrie_shapes::Point>(min); is::<eyrie_shapes::Point>(max); } } }
fn _47() { fn has<'de, T: Clone + Copy + Default + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Bounds>(); }
fn _38(a: eyrie_shapes::Point, b: eyrie_shapes::Point) -> eyrie_shapes::Bounds { <eyrie_shapes::Bounds>::between(a, b) }
fn _39(a: eyrie_shapes::Bounds) -> bool { <eyrie_shapes::Bounds>::is_empty(a) }
fn _40(a: eyrie_shapes::Bounds, b: eyrie_shapes::Point) -> eyrie_shapes::Bounds { <eyrie_shapes::Bounds>::with(a, b) }
fn _41(a: eyrie_shapes::Bounds, b: eyrie_shapes::Bounds) -> eyrie_shapes::Bounds { <eyrie_shapes::Bounds>::union(a, b) }
fn _42(a: eyrie_shapes::Bounds, b: f32) -> eyrie_shapes::Bounds { <eyrie_shapes::Bounds>::grown(a, b) }
fn _43(a: eyrie_shapes::Bounds) -> eyrie_shapes::Point { <eyrie_shapes::Bounds>::size(a) }
fn _44(a: eyrie_shapes::Bounds) -> eyrie_shapes::Point { <eyrie_shapes::Bounds>::center(a) }
fn _45(a: eyrie_shapes::Bounds, b: eyrie_shapes::Bounds) -> bool { <eyrie_shapes::Bounds>::touches(a, b) }
fn _46(a: eyrie_shapes::Bounds, b: eyrie_shapes::Bounds) -> bool { <eyrie_shapes::Bounds>::encloses(a, b) }
fn _48(it: &eyrie_shapes::Point) { match it { eyrie_shapes::Point { x, y } => { is::<f32>(x); is::<f32>(y); } } }
fn _53() { fn has<'de, T: Clone + Copy + Default + From<(f64, f64)> + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::ops::Add + std::ops::Mul<f32> + std::ops::Sub>() {} has::<eyrie_shapes::Point>(); }
fn _54() { fn has<T: From<eyrie_shapes::Point>>() {} has::<(f64, f64)>(); }
const fn _49(a: f32, b: f32) -> eyrie_shapes::Point { <eyrie_shapes::Point>::new(a, b) }
fn _50(a: eyrie_shapes::Point, b: eyrie_shapes::Point) -> f32 { <eyrie_shapes::Point>::dot(a, b) }
fn _51(a: eyrie_shapes::Point) -> f32 { <eyrie_shapes::Point>::length(a) }
fn _52(a: eyrie_shapes::Point) -> eyrie_shapes::Point { <eyrie_shapes::Point>::turned(a) }
fn _55(it: &eyrie_shapes::Cap) { match it { eyrie_shapes::Cap::Round => { } eyrie_shapes::Cap::Flat => { } } }
const _: () = assert!(eyrie_shapes::Cap::Round as isize == 0 && eyrie_shapes::Cap::Flat as isize == 1);
fn _56() { fn has<'de, T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Cap>(); }
fn _57(it: &eyrie_shapes::Layer) { match it { eyrie_shapes::Layer { number, name, color, fill, visible, is_pale, shapes, segments } => { is::<u16>(number); is::<String>(name); is::<eyrie_shapes::Color>(color); is::<u8>(fill); is::<bool>(visible); is::<bool>(is_pale); is::<Vec<eyrie_shapes::Shape>>(shapes); is::<Vec<eyrie_shapes::Segment>>(segments); } } }
fn _62() { fn has<'de, T: Clone + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Layer>(); }
fn _58(a: u16, b: impl Into<String>, c: eyrie_shapes::Color) -> eyrie_shapes::Layer { <eyrie_shapes::Layer>::new(a, b, c) }
fn _59<'this>(a: &'this eyrie_shapes::Layer, b: eyrie_shapes::Theme) -> u8 { <eyrie_shapes::Layer>::opacity(a, b) }
fn _60<'this>(a: &'this mut eyrie_shapes::Layer) -> eyrie_shapes::Pen<'this> { <eyrie_shapes::Layer>::pen(a) }
fn _61<'this>(a: &'this eyrie_shapes::Layer, b: usize) -> &'this [eyrie_shapes::Segment] { <eyrie_shapes::Layer>::path(a, b) }
fn _63<'a>(it: &eyrie_shapes::Pen<'a>) { match it { eyrie_shapes::Pen { .. } => { } } }
fn _72() { fn has<T: Send + Sync>() {} has::<eyrie_shapes::Pen<'static>>(); }
fn _64(a: eyrie_shapes::Pen<'_>, b: Option<u32>) -> eyrie_shapes::Pen<'_> { <eyrie_shapes::Pen<'_>>::item(a, b) }
fn _65(a: eyrie_shapes::Pen<'_>, b: bool) -> eyrie_shapes::Pen<'_> { <eyrie_shapes::Pen<'_>>::erasing(a, b) }
fn _66(a: eyrie_shapes::Pen<'_>, b: u16) -> eyrie_shapes::Pen<'_> { <eyrie_shapes::Pen<'_>>::on_copper(a, b) }
fn _67<'this>(a: &'this mut eyrie_shapes::Pen<'_>, b: eyrie_shapes::Style, c: impl IntoIterator<Item = eyrie_shapes::Segment>) { <eyrie_shapes::Pen<'_>>::path(a, b, c) }
fn _68<'this>(a: &'this mut eyrie_shapes::Pen<'_>, b: eyrie_shapes::Point, c: eyrie_shapes::Point, d: f32) { <eyrie_shapes::Pen<'_>>::line(a, b, c, d) }
fn _69<'this>(a: &'this mut eyrie_shapes::Pen<'_>, b: eyrie_shapes::Point, c: f32) { <eyrie_shapes::Pen<'_>>::disc(a, b, c) }
fn _70<'this>(a: &'this mut eyrie_shapes::Pen<'_>, b: eyrie_shapes::Point, c: f32, d: f32) { <eyrie_shapes::Pen<'_>>::circle(a, b, c, d) }
fn _71<'this>(a: &'this mut eyrie_shapes::Pen<'_>, b: impl IntoIterator<Item = eyrie_shapes::Point>) { <eyrie_shapes::Pen<'_>>::polygon(a, b) }
fn _73(it: &eyrie_shapes::Scene) { match it { eyrie_shapes::Scene { layers, from_below, items, parts, nets } => { is::<Vec<eyrie_shapes::Layer>>(layers); is::<Vec<u32>>(from_below); is::<Vec<eyrie_shapes::Item>>(items); is::<Vec<String>>(parts); is::<Vec<String>>(nets); } } }
fn _74() { fn has<'de, T: Clone + Default + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Scene>(); }
fn _75(it: &eyrie_shapes::Segment) { match it { eyrie_shapes::Segment::Move(_0) => { is::<eyrie_shapes::Point>(_0); } eyrie_shapes::Segment::Line(_0) => { is::<eyrie_shapes::Point>(_0); } eyrie_shapes::Segment::Arc(_0, _1) => { is::<eyrie_shapes::Point>(_0); is::<f32>(_1); } } }
fn _78() { fn has<'de, T: Clone + Copy + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Segment>(); }
fn _76(a: eyrie_shapes::Point, b: f32) -> eyrie_shapes::Segment { <eyrie_shapes::Segment>::curved(a, b) }
fn _77(a: eyrie_shapes::Segment) -> eyrie_shapes::Point { <eyrie_shapes::Segment>::end(a) }
fn _79(it: &eyrie_shapes::Shape) { match it { eyrie_shapes::Shape { style, erases, item, copper, .. } => { is::<eyrie_shapes::Style>(style); is::<bool>(erases); is::<Option<u32>>(item); is::<u16>(copper); } } }
fn _80() { fn has<'de, T: Clone + Copy + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Shape>(); }
fn _81(it: &eyrie_shapes::Style) { match it { eyrie_shapes::Style::Stroke(_0, _1) => { is::<f32>(_0); is::<eyrie_shapes::Cap>(_1); } eyrie_shapes::Style::Fill(_0) => { is::<f32>(_0); } eyrie_shapes::Style::Text(_0) => { is::<f32>(_0); } } }
fn _83() { fn has<'de, T: Clone + Copy + PartialEq + Send + Sync + serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug>() {} has::<eyrie_shapes::Style>(); }
fn _82(a: eyrie_shapes::Style) -> f32 { <eyrie_shapes::Style>::width(a) }
