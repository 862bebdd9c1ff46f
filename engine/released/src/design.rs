// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1<'a>(it: &eyrie_design::Contact<'a>) { match it { eyrie_design::Contact::Pad(_0) => { is::<&'a eyrie_design::Pad>(_0); } eyrie_design::Contact::Smd(_0) => { is::<&'a eyrie_design::Smd>(_0); } } }
fn _4() { fn has<T: Clone + Copy + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Contact<'static>>(); }
fn _2<'a>(a: eyrie_design::Contact<'a>) -> &'a str { <eyrie_design::Contact<'a>>::name(a) }
fn _3<'a>(a: eyrie_design::Contact<'a>) -> eyrie_design::Point { <eyrie_design::Contact<'a>>::at(a) }
fn _5(it: &eyrie_design::PadShapes) { match it { eyrie_design::PadShapes { wires, polygons } => { is::<Vec<Option<u32>>>(wires); is::<Vec<Option<u32>>>(polygons); } } }
fn _6() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::PadShapes>(); }
fn _7(a: &str, b: &str) -> bool { eyrie_design::same_name(a, b) }
fn _8(a: &str, b: &str, c: u32, d: Option<eyrie_design::Frame>, e: eyrie_design::Point) -> String { eyrie_design::cross_reference(a, b, c, d, e) }
fn _9<'a>(it: &eyrie_design::Owner<'a>) { match it { eyrie_design::Owner { name, value, placement, smashed, attributes, .. } => { is::<std::borrow::Cow<'a, str>>(name); is::<std::borrow::Cow<'a, str>>(value); is::<eyrie_design::Placement>(placement); is::<bool>(smashed); is::<&'a [eyrie_design::Attribute]>(attributes); } } }
fn _14() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Owner<'static>>(); }
fn _10<'a>(a: &'a eyrie_design::Element, b: &str) -> eyrie_design::Owner<'a> { <eyrie_design::Owner<'a>>::element(a, b) }
fn _11<'a>(a: &'a eyrie_design::ModuleInstance) -> eyrie_design::Owner<'a> { <eyrie_design::Owner<'a>>::module_instance(a) }
fn _12<'a>(a: &'a eyrie_design::Schematic, b: &'a eyrie_design::Circuit, c: &eyrie_design::CircuitLinks, d: eyrie_design::GateId, e: &str) -> Option<eyrie_design::Owner<'a>> { <eyrie_design::Owner<'a>>::gate(a, b, c, d, e) }
fn _13<'this, 'a>(a: &'this eyrie_design::Owner<'a>, b: &str) -> Option<&'a str> { <eyrie_design::Owner<'a>>::attribute(a, b) }
fn _15<'a>(it: &eyrie_design::Placeholders<'a>) { match it { eyrie_design::Placeholders { design, drawing_name, last_change, plot_time, variant, sheet } => { is::<&'a eyrie_design::Design>(design); is::<&'a str>(drawing_name); is::<&'a str>(last_change); is::<&'a str>(plot_time); is::<&'a str>(variant); is::<Option<(&'a eyrie_design::SchematicLinks, Option<u32>, u32)>>(sheet); } } }
fn _22() { fn has<T: Clone + Copy + Send + Sync>() {} has::<eyrie_design::Placeholders<'static>>(); }
fn _16<'a>(a: &'a eyrie_design::Design) -> eyrie_design::Placeholders<'a> { <eyrie_design::Placeholders<'a>>::new(a) }
fn _17<'this, 'a>(a: &'this eyrie_design::Placeholders<'a>, b: &'a str, c: Option<&eyrie_design::Owner<'a>>) -> std::borrow::Cow<'a, str> { <eyrie_design::Placeholders<'a>>::resolve(a, b, c) }
fn _18<'this, 'a>(a: &'this eyrie_design::Placeholders<'a>, b: &'a eyrie_design::Attribute, c: &eyrie_design::Owner<'a>) -> std::borrow::Cow<'a, str> { <eyrie_design::Placeholders<'a>>::attribute_text(a, b, c) }
fn _19<'this, 'a>(a: &'this eyrie_design::Placeholders<'a>, b: &eyrie_design::Text, c: &eyrie_design::Owner<'a>) -> bool { <eyrie_design::Placeholders<'a>>::is_detached(a, b, c) }
fn _20<'this, 'a>(a: &'this eyrie_design::Placeholders<'a>, b: &eyrie_design::Owner<'a>, c: &'a eyrie_design::Figures) -> Vec<eyrie_design::ShownText<'a>> { <eyrie_design::Placeholders<'a>>::texts(a, b, c) }
fn _21<'this, 'a>(a: &'this eyrie_design::Placeholders<'a>, b: &str, c: Option<&eyrie_design::Owner<'a>>) -> Option<std::borrow::Cow<'a, str>> { <eyrie_design::Placeholders<'a>>::value(a, b, c) }
fn _23<'a>(it: &eyrie_design::ShownText<'a>) { match it { eyrie_design::ShownText { value, lettering, attribute } => { is::<std::borrow::Cow<'a, str>>(value); is::<eyrie_design::Lettering>(lettering); is::<Option<usize>>(attribute); } } }
fn _24() { fn has<T: Clone + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::ShownText<'static>>(); }
fn _25(a: &str) -> String { eyrie_design::headline(a) }
fn _26(it: &eyrie_design::Arc) { match it { eyrie_design::Arc { center, radius, start, end, start_angle, end_angle } => { is::<(f64, f64)>(center); is::<f64>(radius); is::<eyrie_design::Point>(start); is::<eyrie_design::Point>(end); is::<f64>(start_angle); is::<f64>(end_angle); } } }
fn _30() { fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Arc>(); }
fn _27(a: eyrie_design::Point, b: eyrie_design::Point, c: f64) -> Option<eyrie_design::Arc> { <eyrie_design::Arc>::between(a, b, c) }
fn _28<'this>(a: &'this eyrie_design::Arc, b: f64) -> eyrie_design::Point { <eyrie_design::Arc>::point_at(a, b) }
fn _29(a: eyrie_design::Arc) -> impl Iterator<Item = eyrie_design::Point> { <eyrie_design::Arc>::extremes(a) }
fn _31(it: &eyrie_design::Placement) { match it { eyrie_design::Placement { .. } => { } } }
fn _49() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Placement>(); }
fn _32() { is::<eyrie_design::Placement>(&<eyrie_design::Placement>::IDENTITY); }
fn _33(a: eyrie_design::Point, b: eyrie_design::Rotation) -> eyrie_design::Placement { <eyrie_design::Placement>::new(a, b) }
fn _34<'this>(a: &'this eyrie_design::Placement) -> eyrie_design::Point { <eyrie_design::Placement>::origin(a) }
fn _35<'this>(a: &'this eyrie_design::Placement) -> bool { <eyrie_design::Placement>::is_mirrored(a) }
fn _36<'this>(a: &'this eyrie_design::Placement, b: eyrie_design::Point) -> eyrie_design::Point { <eyrie_design::Placement>::point(a, b) }
fn _37<'this>(a: &'this eyrie_design::Placement, b: eyrie_design::Point) -> eyrie_design::Point { <eyrie_design::Placement>::unplaced(a, b) }
fn _38<'this>(a: &'this eyrie_design::Placement, b: u8) -> u8 { <eyrie_design::Placement>::layer(a, b) }
fn _39<'this>(a: &'this eyrie_design::Placement, b: f64) -> f64 { <eyrie_design::Placement>::curve(a, b) }
fn _40<'this>(a: &'this eyrie_design::Placement, b: f64) -> f64 { <eyrie_design::Placement>::direction(a, b) }
fn _41<'this>(a: &'this eyrie_design::Placement, b: eyrie_design::Rotation) -> eyrie_design::Rotation { <eyrie_design::Placement>::rotation(a, b) }
fn _42<'this>(a: &'this eyrie_design::Placement, b: &eyrie_design::Wire) -> eyrie_design::Wire { <eyrie_design::Placement>::wire(a, b) }
fn _43<'this>(a: &'this eyrie_design::Placement, b: &eyrie_design::Circle) -> eyrie_design::Circle { <eyrie_design::Placement>::circle(a, b) }
fn _44<'this>(a: &'this eyrie_design::Placement, b: &eyrie_design::Rectangle) -> eyrie_design::Rectangle { <eyrie_design::Placement>::rectangle(a, b) }
fn _45<'this>(a: &'this eyrie_design::Placement, b: &eyrie_design::Polygon) -> eyrie_design::Polygon { <eyrie_design::Placement>::polygon(a, b) }
fn _46<'this>(a: &'this eyrie_design::Placement, b: &eyrie_design::Lettering) -> eyrie_design::Lettering { <eyrie_design::Placement>::lettering(a, b) }
fn _47<'this>(a: &'this eyrie_design::Placement, b: &eyrie_design::Frame) -> eyrie_design::Frame { <eyrie_design::Placement>::frame(a, b) }
fn _48<'this>(a: &'this eyrie_design::Placement, b: &eyrie_design::Dimension) -> eyrie_design::Dimension { <eyrie_design::Placement>::dimension(a, b) }
fn _50(a: u8) -> u8 { eyrie_design::mirrored_layer(a) }
fn _51(a: f64) -> f64 { eyrie_design::normalized_angle(a) }
fn _52(it: &eyrie_design::ReadError) { match it { eyrie_design::ReadError::Unreadable(_0) => { is::<eyrie_text::Unreadable>(_0); } eyrie_design::ReadError::DamagedArchive(_0) => { is::<String>(_0); } eyrie_design::ReadError::Invalid { line, cause } => { is::<usize>(line); is::<String>(cause); } } }
fn _53() { fn has<T: Clone + Eq + From<eyrie_text::Unreadable> + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_design::ReadError>(); }
fn _54(a: &[u8]) -> bool { eyrie_design::is_archive(a) }
fn _55(it: &eyrie_design::Rules) { match it { eyrie_design::Rules { .. } => { } } }
fn _70() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Rules>(); }
fn _56(a: &eyrie_design::DesignRules) -> eyrie_design::Rules { <eyrie_design::Rules>::new(a) }
fn _57(a: &str, b: &str) -> bool { <eyrie_design::Rules>::is_readable(a, b) }
fn _58<'this>(a: &'this eyrie_design::Rules, b: &str) -> f64 { <eyrie_design::Rules>::number(a, b) }
fn _59<'this>(a: &'this eyrie_design::Rules, b: &str) -> eyrie_design::Coord { <eyrie_design::Rules>::length(a, b) }
fn _60<'this>(a: &'this eyrie_design::Rules) -> &'this [u8] { <eyrie_design::Rules>::copper_layers(a) }
fn _61<'this>(a: &'this eyrie_design::Rules, b: eyrie_design::Coord) -> eyrie_design::Coord { <eyrie_design::Rules>::stop_frame(a, b) }
fn _62<'this>(a: &'this eyrie_design::Rules, b: &eyrie_design::Pad, c: u8) -> eyrie_design::Coord { <eyrie_design::Rules>::pad_diameter(a, b, c) }
fn _63<'this>(a: &'this eyrie_design::Rules, b: &eyrie_design::Pad, c: u8) -> eyrie_design::PadShape { <eyrie_design::Rules>::pad_shape(a, b, c) }
fn _64<'this>(a: &'this eyrie_design::Rules, b: eyrie_design::PadShape) -> i32 { <eyrie_design::Rules>::pad_elongation(a, b) }
fn _65<'this>(a: &'this eyrie_design::Rules, b: &eyrie_design::Via, c: u8) -> eyrie_design::Coord { <eyrie_design::Rules>::via_diameter(a, b, c) }
fn _66<'this>(a: &'this eyrie_design::Rules, b: &eyrie_design::Via, c: u8) -> eyrie_design::PadShape { <eyrie_design::Rules>::via_shape(a, b, c) }
fn _67<'this>(a: &'this eyrie_design::Rules, b: &eyrie_design::Hole) -> eyrie_design::Coord { <eyrie_design::Rules>::hole_stop_diameter(a, b) }
fn _68<'this>(a: &'this eyrie_design::Rules, b: &eyrie_design::Smd, c: u8) -> (eyrie_design::Coord, eyrie_design::Coord) { <eyrie_design::Rules>::smd_size(a, b, c) }
fn _69<'this>(a: &'this eyrie_design::Rules, b: &eyrie_design::Smd) -> u8 { <eyrie_design::Rules>::smd_roundness(a, b) }
fn _71(it: &eyrie_design::BoardLinks) { match it { eyrie_design::BoardLinks { .. } => { } } }
fn _77() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::BoardLinks>(); }
fn _72(a: &eyrie_design::Board) -> eyrie_design::BoardLinks { <eyrie_design::BoardLinks>::new(a) }
fn _73<'this>(a: &'this eyrie_design::BoardLinks, b: usize) -> Option<eyrie_design::Asset> { <eyrie_design::BoardLinks>::package_id(a, b) }
fn _74<'this, 'a>(a: &'this eyrie_design::BoardLinks, b: &'a eyrie_design::Board, c: usize) -> Option<&'a eyrie_design::Package> { <eyrie_design::BoardLinks>::package(a, b, c) }
fn _75<'this>(a: &'this eyrie_design::BoardLinks, b: usize, c: usize) -> Option<usize> { <eyrie_design::BoardLinks>::signal_of(a, b, c) }
fn _76<'this>(a: &'this eyrie_design::BoardLinks, b: usize) -> &'this [Option<eyrie_design::ContactId>] { <eyrie_design::BoardLinks>::contacts_of(a, b) }
fn _78(it: &eyrie_design::ContactId) { match it { eyrie_design::ContactId { element, contact } => { is::<u32>(element); is::<u32>(contact); } } }
fn _79() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::ContactId>(); }
fn _80(it: &eyrie_design::FlatNet) { match it { eyrie_design::FlatNet { name, class, pins } => { is::<String>(name); is::<u8>(class); is::<Vec<(u32, eyrie_design::PinId)>>(pins); } } }
fn _81() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::FlatNet>(); }
fn _82(it: &eyrie_design::FlatPart) { match it { eyrie_design::FlatPart { scope, part, name } => { is::<u32>(scope); is::<u32>(part); is::<String>(name); } } }
fn _83() { fn has<T: Clone + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::FlatPart>(); }
fn _84(it: &eyrie_design::Hierarchy) { match it { eyrie_design::Hierarchy { scopes, parts, nets } => { is::<Vec<eyrie_design::Scope>>(scopes); is::<Vec<eyrie_design::FlatPart>>(parts); is::<Vec<eyrie_design::FlatNet>>(nets); } } }
fn _86() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Hierarchy>(); }
fn _85(a: &eyrie_design::Schematic, b: &eyrie_design::SchematicLinks) -> eyrie_design::Hierarchy { <eyrie_design::Hierarchy>::new(a, b) }
fn _87(it: &eyrie_design::Scope) { match it { eyrie_design::Scope { module, path, variant, first_part, nets } => { is::<Option<u32>>(module); is::<String>(path); is::<String>(variant); is::<u32>(first_part); is::<Vec<u32>>(nets); } } }
fn _88() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Scope>(); }
fn _89(a: &str) -> Vec<String> { eyrie_design::bus_members(a) }
fn _90(it: &eyrie_design::Asset) { match it { eyrie_design::Asset { library, index } => { is::<u32>(library); is::<u32>(index); } } }
fn _94() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Asset>(); }
fn _91(a: eyrie_design::Asset, b: &[eyrie_design::Library]) -> Option<&eyrie_design::Package> { <eyrie_design::Asset>::package(a, b) }
fn _92(a: eyrie_design::Asset, b: &[eyrie_design::Library]) -> Option<&eyrie_design::Symbol> { <eyrie_design::Asset>::symbol(a, b) }
fn _93(a: eyrie_design::Asset, b: &[eyrie_design::Library]) -> Option<&eyrie_design::DeviceSet> { <eyrie_design::Asset>::device_set(a, b) }
fn _95<'a>(it: &eyrie_design::LibraryIndex<'a>) { match it { eyrie_design::LibraryIndex { .. } => { } } }
fn _101() { fn has<T: Send + Sync>() {} has::<eyrie_design::LibraryIndex<'static>>(); }
fn _96<'a>(a: &'a [eyrie_design::Library]) -> eyrie_design::LibraryIndex<'a> { <eyrie_design::LibraryIndex<'a>>::new(a) }
fn _97<'this, 'a>(a: &'this eyrie_design::LibraryIndex<'a>, b: &str, c: &str, d: &str) -> Option<eyrie_design::Asset> { <eyrie_design::LibraryIndex<'a>>::package(a, b, c, d) }
fn _98<'this, 'a>(a: &'this eyrie_design::LibraryIndex<'a>, b: &str, c: &str, d: &str) -> Option<eyrie_design::Asset> { <eyrie_design::LibraryIndex<'a>>::device_set(a, b, c, d) }
fn _99<'this, 'a>(a: &'this eyrie_design::LibraryIndex<'a>, b: u32, c: &str) -> Option<eyrie_design::Asset> { <eyrie_design::LibraryIndex<'a>>::package_in(a, b, c) }
fn _100<'this, 'a>(a: &'this eyrie_design::LibraryIndex<'a>, b: u32, c: &str) -> Option<eyrie_design::Asset> { <eyrie_design::LibraryIndex<'a>>::symbol_in(a, b, c) }
fn _102(it: &eyrie_design::CircuitLinks) { match it { eyrie_design::CircuitLinks { parts, instances, modules, nets, .. } => { is::<Vec<Option<eyrie_design::PartLink>>>(parts); is::<Vec<Vec<Option<eyrie_design::GateId>>>>(instances); is::<Vec<Vec<Option<u32>>>>(modules); is::<Vec<eyrie_design::CircuitNet>>(nets); } } }
fn _113() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::CircuitLinks>(); }
fn _103<'this>(a: &'this eyrie_design::CircuitLinks, b: &str) -> Option<u32> { <eyrie_design::CircuitLinks>::find_part(a, b) }
fn _104<'this>(a: &'this eyrie_design::CircuitLinks, b: &str) -> Option<u32> { <eyrie_design::CircuitLinks>::find_net(a, b) }
fn _105<'this>(a: &'this eyrie_design::CircuitLinks, b: u32) -> Option<&'this eyrie_design::PartLink> { <eyrie_design::CircuitLinks>::part(a, b) }
fn _106<'this, 'a>(a: &'this eyrie_design::CircuitLinks, b: &'a eyrie_design::Schematic, c: u32) -> Option<eyrie_design::PartDevice<'a>> { <eyrie_design::CircuitLinks>::device(a, b, c) }
fn _107<'this>(a: &'this eyrie_design::CircuitLinks, b: usize, c: usize) -> Option<eyrie_design::GateId> { <eyrie_design::CircuitLinks>::gate_of(a, b, c) }
fn _108<'this>(a: &'this eyrie_design::CircuitLinks, b: eyrie_design::GateId) -> Option<&'this eyrie_design::GateLink> { <eyrie_design::CircuitLinks>::gate(a, b) }
fn _109<'this, 'a>(a: &'this eyrie_design::CircuitLinks, b: &'a eyrie_design::Schematic, c: eyrie_design::GateId) -> Option<&'a eyrie_design::Symbol> { <eyrie_design::CircuitLinks>::symbol(a, b, c) }
fn _110<'this>(a: &'this eyrie_design::CircuitLinks, b: &eyrie_design::Schematic, c: &eyrie_design::PinRef) -> Option<eyrie_design::PinId> { <eyrie_design::CircuitLinks>::pin(a, b, c) }
fn _111<'this>(a: &'this eyrie_design::CircuitLinks, b: u32, c: u32) -> Option<u32> { <eyrie_design::CircuitLinks>::module_of(a, b, c) }
fn _112<'this>(a: &'this eyrie_design::CircuitLinks, b: &eyrie_design::Schematic, c: &eyrie_design::Circuit, d: u32, e: &eyrie_design::PortRef) -> Option<eyrie_design::PortId> { <eyrie_design::CircuitLinks>::port(a, b, c, d, e) }
fn _114(it: &eyrie_design::CircuitNet) { match it { eyrie_design::CircuitNet { name, class, pins, ports } => { is::<String>(name); is::<u8>(class); is::<Vec<eyrie_design::PinId>>(pins); is::<Vec<eyrie_design::PortId>>(ports); } } }
fn _115() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::CircuitNet>(); }
fn _116(it: &eyrie_design::GateId) { match it { eyrie_design::GateId { part, gate } => { is::<u32>(part); is::<u32>(gate); } } }
fn _117() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::GateId>(); }
fn _118(it: &eyrie_design::GateLink) { match it { eyrie_design::GateLink { symbol, instance, nets } => { is::<Option<eyrie_design::Asset>>(symbol); is::<Option<(u32, u32)>>(instance); is::<Vec<Option<u32>>>(nets); } } }
fn _119() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::GateLink>(); }
fn _120<'a>(it: &eyrie_design::PartDevice<'a>) { match it { eyrie_design::PartDevice { library, set, device, package } => { is::<&'a eyrie_design::Library>(library); is::<&'a eyrie_design::DeviceSet>(set); is::<&'a eyrie_design::Device>(device); is::<Option<&'a eyrie_design::Package>>(package); } } }
fn _121() { fn has<T: Clone + Copy + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::PartDevice<'static>>(); }
fn _122(it: &eyrie_design::PartLink) { match it { eyrie_design::PartLink { device_set, device, package, gates } => { is::<eyrie_design::Asset>(device_set); is::<u32>(device); is::<Option<eyrie_design::Asset>>(package); is::<Vec<eyrie_design::GateLink>>(gates); } } }
fn _123() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::PartLink>(); }
fn _124(it: &eyrie_design::PinId) { match it { eyrie_design::PinId { part, gate, pin } => { is::<u32>(part); is::<u32>(gate); is::<u32>(pin); } } }
fn _125() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::PinId>(); }
fn _126(it: &eyrie_design::PortId) { match it { eyrie_design::PortId { sheet, instance, port } => { is::<u32>(sheet); is::<u32>(instance); is::<u32>(port); } } }
fn _127() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::PortId>(); }
fn _128(it: &eyrie_design::SchematicLinks) { match it { eyrie_design::SchematicLinks { .. } => { } } }
fn _131() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::SchematicLinks>(); }
fn _129(a: &eyrie_design::Schematic) -> eyrie_design::SchematicLinks { <eyrie_design::SchematicLinks>::new(a) }
fn _130<'this>(a: &'this eyrie_design::SchematicLinks, b: Option<u32>) -> Option<&'this eyrie_design::CircuitLinks> { <eyrie_design::SchematicLinks>::circuit(a, b) }
fn _132() { is::<u8>(&eyrie_design::layer::TOP); }
fn _133() { is::<u8>(&eyrie_design::layer::BOTTOM); }
fn _134() { is::<u8>(&eyrie_design::layer::PADS); }
fn _135() { is::<u8>(&eyrie_design::layer::VIAS); }
fn _136() { is::<u8>(&eyrie_design::layer::UNROUTED); }
fn _137() { is::<u8>(&eyrie_design::layer::DIMENSION); }
fn _138() { is::<u8>(&eyrie_design::layer::T_PLACE); }
fn _139() { is::<u8>(&eyrie_design::layer::B_PLACE); }
fn _140() { is::<u8>(&eyrie_design::layer::T_ORIGINS); }
fn _141() { is::<u8>(&eyrie_design::layer::B_ORIGINS); }
fn _142() { is::<u8>(&eyrie_design::layer::T_NAMES); }
fn _143() { is::<u8>(&eyrie_design::layer::B_NAMES); }
fn _144() { is::<u8>(&eyrie_design::layer::T_VALUES); }
fn _145() { is::<u8>(&eyrie_design::layer::B_VALUES); }
fn _146() { is::<u8>(&eyrie_design::layer::T_STOP); }
fn _147() { is::<u8>(&eyrie_design::layer::B_STOP); }
fn _148() { is::<u8>(&eyrie_design::layer::T_CREAM); }
fn _149() { is::<u8>(&eyrie_design::layer::B_CREAM); }
fn _150() { is::<u8>(&eyrie_design::layer::T_FINISH); }
fn _151() { is::<u8>(&eyrie_design::layer::B_FINISH); }
fn _152() { is::<u8>(&eyrie_design::layer::T_GLUE); }
fn _153() { is::<u8>(&eyrie_design::layer::B_GLUE); }
fn _154() { is::<u8>(&eyrie_design::layer::T_TEST); }
fn _155() { is::<u8>(&eyrie_design::layer::B_TEST); }
fn _156() { is::<u8>(&eyrie_design::layer::T_KEEPOUT); }
fn _157() { is::<u8>(&eyrie_design::layer::B_KEEPOUT); }
fn _158() { is::<u8>(&eyrie_design::layer::T_RESTRICT); }
fn _159() { is::<u8>(&eyrie_design::layer::B_RESTRICT); }
fn _160() { is::<u8>(&eyrie_design::layer::V_RESTRICT); }
fn _161() { is::<u8>(&eyrie_design::layer::DRILLS); }
fn _162() { is::<u8>(&eyrie_design::layer::HOLES); }
fn _163() { is::<u8>(&eyrie_design::layer::MILLING); }
fn _164() { is::<u8>(&eyrie_design::layer::MEASURES); }
fn _165() { is::<u8>(&eyrie_design::layer::DOCUMENT); }
fn _166() { is::<u8>(&eyrie_design::layer::REFERENCE); }
fn _167() { is::<u8>(&eyrie_design::layer::T_DOCU); }
fn _168() { is::<u8>(&eyrie_design::layer::B_DOCU); }
fn _169() { is::<u8>(&eyrie_design::layer::MODULES); }
fn _170() { is::<u8>(&eyrie_design::layer::NETS); }
fn _171() { is::<u8>(&eyrie_design::layer::BUSSES); }
fn _172() { is::<u8>(&eyrie_design::layer::PINS); }
fn _173() { is::<u8>(&eyrie_design::layer::SYMBOLS); }
fn _174() { is::<u8>(&eyrie_design::layer::NAMES); }
fn _175() { is::<u8>(&eyrie_design::layer::VALUES); }
fn _176() { is::<u8>(&eyrie_design::layer::INFO); }
fn _177() { is::<u8>(&eyrie_design::layer::GUIDE); }
fn _178(a: u8) -> bool { eyrie_design::layer::is_copper(a) }
fn _179(it: &eyrie_design::Board) { match it { eyrie_design::Board { span, descriptions, plain, libraries, attributes, variant_defs, classes, design_rules, elements, signals, errors } => { is::<eyrie_design::Span>(span); is::<Vec<eyrie_design::Description>>(descriptions); is::<eyrie_design::Figures>(plain); is::<Vec<eyrie_design::Library>>(libraries); is::<Vec<eyrie_design::Attribute>>(attributes); is::<Vec<eyrie_design::VariantDef>>(variant_defs); is::<Vec<eyrie_design::Class>>(classes); is::<eyrie_design::DesignRules>(design_rules); is::<Vec<eyrie_design::Element>>(elements); is::<Vec<eyrie_design::Signal>>(signals); is::<Vec<eyrie_design::ApprovedError>>(errors); } } }
fn _181() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Board>(); }
fn _180<'this>(a: &'this eyrie_design::Board, b: &eyrie_design::BoardLinks) -> Option<eyrie_design::Frame> { <eyrie_design::Board>::frame(a, b) }
fn _182(it: &eyrie_design::DesignRules) { match it { eyrie_design::DesignRules { span, name, descriptions, params } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<Vec<eyrie_design::Description>>(descriptions); is::<Vec<eyrie_design::Param>>(params); } } }
fn _183() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::DesignRules>(); }
fn _184(it: &eyrie_design::Param) { match it { eyrie_design::Param { span, name, value } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<String>(value); } } }
fn _185() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Param>(); }
fn _186(it: &eyrie_design::Element) { match it { eyrie_design::Element { span, name, library, library_urn, package, package_3d_urn, value, at, rotation, locked, populate, smashed, attributes, variants } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<String>(library); is::<String>(library_urn); is::<String>(package); is::<String>(package_3d_urn); is::<String>(value); is::<eyrie_design::Point>(at); is::<eyrie_design::Rotation>(rotation); is::<bool>(locked); is::<bool>(populate); is::<bool>(smashed); is::<Vec<eyrie_design::Attribute>>(attributes); is::<Vec<eyrie_design::Variant>>(variants); } } }
fn _190() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Element>(); }
fn _187<'this>(a: &'this eyrie_design::Element, b: &str) -> bool { <eyrie_design::Element>::is_populated(a, b) }
fn _188<'this>(a: &'this eyrie_design::Element, b: &str) -> &'this str { <eyrie_design::Element>::value_in(a, b) }
fn _189<'this>(a: &'this eyrie_design::Element) -> eyrie_design::Placement { <eyrie_design::Element>::placement(a) }
fn _191(it: &eyrie_design::Signal) { match it { eyrie_design::Signal { span, name, class, airwires_hidden, contact_refs, polygons, wires, vias } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<u8>(class); is::<bool>(airwires_hidden); is::<Vec<eyrie_design::ContactRef>>(contact_refs); is::<Vec<eyrie_design::Polygon>>(polygons); is::<Vec<eyrie_design::Wire>>(wires); is::<Vec<eyrie_design::Via>>(vias); } } }
fn _192() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Signal>(); }
fn _193(it: &eyrie_design::ContactRef) { match it { eyrie_design::ContactRef { span, element, pad, route, route_tag } => { is::<eyrie_design::Span>(span); is::<String>(element); is::<String>(pad); is::<eyrie_design::Route>(route); is::<String>(route_tag); } } }
fn _194() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::ContactRef>(); }
fn _195(it: &eyrie_design::Via) { match it { eyrie_design::Via { span, at, extent, drill, diameter, shape, always_stop } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(at); is::<eyrie_design::Extent>(extent); is::<eyrie_design::Coord>(drill); is::<eyrie_design::Coord>(diameter); is::<eyrie_design::PadShape>(shape); is::<bool>(always_stop); } } }
fn _196() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Via>(); }
fn _197(it: &eyrie_design::Design) { match it { eyrie_design::Design { source, version, settings, grid, layers, content } => { is::<eyrie_design::Source>(source); is::<String>(version); is::<eyrie_design::Settings>(settings); is::<eyrie_design::Grid>(grid); is::<Vec<eyrie_design::Layer>>(layers); is::<eyrie_design::Content>(content); } } }
fn _215() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Design>(); }
fn _198<'this>(a: &'this eyrie_design::Design) -> Option<&'this eyrie_design::Board> { <eyrie_design::Design>::board(a) }
fn _199<'this>(a: &'this mut eyrie_design::Design) -> Option<&'this mut eyrie_design::Board> { <eyrie_design::Design>::board_mut(a) }
fn _200<'this>(a: &'this eyrie_design::Design) -> Option<&'this eyrie_design::Schematic> { <eyrie_design::Design>::schematic(a) }
fn _201<'this>(a: &'this mut eyrie_design::Design) -> Option<&'this mut eyrie_design::Schematic> { <eyrie_design::Design>::schematic_mut(a) }
fn _202<'this>(a: &'this eyrie_design::Design) -> Option<&'this eyrie_design::Library> { <eyrie_design::Design>::library(a) }
fn _203<'this>(a: &'this mut eyrie_design::Design) -> Option<&'this mut eyrie_design::Library> { <eyrie_design::Design>::library_mut(a) }
fn _204<'this>(a: &'this eyrie_design::Design) -> &'this [eyrie_design::Library] { <eyrie_design::Design>::libraries(a) }
fn _205<'this>(a: &'this eyrie_design::Design) -> &'this [eyrie_design::Attribute] { <eyrie_design::Design>::attributes(a) }
fn _206<'this>(a: &'this eyrie_design::Design) -> &'this [eyrie_design::Class] { <eyrie_design::Design>::classes(a) }
fn _207<'this>(a: &'this eyrie_design::Design) -> &'this [eyrie_design::VariantDef] { <eyrie_design::Design>::variant_defs(a) }
fn _208<'this>(a: &'this eyrie_design::Design) -> &'this str { <eyrie_design::Design>::current_variant(a) }
fn _209<'this>(a: &'this eyrie_design::Design, b: u8) -> Option<&'this eyrie_design::Layer> { <eyrie_design::Design>::layer(a, b) }
fn _210(a: &[u8]) -> std::result::Result<eyrie_design::Design, eyrie_design::ReadError> { <eyrie_design::Design>::read(a) }
fn _211(a: &str) -> std::result::Result<eyrie_design::Design, eyrie_design::ReadError> { <eyrie_design::Design>::parse(a) }
fn _212(a: &eyrie_design::Source) -> std::result::Result<eyrie_design::Design, eyrie_design::ReadError> { <eyrie_design::Design>::from_source(a) }
fn _213<'this>(a: &'this eyrie_design::Design) -> Vec<u8> { <eyrie_design::Design>::write(a) }
fn _214<'this>(a: &'this eyrie_design::Design) -> String { <eyrie_design::Design>::to_xml(a) }
fn _216(it: &eyrie_design::Content) { match it { eyrie_design::Content::Board(_0) => { is::<Box<eyrie_design::Board>>(_0); } eyrie_design::Content::Schematic(_0) => { is::<Box<eyrie_design::Schematic>>(_0); } eyrie_design::Content::Library(_0) => { is::<Box<eyrie_design::Library>>(_0); } } }
fn _217() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Content>(); }
fn _218(it: &eyrie_design::Settings) { match it { eyrie_design::Settings { span, always_vector_font, vertical_text, keep_old_vector_font } => { is::<eyrie_design::Span>(span); is::<bool>(always_vector_font); is::<eyrie_design::VerticalText>(vertical_text); is::<bool>(keep_old_vector_font); } } }
fn _219() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Settings>(); }
fn _220(it: &eyrie_design::Grid) { match it { eyrie_design::Grid { span, distance, distance_unit, unit, style, multiple, display, alt_distance, alt_distance_unit, alt_unit } => { is::<eyrie_design::Span>(span); is::<f64>(distance); is::<eyrie_design::GridUnit>(distance_unit); is::<eyrie_design::GridUnit>(unit); is::<eyrie_design::GridStyle>(style); is::<i32>(multiple); is::<bool>(display); is::<f64>(alt_distance); is::<eyrie_design::GridUnit>(alt_distance_unit); is::<eyrie_design::GridUnit>(alt_unit); } } }
fn _221() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Grid>(); }
fn _222(it: &eyrie_design::Layer) { match it { eyrie_design::Layer { span, number, name, color, fill, visible, active } => { is::<eyrie_design::Span>(span); is::<u8>(number); is::<String>(name); is::<u8>(color); is::<u8>(fill); is::<bool>(visible); is::<bool>(active); } } }
fn _223() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Layer>(); }
fn _224(it: &eyrie_design::Description) { match it { eyrie_design::Description { span, language, text } => { is::<eyrie_design::Span>(span); is::<Option<String>>(language); is::<String>(text); } } }
fn _226() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Description>(); }
fn _225(a: &[eyrie_design::Description]) -> &str { <eyrie_design::Description>::text_of(a) }
fn _227(it: &eyrie_design::Class) { match it { eyrie_design::Class { span, number, name, width, drill, clearances } => { is::<eyrie_design::Span>(span); is::<u8>(number); is::<String>(name); is::<eyrie_design::Coord>(width); is::<eyrie_design::Coord>(drill); is::<Vec<eyrie_design::Clearance>>(clearances); } } }
fn _228() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Class>(); }
fn _229(it: &eyrie_design::Clearance) { match it { eyrie_design::Clearance { span, class, value } => { is::<eyrie_design::Span>(span); is::<u8>(class); is::<eyrie_design::Coord>(value); } } }
fn _230() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Clearance>(); }
fn _231(it: &eyrie_design::VariantDef) { match it { eyrie_design::VariantDef { span, name, current } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<bool>(current); } } }
fn _232() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::VariantDef>(); }
fn _233(it: &eyrie_design::Variant) { match it { eyrie_design::Variant { span, name, populate, value, technology } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<bool>(populate); is::<Option<String>>(value); is::<Option<String>>(technology); } } }
fn _234() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Variant>(); }
fn _235(it: &eyrie_design::ApprovedError) { match it { eyrie_design::ApprovedError { span, hash } => { is::<eyrie_design::Span>(span); is::<String>(hash); } } }
fn _236() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::ApprovedError>(); }
fn _237(it: &eyrie_design::Figures) { match it { eyrie_design::Figures { wires, circles, rectangles, polygons, texts, holes, frames, dimensions, splines } => { is::<Vec<eyrie_design::Wire>>(wires); is::<Vec<eyrie_design::Circle>>(circles); is::<Vec<eyrie_design::Rectangle>>(rectangles); is::<Vec<eyrie_design::Polygon>>(polygons); is::<Vec<eyrie_design::Text>>(texts); is::<Vec<eyrie_design::Hole>>(holes); is::<Vec<eyrie_design::Frame>>(frames); is::<Vec<eyrie_design::Dimension>>(dimensions); is::<Vec<eyrie_design::Spline>>(splines); } } }
fn _239() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Figures>(); }
fn _238<'this>(a: &'this eyrie_design::Figures) -> impl Iterator<Item = u8> { <eyrie_design::Figures>::layers(a) }
fn _240(it: &eyrie_design::Extent) { match it { eyrie_design::Extent { top, bottom } => { is::<u8>(top); is::<u8>(bottom); } } }
fn _242() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Extent>(); }
fn _241(a: eyrie_design::Extent, b: u8) -> bool { <eyrie_design::Extent>::contains(a, b) }
fn _243(it: &eyrie_design::Wire) { match it { eyrie_design::Wire { span, from, to, width, layer, curve, style, cap, extent } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(from); is::<eyrie_design::Point>(to); is::<eyrie_design::Coord>(width); is::<u8>(layer); is::<f64>(curve); is::<eyrie_design::WireStyle>(style); is::<eyrie_design::Cap>(cap); is::<Option<eyrie_design::Extent>>(extent); } } }
fn _246() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Wire>(); }
fn _244<'this>(a: &'this eyrie_design::Wire) -> Option<eyrie_design::Arc> { <eyrie_design::Wire>::arc(a) }
fn _245<'this>(a: &'this eyrie_design::Wire) -> f64 { <eyrie_design::Wire>::length(a) }
fn _247(it: &eyrie_design::Circle) { match it { eyrie_design::Circle { span, center, radius, width, layer } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(center); is::<eyrie_design::Coord>(radius); is::<eyrie_design::Coord>(width); is::<u8>(layer); } } }
fn _248() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Circle>(); }
fn _249(it: &eyrie_design::Rectangle) { match it { eyrie_design::Rectangle { span, from, to, layer, rotation } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(from); is::<eyrie_design::Point>(to); is::<u8>(layer); is::<eyrie_design::Rotation>(rotation); } } }
fn _251() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Rectangle>(); }
fn _250<'this>(a: &'this eyrie_design::Rectangle) -> [eyrie_design::Point; 4] { <eyrie_design::Rectangle>::corners(a) }
fn _252(it: &eyrie_design::Vertex) { match it { eyrie_design::Vertex { span, at, curve } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(at); is::<f64>(curve); } } }
fn _253() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Vertex>(); }
fn _254(it: &eyrie_design::PolygonTag) { match it { eyrie_design::PolygonTag::Polygon => { } eyrie_design::PolygonTag::PolygonShape => { } eyrie_design::PolygonTag::PolygonPour => { } } }
const _: () = assert!(eyrie_design::PolygonTag::Polygon as isize == 0 && eyrie_design::PolygonTag::PolygonShape as isize == 1 && eyrie_design::PolygonTag::PolygonPour as isize == 2);
fn _255() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::PolygonTag>(); }
fn _256(it: &eyrie_design::Polygon) { match it { eyrie_design::Polygon { span, tag, vertices, width, layer, spacing, pour, isolate, orphans, thermals, rank, thermal_width, stored_fill } => { is::<eyrie_design::Span>(span); is::<eyrie_design::PolygonTag>(tag); is::<Vec<eyrie_design::Vertex>>(vertices); is::<eyrie_design::Coord>(width); is::<u8>(layer); is::<Option<eyrie_design::Coord>>(spacing); is::<eyrie_design::Pour>(pour); is::<Option<eyrie_design::Coord>>(isolate); is::<bool>(orphans); is::<bool>(thermals); is::<u8>(rank); is::<Option<eyrie_design::Coord>>(thermal_width); is::<Vec<eyrie_design::Island>>(stored_fill); } } }
fn _263() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Polygon>(); }
fn _257<'this>(a: &'this eyrie_design::Polygon, b: eyrie_design::Point) -> bool { <eyrie_design::Polygon>::encloses(a, b) }
fn _258<'this>(a: &'this eyrie_design::Polygon) -> &'this [eyrie_design::Vertex] { <eyrie_design::Polygon>::corners(a) }
fn _259<'this>(a: &'this eyrie_design::Polygon, b: usize) -> Option<eyrie_design::Wire> { <eyrie_design::Polygon>::edge(a, b) }
fn _260<'this>(a: &'this eyrie_design::Polygon) -> impl Iterator<Item = eyrie_design::Wire> { <eyrie_design::Polygon>::edges(a) }
fn _261<'this>(a: &'this eyrie_design::Polygon) -> eyrie_design::Coord { <eyrie_design::Polygon>::hatch_spacing(a) }
fn _262<'this>(a: &'this eyrie_design::Polygon) -> Vec<eyrie_design::Point> { <eyrie_design::Polygon>::flattened(a) }
fn _264(it: &eyrie_design::Island) { match it { eyrie_design::Island { outline, holes } => { is::<Vec<eyrie_design::Point>>(outline); is::<Vec<Vec<eyrie_design::Point>>>(holes); } } }
fn _265() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Island>(); }
fn _266(it: &eyrie_design::Lettering) { match it { eyrie_design::Lettering { at, size, layer, font, ratio, rotation, align, distance } => { is::<eyrie_design::Point>(at); is::<eyrie_design::Coord>(size); is::<u8>(layer); is::<eyrie_design::Font>(font); is::<u8>(ratio); is::<eyrie_design::Rotation>(rotation); is::<eyrie_design::Align>(align); is::<u8>(distance); } } }
fn _267() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Lettering>(); }
fn _268(it: &eyrie_design::Text) { match it { eyrie_design::Text { span, value, lettering } => { is::<eyrie_design::Span>(span); is::<String>(value); is::<eyrie_design::Lettering>(lettering); } } }
fn _269() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Text>(); }
fn _270(it: &eyrie_design::Attribute) { match it { eyrie_design::Attribute { span, name, value, lettering, display, constant } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<Option<String>>(value); is::<Option<eyrie_design::Lettering>>(lettering); is::<eyrie_design::AttributeDisplay>(display); is::<bool>(constant); } } }
fn _274() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Attribute>(); }
fn _271<'a>(a: &'a [eyrie_design::Attribute], b: &str) -> Option<&'a eyrie_design::Attribute> { <eyrie_design::Attribute>::find(a, b) }
fn _272<'a>(a: &'a [eyrie_design::Attribute], b: &str) -> Option<&'a str> { <eyrie_design::Attribute>::value_in(a, b) }
fn _273<'this>(a: &'this eyrie_design::Attribute) -> Option<eyrie_design::Lettering> { <eyrie_design::Attribute>::shown_lettering(a) }
fn _275(it: &eyrie_design::Hole) { match it { eyrie_design::Hole { span, at, drill } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(at); is::<eyrie_design::Coord>(drill); } } }
fn _276() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Hole>(); }
fn _277(it: &eyrie_design::Frame) { match it { eyrie_design::Frame { span, from, to, columns, rows, layer, border_left, border_top, border_right, border_bottom } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(from); is::<eyrie_design::Point>(to); is::<i32>(columns); is::<i32>(rows); is::<u8>(layer); is::<bool>(border_left); is::<bool>(border_top); is::<bool>(border_right); is::<bool>(border_bottom); } } }
fn _280() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Frame>(); }
fn _278(a: Option<eyrie_design::Frame>, b: eyrie_design::Point) -> String { <eyrie_design::Frame>::column(a, b) }
fn _279(a: Option<eyrie_design::Frame>, b: eyrie_design::Point) -> String { <eyrie_design::Frame>::row(a, b) }
fn _281(it: &eyrie_design::Dimension) { match it { eyrie_design::Dimension { span, from, to, guide, layer, kind, width, extension_width, extension_length, extension_offset, text_size, text_ratio, unit, precision, shows_unit } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(from); is::<eyrie_design::Point>(to); is::<eyrie_design::Point>(guide); is::<u8>(layer); is::<eyrie_design::DimensionType>(kind); is::<eyrie_design::Coord>(width); is::<eyrie_design::Coord>(extension_width); is::<eyrie_design::Coord>(extension_length); is::<eyrie_design::Coord>(extension_offset); is::<eyrie_design::Coord>(text_size); is::<u8>(text_ratio); is::<eyrie_design::GridUnit>(unit); is::<u8>(precision); is::<bool>(shows_unit); } } }
fn _282() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Dimension>(); }
fn _283(it: &eyrie_design::Spline) { match it { eyrie_design::Spline { span, vertices, width, layer } => { is::<eyrie_design::Span>(span); is::<Vec<eyrie_design::Vertex>>(vertices); is::<eyrie_design::Coord>(width); is::<u8>(layer); } } }
fn _284() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Spline>(); }
fn _285() { struct Own<T>(T); impl<T> eyrie_design::Keyword for Own<T> where Self: Copy + PartialEq + 'static { const WORDS: &'static [(Self, &'static str)] = unreachable!(); } }
fn _286<Own: eyrie_design::Keyword>() { is::<&'static [(Own, &'static str)]>(&<Own as eyrie_design::Keyword>::WORDS); }
fn _287<Own: eyrie_design::Keyword>(a: Own) -> &'static str { <Own as eyrie_design::Keyword>::word(a) }
fn _288<Own: eyrie_design::Keyword>(a: &str) -> Option<Own> { <Own as eyrie_design::Keyword>::from_word(a) }
fn _289(it: &eyrie_design::GridUnit) { match it { eyrie_design::GridUnit::Mic => { } eyrie_design::GridUnit::Mm => { } eyrie_design::GridUnit::Mil => { } eyrie_design::GridUnit::Inch => { } } }
const _: () = assert!(eyrie_design::GridUnit::Mic as isize == 0 && eyrie_design::GridUnit::Mm as isize == 1 && eyrie_design::GridUnit::Mil as isize == 2 && eyrie_design::GridUnit::Inch as isize == 3);
fn _291() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::GridUnit>(); }
fn _290(a: eyrie_design::GridUnit) -> f64 { <eyrie_design::GridUnit>::editor_units(a) }
fn _292(it: &eyrie_design::GridStyle) { match it { eyrie_design::GridStyle::Lines => { } eyrie_design::GridStyle::Dots => { } } }
const _: () = assert!(eyrie_design::GridStyle::Lines as isize == 0 && eyrie_design::GridStyle::Dots as isize == 1);
fn _293() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::GridStyle>(); }
fn _294(it: &eyrie_design::WireStyle) { match it { eyrie_design::WireStyle::Continuous => { } eyrie_design::WireStyle::LongDash => { } eyrie_design::WireStyle::ShortDash => { } eyrie_design::WireStyle::DashDot => { } } }
const _: () = assert!(eyrie_design::WireStyle::Continuous as isize == 0 && eyrie_design::WireStyle::LongDash as isize == 1 && eyrie_design::WireStyle::ShortDash as isize == 2 && eyrie_design::WireStyle::DashDot as isize == 3);
fn _295() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::WireStyle>(); }
fn _296(it: &eyrie_design::Cap) { match it { eyrie_design::Cap::Flat => { } eyrie_design::Cap::Round => { } } }
const _: () = assert!(eyrie_design::Cap::Flat as isize == 0 && eyrie_design::Cap::Round as isize == 1);
fn _297() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Cap>(); }
fn _298(it: &eyrie_design::PadShape) { match it { eyrie_design::PadShape::Square => { } eyrie_design::PadShape::Round => { } eyrie_design::PadShape::Octagon => { } eyrie_design::PadShape::Long => { } eyrie_design::PadShape::Offset => { } } }
const _: () = assert!(eyrie_design::PadShape::Square as isize == 0 && eyrie_design::PadShape::Round as isize == 1 && eyrie_design::PadShape::Octagon as isize == 2 && eyrie_design::PadShape::Long as isize == 3 && eyrie_design::PadShape::Offset as isize == 4);
fn _299() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::PadShape>(); }
fn _300(it: &eyrie_design::Font) { match it { eyrie_design::Font::Vector => { } eyrie_design::Font::Proportional => { } eyrie_design::Font::Fixed => { } } }
const _: () = assert!(eyrie_design::Font::Vector as isize == 0 && eyrie_design::Font::Proportional as isize == 1 && eyrie_design::Font::Fixed as isize == 2);
fn _301() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Font>(); }
fn _302(it: &eyrie_design::AttributeDisplay) { match it { eyrie_design::AttributeDisplay::Off => { } eyrie_design::AttributeDisplay::Value => { } eyrie_design::AttributeDisplay::Name => { } eyrie_design::AttributeDisplay::Both => { } } }
const _: () = assert!(eyrie_design::AttributeDisplay::Off as isize == 0 && eyrie_design::AttributeDisplay::Value as isize == 1 && eyrie_design::AttributeDisplay::Name as isize == 2 && eyrie_design::AttributeDisplay::Both as isize == 3);
fn _303() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::AttributeDisplay>(); }
fn _304(it: &eyrie_design::Pour) { match it { eyrie_design::Pour::Solid => { } eyrie_design::Pour::Hatch => { } eyrie_design::Pour::Cutout => { } } }
const _: () = assert!(eyrie_design::Pour::Solid as isize == 0 && eyrie_design::Pour::Hatch as isize == 1 && eyrie_design::Pour::Cutout as isize == 2);
fn _305() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Pour>(); }
fn _306(it: &eyrie_design::PinVisible) { match it { eyrie_design::PinVisible::Off => { } eyrie_design::PinVisible::Pad => { } eyrie_design::PinVisible::Pin => { } eyrie_design::PinVisible::Both => { } } }
const _: () = assert!(eyrie_design::PinVisible::Off as isize == 0 && eyrie_design::PinVisible::Pad as isize == 1 && eyrie_design::PinVisible::Pin as isize == 2 && eyrie_design::PinVisible::Both as isize == 3);
fn _307() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::PinVisible>(); }
fn _308(it: &eyrie_design::PinLength) { match it { eyrie_design::PinLength::Point => { } eyrie_design::PinLength::Short => { } eyrie_design::PinLength::Middle => { } eyrie_design::PinLength::Long => { } } }
const _: () = assert!(eyrie_design::PinLength::Point as isize == 0 && eyrie_design::PinLength::Short as isize == 1 && eyrie_design::PinLength::Middle as isize == 2 && eyrie_design::PinLength::Long as isize == 3);
fn _310() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::PinLength>(); }
fn _309(a: eyrie_design::PinLength) -> eyrie_design::Coord { <eyrie_design::PinLength>::editor_units(a) }
fn _311(it: &eyrie_design::Direction) { match it { eyrie_design::Direction::Nc => { } eyrie_design::Direction::In => { } eyrie_design::Direction::Out => { } eyrie_design::Direction::Io => { } eyrie_design::Direction::Oc => { } eyrie_design::Direction::Pwr => { } eyrie_design::Direction::Pas => { } eyrie_design::Direction::Hiz => { } eyrie_design::Direction::Sup => { } } }
const _: () = assert!(eyrie_design::Direction::Nc as isize == 0 && eyrie_design::Direction::In as isize == 1 && eyrie_design::Direction::Out as isize == 2 && eyrie_design::Direction::Io as isize == 3 && eyrie_design::Direction::Oc as isize == 4 && eyrie_design::Direction::Pwr as isize == 5 && eyrie_design::Direction::Pas as isize == 6 && eyrie_design::Direction::Hiz as isize == 7 && eyrie_design::Direction::Sup as isize == 8);
fn _312() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Direction>(); }
fn _313(it: &eyrie_design::PinFunction) { match it { eyrie_design::PinFunction::None => { } eyrie_design::PinFunction::Dot => { } eyrie_design::PinFunction::Clk => { } eyrie_design::PinFunction::DotClk => { } } }
const _: () = assert!(eyrie_design::PinFunction::None as isize == 0 && eyrie_design::PinFunction::Dot as isize == 1 && eyrie_design::PinFunction::Clk as isize == 2 && eyrie_design::PinFunction::DotClk as isize == 3);
fn _314() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::PinFunction>(); }
fn _315(it: &eyrie_design::AddLevel) { match it { eyrie_design::AddLevel::Must => { } eyrie_design::AddLevel::Can => { } eyrie_design::AddLevel::Next => { } eyrie_design::AddLevel::Request => { } eyrie_design::AddLevel::Always => { } } }
const _: () = assert!(eyrie_design::AddLevel::Must as isize == 0 && eyrie_design::AddLevel::Can as isize == 1 && eyrie_design::AddLevel::Next as isize == 2 && eyrie_design::AddLevel::Request as isize == 3 && eyrie_design::AddLevel::Always as isize == 4);
fn _316() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::AddLevel>(); }
fn _317(it: &eyrie_design::Route) { match it { eyrie_design::Route::All => { } eyrie_design::Route::Any => { } } }
const _: () = assert!(eyrie_design::Route::All as isize == 0 && eyrie_design::Route::Any as isize == 1);
fn _318() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Route>(); }
fn _319(it: &eyrie_design::DimensionType) { match it { eyrie_design::DimensionType::Parallel => { } eyrie_design::DimensionType::Horizontal => { } eyrie_design::DimensionType::Vertical => { } eyrie_design::DimensionType::Radius => { } eyrie_design::DimensionType::Diameter => { } eyrie_design::DimensionType::Angle => { } eyrie_design::DimensionType::Leader => { } } }
const _: () = assert!(eyrie_design::DimensionType::Parallel as isize == 0 && eyrie_design::DimensionType::Horizontal as isize == 1 && eyrie_design::DimensionType::Vertical as isize == 2 && eyrie_design::DimensionType::Radius as isize == 3 && eyrie_design::DimensionType::Diameter as isize == 4 && eyrie_design::DimensionType::Angle as isize == 5 && eyrie_design::DimensionType::Leader as isize == 6);
fn _320() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::DimensionType>(); }
fn _321(it: &eyrie_design::Align) { match it { eyrie_design::Align::BottomLeft => { } eyrie_design::Align::BottomCenter => { } eyrie_design::Align::BottomRight => { } eyrie_design::Align::CenterLeft => { } eyrie_design::Align::Center => { } eyrie_design::Align::CenterRight => { } eyrie_design::Align::TopLeft => { } eyrie_design::Align::TopCenter => { } eyrie_design::Align::TopRight => { } } }
const _: () = assert!(eyrie_design::Align::BottomLeft as isize == 0 && eyrie_design::Align::BottomCenter as isize == 1 && eyrie_design::Align::BottomRight as isize == 2 && eyrie_design::Align::CenterLeft as isize == 3 && eyrie_design::Align::Center as isize == 4 && eyrie_design::Align::CenterRight as isize == 5 && eyrie_design::Align::TopLeft as isize == 6 && eyrie_design::Align::TopCenter as isize == 7 && eyrie_design::Align::TopRight as isize == 8);
fn _324() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Align>(); }
fn _322(a: eyrie_design::Align) -> u8 { <eyrie_design::Align>::column(a) }
fn _323(a: eyrie_design::Align) -> u8 { <eyrie_design::Align>::row(a) }
fn _325(it: &eyrie_design::VerticalText) { match it { eyrie_design::VerticalText::Up => { } eyrie_design::VerticalText::Down => { } } }
const _: () = assert!(eyrie_design::VerticalText::Up as isize == 0 && eyrie_design::VerticalText::Down as isize == 1);
fn _326() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::VerticalText>(); }
fn _327(it: &eyrie_design::Side) { match it { eyrie_design::Side::Bottom => { } eyrie_design::Side::Right => { } eyrie_design::Side::Top => { } eyrie_design::Side::Left => { } } }
const _: () = assert!(eyrie_design::Side::Bottom as isize == 0 && eyrie_design::Side::Right as isize == 1 && eyrie_design::Side::Top as isize == 2 && eyrie_design::Side::Left as isize == 3);
fn _328() { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + eyrie_design::Keyword + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_design::Side>(); }
fn _329(it: &eyrie_design::Library) { match it { eyrie_design::Library { span, name, urn, descriptions, packages, packages_3d, symbols, device_sets } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<String>(urn); is::<Vec<eyrie_design::Description>>(descriptions); is::<Vec<eyrie_design::Package>>(packages); is::<Vec<eyrie_design::Package3d>>(packages_3d); is::<Vec<eyrie_design::Symbol>>(symbols); is::<Vec<eyrie_design::DeviceSet>>(device_sets); } } }
fn _330() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Library>(); }
fn _331(it: &eyrie_design::Origin) { match it { eyrie_design::Origin { urn, locally_modified, library_version, library_locally_modified } => { is::<String>(urn); is::<bool>(locally_modified); is::<Option<i32>>(library_version); is::<bool>(library_locally_modified); } } }
fn _332() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Origin>(); }
fn _333(it: &eyrie_design::Package) { match it { eyrie_design::Package { span, name, origin, descriptions, figures, pads, smds } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<eyrie_design::Origin>(origin); is::<Vec<eyrie_design::Description>>(descriptions); is::<eyrie_design::Figures>(figures); is::<Vec<eyrie_design::Pad>>(pads); is::<Vec<eyrie_design::Smd>>(smds); } } }
fn _339() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Package>(); }
fn _334<'this>(a: &'this eyrie_design::Package, b: usize) -> Option<eyrie_design::Contact<'this>> { <eyrie_design::Package>::contact(a, b) }
fn _335<'this>(a: &'this eyrie_design::Package) -> impl Iterator<Item = eyrie_design::Contact<'this>> { <eyrie_design::Package>::contacts(a) }
fn _336<'this>(a: &'this eyrie_design::Package) -> usize { <eyrie_design::Package>::contact_count(a) }
fn _337<'this>(a: &'this eyrie_design::Package, b: &str) -> Option<usize> { <eyrie_design::Package>::find_contact(a, b) }
fn _338<'this>(a: &'this eyrie_design::Package) -> eyrie_design::PadShapes { <eyrie_design::Package>::pad_shapes(a) }
fn _340(it: &eyrie_design::Package3d) { match it { eyrie_design::Package3d { span, name, origin, kind, descriptions, packages } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<eyrie_design::Origin>(origin); is::<String>(kind); is::<Vec<eyrie_design::Description>>(descriptions); is::<Vec<String>>(packages); } } }
fn _341() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Package3d>(); }
fn _342(it: &eyrie_design::Pad) { match it { eyrie_design::Pad { span, name, at, drill, diameter, shape, rotation, stop, thermals, first } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<eyrie_design::Point>(at); is::<eyrie_design::Coord>(drill); is::<eyrie_design::Coord>(diameter); is::<eyrie_design::PadShape>(shape); is::<eyrie_design::Rotation>(rotation); is::<bool>(stop); is::<bool>(thermals); is::<bool>(first); } } }
fn _343() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Pad>(); }
fn _344(it: &eyrie_design::Smd) { match it { eyrie_design::Smd { span, name, at, dx, dy, layer, roundness, rotation, stop, thermals, cream } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<eyrie_design::Point>(at); is::<eyrie_design::Coord>(dx); is::<eyrie_design::Coord>(dy); is::<u8>(layer); is::<u8>(roundness); is::<eyrie_design::Rotation>(rotation); is::<bool>(stop); is::<bool>(thermals); is::<bool>(cream); } } }
fn _345() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Smd>(); }
fn _346(it: &eyrie_design::Symbol) { match it { eyrie_design::Symbol { span, name, origin, descriptions, figures, pins } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<eyrie_design::Origin>(origin); is::<Vec<eyrie_design::Description>>(descriptions); is::<eyrie_design::Figures>(figures); is::<Vec<eyrie_design::Pin>>(pins); } } }
fn _347() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Symbol>(); }
fn _348(it: &eyrie_design::Pin) { match it { eyrie_design::Pin { span, name, at, visible, length, direction, function, swap_level, rotation } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<eyrie_design::Point>(at); is::<eyrie_design::PinVisible>(visible); is::<eyrie_design::PinLength>(length); is::<eyrie_design::Direction>(direction); is::<eyrie_design::PinFunction>(function); is::<u8>(swap_level); is::<eyrie_design::Rotation>(rotation); } } }
fn _350() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Pin>(); }
fn _349<'this>(a: &'this eyrie_design::Pin) -> &'this str { <eyrie_design::Pin>::shown_name(a) }
fn _351(it: &eyrie_design::DeviceSet) { match it { eyrie_design::DeviceSet { span, name, origin, prefix, user_value, descriptions, gates, devices } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<eyrie_design::Origin>(origin); is::<String>(prefix); is::<bool>(user_value); is::<Vec<eyrie_design::Description>>(descriptions); is::<Vec<eyrie_design::Gate>>(gates); is::<Vec<eyrie_design::Device>>(devices); } } }
fn _354() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::DeviceSet>(); }
fn _352<'this>(a: &'this eyrie_design::DeviceSet, b: &str, c: &str) -> String { <eyrie_design::DeviceSet>::full_name(a, b, c) }
fn _353<'this, 'a>(a: &'this eyrie_design::DeviceSet, b: &'a str, c: usize) -> std::borrow::Cow<'a, str> { <eyrie_design::DeviceSet>::instance_name(a, b, c) }
fn _355(it: &eyrie_design::Gate) { match it { eyrie_design::Gate { span, name, symbol, at, add_level, swap_level } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<String>(symbol); is::<eyrie_design::Point>(at); is::<eyrie_design::AddLevel>(add_level); is::<u8>(swap_level); } } }
fn _357() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Gate>(); }
fn _356<'this>(a: &'this eyrie_design::Gate) -> eyrie_design::Placement { <eyrie_design::Gate>::placement(a) }
fn _358(it: &eyrie_design::Device) { match it { eyrie_design::Device { span, name, package, connects, package_3d_urns, technologies } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<Option<String>>(package); is::<Vec<eyrie_design::Connect>>(connects); is::<Vec<String>>(package_3d_urns); is::<Vec<eyrie_design::Technology>>(technologies); } } }
fn _361() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Device>(); }
fn _359<'this>(a: &'this eyrie_design::Device, b: &str, c: &str) -> Option<&'this eyrie_design::Connect> { <eyrie_design::Device>::connect(a, b, c) }
fn _360<'this>(a: &'this eyrie_design::Device, b: &str) -> &'this [eyrie_design::Attribute] { <eyrie_design::Device>::attributes(a, b) }
fn _362(it: &eyrie_design::Connect) { match it { eyrie_design::Connect { span, gate, pin, pads, route } => { is::<eyrie_design::Span>(span); is::<String>(gate); is::<String>(pin); is::<String>(pads); is::<eyrie_design::Route>(route); } } }
fn _364() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Connect>(); }
fn _363<'this>(a: &'this eyrie_design::Connect) -> impl Iterator<Item = &'this str> { <eyrie_design::Connect>::pad_names(a) }
fn _365(it: &eyrie_design::Technology) { match it { eyrie_design::Technology { span, name, attributes } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<Vec<eyrie_design::Attribute>>(attributes); } } }
fn _366() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Technology>(); }
fn _367(it: &eyrie_design::Schematic) { match it { eyrie_design::Schematic { span, xref_label, xref_part, descriptions, libraries, attributes, variant_defs, classes, modules, circuit, errors } => { is::<eyrie_design::Span>(span); is::<Option<String>>(xref_label); is::<Option<String>>(xref_part); is::<Vec<eyrie_design::Description>>(descriptions); is::<Vec<eyrie_design::Library>>(libraries); is::<Vec<eyrie_design::Attribute>>(attributes); is::<Vec<eyrie_design::VariantDef>>(variant_defs); is::<Vec<eyrie_design::Class>>(classes); is::<Vec<eyrie_design::Module>>(modules); is::<eyrie_design::Circuit>(circuit); is::<Vec<eyrie_design::ApprovedError>>(errors); } } }
fn _374() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Schematic>(); }
fn _368<'this>(a: &'this eyrie_design::Schematic) -> &'this str { <eyrie_design::Schematic>::xref_label_format(a) }
fn _369<'this>(a: &'this eyrie_design::Schematic) -> &'this str { <eyrie_design::Schematic>::xref_part_format(a) }
fn _370<'this>(a: &'this eyrie_design::Schematic, b: &eyrie_design::SchematicLinks, c: Option<u32>, d: u32) -> Option<eyrie_design::Frame> { <eyrie_design::Schematic>::sheet_frame(a, b, c, d) }
fn _371<'this>(a: &'this eyrie_design::Schematic, b: &eyrie_design::SchematicLinks, c: (Option<u32>, u32), d: &str, e: &eyrie_design::Label) -> String { <eyrie_design::Schematic>::label_text(a, b, c, d, e) }
fn _372<'this>(a: &'this eyrie_design::Schematic, b: Option<u32>) -> Option<&'this eyrie_design::Circuit> { <eyrie_design::Schematic>::circuit_of(a, b) }
fn _373<'this>(a: &'this mut eyrie_design::Schematic, b: Option<u32>) -> Option<&'this mut eyrie_design::Circuit> { <eyrie_design::Schematic>::circuit_of_mut(a, b) }
fn _375(it: &eyrie_design::Circuit) { match it { eyrie_design::Circuit { parts, sheets } => { is::<Vec<eyrie_design::Part>>(parts); is::<Vec<eyrie_design::Sheet>>(sheets); } } }
fn _376() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Circuit>(); }
fn _377(it: &eyrie_design::Module) { match it { eyrie_design::Module { span, name, prefix, dx, dy, descriptions, ports, variant_defs, circuit } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<String>(prefix); is::<eyrie_design::Coord>(dx); is::<eyrie_design::Coord>(dy); is::<Vec<eyrie_design::Description>>(descriptions); is::<Vec<eyrie_design::Port>>(ports); is::<Vec<eyrie_design::VariantDef>>(variant_defs); is::<eyrie_design::Circuit>(circuit); } } }
fn _378() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Module>(); }
fn _379(it: &eyrie_design::Port) { match it { eyrie_design::Port { span, name, side, offset, direction } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<eyrie_design::Side>(side); is::<eyrie_design::Coord>(offset); is::<eyrie_design::Direction>(direction); } } }
fn _380() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Port>(); }
fn _381(it: &eyrie_design::Part) { match it { eyrie_design::Part { span, name, library, library_urn, device_set, device, technology, package_3d_urn, value, attributes, variants } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<String>(library); is::<String>(library_urn); is::<String>(device_set); is::<String>(device); is::<String>(technology); is::<String>(package_3d_urn); is::<Option<String>>(value); is::<Vec<eyrie_design::Attribute>>(attributes); is::<Vec<eyrie_design::Variant>>(variants); } } }
fn _385() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Part>(); }
fn _382<'this>(a: &'this eyrie_design::Part, b: &str) -> bool { <eyrie_design::Part>::is_populated(a, b) }
fn _383<'this>(a: &'this eyrie_design::Part, b: &str) -> &'this str { <eyrie_design::Part>::technology_in(a, b) }
fn _384<'a>(a: &'a eyrie_design::Part, b: &str, c: &eyrie_design::DeviceSet, d: &'a eyrie_design::Device) -> std::borrow::Cow<'a, str> { <eyrie_design::Part>::value_in(a, b, c, d) }
fn _386(it: &eyrie_design::Sheet) { match it { eyrie_design::Sheet { span, descriptions, plain, module_instances, instances, busses, nets } => { is::<eyrie_design::Span>(span); is::<Vec<eyrie_design::Description>>(descriptions); is::<eyrie_design::Figures>(plain); is::<Vec<eyrie_design::ModuleInstance>>(module_instances); is::<Vec<eyrie_design::Instance>>(instances); is::<Vec<eyrie_design::Net>>(busses); is::<Vec<eyrie_design::Net>>(nets); } } }
fn _387() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Sheet>(); }
fn _388(it: &eyrie_design::ModuleInstance) { match it { eyrie_design::ModuleInstance { span, name, module, module_variant, at, rotation, offset, smashed, attributes } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<String>(module); is::<String>(module_variant); is::<eyrie_design::Point>(at); is::<eyrie_design::Rotation>(rotation); is::<i32>(offset); is::<bool>(smashed); is::<Vec<eyrie_design::Attribute>>(attributes); } } }
fn _390() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::ModuleInstance>(); }
fn _389<'this>(a: &'this eyrie_design::ModuleInstance) -> eyrie_design::Placement { <eyrie_design::ModuleInstance>::placement(a) }
fn _391(it: &eyrie_design::Instance) { match it { eyrie_design::Instance { span, part, gate, at, rotation, smashed, attributes } => { is::<eyrie_design::Span>(span); is::<String>(part); is::<String>(gate); is::<eyrie_design::Point>(at); is::<eyrie_design::Rotation>(rotation); is::<bool>(smashed); is::<Vec<eyrie_design::Attribute>>(attributes); } } }
fn _393() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Instance>(); }
fn _392<'this>(a: &'this eyrie_design::Instance) -> eyrie_design::Placement { <eyrie_design::Instance>::placement(a) }
fn _394(it: &eyrie_design::Net) { match it { eyrie_design::Net { span, name, class, segments } => { is::<eyrie_design::Span>(span); is::<String>(name); is::<u8>(class); is::<Vec<eyrie_design::Segment>>(segments); } } }
fn _396() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Net>(); }
fn _395<'this>(a: &'this eyrie_design::Net) -> Vec<eyrie_design::Point> { <eyrie_design::Net>::landmarks(a) }
fn _397(it: &eyrie_design::Segment) { match it { eyrie_design::Segment { span, pin_refs, port_refs, wires, junctions, labels, probes } => { is::<eyrie_design::Span>(span); is::<Vec<eyrie_design::PinRef>>(pin_refs); is::<Vec<eyrie_design::PortRef>>(port_refs); is::<Vec<eyrie_design::Wire>>(wires); is::<Vec<eyrie_design::Junction>>(junctions); is::<Vec<eyrie_design::Label>>(labels); is::<Vec<eyrie_design::Label>>(probes); } } }
fn _398() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Segment>(); }
fn _399(it: &eyrie_design::PinRef) { match it { eyrie_design::PinRef { span, part, gate, pin } => { is::<eyrie_design::Span>(span); is::<String>(part); is::<String>(gate); is::<String>(pin); } } }
fn _400() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::PinRef>(); }
fn _401(it: &eyrie_design::PortRef) { match it { eyrie_design::PortRef { span, module_instance, port } => { is::<eyrie_design::Span>(span); is::<String>(module_instance); is::<String>(port); } } }
fn _402() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::PortRef>(); }
fn _403(it: &eyrie_design::Junction) { match it { eyrie_design::Junction { span, at } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Point>(at); } } }
fn _404() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Junction>(); }
fn _405(it: &eyrie_design::Label) { match it { eyrie_design::Label { span, lettering, xref } => { is::<eyrie_design::Span>(span); is::<eyrie_design::Lettering>(lettering); is::<bool>(xref); } } }
fn _406() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Label>(); }
fn _407(it: &eyrie_design::Source) { match it { eyrie_design::Source { encoding, .. } => { is::<eyrie_text::Encoding>(encoding); } } }
fn _412() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Source>(); }
fn _408(a: String, b: eyrie_text::Encoding) -> eyrie_design::Source { <eyrie_design::Source>::new(a, b) }
fn _409<'this>(a: &'this eyrie_design::Source) -> &'this str { <eyrie_design::Source>::text(a) }
fn _410<'this>(a: &'this eyrie_design::Source, b: std::ops::Range<usize>) -> eyrie_design::Span { <eyrie_design::Source>::span(a, b) }
fn _411<'this>(a: &'this eyrie_design::Source, b: eyrie_design::Span) -> Option<std::ops::Range<usize>> { <eyrie_design::Source>::range(a, b) }
fn _413(it: &eyrie_design::Span) { match it { eyrie_design::Span { .. } => { } } }
fn _416() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_design::Span>(); }
fn _414(a: u32) -> eyrie_design::Span { <eyrie_design::Span>::numbered(a) }
fn _415(a: eyrie_design::Span) -> u64 { <eyrie_design::Span>::identity(a) }
fn _417(it: &eyrie_design::Coord) { is::<i32>(it); }
fn _418() { is::<eyrie_design::Coord>(&eyrie_design::UNITS_PER_MM); }
fn _419() { is::<eyrie_design::Coord>(&eyrie_design::UNITS_PER_MIL); }
fn _420(a: f64) -> eyrie_design::Coord { eyrie_design::from_mm(a) }
fn _421(a: eyrie_design::Coord) -> f64 { eyrie_design::to_mm(a) }
fn _422(it: &eyrie_design::Point) { match it { eyrie_design::Point { x, y } => { is::<eyrie_design::Coord>(x); is::<eyrie_design::Coord>(y); } } }
fn _428() { fn has<T: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash + std::ops::Add + std::ops::Sub>() {} has::<eyrie_design::Point>(); }
const fn _423(a: eyrie_design::Coord, b: eyrie_design::Coord) -> eyrie_design::Point { <eyrie_design::Point>::new(a, b) }
fn _424(a: f64, b: f64) -> eyrie_design::Point { <eyrie_design::Point>::rounded(a, b) }
fn _425(a: eyrie_design::Point) -> (f64, f64) { <eyrie_design::Point>::to_f64(a) }
fn _426(a: eyrie_design::Point, b: eyrie_design::Point) -> f64 { <eyrie_design::Point>::distance(a, b) }
fn _427(a: eyrie_design::Point, b: eyrie_design::Point) -> eyrie_design::Point { <eyrie_design::Point>::midpoint(a, b) }
fn _429(it: &eyrie_design::Rotation) { match it { eyrie_design::Rotation { angle, mirror, spin } => { is::<f64>(angle); is::<bool>(mirror); is::<bool>(spin); } } }
fn _432() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_design::Rotation>(); }
const fn _430(a: f64) -> eyrie_design::Rotation { <eyrie_design::Rotation>::degrees(a) }
fn _431(a: &str) -> Option<eyrie_design::Rotation> { <eyrie_design::Rotation>::parse(a) }
