//! What a canvas shows, and pictures of it.

use std::rc::Rc;
use std::sync::Arc;

use eyrie_design::Placeholders;
use eyrie_geometry::Pours;
use eyrie_host::path;
use eyrie_objects::World;
use eyrie_protocol::view::{Format, Frame, Subject};
use eyrie_render::{IndexedScene, Ink, Look, Picture, svg};
use eyrie_shapes::{Bounds, DrawingId, ItemId, Kind, Scene, Target};

use super::documents::{Document, Documents};
use super::marking;

/// `canvas.css` has the same three in its legend.
const ADDED: [u8; 3] = [0x2F, 0xBF, 0x5F];
const ALTERED: [u8; 3] = [0xF0, 0xA0, 0x20];
const REMOVED: [u8; 3] = [0xF0, 0x40, 0x5A];
/// Where an altered object was.
const FORMER: [u8; 3] = [0x80, 0x6A, 0x48];
const CLICKED: [u8; 3] = [0xD8, 0x88, 0x10];
const GROUPED: [u8; 3] = [0x30, 0xA8, 0xF0];

/// Some items of a scene, and the colour that marks them.
type Mark = (Vec<bool>, [u8; 3]);

pub struct Stage {
    /// With an overlay there is none, whatever lies beneath.
    pub document: Option<Rc<Document>>,
    partner: Option<Rc<Document>>,
    pub drawing: Option<DrawingId>,
    pub module_path: String,
    variant: String,
    plot_time: String,
    pours: Option<Arc<Pours>>,
    pub scene: IndexedScene,
    /// The board beneath an overlay.
    backdrop: Option<IndexedScene>,
    /// For a comparison: the scene before, its marks, and those of the scene after.
    comparison: Option<(IndexedScene, [Mark; 2], [Mark; 2])>,
}

impl Stage {
    pub fn new(subject: Subject, documents: &mut Documents) -> Result<Self, String> {
        let (before, marks) = subject.before.unzip();
        let [document, partner, before] =
            documents.replace([subject.design, subject.partner, before]);
        let pours = subject.pours.map(|pours| postcard::from_bytes(&pours.0)).transpose();
        let mut stage = Self {
            document,
            partner,
            drawing: None,
            module_path: subject.module_path,
            variant: subject.variant,
            plot_time: subject.plot_time,
            pours: pours.map_err(|error| error.to_string())?,
            scene: IndexedScene::new(Scene::default()),
            backdrop: None,
            comparison: None,
        };
        if let Some(document) = &stage.document {
            let known: Vec<_> = eyrie_scene::drawings(document.design()?)
                .iter()
                .map(|drawing| drawing.id)
                .collect();
            stage.drawing =
                subject.drawing.filter(|wanted| known.contains(wanted)).or(known.first().copied());
        }
        let scene =
            IndexedScene::new(stage.scene_of(stage.document.as_deref(), stage.pours.as_deref()));
        if let Some(overlay) = subject.overlay {
            let overlay: Scene =
                postcard::from_bytes(&overlay.0).map_err(|error| error.to_string())?;
            (stage.document, stage.drawing) = (None, None);
            (stage.scene, stage.backdrop) = (IndexedScene::new(overlay), Some(scene));
            return Ok(stage);
        }
        if let Some(marks) = marks {
            let former = stage.scene_of(before.as_deref(), None);
            let mark = |scene: &Scene, ids, color| (marking::of_items(scene, ids), color);
            let old = [
                mark(&former, &marks.altered_before, FORMER),
                mark(&former, &marks.removed, REMOVED),
            ];
            let new = [
                mark(scene.scene(), &marks.altered_after, ALTERED),
                mark(scene.scene(), &marks.added, ADDED),
            ];
            stage.comparison = Some((IndexedScene::new(former), old, new));
        }
        Ok(Self { scene, ..stage })
    }

    fn scene_of(&self, document: Option<&Document>, pours: Option<&Pours>) -> Scene {
        let scene =
            || eyrie_scene::Subject { pours, ..self.subject(document?, self.drawing?)? }.scene();
        scene().unwrap_or_default()
    }

    pub fn subject<'a>(
        &'a self,
        document: &'a Document,
        drawing: DrawingId,
    ) -> Option<eyrie_scene::Subject<'a>> {
        let design = document.design().ok()?;
        let texts = Placeholders {
            drawing_name: path::stem(&document.path),
            last_change: &document.last_change,
            plot_time: &self.plot_time,
            variant: &self.variant,
            ..Placeholders::new(design)
        };
        // Reading the partner takes time, and only another variant than the saved one needs it.
        let partner = self.partner.as_ref().filter(|_| self.variant != design.current_variant());
        let partner = partner.and_then(|partner| partner.design().ok()).map(|partner| &**partner);
        Some(eyrie_scene::Subject {
            texts,
            drawing,
            partner,
            pours: None,
            module_path: &self.module_path,
        })
    }

    /// What a program would see if it were run now.
    pub fn world(&self, group: Vec<(ItemId, u8)>) -> Result<World, String> {
        let document = self.document.as_ref().ok_or("No design is shown.")?;
        let mut world = World::new(&document.path, Arc::clone(document.design()?));
        if let Some(partner) = &self.partner
            && let Ok(design) = partner.design()
        {
            world = world.with_partner(&partner.path, Arc::clone(design));
        }
        if let Some(pours) = &self.pours {
            world = world.with_pours(Arc::clone(pours));
        }
        world.set_variant(&self.variant);
        let world = world.with_times(&document.last_change, &self.plot_time);
        Ok(world.with_edited(self.drawing.unwrap_or_default()).with_group(group))
    }

    pub fn bounds(&self, look: &Look) -> Bounds {
        let backdrop = self.backdrop.as_ref().map(|backdrop| backdrop.bounds(&Look::default()));
        let former = self.comparison.as_ref().map(|(former, ..)| former.bounds(look));
        backdrop.into_iter().chain(former).fold(self.scene.bounds(look), Bounds::union)
    }

    pub fn paint(&self, frame: Frame) -> Result<Picture, String> {
        let look = super::look(frame.look);
        let picture = Picture::new(frame.camera, look.theme).map_err(|error| error.to_string())?;
        let mut picture = picture.with_density(frame.density);
        frame.grid.into_iter().for_each(|step| picture.grid(step));
        let (scene, targets) = (self.scene.scene(), &frame.accents.highlight);
        let highlighted = marking::of_targets(scene, targets);
        let has_highlight =
            !targets.is_empty() && !self.scene.bounds_of(&look, &highlighted).is_empty();
        self.draw(&mut picture, &look, has_highlight);
        if !frame.accents.group.is_empty() {
            let grouped = marking::of_items(scene, &frame.accents.group);
            picture.draw(&self.scene, &look, Ink::Mark(GROUPED), Some(&grouped));
        }
        if has_highlight {
            picture.draw(&self.scene, &look, Ink::Highlight, Some(&highlighted));
        }
        // Within a highlighted net, the piece that was clicked stands out once more.
        if let [Target::Net(_), Target::Item(piece)] = targets[..]
            && piece.kind != Kind::Polygon
        {
            let ink = Ink::Mark(CLICKED);
            picture.draw(&self.scene, &look, ink, Some(&marking::of_items(scene, &[piece])));
        }
        let only = has_highlight.then_some(&highlighted[..]);
        if let Some(labels) = self.labels(&look, frame.camera, frame.density, only) {
            picture.draw(
                &IndexedScene::new(labels),
                &Look { layers: None, ..look },
                Ink::Highlight,
                None,
            );
        }
        Ok(picture)
    }

    fn draw(&self, picture: &mut Picture, look: &Look, is_faded: bool) {
        if let Some(backdrop) = &self.backdrop {
            picture.draw(backdrop, &Look { layers: None, ..look.clone() }, Ink::Faded, None);
        }
        let ink = if is_faded || self.comparison.is_some() { Ink::Faded } else { Ink::Plain };
        picture.draw(&self.scene, look, ink, None);
        if let Some((former, old, new)) = &self.comparison {
            for (scene, marks) in [(former, old), (&self.scene, new)] {
                for (items, color) in marks.iter().filter(|(items, _)| items.contains(&true)) {
                    picture.draw(scene, look, Ink::Mark(*color), Some(items));
                }
            }
        }
    }

    /// The drawing alone: without grid, highlight, marks or backdrop.
    pub fn export(&self, look: &Look, format: Format) -> Result<Vec<u8>, String> {
        match format {
            Format::Svg => Ok(svg(self.scene.scene(), look).into_bytes()),
            Format::Png => {
                let picture = Picture::whole(&self.scene, look, None, Ink::Plain);
                picture.map(|picture| picture.png()).map_err(|error| error.to_string())
            }
        }
    }
}
