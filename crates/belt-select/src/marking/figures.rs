//! Adds to a code's reading the figures that stand apart from it, and holds them against it.

use crate::marking::forms;
use crate::marking::lexicon::{Hint, Word};
use crate::marking::phrase::{Phrase, Stated};
use crate::marking::{PartKind, Reading};
use crate::units::Length;

/// Why a phrase has no reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unreadable {
    NoProfile,
    TwoProfiles,
    NoSuchSize,
    /// Its teeth, length, width or pitch contradict one another.
    Contradiction,
}

/// The reading with the stated and the loose figures. Loose ones that it cannot place are `spare`.
pub(super) fn completed<'a>(
    mut reading: Reading,
    phrase: &Phrase<'_>,
    loose: &[&'a Word],
    spare: &mut Vec<&'a Word>,
) -> Result<Reading, Unreadable> {
    let is_other_pitch = |pitch: Length| (pitch.mm() / reading.pitch.mm() - 1.0).abs() > 0.02;
    if phrase.stated.pitch.is_some_and(is_other_pitch) {
        return Err(Unreadable::Contradiction);
    }
    let shortest_mm = f64::from(forms::FEWEST_BELT_TEETH) * reading.pitch.mm();
    let sizes = loose.iter().filter_map(|&word| {
        Some(Loose {
            word,
            size: word.size()?,
        })
    });
    let (long, short): (Vec<_>, Vec<_>) = sizes.partition(|loose| loose.size.mm() >= shortest_mm);

    // An open belt has no teeth to count, and its length is only how much was bought.
    let is_open = phrase.has(Hint::Open);
    let counts = loose
        .iter()
        .filter_map(|word| word.teeth())
        .chain(phrase.stated.teeth);
    counts
        .filter(|_| !is_open)
        .try_for_each(|count| reading.settle_teeth(count, forms::BY_TEETH))?;
    if reading.kind == PartKind::Belt && !is_open {
        let mut lengths = long
            .iter()
            .map(|loose| loose.size)
            .chain(phrase.stated.length);
        lengths.try_for_each(|length| reading.settle_length(length))?;
    } else {
        spare.extend(long.iter().map(|loose| loose.word));
    }
    spare.extend(reading.take_width(&phrase.stated, &short)?);

    if reading.kind == PartKind::Belt {
        reading.material = reading.material.or(phrase.material());
        reading.double_sided |= phrase.has(Hint::DoubleSided);
    }
    let is_listed =
        reading.names_line || reading.basis == forms::AS_LISTED && reading.teeth.is_some();
    (is_listed || forms::is_plausible(&reading))
        .then_some(reading)
        .ok_or(Unreadable::NoSuchSize)
}

/// A size that no label claims.
struct Loose<'a> {
    word: &'a Word,
    size: Length,
}

impl Reading {
    /// The stated width, or else the one short size that is not the pitch. Gives back the others.
    fn take_width<'a>(
        &mut self,
        stated: &Stated,
        short: &[Loose<'a>],
    ) -> Result<Vec<&'a Word>, Unreadable> {
        stated
            .width
            .into_iter()
            .try_for_each(|width| self.settle_width(width))?;
        let repeats = |loose: &&Loose<'_>| {
            let is_pitch = (loose.size.mm() / self.pitch.mm() - 1.0).abs() < 0.01;
            let is_width = self
                .width
                .is_some_and(|own| (own.mm() - loose.size.mm()).abs() < 0.2);
            is_width || is_pitch && (short.len() > 1 || self.width.is_some())
        };
        match short
            .iter()
            .filter(|loose| !repeats(loose))
            .collect::<Vec<_>>()[..]
        {
            [only] if self.width.is_none() && !stated.has_stray_bore => {
                self.settle_width(only.size).map(|()| Vec::new())
            }
            ref others => Ok(others.iter().map(|loose| loose.word).collect()),
        }
    }

    fn settle_teeth(&mut self, count: f64, basis: &'static str) -> Result<(), Unreadable> {
        let teeth = forms::whole_teeth(self.kind, count).ok_or(Unreadable::NoSuchSize)?;
        match self.teeth {
            Some(own) if own != teeth => return Err(Unreadable::Contradiction),
            Some(_) => {}
            None => (self.teeth, self.basis) = (Some(teeth), basis),
        }
        let length = Length::from_mm((count * self.pitch.mm() * 1e6).round() / 1e6);
        self.length = self
            .length
            .or((self.kind == PartKind::Belt).then_some(length));
        Ok(())
    }

    /// The length of an inch belt is rounded when it is given in millimetres.
    fn settle_length(&mut self, length: Length) -> Result<(), Unreadable> {
        let pitch = self.pitch.mm();
        let count = (length.mm() / pitch).round();
        let tolerance = if (pitch * 2.0).fract() == 0.0 {
            0.011
        } else {
            (pitch / 4.0).min(1.3)
        };
        if (count * pitch - length.mm()).abs() > tolerance {
            return Err(if self.teeth.is_some() {
                Unreadable::Contradiction
            } else {
                Unreadable::NoSuchSize
            });
        }
        self.settle_teeth(count, forms::BY_LENGTH)
    }

    fn settle_width(&mut self, width: Length) -> Result<(), Unreadable> {
        // 3/8 in is sold as 9.5 mm.
        let width = Length::from_mm((width.mm() * 10.0 + 1e-9).round() / 10.0);
        match self.width {
            _ if width.mm() <= 0.0 => Err(Unreadable::NoSuchSize),
            Some(own) if (own.mm() - width.mm()).abs() > 0.2 => Err(Unreadable::Contradiction),
            Some(_) => Ok(()),
            None => {
                self.width = Some(width);
                Ok(())
            }
        }
    }
}
