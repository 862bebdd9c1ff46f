// Written by scripts/released/freeze.ts. Do not edit.
use super::is;
fn _1(it: &eyrie_render::IndexedScene) { match it { eyrie_render::IndexedScene { .. } => { } } }
fn _9() { fn has<T: Send + Sync>() {} has::<eyrie_render::IndexedScene>(); }
fn _2(a: impl Into<std::sync::Arc<eyrie_shapes::Scene>>) -> eyrie_render::IndexedScene { <eyrie_render::IndexedScene>::new(a) }
fn _3<'this>(a: &'this eyrie_render::IndexedScene) -> &'this eyrie_shapes::Scene { <eyrie_render::IndexedScene>::scene(a) }
fn _4<'this>(a: &'this eyrie_render::IndexedScene, b: &eyrie_render::Look) -> eyrie_shapes::Bounds { <eyrie_render::IndexedScene>::bounds(a, b) }
fn _5<'this>(a: &'this eyrie_render::IndexedScene, b: &eyrie_render::Look, c: &[bool]) -> eyrie_shapes::Bounds { <eyrie_render::IndexedScene>::bounds_of(a, b, c) }
fn _6<'this>(a: &'this eyrie_render::IndexedScene, b: &eyrie_render::Look, c: eyrie_shapes::Bounds, d: &mut dyn FnMut(&eyrie_shapes::Layer, usize, eyrie_shapes::Bounds)) { <eyrie_render::IndexedScene>::visit(a, b, c, d) }
fn _7<'this>(a: &'this eyrie_render::IndexedScene, b: &eyrie_render::Look, c: eyrie_shapes::Point, d: f32) -> Vec<u32> { <eyrie_render::IndexedScene>::pick(a, b, c, d) }
fn _8<'this>(a: &'this eyrie_render::IndexedScene, b: &eyrie_render::Look, c: eyrie_shapes::Point, d: f32) -> Option<eyrie_shapes::Point> { <eyrie_render::IndexedScene>::snap(a, b, c, d) }
fn _10(it: &eyrie_render::Look) { match it { eyrie_render::Look { theme, flipped, layers } => { is::<eyrie_shapes::Theme>(theme); is::<bool>(flipped); is::<Option<Vec<u16>>>(layers); } } }
fn _11() { fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_render::Look>(); }
fn _12(it: &eyrie_render::Bands) { match it { eyrie_render::Bands { .. } => { } } }
fn _16() { fn has<T: Send + Sync>() {} has::<eyrie_render::Bands>(); }
fn _13(a: eyrie_shapes::Scene, b: eyrie_render::Look, c: f64, d: bool) -> std::result::Result<eyrie_render::Bands, eyrie_render::PictureTooLarge> { <eyrie_render::Bands>::new(a, b, c, d) }
fn _14<'this>(a: &'this eyrie_render::Bands) -> eyrie_shapes::Camera { <eyrie_render::Bands>::camera(a) }
fn _15<'this>(a: &'this mut eyrie_render::Bands) -> Option<&'this [u8]> { <eyrie_render::Bands>::paint_next(a) }
fn _17(it: &eyrie_render::Ink) { match it { eyrie_render::Ink::Plain => { } eyrie_render::Ink::Faded => { } eyrie_render::Ink::Highlight => { } eyrie_render::Ink::Solid(_0) => { is::<[u8; 3]>(_0); } eyrie_render::Ink::Mark(_0) => { is::<[u8; 3]>(_0); } } }
fn _18() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<eyrie_render::Ink>(); }
fn _19(it: &eyrie_render::Picture) { match it { eyrie_render::Picture { .. } => { } } }
fn _29() { fn has<T: Send + Sync>() {} has::<eyrie_render::Picture>(); }
fn _20(a: eyrie_shapes::Camera, b: eyrie_shapes::Theme) -> std::result::Result<eyrie_render::Picture, eyrie_render::PictureTooLarge> { <eyrie_render::Picture>::new(a, b) }
fn _21(a: eyrie_shapes::Scene, b: &eyrie_render::Look, c: f64, d: bool) -> std::result::Result<eyrie_render::Picture, eyrie_render::PictureTooLarge> { <eyrie_render::Picture>::of(a, b, c, d) }
fn _22(a: &eyrie_render::IndexedScene, b: &eyrie_render::Look, c: Option<f64>, d: eyrie_render::Ink) -> std::result::Result<eyrie_render::Picture, eyrie_render::PictureTooLarge> { <eyrie_render::Picture>::whole(a, b, c, d) }
fn _23(a: eyrie_render::Picture, b: f64) -> eyrie_render::Picture { <eyrie_render::Picture>::with_density(a, b) }
fn _24<'this>(a: &'this eyrie_render::Picture) -> eyrie_shapes::Camera { <eyrie_render::Picture>::camera(a) }
fn _25<'this>(a: &'this eyrie_render::Picture) -> &'this [u8] { <eyrie_render::Picture>::rgba(a) }
fn _26<'this>(a: &'this mut eyrie_render::Picture, b: f64) { <eyrie_render::Picture>::grid(a, b) }
fn _27<'this>(a: &'this mut eyrie_render::Picture, b: &eyrie_render::IndexedScene, c: &eyrie_render::Look, d: eyrie_render::Ink, e: Option<&[bool]>) { <eyrie_render::Picture>::draw(a, b, c, d, e) }
fn _28<'this>(a: &'this eyrie_render::Picture) -> Vec<u8> { <eyrie_render::Picture>::png(a) }
fn _30(it: &eyrie_render::PictureTooLarge) { match it { eyrie_render::PictureTooLarge { width, height } => { is::<u32>(width); is::<u32>(height); } } }
fn _31() { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<eyrie_render::PictureTooLarge>(); }
fn _32(it: &eyrie_render::PngWriter) { match it { eyrie_render::PngWriter { .. } => { } } }
fn _36() { fn has<T: Send + Sync>() {} has::<eyrie_render::PngWriter>(); }
fn _33(a: eyrie_shapes::Camera) -> eyrie_render::PngWriter { <eyrie_render::PngWriter>::new(a) }
fn _34<'this>(a: &'this mut eyrie_render::PngWriter, b: &[u8]) { <eyrie_render::PngWriter>::add(a, b) }
fn _35(a: eyrie_render::PngWriter) -> Vec<u8> { <eyrie_render::PngWriter>::finish(a) }
fn _37(a: &eyrie_shapes::Scene, b: &eyrie_render::Look) -> String { eyrie_render::svg(a, b) }
