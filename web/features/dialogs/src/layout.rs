//! Qt's rules for sharing out spare room, put as the styles of flex boxes and grids.

use eyrie_language::dialog::{Kind, Widget, WidgetId};

/// Larger gaps only push the rest of a dialog out of sight.
const MAX_SPACING: i32 = 4000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Across,
    Down,
}

/// Spare room goes to the neighbours with the highest of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Policy {
    /// A spacer, seen from the side: it has no say.
    Absent,
    Fixed,
    Willing,
    Eager,
}

/// A widget's policy along each [`Axis`].
pub type Appetite = [Policy; 2];

pub fn axis_of(container: &Kind) -> Axis {
    match container {
        Kind::HBox | Kind::Cell { .. } => Axis::Across,
        _ => Axis::Down,
    }
}

pub fn appetites(widgets: &[Widget]) -> Vec<Appetite> {
    use Policy::{Absent, Eager, Fixed, Willing};
    let mut all = vec![[Absent; 2]; widgets.len()];
    // Children come after their parent, so going backwards meets them first.
    for (id, widget) in widgets.iter().enumerate().rev() {
        let along = axis_of(&widget.kind) as usize;
        for child in &widget.children {
            match widgets[*child].kind {
                Kind::Spacing { .. } => all[*child][along] = Fixed,
                Kind::Stretch { .. } => all[*child][along] = Eager,
                _ => {}
            }
        }
        let any =
            |axis: usize, policy| widget.children.iter().any(|child| all[*child][axis] == policy);
        let combined = [0, 1].map(|axis| {
            let is_shared = axis == along || widget.kind == Kind::Grid;
            let order = if is_shared { [Eager, Willing, Fixed] } else { [Eager, Fixed, Willing] };
            order.into_iter().find(|policy| any(axis, *policy)).unwrap_or(Absent)
        });
        all[id] = match widget.kind {
            Kind::VBox | Kind::HBox | Kind::Grid | Kind::Cell { .. } | Kind::Page { .. } => {
                combined
            }
            Kind::Group { .. } => combined.map(|policy| policy.max(Willing)),
            Kind::Spacing { .. } | Kind::Stretch { .. } => [Absent; 2],
            Kind::Label { .. } => [Willing; 2],
            Kind::Button(_) | Kind::CheckBox { .. } | Kind::Radio { .. } => [Willing, Fixed],
            Kind::ComboBox { .. } | Kind::SpinBox { .. } => [Willing, Fixed],
            Kind::IntEdit { .. } | Kind::RealEdit { .. } | Kind::StringEdit { .. } => {
                [Eager, Fixed]
            }
            Kind::Tabs { .. } | Kind::TextEdit { .. } | Kind::TextView { .. } => [Eager; 2],
            Kind::ListBox { .. } | Kind::ListView { .. } => [Eager; 2],
        };
    }
    all
}

/// The style of each child of a box.
pub fn box_styles(widgets: &[Widget], appetites: &[Appetite], id: WidgetId) -> Vec<String> {
    let (children, axis) = (&widgets[id].children, axis_of(&widgets[id].kind));
    let factor = |child: &WidgetId| match widgets[*child].kind {
        Kind::Stretch { factor } => factor.max(0),
        _ => 0,
    };
    let policy = |child: &WidgetId| appetites[*child][axis as usize];
    let has_factors = children.iter().any(|child| factor(child) > 0);
    let highest = children.iter().map(policy).fold(Policy::Willing, Policy::max);
    let style = |child: &WidgetId| {
        let share = if has_factors { factor(child) } else { (policy(child) == highest).into() };
        match (&widgets[*child].kind, axis) {
            (Kind::Spacing { pixels }, _) => {
                let size = if axis == Axis::Across { "width" } else { "height" };
                format!("flex:none;{size}:{}px", (*pixels).clamp(0, MAX_SPACING))
            }
            // Qt evens out the sizes themselves, which lines up the columns of similar rows.
            (_, Axis::Across) if share > 0 => format!("flex:{share} 1 0px"),
            _ => format!("flex-grow:{share}"),
        }
    };
    children.iter().map(style).collect()
}

/// The style of a grid, and that of each of its cells.
pub fn grid_styles(
    widgets: &[Widget],
    appetites: &[Appetite],
    id: WidgetId,
) -> (String, Vec<String>) {
    let cells = &widgets[id].children;
    let (mut grid, mut styles) = (String::new(), vec![String::new(); cells.len()]);
    for (axis, name) in [(Axis::Across, "column"), (Axis::Down, "row")] {
        let extent = |cell: &WidgetId| match (&widgets[*cell].kind, axis) {
            (Kind::Cell { column, columns, .. }, Axis::Across) => (*column, *columns),
            (Kind::Cell { row, rows, .. }, Axis::Down) => (*row, *rows),
            _ => (0, 1),
        };
        // Qt gives an unused row or column no room, not even a gap.
        let mut starts: Vec<u16> = cells.iter().map(|cell| extent(cell).0).collect();
        starts.sort_unstable();
        starts.dedup();
        let track = |line: u32| starts.partition_point(|start| u32::from(*start) < line);
        let mut placed = Vec::new();
        for (cell, style) in cells.iter().zip(&mut styles) {
            let (start, count) = extent(cell);
            let tracks = track(start.into())..track(u32::from(start) + u32::from(count.max(1)));
            *style += &format!("grid-{name}:{}/{};", tracks.start + 1, tracks.end + 1);
            placed.push((tracks, appetites[*cell][axis as usize]));
        }
        placed.sort_by_key(|(tracks, _)| tracks.len());
        let mut policies = vec![Policy::Absent; starts.len()];
        for (tracks, policy) in placed {
            let covered = &mut policies[tracks];
            match (&*covered, policy) {
                ([Policy::Willing], Policy::Fixed) => covered.fill(policy),
                ([Policy::Fixed], Policy::Willing) => {}
                _ if covered.iter().all(|other| *other < policy) => covered.fill(policy),
                _ => {}
            }
        }
        let highest = policies.iter().copied().fold(Policy::Willing, Policy::max);
        let size = |policy: &Policy| if *policy == highest { " auto" } else { " max-content" };
        grid +=
            &format!("grid-template-{name}s:{};", policies.iter().map(size).collect::<String>());
    }
    (grid, styles)
}
