//! CIRCLE, RECT, TEXT, HOLE, FRAME and DIMENSION.

use eyrie_design::*;
use eyrie_shapes::DrawingId;

use crate::access::{Canvas, Clicks, Context};
use crate::edits::pen;
use crate::fault::Outcome;
use crate::model::area::corners;
use crate::syntax::{Args, Word, unescape};

/// The points so far of a figure that takes several, and its options.
#[derive(Default)]
pub(super) struct Sketch<T> {
    points: Vec<Point>,
    pub options: T,
}

impl<T> Sketch<T> {
    /// All the points, once this one completes them.
    pub fn complete<const N: usize>(&mut self, at: Point) -> Option<[Point; N]> {
        self.points.push(at);
        let all = self.points.as_slice().try_into().ok()?;
        self.points.clear();
        Some(all)
    }

    pub fn end(&self, cx: &Context) -> Outcome {
        if self.points.is_empty() { Ok(()) } else { cx.needs_person("another point") }
    }
}

pub(crate) fn circle(cx: &mut Canvas, args: &mut Args) -> Outcome {
    let mut sketch = Sketch::<()>::default();
    cx.clicks(
        args,
        &mut sketch,
        |cx, _, word, _| pen::set_width(cx, &word),
        |cx, sketch, at, _| {
            let Some([center, rim]) = sketch.complete(at) else { return Ok(()) };
            let (width, layer) = (cx.settings().wire.width, cx.document().layer);
            cx.draw(Circle {
                center,
                radius: center.distance(rim).round() as Coord,
                width,
                layer,
                ..Circle::default()
            })
        },
    )?;
    sketch.end(cx)
}

pub(crate) fn rect(cx: &mut Canvas, args: &mut Args) -> Outcome {
    let mut sketch = Sketch::<Rotation>::default();
    let option = |cx: &mut Canvas, sketch: &mut Sketch<Rotation>, word: Word, _: &mut Args| {
        cx.orientation(&word).map(|it| sketch.options = Rotation::degrees(it.angle))
    };
    cx.clicks(args, &mut sketch, option, |cx, sketch, at, _| {
        let Some((from, to)) = sketch.complete(at).map(corners) else { return Ok(()) };
        cx.draw(Rectangle {
            from,
            to,
            layer: cx.document().layer,
            rotation: sketch.options,
            ..Rectangle::default()
        })
    })?;
    sketch.end(cx)
}

#[derive(Default)]
struct Writing {
    words: Vec<String>,
    /// Whether the words have been written, so that another starts a new text.
    is_used: bool,
    orientation: Option<(Word, Rotation)>,
}

pub(crate) fn text(cx: &mut Canvas, args: &mut Args) -> Outcome {
    if !args.has_click() {
        args.take_all();
        return cx.needs_person("a point");
    }
    let option = |cx: &mut Canvas, writing: &mut Writing, word: Word, _: &mut Args| {
        if word.turn().is_some() {
            let rotation = cx.orientation(&word);
            // Of two words that look like an orientation, the first is the text.
            match writing.orientation.take().filter(|_| writing.words.is_empty()) {
                Some((first, _)) => writing.words.push(first.text),
                None if rotation.is_err() && writing.words.is_empty() => {
                    writing.words.push(word.text);
                    return Ok(());
                }
                None => {}
            }
            writing.orientation = Some((word, rotation?));
        } else if std::mem::take(&mut writing.is_used) {
            writing.words = vec![word.text];
        } else {
            writing.words.push(word.text);
        }
        Ok(())
    };
    cx.clicks(args, &mut Writing::default(), option, |cx, writing, at, _| {
        if writing.words.is_empty() {
            writing.words.push(writing.orientation.take().ok_or("the text is missing")?.0.text);
        }
        writing.is_used = true;
        let layer = cx.document().layer;
        let is_below =
            layer == layer::BOTTOM || (layer > layer::T_PLACE && mirrored_layer(layer) < layer);
        let plain = Rotation { mirror: is_below, ..Rotation::default() };
        let rotation = writing.orientation.as_ref().map_or(plain, |(_, rotation)| *rotation);
        let lettering = Lettering { at, layer, rotation, ..cx.settings().lettering };
        cx.draw(Text { value: unescape(&writing.words.join(" ")), lettering, ..Text::default() })
    })
}

pub(crate) fn hole(cx: &mut Canvas, args: &mut Args) -> Outcome {
    if !matches!(cx.drawing()?, DrawingId::Board | DrawingId::Package(_)) {
        return Err(cx.only_in("a board or a package"));
    }
    let option = |cx: &mut Canvas, _: &mut (), word: Word, _: &mut Args| {
        cx.set().drill = cx.length(word.number().ok_or_else(|| word.unexpected())?)?;
        Ok(())
    };
    cx.clicks(args, &mut (), option, |cx, _, at, _| {
        cx.draw(Hole { at, drill: cx.settings().drill, ..Hole::default() })
    })
}

/// Turns a frame's borders on, or with `NONE` off. False if the word is none of them.
pub(crate) fn set_border(frame: &mut Frame, word: &Word) -> bool {
    let sides = [(1, "left"), (2, "top"), (4, "right"), (8, "bottom"), (15, "all"), (0, "none")];
    let Some(chosen) = word.keyword(&sides) else { return false };
    let borders = [
        &mut frame.border_left,
        &mut frame.border_top,
        &mut frame.border_right,
        &mut frame.border_bottom,
    ];
    for (bit, border) in borders.into_iter().enumerate() {
        *border = chosen >> bit & 1 == 1 || (*border && chosen != 0);
    }
    true
}

pub(crate) fn frame(cx: &mut Canvas, args: &mut Args) -> Outcome {
    if let Some(columns) = args.next_if(Word::number) {
        cx.set().frame.columns = columns.integer("the number of columns", -127, 127)?;
    }
    if let Some(rows) = args.next_if(Word::number) {
        cx.set().frame.rows = rows.integer("the number of rows", -26, 26)?;
    }
    if args.peek_word().is_some() {
        set_border(&mut cx.set().frame, &Word::plain("none"));
    }
    let mut sketch = Sketch::<()>::default();
    let option = |cx: &mut Canvas, _: &mut Sketch<()>, word: Word, _: &mut Args| {
        set_border(&mut cx.set().frame, &word).then_some(()).ok_or_else(|| word.unexpected())
    };
    cx.clicks(args, &mut sketch, option, |cx, sketch, at, _| {
        let Some((from, to)) = sketch.complete(at).map(corners) else { return Ok(()) };
        cx.draw(Frame { from, to, layer: cx.document().layer, ..cx.settings().frame })
    })?;
    sketch.end(cx)
}

pub(crate) fn dimension(cx: &mut Canvas, args: &mut Args) -> Outcome {
    let mut sketch = Sketch::<()>::default();
    let option = |cx: &mut Canvas, _: &mut Sketch<()>, word: Word, _: &mut Args| {
        cx.set().dimension.kind =
            word.keyword(DimensionType::WORDS).ok_or_else(|| word.unexpected())?;
        Ok(())
    };
    cx.clicks(args, &mut sketch, option, |cx, sketch, at, _| {
        let Some([from, to, guide]) = sketch.complete(at) else { return Ok(()) };
        let Lettering { size: text_size, ratio: text_ratio, .. } = cx.settings().lettering;
        let layer = cx.document().layer;
        cx.draw(Dimension {
            from,
            to,
            guide,
            layer,
            text_size,
            text_ratio,
            ..cx.settings().dimension
        })
    })?;
    sketch.end(cx)
}
