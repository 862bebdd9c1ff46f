//! Which part of the plane a picture shows.

use serde::{Deserialize, Serialize};

use crate::{Bounds, Point};

/// Maps millimetres (y up) to pixels (y down, from the top left corner).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Camera {
    /// The point in the middle of the picture.
    pub center: (f64, f64),
    /// Pixels to the millimetre.
    pub scale: f64,
    pub width: u32,
    pub height: u32,
    /// Seen from below: x grows to the left.
    pub flipped: bool,
}

impl Default for Camera {
    fn default() -> Self {
        Self { center: (0.0, 0.0), scale: 10.0, width: 0, height: 0, flipped: false }
    }
}

impl Camera {
    /// From EAGLE's largest drawing in a thumbnail, to a micrometre as wide as a finger.
    const SCALES: (f64, f64) = (0.01, 40_000.0);

    pub fn sized(width: u32, height: u32) -> Self {
        Self { width, height, ..Self::default() }
    }

    /// Pixels to the millimetre along x, negative when flipped.
    pub fn scale_x(self) -> f64 {
        if self.flipped { -self.scale } else { self.scale }
    }

    pub fn to_pixel(self, (x, y): (f64, f64)) -> (f64, f64) {
        (
            f64::from(self.width) / 2.0 + (x - self.center.0) * self.scale_x(),
            f64::from(self.height) / 2.0 - (y - self.center.1) * self.scale,
        )
    }

    pub fn to_plane(self, (x, y): (f64, f64)) -> (f64, f64) {
        (
            self.center.0 + (x - f64::from(self.width) / 2.0) / self.scale_x(),
            self.center.1 - (y - f64::from(self.height) / 2.0) / self.scale,
        )
    }

    /// What the picture covers.
    pub fn bounds(self) -> Bounds {
        let corner = (f64::from(self.width), f64::from(self.height));
        Bounds::between(self.to_plane((0.0, 0.0)).into(), self.to_plane(corner).into())
    }

    /// Centred on the box, which then takes this share of the width or height.
    pub fn fitted(self, bounds: Bounds, share: f64) -> Self {
        if bounds.is_empty() {
            return Self { center: (0.0, 0.0), scale: Self::default().scale, ..self };
        }
        let Point { x, y } = bounds.size();
        let along = |pixels: u32, length: f32| f64::from(pixels) / f64::from(length).max(1e-3);
        let scale = share * along(self.width, x).min(along(self.height, y));
        let scale = scale.clamp(Self::SCALES.0, Self::SCALES.1);
        Self { center: bounds.center().into(), scale, ..self }
    }

    /// With the drawing dragged by this many pixels.
    pub fn panned(self, (right, down): (f64, f64)) -> Self {
        let center = (self.center.0 - right / self.scale_x(), self.center.1 + down / self.scale);
        Self { center, ..self }
    }

    /// Magnified, with the point under this pixel staying where it is.
    pub fn zoomed(self, factor: f64, pixel: (f64, f64)) -> Self {
        let scale = (self.scale * factor).clamp(Self::SCALES.0, Self::SCALES.1);
        let zoomed = Self { scale, ..self };
        let (x, y) = zoomed.to_pixel(self.to_plane(pixel));
        zoomed.panned((pixel.0 - x, pixel.1 - y))
    }

    /// The same view with this many times as many pixels each way.
    pub fn denser(self, factor: f64) -> Self {
        let times = |pixels: u32| (f64::from(pixels) * factor).round() as u32;
        let (width, height) = (times(self.width), times(self.height));
        Self { scale: self.scale * factor, width, height, ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const CAMERA: Camera =
        Camera { center: (10.0, 20.0), scale: 4.0, width: 200, height: 100, flipped: false };

    #[test]
    fn y_points_up_and_flipping_reverses_x() {
        assert_eq!(CAMERA.to_pixel((15.0, 25.0)), (120.0, 30.0));
        assert_eq!(Camera { flipped: true, ..CAMERA }.to_pixel((15.0, 25.0)), (80.0, 30.0));
    }

    #[test]
    fn zooming_keeps_the_point_under_the_pointer() {
        for camera in [CAMERA, Camera { flipped: true, ..CAMERA }] {
            let zoomed = camera.zoomed(2.0, (40.0, 90.0));
            assert_eq!(zoomed.scale, 8.0);
            assert_eq!(zoomed.to_plane((40.0, 90.0)), camera.to_plane((40.0, 90.0)));
        }
    }

    #[test]
    fn fitting_uses_the_tighter_side() {
        let bounds = Bounds::between(Point::new(0.0, 0.0), Point::new(10.0, 10.0));
        let fitted = CAMERA.fitted(bounds, 0.5);
        assert_eq!((fitted.center, fitted.scale), ((5.0, 5.0), 5.0));
    }
}
