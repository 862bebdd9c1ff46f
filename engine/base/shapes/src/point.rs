//! The one point type, which also stands for a direction. What it counts in is its parameter.

use std::ops::{Add, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

/// A place in the plane, with y up. A design stores `i32` editor units, which are exact; a scene
/// stores `f32` millimetres, which are small; and both are worked on as a [`Vector`].
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
pub struct Point<T> {
    pub x: T,
    pub y: T,
}

/// A point or a direction in the course of a calculation, in the unit of what it was made from.
pub type Vector = Point<f64>;

impl<T> Point<T> {
    pub const fn new(x: T, y: T) -> Self {
        Self { x, y }
    }
}

macro_rules! float_arithmetic {
    ($($float:ty),*) => {$(
        impl Point<$float> {
            #[inline]
            pub fn dot(self, other: Self) -> $float {
                self.x * other.x + self.y * other.y
            }

            #[inline]
            pub fn length(self) -> $float {
                self.dot(self).sqrt()
            }

            /// The same vector, a quarter turn counter-clockwise.
            #[inline]
            pub fn turned(self) -> Self {
                Self::new(-self.y, self.x)
            }
        }

        impl Add for Point<$float> {
            type Output = Self;
            #[inline]
            fn add(self, other: Self) -> Self {
                Self::new(self.x + other.x, self.y + other.y)
            }
        }

        impl Sub for Point<$float> {
            type Output = Self;
            #[inline]
            fn sub(self, other: Self) -> Self {
                Self::new(self.x - other.x, self.y - other.y)
            }
        }

        impl Mul<$float> for Point<$float> {
            type Output = Self;
            #[inline]
            fn mul(self, factor: $float) -> Self {
                Self::new(self.x * factor, self.y * factor)
            }
        }

        impl From<(f64, f64)> for Point<$float> {
            #[inline]
            fn from((x, y): (f64, f64)) -> Self {
                Self::new(x as $float, y as $float)
            }
        }
    )*};
}

float_arithmetic!(f32, f64);

impl Vector {
    /// The vector of this length, at this angle counter-clockwise from the right.
    #[inline]
    pub fn polar(length: f64, degrees: f64) -> Self {
        let (sin, cos) = degrees.to_radians().sin_cos();
        Self::new(length * cos, length * sin)
    }

    /// Positive if `other` points to the left of this one.
    #[inline]
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// Slower than the length of the difference, but it does not overflow.
    #[inline]
    pub fn distance(self, other: Self) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }

    /// Counter-clockwise from the right, from -180 to 180.
    #[inline]
    pub fn degrees(self) -> f64 {
        self.y.atan2(self.x).to_degrees()
    }

    /// Turned counter-clockwise about the origin.
    pub fn rotated(self, degrees: f64) -> Self {
        self.rotated_to(Self::polar(1.0, degrees))
    }

    /// Turned as far as `direction`, of length 1, is from the right.
    #[inline]
    pub fn rotated_to(self, direction: Self) -> Self {
        self * direction.x + self.turned() * direction.y
    }

    /// Stretched by one factor along each axis.
    #[inline]
    pub fn scaled(self, factors: Self) -> Self {
        Self::new(self.x * factors.x, self.y * factors.y)
    }

    /// The same direction with length 1; to the right if there is no direction.
    #[inline]
    pub fn unit(self) -> Self {
        match self.length() {
            0.0 => Self::new(1.0, 0.0),
            length => self * (1.0 / length),
        }
    }

    /// The point of the line from `from` to `to` that is nearest to this one.
    #[inline]
    pub fn nearest_on(self, from: Self, to: Self) -> Self {
        let way = to - from;
        from + way * ((self - from).dot(way) / way.dot(way).max(1e-9)).clamp(0.0, 1.0)
    }

    /// The nearest point in whole units. What is out of range saturates.
    #[inline]
    pub fn rounded(self) -> Point<i32> {
        Point::new(self.x.round() as i32, self.y.round() as i32)
    }
}

impl Neg for Vector {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        self * -1.0
    }
}

impl Point<i32> {
    /// The nearest point to these editor units.
    #[inline]
    pub fn rounded(x: f64, y: f64) -> Self {
        Vector::new(x, y).rounded()
    }

    #[inline]
    pub fn to_f64(self) -> (f64, f64) {
        (self.x.into(), self.y.into())
    }

    #[inline]
    pub fn distance(self, other: Self) -> f64 {
        Vector::from(self).distance(other.into())
    }

    #[inline]
    pub fn midpoint(self, other: Self) -> Self {
        Self::new(self.x.midpoint(other.x), self.y.midpoint(other.y))
    }
}

impl Add for Point<i32> {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x.saturating_add(other.x), self.y.saturating_add(other.y))
    }
}

impl Sub for Point<i32> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x.saturating_sub(other.x), self.y.saturating_sub(other.y))
    }
}

impl From<Point<i32>> for Vector {
    #[inline]
    fn from(point: Point<i32>) -> Self {
        point.to_f64().into()
    }
}

impl From<Point<f32>> for Vector {
    #[inline]
    fn from(point: Point<f32>) -> Self {
        Self::new(point.x.into(), point.y.into())
    }
}

impl From<Vector> for Point<f32> {
    #[inline]
    fn from(vector: Vector) -> Self {
        (vector.x, vector.y).into()
    }
}

impl From<Point<f32>> for (f64, f64) {
    #[inline]
    fn from(point: Point<f32>) -> Self {
        (point.x.into(), point.y.into())
    }
}
