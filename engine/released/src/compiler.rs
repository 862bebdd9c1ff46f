// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_compiler::catalog::Declaration) { match it { eyrie_compiler::catalog::Declaration { text, name, result, is_array, parameters } => { is::<&'static str>(text); is::<&'static str>(name); is::<eyrie_compiler::Type>(result); is::<bool>(is_array); is::<Vec<eyrie_compiler::catalog::Parameter>>(parameters); } } }
fn _6() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Declaration>(); }
fn _2(a: &'static str, b: &eyrie_compiler::catalog::Catalog) -> Option<eyrie_compiler::catalog::Declaration> { <eyrie_compiler::catalog::Declaration>::parse(a, b) }
fn _3<'this>(a: &'this eyrie_compiler::catalog::Declaration, b: usize) -> Option<&'this eyrie_compiler::catalog::Parameter> { <eyrie_compiler::catalog::Declaration>::parameter(a, b) }
fn _4<'this>(a: &'this eyrie_compiler::catalog::Declaration) -> usize { <eyrie_compiler::catalog::Declaration>::required(a) }
fn _5<'this>(a: &'this eyrie_compiler::catalog::Declaration, b: usize) -> bool { <eyrie_compiler::catalog::Declaration>::takes(a, b) }
fn _7(it: &eyrie_compiler::catalog::Parameter) { match it { eyrie_compiler::catalog::Parameter { name, ty, by_reference, is_array, optional, repeats } => { is::<&'static str>(name); is::<eyrie_compiler::Type>(ty); is::<bool>(by_reference); is::<bool>(is_array); is::<bool>(optional); is::<bool>(repeats); } } }
fn _8() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Parameter>(); }
fn _9(it: &eyrie_compiler::catalog::Catalog) { match it { eyrie_compiler::catalog::Catalog { .. } => { } } }
fn _20() { fn has<T: Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Catalog>(); }
fn _10<'this>(a: &'this mut eyrie_compiler::catalog::Catalog, b: eyrie_compiler::catalog::Builtin) { <eyrie_compiler::catalog::Catalog>::add_builtin(a, b) }
fn _11<'this>(a: &'this mut eyrie_compiler::catalog::Catalog, b: eyrie_compiler::catalog::Constant) { <eyrie_compiler::catalog::Catalog>::add_constant(a, b) }
fn _12<'this>(a: &'this mut eyrie_compiler::catalog::Catalog, b: eyrie_compiler::catalog::ObjectType, c: &[&'static str]) { <eyrie_compiler::catalog::Catalog>::add_type(a, b, c) }
fn _13<'this>(a: &'this eyrie_compiler::catalog::Catalog) -> &'this [eyrie_compiler::catalog::Builtin] { <eyrie_compiler::catalog::Catalog>::builtins(a) }
fn _14<'this>(a: &'this eyrie_compiler::catalog::Catalog) -> &'this [eyrie_compiler::catalog::Constant] { <eyrie_compiler::catalog::Catalog>::constants(a) }
fn _15<'this>(a: &'this eyrie_compiler::catalog::Catalog) -> &'this [eyrie_compiler::catalog::ObjectType] { <eyrie_compiler::catalog::Catalog>::types(a) }
fn _16<'this>(a: &'this eyrie_compiler::catalog::Catalog, b: &str) -> Option<&'this eyrie_compiler::catalog::Name> { <eyrie_compiler::catalog::Catalog>::find(a, b) }
fn _17<'this>(a: &'this eyrie_compiler::catalog::Catalog) -> impl Iterator<Item = &'static str> { <eyrie_compiler::catalog::Catalog>::names(a) }
fn _18<'this>(a: &'this eyrie_compiler::catalog::Catalog, b: &str) -> Option<eyrie_compiler::Type> { <eyrie_compiler::catalog::Catalog>::find_type(a, b) }
fn _19<'this>(a: &'this eyrie_compiler::catalog::Catalog, b: eyrie_compiler::Type) -> &'static str { <eyrie_compiler::catalog::Catalog>::type_name(a, b) }
fn _21(it: &eyrie_compiler::catalog::Name) { match it { eyrie_compiler::catalog::Name::Builtin(_0) => { is::<Vec<u16>>(_0); } eyrie_compiler::catalog::Name::Constant(_0) => { is::<u16>(_0); } } }
fn _22() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Name>(); }
fn _23(it: &eyrie_compiler::catalog::Builtin) { match it { eyrie_compiler::catalog::Builtin { declaration, about, topic, form } => { is::<eyrie_compiler::catalog::Declaration>(declaration); is::<&'static str>(about); is::<&'static str>(topic); is::<eyrie_compiler::catalog::Form>(form); } } }
fn _24() { fn has<T: Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Builtin>(); }
fn _25(it: &eyrie_compiler::catalog::Form) { match it { eyrie_compiler::catalog::Form::Function => { } eyrie_compiler::catalog::Form::Intrinsic(_0) => { is::<eyrie_compiler::catalog::Intrinsic>(_0); } eyrie_compiler::catalog::Form::Variable { writable } => { is::<bool>(writable); } eyrie_compiler::catalog::Form::Block => { } eyrie_compiler::catalog::Form::Dialog => { } eyrie_compiler::catalog::Form::Widget { takes_action } => { is::<bool>(takes_action); } eyrie_compiler::catalog::Form::Context => { } } }
fn _26() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Form>(); }
fn _27(it: &eyrie_compiler::catalog::Intrinsic) { match it { eyrie_compiler::catalog::Intrinsic::Abs => { } eyrie_compiler::catalog::Intrinsic::Min => { } eyrie_compiler::catalog::Intrinsic::Max => { } eyrie_compiler::catalog::Intrinsic::SquareRoot => { } eyrie_compiler::catalog::Intrinsic::Length => { } } }
const _: () = assert!(eyrie_compiler::catalog::Intrinsic::Abs as isize == 0 && eyrie_compiler::catalog::Intrinsic::Min as isize == 1 && eyrie_compiler::catalog::Intrinsic::Max as isize == 2 && eyrie_compiler::catalog::Intrinsic::SquareRoot as isize == 3 && eyrie_compiler::catalog::Intrinsic::Length as isize == 4);
fn _28() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Intrinsic>(); }
fn _29(it: &eyrie_compiler::catalog::Constant) { match it { eyrie_compiler::catalog::Constant { name, about, topic, value } => { is::<&'static str>(name); is::<&'static str>(about); is::<&'static str>(topic); is::<eyrie_vm::Constant>(value); } } }
fn _31() { fn has<T: Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Constant>(); }
fn _30<'this>(a: &'this eyrie_compiler::catalog::Constant) -> eyrie_compiler::Type { <eyrie_compiler::catalog::Constant>::ty(a) }
fn _32(it: &eyrie_compiler::catalog::ObjectType) { match it { eyrie_compiler::catalog::ObjectType { name, about, members } => { is::<&'static str>(name); is::<&'static str>(about); is::<Vec<eyrie_compiler::catalog::Member>>(members); } } }
fn _33() { fn has<T: Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::ObjectType>(); }
fn _34(it: &eyrie_compiler::catalog::Member) { match it { eyrie_compiler::catalog::Member { name, about, id, ty, is_loop, argument } => { is::<&'static str>(name); is::<&'static str>(about); is::<u16>(id); is::<eyrie_compiler::Type>(ty); is::<bool>(is_loop); is::<Option<eyrie_compiler::catalog::MemberArgument>>(argument); } } }
fn _35() { fn has<T: Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::Member>(); }
fn _36(it: &eyrie_compiler::catalog::MemberArgument) { match it { eyrie_compiler::catalog::MemberArgument { ty, required } => { is::<eyrie_compiler::Type>(ty); is::<bool>(required); } } }
fn _37() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::catalog::MemberArgument>(); }
fn _38(it: &eyrie_compiler::index::DefinitionId) { is::<usize>(it); }
fn _39(it: &eyrie_compiler::index::ScopeId) { is::<u32>(it); }
fn _40(it: &eyrie_compiler::index::Index) { match it { eyrie_compiler::index::Index { definitions, references, scopes, types, includes, origins, statements } => { is::<Vec<eyrie_compiler::index::Definition>>(definitions); is::<Vec<eyrie_compiler::index::Reference>>(references); is::<Vec<eyrie_compiler::index::Scope>>(scopes); is::<Vec<(eyrie_compiler::Location, eyrie_compiler::Type)>>(types); is::<Vec<(eyrie_compiler::Location, eyrie_compiler::FileId)>>(includes); is::<Vec<eyrie_compiler::index::Origin>>(origins); is::<Vec<(eyrie_vm::Address, eyrie_compiler::Location)>>(statements); } } }
fn _43() { fn has<T: Clone + Default + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Index>(); }
fn _41<'this>(a: &'this eyrie_compiler::index::Index, b: eyrie_compiler::index::ScopeId) -> impl Iterator<Item = &'this eyrie_compiler::index::Scope> { <eyrie_compiler::index::Index>::enclosing(a, b) }
fn _42<'this>(a: &'this eyrie_compiler::index::Index, b: eyrie_vm::Address) -> impl Iterator<Item = eyrie_compiler::index::DefinitionId> { <eyrie_compiler::index::Index>::visible_at(a, b) }
fn _44(it: &eyrie_compiler::index::Definition) { match it { eyrie_compiler::index::Definition { name, kind, ty, location, scope, address } => { is::<String>(name); is::<eyrie_compiler::index::Kind>(kind); is::<eyrie_compiler::Type>(ty); is::<eyrie_compiler::Location>(location); is::<eyrie_compiler::index::ScopeId>(scope); is::<eyrie_vm::Address>(address); } } }
fn _45() { fn has<T: Clone + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Definition>(); }
fn _46(it: &eyrie_compiler::index::Kind) { match it { eyrie_compiler::index::Kind::Variable(_0) => { is::<eyrie_compiler::index::Variable>(_0); } eyrie_compiler::index::Kind::Constant(_0) => { is::<i32>(_0); } eyrie_compiler::index::Kind::Function(_0) => { is::<eyrie_compiler::index::Function>(_0); } } }
fn _47() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Kind>(); }
fn _48(it: &eyrie_compiler::index::Variable) { match it { eyrie_compiler::index::Variable { slot, is_array, numeric, role } => { is::<eyrie_vm::Slot>(slot); is::<bool>(is_array); is::<bool>(numeric); is::<eyrie_compiler::index::Role>(role); } } }
fn _49() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Variable>(); }
fn _50(it: &eyrie_compiler::index::Role) { match it { eyrie_compiler::index::Role::Plain => { } eyrie_compiler::index::Role::Parameter => { } eyrie_compiler::index::Role::Loop => { } eyrie_compiler::index::Role::Context => { } eyrie_compiler::index::Role::Fixed => { } } }
const _: () = assert!(eyrie_compiler::index::Role::Plain as isize == 0 && eyrie_compiler::index::Role::Parameter as isize == 1 && eyrie_compiler::index::Role::Loop as isize == 2 && eyrie_compiler::index::Role::Context as isize == 3 && eyrie_compiler::index::Role::Fixed as isize == 4);
fn _51() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Role>(); }
fn _52(it: &eyrie_compiler::index::Function) { match it { eyrie_compiler::index::Function { parameters, entry, result } => { is::<Vec<eyrie_compiler::index::DefinitionId>>(parameters); is::<eyrie_vm::Address>(entry); is::<eyrie_vm::Slot>(result); } } }
fn _53() { fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Function>(); }
fn _54(it: &eyrie_compiler::index::Reference) { match it { eyrie_compiler::index::Reference { location, symbol, is_write } => { is::<eyrie_compiler::Location>(location); is::<eyrie_compiler::index::Symbol>(symbol); is::<bool>(is_write); } } }
fn _55() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Reference>(); }
fn _56(it: &eyrie_compiler::index::Symbol) { match it { eyrie_compiler::index::Symbol::Defined(_0) => { is::<eyrie_compiler::index::DefinitionId>(_0); } eyrie_compiler::index::Symbol::Builtin(_0) => { is::<u16>(_0); } eyrie_compiler::index::Symbol::Constant(_0) => { is::<u16>(_0); } eyrie_compiler::index::Symbol::Type(_0) => { is::<eyrie_compiler::TypeId>(_0); } eyrie_compiler::index::Symbol::Member { owner, member } => { is::<eyrie_compiler::TypeId>(owner); is::<u16>(member); } } }
fn _57() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_compiler::index::Symbol>(); }
fn _58(it: &eyrie_compiler::index::Scope) { match it { eyrie_compiler::index::Scope { parent, location, kind, definitions } => { is::<Option<eyrie_compiler::index::ScopeId>>(parent); is::<eyrie_compiler::Location>(location); is::<eyrie_compiler::index::ScopeKind>(kind); is::<Vec<eyrie_compiler::index::DefinitionId>>(definitions); } } }
fn _59() { fn has<T: Clone + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Scope>(); }
fn _60(it: &eyrie_compiler::index::ScopeKind) { match it { eyrie_compiler::index::ScopeKind::Block => { } eyrie_compiler::index::ScopeKind::Function(_0) => { is::<String>(_0); } eyrie_compiler::index::ScopeKind::Action(_0) => { is::<eyrie_vm::Address>(_0); } } }
fn _61() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::ScopeKind>(); }
fn _62(it: &eyrie_compiler::index::Origin) { match it { eyrie_compiler::index::Origin { location, scope } => { is::<eyrie_compiler::Location>(location); is::<eyrie_compiler::index::ScopeId>(scope); } } }
fn _63() { fn has<T: Clone + Copy + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::index::Origin>(); }
const _: () = { use eyrie_compiler::Index; };
fn _64(it: &eyrie_compiler::Watch) { match it { eyrie_compiler::Watch { entry, slot, ty } => { is::<eyrie_vm::Address>(entry); is::<eyrie_vm::Slot>(slot); is::<eyrie_compiler::Type>(ty); } } }
fn _65() { fn has<T: Clone + Copy + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::Watch>(); }
fn _66(a: &eyrie_compiler::catalog::Catalog, b: std::rc::Rc<eyrie_compiler::Source>, c: &dyn eyrie_compiler::Includes) -> eyrie_compiler::Unit { eyrie_compiler::compile(a, b, c) }
fn _67(a: &eyrie_compiler::catalog::Catalog, b: std::rc::Rc<eyrie_compiler::Source>, c: &dyn eyrie_compiler::Includes, d: &dyn Fn(&eyrie_compiler::Source, eyrie_compiler::Location) -> bool) -> eyrie_compiler::Unit { eyrie_compiler::compile_skipping(a, b, c, d) }
fn _68(a: &eyrie_compiler::catalog::Catalog, b: &eyrie_compiler::Unit, c: &mut eyrie_vm::Bytecode, d: eyrie_vm::Address, e: &str) -> std::result::Result<eyrie_compiler::Watch, String> { eyrie_compiler::compile_watch(a, b, c, d, e) }
fn _69<'a>(a: &str, b: impl IntoIterator<Item = &'a str>) -> Option<&'a str> { eyrie_compiler::nearest(a, b) }
fn _70(it: &eyrie_compiler::Type) { match it { eyrie_compiler::Type::Void => { } eyrie_compiler::Type::Char => { } eyrie_compiler::Type::Int => { } eyrie_compiler::Type::Real => { } eyrie_compiler::Type::String => { } eyrie_compiler::Type::Object(_0) => { is::<eyrie_compiler::TypeId>(_0); } eyrie_compiler::Type::Any => { } } }
fn _73() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_compiler::Type>(); }
fn _71(a: eyrie_compiler::Type) -> bool { <eyrie_compiler::Type>::is_integral(a) }
fn _72(a: eyrie_compiler::Type) -> bool { <eyrie_compiler::Type>::is_number(a) }
fn _74(it: &eyrie_compiler::TypeId) { is::<u16>(it); }
fn _75(it: &eyrie_compiler::FileId) { is::<u32>(it); }
fn _76(_: &dyn eyrie_compiler::Includes) { struct Own<T>(T); impl<T> eyrie_compiler::Includes for Own<T> where Self:  { fn open(self: &Self, _: &str, _: &eyrie_compiler::Source) -> std::result::Result<std::rc::Rc<eyrie_compiler::Source>, String> { unreachable!() } } }
fn _77<'this, Own: eyrie_compiler::Includes>(a: &'this Own, b: &str, c: &eyrie_compiler::Source) -> std::result::Result<std::rc::Rc<eyrie_compiler::Source>, String> { <Own as eyrie_compiler::Includes>::open(a, b, c) }
fn _78(it: &eyrie_compiler::Location) { match it { eyrie_compiler::Location { file, span } => { is::<eyrie_compiler::FileId>(file); is::<eyrie_syntax::Span>(span); } } }
fn _79() { fn has<T: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug + std::hash::Hash>() {} has::<eyrie_compiler::Location>(); }
fn _80(it: &eyrie_compiler::Problem) { match it { eyrie_compiler::Problem { file, diagnostic } => { is::<eyrie_compiler::FileId>(file); is::<eyrie_syntax::Diagnostic>(diagnostic); } } }
fn _81() { fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_compiler::Problem>(); }
fn _82(it: &eyrie_compiler::Source) { match it { eyrie_compiler::Source { path, text, lines, parse } => { is::<String>(path); is::<String>(text); is::<eyrie_syntax::LineIndex>(lines); is::<eyrie_syntax::Parse>(parse); } } }
fn _84() { fn has<T: Send + Sync>() {} has::<eyrie_compiler::Source>(); }
fn _83(a: impl Into<String>, b: String) -> std::rc::Rc<eyrie_compiler::Source> { <eyrie_compiler::Source>::new(a, b) }
fn _85(it: &eyrie_compiler::Unit) { match it { eyrie_compiler::Unit { sources, problems, index, bytecode, usage, status } => { is::<Vec<std::rc::Rc<eyrie_compiler::Source>>>(sources); is::<Vec<eyrie_compiler::Problem>>(problems); is::<eyrie_compiler::index::Index>(index); is::<eyrie_vm::Bytecode>(bytecode); is::<Vec<String>>(usage); is::<Option<eyrie_vm::Register>>(status); } } }
fn _86<'this>(a: &'this eyrie_compiler::Unit) -> bool { <eyrie_compiler::Unit>::has_errors(a) }
