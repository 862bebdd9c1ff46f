//! Finding objects: under the pointer, and by name.

use eyrie_commands::group_within;
use eyrie_design::{self as design, Hierarchy, SchematicLinks, from_mm};
use eyrie_protocol::view::Reply;
use eyrie_render::{IndexedScene, Look};
use eyrie_shapes::{Bounds, DrawingId, Item, ItemId, Parent, Point, Target};

use super::marking;
use super::stage::Stage;

/// Nobody clicks through more objects than this in one place.
const MOST_HITS: usize = 12;

impl Stage {
    pub fn probe(&self, look: &Look, point: Point, reach: f32) -> Reply {
        let scene = self.scene.scene();
        let picked = self.scene.pick(look, point, reach).into_iter().take(MOST_HITS);
        let hits = picked.filter_map(|item| self.hit(scene, scene.items.get(item as usize)?));
        Reply::Probed { hits: hits.collect(), snap: self.scene.snap(look, point, reach) }
    }

    pub fn group(&self, look: &Look, Bounds { min, max }: Bounds) -> Option<Vec<(ItemId, u8)>> {
        let design = self.document.as_ref()?.design().ok()?;
        let corners = [(min.x, min.y), (max.x, min.y), (max.x, max.y), (min.x, max.y)];
        let outline =
            corners.map(|(x, y)| design::Point::new(from_mm(x.into()), from_mm(y.into())));
        let is_shown = |number: u8| match &look.layers {
            Some(numbers) => numbers.contains(&number.into()),
            None => design.layer(number).is_none_or(|layer| layer.visible),
        };
        Some(group_within(design, self.drawing?, &outline, &is_shown))
    }

    pub fn locate(&self, look: &Look, target: &Target) -> Option<Reply> {
        let here = self.find_in(&self.scene, look, target, &self.module_path);
        here.or_else(|| self.find_on_sheets(look, target))
    }

    fn find_in(
        &self,
        indexed: &IndexedScene,
        look: &Look,
        target: &Target,
        module_path: &str,
    ) -> Option<Reply> {
        let scene = indexed.scene();
        let flags = marking::of_targets(scene, std::slice::from_ref(target));
        let found = scene.items.iter().zip(&flags).filter(|(_, flag)| **flag).map(|(item, _)| item);
        let whole: &Item = found.min_by_key(|item| item.id.parent != Parent::Drawing)?;
        let mut bounds = indexed.bounds_of(look, &flags);
        if bounds.is_empty() {
            let every_layer = Some(scene.layers.iter().map(|layer| layer.number).collect());
            bounds = indexed.bounds_of(&Look { layers: every_layer, ..Look::default() }, &flags);
        }
        let (drawing, hit) = (whole.id.drawing, self.hit(scene, whole));
        Some(Reply::Located { drawing, module_path: module_path.to_owned(), bounds, hit })
    }

    /// Draws only the sheets of the module instances that have a part or net of this name.
    fn find_on_sheets(&self, look: &Look, target: &Target) -> Option<Reply> {
        let document = self.document.as_ref()?;
        let schematic = document.design().ok()?.schematic()?;
        let hierarchy = Hierarchy::new(schematic, &SchematicLinks::new(schematic));
        let scope = match target {
            Target::Part(name) => hierarchy
                .scopes
                .get(hierarchy.parts.iter().find(|part| part.name == *name)?.scope as usize)?,
            Target::Net(name) => {
                let net = hierarchy.nets.iter().position(|net| net.name == *name)? as u32;
                hierarchy.scopes.iter().find(|scope| scope.nets.contains(&net))?
            }
            Target::Item(_) => return None,
        };
        (0..schematic.circuit_of(scope.module)?.sheets.len() as u32).find_map(|sheet| {
            let subject =
                self.subject(document, DrawingId::Sheet { module: scope.module, sheet })?;
            let scene = eyrie_scene::Subject { module_path: &scope.path, ..subject }.scene()?;
            self.find_in(&IndexedScene::new(scene), look, target, &scope.path)
        })
    }
}
