//! The arithmetic of aperture macros, where `x` multiplies and `$1` is a variable.

use std::collections::HashMap;

const MAX_DEPTH: u32 = 32;

pub(super) fn evaluate(formula: &str, variables: &HashMap<usize, f64>) -> Option<f64> {
    let mut parser = Parser { rest: formula, variables };
    parser.sum(0).filter(|_| parser.rest.is_empty())
}

struct Parser<'a> {
    rest: &'a str,
    variables: &'a HashMap<usize, f64>,
}

impl<'a> Parser<'a> {
    fn take(&mut self, signs: &str) -> Option<char> {
        let sign = self.rest.chars().next().filter(|sign| signs.contains(*sign))?;
        self.rest = &self.rest[1..];
        Some(sign)
    }

    fn digits(&mut self) -> &'a str {
        let length = self.rest.bytes().take_while(|byte| b"0123456789.".contains(byte)).count();
        let digits;
        (digits, self.rest) = self.rest.split_at(length);
        digits
    }

    fn sum(&mut self, depth: u32) -> Option<f64> {
        let mut sum = self.product(depth)?;
        while let Some(sign) = self.take("+-") {
            let term = self.product(depth)?;
            sum += if sign == '+' { term } else { -term };
        }
        Some(sum)
    }

    fn product(&mut self, depth: u32) -> Option<f64> {
        let mut product = self.factor(depth)?;
        while let Some(sign) = self.take("xX/") {
            let factor = self.factor(depth)?;
            product = if sign == '/' { product / factor } else { product * factor };
        }
        Some(product)
    }

    fn factor(&mut self, depth: u32) -> Option<f64> {
        if depth > MAX_DEPTH {
            return None;
        }
        match self.take("+-($") {
            Some('+') => self.factor(depth + 1),
            Some('-') => Some(-self.factor(depth + 1)?),
            Some('(') => self.sum(depth + 1).filter(|_| self.take(")").is_some()),
            Some(_) => {
                let name = self.digits().parse().ok()?;
                Some(self.variables.get(&name).copied().unwrap_or(0.0))
            }
            None => self.digits().parse().ok(),
        }
    }
}
