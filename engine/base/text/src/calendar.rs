//! Seconds since 1970 as a date, and dates as text in Qt's notation.

const ENGLISH: Names = Names {
    days: "Sunday Monday Tuesday Wednesday Thursday Friday Saturday",
    short_day: 3,
    months: "January February March April May June July August September October November December",
};
const GERMAN: Names = Names {
    days: "Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag",
    short_day: 2,
    months: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
};

struct Names {
    days: &'static str,
    short_day: usize,
    months: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Locale {
    pub language: String,
    pub country: String,
}

impl Locale {
    /// Reads a tag such as `de-AT`. What it leaves open is American English.
    pub fn parse(tag: &str) -> Self {
        let is_code =
            |part: &&str| part.len() == 2 && part.bytes().all(|b| b.is_ascii_alphabetic());
        let mut parts = tag.split(['-', '_', '.', '@']);
        let language = parts.next().filter(is_code).unwrap_or("en").to_ascii_lowercase();
        Self { language, country: parts.find(is_code).unwrap_or("US").to_ascii_uppercase() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    pub year: i32,
    /// From 0.
    pub month: i32,
    pub day: i32,
    /// Sunday is 0.
    pub weekday: i32,
    pub hour: i32,
    pub minute: i32,
    pub second: i32,
}

impl Moment {
    pub fn new(time: i32, utc_offset: i32) -> Self {
        let seconds = i64::from(time) + i64::from(utc_offset);
        let (days, clock) = (seconds.div_euclid(86_400) as i32, seconds.rem_euclid(86_400) as i32);
        // Counting from 1 March 1600 puts each leap day at the end of its year.
        let since_1600 = days + 135_080;
        let (era, of_era) = (since_1600 / 146_097, since_1600 % 146_097);
        let years = (of_era - of_era / 1460 + of_era / 36_524 - of_era / 146_096) / 365;
        let of_year = of_era - (365 * years + years / 4 - years / 100);
        let from_march = (5 * of_year + 2) / 153;
        Self {
            year: 1600 + 400 * era + years + i32::from(from_march >= 10),
            month: (from_march + 2) % 12,
            day: of_year - (153 * from_march + 2) / 5 + 1,
            weekday: (days + 4).rem_euclid(7),
            hour: clock / 3600,
            minute: clock / 60 % 60,
            second: clock % 60,
        }
    }

    /// As the user's country writes it, which is also how `>LAST_DATE_TIME` shows it.
    pub fn usual(&self, locale: &Locale) -> String {
        self.format(usual_format(&locale.country), &locale.language)
    }

    pub fn format(&self, format: &str, language: &str) -> String {
        let names = if language == "de" { GERMAN } else { ENGLISH };
        let mut unquoted = format.split('\'').step_by(2);
        let has_meridiem = unquoted.any(|part| part.contains("AP") || part.contains("ap"));
        let hour = if has_meridiem { (self.hour + 11) % 12 + 1 } else { self.hour };
        let name = |list: &str, index: i32, letters: usize| -> String {
            list.split(' ').nth(index as usize).unwrap_or("").chars().take(letters).collect()
        };
        let (mut text, mut rest, mut is_quoted) = (String::new(), format, false);
        while let Some(first) = rest.chars().next() {
            let run = rest.chars().take(4).take_while(|c| *c == first).count();
            let number = |value: i32| (format!("{value:0width$}", width = run.min(2)), run.min(2));
            let meridiem = |am: &str, pm: &str| (if self.hour < 12 { am } else { pm }.into(), 2);
            let (piece, used) = match (first, run) {
                ('\'', 1) => {
                    is_quoted = !is_quoted;
                    (String::new(), 1)
                }
                ('\'', _) => ("'".into(), 2),
                _ if is_quoted => (first.into(), first.len_utf8()),
                ('d', 3) => (name(names.days, self.weekday, names.short_day), 3),
                ('d', 4) => (name(names.days, self.weekday, usize::MAX), 4),
                ('d', _) => number(self.day),
                ('M', 3) => (name(names.months, self.month, 3), 3),
                ('M', 4) => (name(names.months, self.month, usize::MAX), 4),
                ('M', _) => number(self.month + 1),
                ('y', 4) => (self.year.to_string(), 4),
                ('y', 2..) => number(self.year % 100),
                ('h', _) => number(hour),
                ('H', _) => number(self.hour),
                ('m', _) => number(self.minute),
                ('s', _) => number(self.second),
                ('z', 3..) => ("000".into(), 3),
                ('z', _) => ("0".into(), 1),
                _ if rest.starts_with("AP") => meridiem("AM", "PM"),
                _ if rest.starts_with("ap") => meridiem("am", "pm"),
                _ => (first.into(), first.len_utf8()),
            };
            text.push_str(&piece);
            rest = &rest[used..];
        }
        text
    }
}

/// How a country writes a date and a time.
fn usual_format(country: &str) -> &'static str {
    match country {
        "US" => "M/d/yyyy h:mm AP",
        "DE" | "AT" | "CH" | "CZ" | "SK" | "PL" | "RU" | "UA" | "FI" | "NO" | "DK" | "RO"
        | "TR" => "dd.MM.yyyy hh:mm",
        "JP" | "CN" | "TW" => "yyyy/MM/dd hh:mm",
        "SE" | "CA" | "KR" | "HU" | "LT" => "yyyy-MM-dd hh:mm",
        "NL" => "dd-MM-yyyy hh:mm",
        _ => "dd/MM/yyyy hh:mm",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_day_follows_the_one_before() {
        let mut before = Moment::new(i32::MIN, 0);
        assert_eq!(before.format("ddd yyyy-MM-dd hh:mm:ss", "en"), "Fri 1901-12-13 20:45:52");
        for time in (i32::MIN..=i32::MAX).step_by(86_400).skip(1) {
            let february = if before.year % 4 == 0 { 29 } else { 28 };
            let lengths = [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
            let expected = match before.day == lengths[before.month as usize] {
                true if before.month == 11 => (before.year + 1, 0, 1),
                true => (before.year, before.month + 1, 1),
                false => (before.year, before.month, before.day + 1),
            };
            let now = Moment::new(time, 0);
            assert_eq!((now.year, now.month, now.day), expected);
            assert_eq!(now.weekday, (before.weekday + 1) % 7);
            before = now;
        }
    }

    #[test]
    fn formats_each_field() {
        let midnight = Moment::new(5, 0);
        for (format, expected) in [
            ("d dd ddd dddd", "1 01 Thu Thursday"),
            ("M MM MMM MMMM", "1 01 Jan January"),
            ("y yy yyyy", "y 70 1970"),
            ("h:m:s.z hh:mm:ss.zzz", "0:0:5.0 00:00:05.000"),
            ("h AP, hh ap, HH", "12 AM, 12 am, 00"),
            ("h 'h ap, o''clock' '' µ", "0 h ap, o'clock ' µ"),
        ] {
            assert_eq!(midnight.format(format, "en"), expected);
        }
        assert_eq!(Moment::new(59 * 86_400, 0).format("ddd dddd MMM", "de"), "So Sonntag Mär");
    }
}
