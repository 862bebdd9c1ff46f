#![cfg(test)]

mod boards;
mod libraries;
mod sheets;

use eyrie_design::Design;
use eyrie_shapes::{Bounds, Color, Kind, Scene, Shape};

const LAYERS: &str = r#"<layers>
    <layer number="1" name="Top" color="4" fill="1"/>
    <layer number="17" name="Pads" color="2" fill="1"/>
    <layer number="29" name="tStop" color="7" fill="3" visible="no"/>
</layers>"#;

const LIBRARY: &str = r#"
<packages><package name="P">
    <wire x1="0" y1="2" x2="1" y2="2" width="0.2" layer="21"/>
    <text x="0" y="3" size="1" layer="25">&gt;NAME</text>
    <pad name="1" x="0" y="0" drill="1" diameter="2" shape="long"/>
    <smd name="2" x="5" y="0" dx="2" dy="1" layer="1"/>
</package></packages>
<symbols><symbol name="S">
    <wire x1="0" y1="-1" x2="0" y2="1" width="0.2" layer="94"/>
    <pin name="A" x="-2.54" y="0" length="short" visible="off"/>
</symbol></symbols>
<devicesets><deviceset name="D">
    <gates><gate name="G" symbol="S" x="10" y="0"/></gates>
    <devices><device name="" package="P">
        <connects><connect gate="G" pin="A" pad="1"/></connects>
        <technologies><technology name=""/></technologies>
    </device></devices>
</deviceset></devicesets>"#;

fn design(layers: &str, content: &str) -> Design {
    let xml = format!(r#"<eagle version="9.6.2"><drawing>{layers}{content}</drawing></eagle>"#);
    Design::parse(&xml).expect("a valid design")
}

/// A board or schematic that holds `LIBRARY`.
fn with_library(tag: &str, content: &str) -> String {
    format!(
        r#"<{tag}><libraries><library name="L">{LIBRARY}</library></libraries>{content}</{tag}>"#
    )
}

/// The shapes of one kind of object on a layer, each with its box in whole micrometres.
fn shapes(scene: &Scene, number: u16, kind: Kind) -> Vec<(Shape, [i32; 4])> {
    let is_wanted =
        |shape: &Shape| shape.item.is_some_and(|item| scene.items[item as usize].id.kind == kind);
    let mut found = Vec::new();
    for layer in scene
        .layers
        .iter()
        .filter(|layer| layer.number == number && layer.color != Color::BACKGROUND)
    {
        for (index, shape) in layer.shapes.iter().enumerate().filter(|(_, shape)| is_wanted(shape))
        {
            let ends = layer
                .path(index)
                .iter()
                .fold(Bounds::default(), |bounds, segment| bounds.with(segment.end()));
            let Bounds { min, max } = ends.grown(shape.style.width() / 2.0);
            found.push((
                *shape,
                [min.x, min.y, max.x, max.y].map(|mm| (mm * 1000.0).round() as i32),
            ));
        }
    }
    found
}

fn boxes(scene: &Scene, number: u16, kind: Kind) -> Vec<[i32; 4]> {
    shapes(scene, number, kind).into_iter().map(|(_, bounds)| bounds).collect()
}
