//! For a user's catalog whose maker has no procedure here. It is whatever the line's tables say,
//! and takes nothing from any maker.

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::input::teeth::Teeth;
use crate::procedure::service_factor::{self, Addend, AddendKind, ServiceFactor};
use crate::procedure::{self, Procedure, TensionRule};
use crate::result::warning::Warning;

pub(super) struct Generic;

impl Procedure for Generic {
    /// The cell of the line's service table, and each further term that it has a table for.
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        let ko = service_factor::load_factor(line, duty, usage, usage.hours)?;
        let seasonal = line
            .0
            .figure(Role::SeasonalFactor)
            .filter(|_| duty.conditions.seasonal);
        let hours = seasonal.or_else(|| service_factor::term(line, Role::HoursFactor, usage.hours));
        let starts = service_factor::term(
            line,
            Role::StartsFactor,
            duty.conditions.starts.unwrap_or(0).into(),
        );

        let terms = [(AddendKind::Hours, hours), (AddendKind::Starts, starts)];
        let terms = terms
            .into_iter()
            .filter_map(|(kind, figure)| Some(Addend::printed(kind, figure?)));
        Some(ServiceFactor {
            reads_starts: starts.is_some(),
            ..ServiceFactor::new(ko, line, duty).plus(terms)
        })
    }

    fn has_ratio_factor(&self, teeth: Teeth) -> bool {
        teeth.is_speed_up()
    }

    fn stop_factor(&self, _: Line, _: &CheckedDuty) -> Option<Figure> {
        None
    }

    fn idler_advice(&self) -> Option<Warning> {
        None
    }

    fn back_idler_advice(&self) -> Option<Warning> {
        None
    }

    fn has_interim_width(&self) -> bool {
        false
    }

    fn carries(&self, rated_kw: f64, design_kw: f64) -> bool {
        procedure::at_least(rated_kw, design_kw)
    }

    /// A multiple of the pull, or else a range for each width.
    fn tension_rule(&self, line: Line) -> TensionRule {
        match line.0.figure(Role::TensionPerPull) {
            Some(min) => TensionRule::ByEffectiveTension {
                min,
                max: line.0.figure(Role::TensionPerPullMax),
            },
            None => TensionRule::ByWidth,
        }
    }

    fn prints_shaft_load(&self) -> bool {
        false
    }

    fn adds_for_starts(&self) -> bool {
        true
    }

    fn optional_roles(&self) -> &'static [Role] {
        &[
            Role::SeasonalFactor,
            Role::StartsFactor,
            Role::TensionPerPull,
            Role::TensionPerPullMax,
        ]
    }
}
