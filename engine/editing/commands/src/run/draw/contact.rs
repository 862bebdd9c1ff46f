//! PAD, SMD and PIN.

use eyrie_design::*;
use eyrie_shapes::DrawingId;

use crate::access::{Canvas, Clicks, Context};
use crate::edits::naming::Naming;
use crate::fault::Outcome;
use crate::syntax::{Args, Word};

#[derive(Clone, Copy)]
enum Flag {
    NoStop,
    NoThermals,
    NoCream,
    First,
}

const FLAGS: [(Flag, &str); 4] = [
    (Flag::NoStop, "nostop"),
    (Flag::NoThermals, "nothermals"),
    (Flag::NoCream, "nocream"),
    (Flag::First, "first"),
];

/// What holds for one command only.
#[derive(Default)]
struct Options {
    naming: Naming,
    rotation: Rotation,
    flags: [bool; 4],
}

impl Options {
    fn take(&mut self, cx: &Context, word: &Word) -> Outcome {
        if let Some(flag) = word.option(&FLAGS) {
            self.flags[flag as usize] = true;
        } else if let Some(turn) = word.turn() {
            let angle = cx.rotation(turn)?.angle;
            self.rotation = Rotation::degrees(if turn.mirror {
                normalized_angle(180.0 - angle)
            } else {
                angle
            });
        } else {
            self.naming.give(word)?;
        }
        Ok(())
    }

    fn lacks(&self, flag: Flag) -> bool {
        !self.flags[flag as usize]
    }
}

fn need_package(cx: &Context) -> Outcome {
    matches!(cx.drawing()?, DrawingId::Package(_))
        .then_some(())
        .ok_or_else(|| cx.only_in("a package"))
}

pub(crate) fn pad(cx: &mut Canvas, args: &mut Args) -> Outcome {
    need_package(cx)?;
    let option = |cx: &mut Canvas, options: &mut Options, word: Word, _: &mut Args| {
        if let Some(diameter) = word.number() {
            cx.set().pad.diameter = cx.length(diameter)?;
        } else if word.is("auto") {
            cx.set().pad.diameter = 0;
        } else if let Some(shape) = word.option(PadShape::WORDS) {
            cx.set().pad.shape = shape;
        } else if word.is("xlongoct") || word.is("ylongoct") {
            // The long pads of EAGLE 4.0 and before.
            cx.set().pad.shape = PadShape::Long;
            options.rotation = Rotation::degrees(if word.is("ylongoct") { 90.0 } else { 0.0 });
        } else {
            options.take(cx, &word)?;
        }
        Ok(())
    };
    cx.clicks(args, &mut Options::default(), option, |cx, options, at, _| {
        cx.draw(Pad {
            name: options.naming.take(cx, "P$")?,
            at,
            drill: cx.settings().drill,
            rotation: options.rotation,
            stop: options.lacks(Flag::NoStop),
            thermals: options.lacks(Flag::NoThermals),
            first: std::mem::take(&mut options.flags[Flag::First as usize]),
            ..cx.settings().pad.clone()
        })
    })
}

pub(crate) fn smd(cx: &mut Canvas, args: &mut Args) -> Outcome {
    need_package(cx)?;
    let option = |cx: &mut Canvas, options: &mut Options, word: Word, args: &mut Args| {
        match word.number() {
            Some(number) if word.text.starts_with('-') => {
                cx.set().smd.roundness =
                    number.integer("the roundness", -100, 0)?.unsigned_abs() as u8
            }
            Some(dx) => {
                let size = (cx.length(dx)?, cx.length(args.number("the smd's height")?)?);
                let smd = &mut cx.set().smd;
                (smd.dx, smd.dy) = size;
            }
            None => options.take(cx, &word)?,
        }
        Ok(())
    };
    cx.clicks(args, &mut Options::default(), option, |cx, options, at, _| {
        cx.draw(Smd {
            name: options.naming.take(cx, "P$")?,
            at,
            layer: if cx.document().layer == layer::BOTTOM { layer::BOTTOM } else { layer::TOP },
            rotation: options.rotation,
            stop: options.lacks(Flag::NoStop),
            thermals: options.lacks(Flag::NoThermals),
            cream: options.lacks(Flag::NoCream),
            ..cx.settings().smd.clone()
        })
    })
}

pub(crate) fn pin(cx: &mut Canvas, args: &mut Args) -> Outcome {
    if !matches!(cx.drawing()?, DrawingId::Symbol(_)) {
        return Err(cx.only_in("a symbol"));
    }
    let option = |cx: &mut Canvas, options: &mut Options, word: Word, _: &mut Args| {
        let pin = &mut cx.set().pin;
        if let Some(level) = word.number() {
            pin.swap_level = level.integer("the swap level", 0, 255)? as u8;
        } else if let Some(direction) =
            word.option(Direction::WORDS).or(word.is("i/o").then_some(Direction::Io))
        {
            pin.direction = direction;
        } else if let Some(function) = word.option(PinFunction::WORDS) {
            pin.function = function;
        } else if let Some(length) = word.option(PinLength::WORDS) {
            pin.length = length;
        } else if let Some(visible) = word.option(PinVisible::WORDS) {
            pin.visible = visible;
        } else {
            options.take(cx, &word)?;
        }
        Ok(())
    };
    cx.clicks(args, &mut Options::default(), option, |cx, options, at, _| {
        let name = options.naming.take(cx, "P$")?;
        cx.draw(Pin { name, at, rotation: options.rotation, ..cx.settings().pin.clone() })
    })
}
