//! For a user's catalog whose maker has no procedure here. It is whatever the line's tables say,
//! and takes nothing from any maker.

use belt_tables::Role;

use crate::catalog::line::Line;
use crate::input::duty::CheckedDuty;
use crate::input::service::Usage;
use crate::procedure::service_factor::{self, Addend, AddendKind, ServiceFactor};
use crate::procedure::{Procedure, RatioFactor, Rules, Starts, TensionRule};

pub(super) struct Generic;

const RULES: Rules = Rules {
    ratio_factor: RatioFactor::SpeedUpDrives,
    starts: Starts::Term,
    must_exceed: false,
    has_interim_width: false,
    has_poly_chain_idler_rules: false,
    prints_shaft_load: false,
    optional_roles: &[
        Role::SeasonalFactor,
        Role::StartsFactor,
        Role::TensionPerPull,
        Role::TensionPerPullMax,
    ],
};

impl Procedure for Generic {
    fn rules(&self) -> &'static Rules {
        &RULES
    }

    /// Pd = Pt × (Ko + Kh + Km + Ki + Kr), with each term that the line has a table for.
    fn service_factor(
        &self,
        line: Line,
        duty: &CheckedDuty,
        usage: Usage,
    ) -> Option<ServiceFactor> {
        let ko = service_factor::load_factor(line, duty, usage, usage.hours)?;
        let seasonal = line
            .figure(Role::SeasonalFactor)
            .filter(|_| duty.conditions.seasonal);
        let kh = seasonal.or_else(|| service_factor::term(line, Role::HoursFactor, usage.hours));
        let km = service_factor::by_starts(line, duty);
        let ki = service_factor::idler_factors(line, duty);

        let terms = [(AddendKind::Hours, kh), (AddendKind::Starts, km)];
        let terms = terms
            .into_iter()
            .filter_map(|(kind, figure)| Some(Addend::printed(kind, figure?)));
        Some(ServiceFactor {
            reads_starts: km.is_some(),
            ..ServiceFactor::sum(line, ko, terms.chain(ki))
        })
    }

    /// A multiple of the effective tension, or else a range for each width.
    fn tension_rule(&self, line: Line) -> TensionRule {
        match line.figure(Role::TensionPerPull) {
            Some(min) => TensionRule::ByEffectiveTension {
                min,
                max: line.figure(Role::TensionPerPullMax),
            },
            None => TensionRule::ByWidth,
        }
    }
}
