use belt_select::{Arrangement, Train};

use super::design::{Placed, belt_label};
use super::{Anchor, Drawing, LINE_SPACING};
use crate::{Units, facts};

impl Drawing {
    /// The input is at the origin. The output is in line beyond the middle shaft, or back at the input.
    pub(crate) fn of_train(train: &Train, units: Units) -> Self {
        let [first, second] = &train.stages;
        let is_coaxial = train.arrangement == Arrangement::Coaxial;
        let (middle, onward) = (
            first.centre.mm(),
            second.centre.mm() * if is_coaxial { -1.0 } else { 1.0 },
        );
        let stages = [
            Placed {
                design: first,
                shafts: [0.0, middle],
            },
            Placed {
                design: second,
                shafts: [middle, middle + onward],
            },
        ];

        let paths = stages.each_ref().map(Placed::path);
        let mut drawing = Self::of_paths(
            facts::train::title(train),
            &Vec::from_iter(paths.iter().flatten()),
        );
        // The smaller of two pulleys on a shaft is drawn over the larger.
        let mut pulleys = Vec::from_iter(stages.iter().flat_map(Placed::pulleys));
        pulleys.sort_by(|(a, _), (b, _)| b.pitch_diameter.mm().total_cmp(&a.pitch_diameter.mm()));
        for (pulley, x) in pulleys {
            drawing.add_pulley(pulley, x);
        }
        drawing.add_stage_labels(&stages, is_coaxial, units);
        drawing
    }

    fn add_stage_labels(&mut self, stages: &[Placed<'_>; 2], is_coaxial: bool, units: Units) {
        let (((left, bottom), (right, top)), height) = (self.bounds(), self.text_height);
        for (index, (name, stage)) in facts::train::STAGES.iter().zip(stages).enumerate() {
            let drop = if is_coaxial { 2.4 * index as f64 } else { 0.0 };
            self.add_centre_distance(stage, bottom - (2.4 + drop) * height, units);

            let (design, [belt, size]) = (stage.design, belt_label(stage.design, units));
            let title = format!(
                "{name}: {belt} on {}/{} teeth",
                design.driver_teeth, design.driven_teeth
            );
            let rise = 1.2 + LINE_SPACING * if index == 0 { 3.4 } else { 1.0 };
            self.add_label(
                ((left + right) / 2.0, top + rise * height),
                Anchor::Middle,
                &[title, size],
            );
        }
    }
}
