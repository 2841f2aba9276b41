//! The forms in which each result can be had.

use belt_select::geometry::OpenDrive;
use belt_select::{
    AxisDesign, Design, Fit, LayoutAnalysis, Step, TensionCheck, ToothedPulley, Train, Warning,
};

use crate::{Drawing, Html, Text, Units, facts, html, sheet, text};

macro_rules! text_and_html {
    ($($result:ty => $blocks:expr,)*) => {$(
        impl Text for $result {
            fn text(&self, units: Units) -> String {
                text::blocks($blocks(self, units))
            }
        }

        impl Html for $result {
            fn html(&self, units: Units) -> String {
                html::blocks($blocks(self, units)).into_string()
            }
        }
    )*};
}

text_and_html! {
    Design => facts::design::whole,
    AxisDesign => facts::axis::whole,
    Train => facts::train::whole,
    OpenDrive => facts::geometry::drive,
    [Fit] => facts::geometry::fits,
    LayoutAnalysis => facts::layout::analysis,
    TensionCheck => facts::tension::check,
    ToothedPulley => facts::pulley::whole,
    [Warning] => facts::warnings::in_full,
}

/// A result that has a drawing and a calculation.
///
/// ```
/// # use belt_report::*;
/// # use belt_select::*;
/// let duty = Duty::new(Power::from_kw(0.75), Speed::from_rpm(1450.0), Service::factor(1.6));
/// let found = Catalogs::built_in().select_trains(&Request::new(duty, 15.0, "400".parse()?), Arrangement::Free)?;
/// assert!(found.trains[0].sheet(Units::Metric).contains("Middle shaft"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Report: Text + Html {
    /// To scale.
    fn drawing(&self, units: Units) -> Drawing;

    /// As [`sheet`](crate::sheet()) gives for one design.
    fn sheet(&self, units: Units) -> String;

    /// Where the figures came from, and every step with its source, as text.
    fn calculation(&self, units: Units) -> String;
}

fn explained(warnings: &[Warning], steps: &[Step], units: Units) -> String {
    match text::blocks(vec![facts::warnings::sources(warnings, units)]).trim_start() {
        "" => steps.text(units),
        sources => format!("{sources}\n{}", steps.text(units)),
    }
}

impl Report for Design {
    fn drawing(&self, units: Units) -> Drawing {
        Drawing::of_design(self, units)
    }

    fn sheet(&self, units: Units) -> String {
        sheet(self, units)
    }

    fn calculation(&self, units: Units) -> String {
        explained(&self.warnings, &self.steps(), units)
    }
}

impl Report for AxisDesign {
    fn drawing(&self, units: Units) -> Drawing {
        Drawing::of_design(&self.design, units)
    }

    fn sheet(&self, units: Units) -> String {
        sheet::of_axis(self, units)
    }

    fn calculation(&self, units: Units) -> String {
        explained(&self.design.warnings, &self.steps(), units)
    }
}

impl Report for Train {
    fn drawing(&self, units: Units) -> Drawing {
        Drawing::of_train(self, units)
    }

    fn sheet(&self, units: Units) -> String {
        sheet::of_train(self, units)
    }

    fn calculation(&self, units: Units) -> String {
        let stage = |(name, stage): (&&str, &Design)| {
            format!("{name}: {}\n\n{}", stage.belt, stage.calculation(units))
        };
        Vec::from_iter(facts::train::STAGES.iter().zip(&self.stages).map(stage)).join("\n")
    }
}

impl Report for LayoutAnalysis {
    fn drawing(&self, units: Units) -> Drawing {
        Drawing::of_layout(self, units)
    }

    fn sheet(&self, units: Units) -> String {
        sheet::of_layout(self, units)
    }

    fn calculation(&self, units: Units) -> String {
        explained(&self.warnings, &self.steps(), units)
    }
}
