// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1() { is::<&[eyrie_objects::Constant]>(&eyrie_objects::CONSTANTS); }
fn _2() { is::<&[eyrie_objects::Context]>(&eyrie_objects::CONTEXTS); }
fn _3(it: &eyrie_objects::Context) { match it { eyrie_objects::Context { name, ty, about, era, .. } => { is::<&'static str>(name); is::<&'static str>(ty); is::<&'static str>(about); is::<eyrie_objects::Era>(era); } } }
fn _6() { fn has<T: Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Context>(); }
fn _4<'this>(a: &'this eyrie_objects::Context, b: &eyrie_objects::World) -> Option<eyrie_objects::Object> { <eyrie_objects::Context>::root(a, b) }
fn _5<'this>(a: &'this eyrie_objects::Context, b: &eyrie_objects::World) -> std::result::Result<eyrie_objects::Object, eyrie_objects::Error> { <eyrie_objects::Context>::open(a, b) }
fn _7(it: &eyrie_objects::Cursor) { match it { eyrie_objects::Cursor { .. } => { } } }
fn _10() { fn has<T: Clone + Default + From<Vec<eyrie_objects::Object>> + FromIterator<eyrie_objects::Object> + Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Cursor>(); }
fn _8<'this>(a: &'this mut eyrie_objects::Cursor, b: &eyrie_objects::World) -> Option<eyrie_objects::Object> { <eyrie_objects::Cursor>::next(a, b) }
fn _9<'this>(a: &'this eyrie_objects::Cursor) -> usize { <eyrie_objects::Cursor>::remaining(a) }
fn _11(it: &eyrie_objects::Object) { match it { eyrie_objects::Object { .. } => { } } }
fn _15() { fn has<T: Clone + Copy + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Object>(); }
fn _16() { fn has<T: FromIterator<eyrie_objects::Object>>() {} has::<eyrie_objects::Cursor>(); }
fn _17() { fn has<T: From<eyrie_objects::Object>>() {} has::<eyrie_objects::Value<'static>>(); }
fn _12(a: eyrie_objects::Object, b: &eyrie_objects::World) -> Option<eyrie_shapes::ItemId> { <eyrie_objects::Object>::item(a, b) }
fn _13(a: eyrie_objects::Object) -> bool { <eyrie_objects::Object>::is_null(a) }
fn _14(a: eyrie_objects::Object) -> Option<&'static eyrie_objects::ObjectType> { <eyrie_objects::Object>::object_type(a) }
fn _18<'a>(it: &eyrie_objects::Argument<'a>) { match it { eyrie_objects::Argument::None => { } eyrie_objects::Argument::Int(_0) => { is::<i32>(_0); } eyrie_objects::Argument::Text(_0) => { is::<&'a str>(_0); } } }
fn _19() { fn has<T: Clone + Copy + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Argument<'static>>(); }
fn _20(it: &eyrie_objects::Constant) { match it { eyrie_objects::Constant { name, value, about, era, topic } => { is::<&'static str>(name); is::<i32>(value); is::<&'static str>(about); is::<eyrie_objects::Era>(era); is::<&'static str>(topic); } } }
fn _21() { fn has<T: Clone + Copy + Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Constant>(); }
fn _22(it: &eyrie_objects::DataMember) { is::<eyrie_objects::DataMember>(it); }
fn _23(it: &eyrie_objects::Era) { match it { eyrie_objects::Era::Classic => { } eyrie_objects::Era::Nine => { } eyrie_objects::Era::Fusion => { } eyrie_objects::Era::Obsolete(_0) => { is::<&'static str>(_0); } } }
fn _24() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Era>(); }
fn _25(it: &eyrie_objects::Error) { match it { eyrie_objects::Error { .. } => { } } }
fn _26() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_objects::Error>(); }
fn _27(it: &eyrie_objects::LoopMember) { is::<eyrie_objects::LoopMember>(it); }
fn _28<Result>(it: &eyrie_objects::Member<Result>) { match it { eyrie_objects::Member { name, about, era, ty, parameter, .. } => { is::<&'static str>(name); is::<&'static str>(about); is::<eyrie_objects::Era>(era); is::<eyrie_objects::Type>(ty); is::<Option<eyrie_objects::Parameter>>(parameter); } } }
fn _29<'this, 'w>(a: &'this eyrie_objects::DataMember, b: &'w eyrie_objects::World, c: eyrie_objects::Object, d: eyrie_objects::Argument<'_>) -> std::result::Result<eyrie_objects::Value<'w>, eyrie_objects::Error> { <eyrie_objects::DataMember>::get(a, b, c, d) }
fn _30<'this>(a: &'this eyrie_objects::LoopMember, b: &eyrie_objects::World, c: eyrie_objects::Object, d: eyrie_objects::Argument<'_>) -> std::result::Result<eyrie_objects::Cursor, eyrie_objects::Error> { <eyrie_objects::LoopMember>::start(a, b, c, d) }
fn _31(it: &eyrie_objects::ObjectType) { match it { eyrie_objects::ObjectType { name, other_names, about, era, data, loops } => { is::<&'static str>(name); is::<&'static [&'static str]>(other_names); is::<&'static str>(about); is::<eyrie_objects::Era>(era); is::<&'static [eyrie_objects::DataMember]>(data); is::<&'static [eyrie_objects::LoopMember]>(loops); } } }
fn _32() { fn has<T: Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::ObjectType>(); }
fn _33(it: &eyrie_objects::Parameter) { match it { eyrie_objects::Parameter { name, ty, required } => { is::<&'static str>(name); is::<eyrie_objects::Type>(ty); is::<bool>(required); } } }
fn _34() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Parameter>(); }
fn _35(it: &eyrie_objects::Type) { match it { eyrie_objects::Type::Int => { } eyrie_objects::Type::Real => { } eyrie_objects::Type::String => { } eyrie_objects::Type::Object(_0) => { is::<&'static str>(_0); } } }
fn _36() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Type>(); }
fn _37<'w>(it: &eyrie_objects::Value<'w>) { match it { eyrie_objects::Value::Int(_0) => { is::<i32>(_0); } eyrie_objects::Value::Real(_0) => { is::<f64>(_0); } eyrie_objects::Value::Text(_0) => { is::<std::borrow::Cow<'w, str>>(_0); } eyrie_objects::Value::Object(_0) => { is::<eyrie_objects::Object>(_0); } } }
fn _38() { fn has<'w, T: Clone + From<&'w String> + From<&'w str> + From<Option<eyrie_objects::Object>> + From<String> + From<bool> + From<eyrie_objects::Object> + From<f64> + From<i32> + From<std::borrow::Cow<'w, str>> + From<u32> + From<u8> + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_objects::Value<'static>>(); }
fn _39() { is::<&[eyrie_objects::ObjectType]>(&eyrie_objects::TYPES); }
fn _40(it: &eyrie_objects::World) { match it { eyrie_objects::World { .. } => { } } }
fn _60() { fn has<T: Clone + Default + Send + Sync>() {} has::<eyrie_objects::World>(); }
fn _41<'this>(a: &'this eyrie_objects::World, b: eyrie_objects::Object) -> i32 { <eyrie_objects::World>::in_group(a, b) }
fn _42<'this>(a: &'this mut eyrie_objects::World, b: eyrie_objects::Object, c: i32) { <eyrie_objects::World>::set_group(a, b, c) }
fn _43<'this>(a: &'this mut eyrie_objects::World, b: eyrie_objects::Object) { <eyrie_objects::World>::clear_group(a, b) }
fn _44<'this>(a: &'this eyrie_objects::World) -> Vec<(eyrie_shapes::ItemId, u8)> { <eyrie_objects::World>::group(a) }
fn _45<'this>(a: &'this eyrie_objects::World, b: eyrie_shapes::ItemId) -> Option<eyrie_objects::Object> { <eyrie_objects::World>::object(a, b) }
fn _46(a: &str, b: std::sync::Arc<eyrie_design::Design>) -> eyrie_objects::World { <eyrie_objects::World>::new(a, b) }
fn _47(a: eyrie_objects::World, b: &str, c: std::sync::Arc<eyrie_design::Design>) -> eyrie_objects::World { <eyrie_objects::World>::with_partner(a, b, c) }
fn _48(a: eyrie_objects::World, b: eyrie_shapes::DrawingId) -> eyrie_objects::World { <eyrie_objects::World>::with_edited(a, b) }
fn _49(a: eyrie_objects::World, b: std::sync::Arc<eyrie_geometry::Pours>) -> eyrie_objects::World { <eyrie_objects::World>::with_pours(a, b) }
fn _50(a: eyrie_objects::World, b: impl IntoIterator<Item = (eyrie_shapes::ItemId, u8)>) -> eyrie_objects::World { <eyrie_objects::World>::with_group(a, b) }
fn _51(a: eyrie_objects::World, b: &str, c: &str) -> eyrie_objects::World { <eyrie_objects::World>::with_times(a, b, c) }
fn _52<'this>(a: &'this eyrie_objects::World) -> Option<&'this std::sync::Arc<eyrie_design::Design>> { <eyrie_objects::World>::design(a) }
fn _53<'this>(a: &'this eyrie_objects::World) -> Option<&'this str> { <eyrie_objects::World>::path(a) }
fn _54<'this>(a: &'this eyrie_objects::World) -> Option<&'this std::sync::Arc<eyrie_design::Design>> { <eyrie_objects::World>::partner(a) }
fn _55<'this>(a: &'this eyrie_objects::World) -> eyrie_shapes::DrawingId { <eyrie_objects::World>::edited_drawing(a) }
fn _56<'this>(a: &'this eyrie_objects::World) -> Option<&'this eyrie_geometry::Pours> { <eyrie_objects::World>::pours(a) }
fn _57<'this>(a: &'this eyrie_objects::World) -> Option<eyrie_design::Placeholders<'this>> { <eyrie_objects::World>::placeholders(a) }
fn _58<'this>(a: &'this eyrie_objects::World) -> &'this str { <eyrie_objects::World>::variant(a) }
fn _59<'this>(a: &'this mut eyrie_objects::World, b: &str) -> bool { <eyrie_objects::World>::set_variant(a, b) }
