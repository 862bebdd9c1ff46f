//! The wires, circles and texts that an object is drawn with, and that the file does not store.

use eyrie_geometry::{
    Sketch, dimension_sketch, frame_sketch, label_sketch, module_sketch, pin_sketch, port_sketch,
};

use super::{
    DimensionView, Found, FrameView, LabelView, ModuleInstanceView, ModuleView, PinView, PortView,
    Subject, site,
};
use crate::Cursor;
use crate::object::{Kind, Sketched};

pub(crate) struct SketchView<'w> {
    it: Subject<'w>,
    sketched: Sketched,
    pub(super) sketch: Sketch,
}

impl<'w> SketchView<'w> {
    pub(super) fn of(it: &Subject<'w>, sketched: Sketched) -> Found<Self> {
        let sketch = match sketched {
            Sketched::Dimension => dimension_sketch(&DimensionView::of(it)?.dimension),
            Sketched::Frame => frame_sketch(&FrameView::of(it)?.frame),
            Sketched::Label => {
                let view = LabelView::of(it)?;
                let (text, format) = view.wording();
                label_sketch(view.label, text, format, site::reading(it))
            }
            Sketched::ModuleInstance => {
                module_sketch(ModuleView::of(it)?.module, ModuleInstanceView::of(it)?.instance)
            }
            Sketched::Pin => {
                let view = PinView::of(it)?;
                let pads = view.connect().map_or("", |connect| &connect.pads);
                pin_sketch(view.pin, &view.placement(), pads)
            }
            Sketched::Port => {
                let PortView { module, port, .. } = PortView::of(it)?;
                port_sketch(module, port, &site::placement(it))
            }
        };
        Ok(Self { it: *it, sketched, sketch })
    }

    pub fn wires(self) -> Cursor {
        Cursor::strokes(self.it.object.in_partner, self.sketch.wires)
    }

    pub fn circles(self) -> Cursor {
        self.it.pieces(Kind::SketchCircle(self.sketched), self.sketch.circles.len())
    }

    pub fn texts(self) -> Cursor {
        self.it.pieces(Kind::SketchText(self.sketched), self.sketch.texts.len())
    }
}
