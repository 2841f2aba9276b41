//! The steps of a two-pulley design, in the order that the makers work in.

use belt_tables::{Column, Figure, Role};
use belt_text::message;

use crate::design::assessment::{Assessment, Installed};
use crate::input::drive::Drive;
use crate::input::duty::{Load, Motion};
use crate::input::teeth::Teeth;
use crate::rating::base::BaseRating;
use crate::rating::factors::BeltFactors;
use crate::result::label;
use crate::result::step::{Calculation, Step};
use crate::review;
use crate::units::Power;

impl Assessment<'_> {
    pub(super) fn steps(&self) -> Vec<Step> {
        let mut calculation = Calculation::new(self.drive.line);
        self.explain_design_power(calculation.section("Design power"));
        self.explain_pulleys(calculation.section("Pulleys"));
        self.explain_geometry(calculation.section("Belt and centre distance"));
        self.explain_rating(calculation.section("Rating"));
        self.allowances.explain(calculation.section("Installation"));
        if let Some(installed) = self.installed() {
            installed
                .advice
                .explain_printed(calculation.section("Tension from the catalog"));
        }
        self.explain_review(calculation.section(review::SECTION));
        self.explain_settings(calculation.section("Tension and shaft load"));
        calculation.steps
    }

    fn explain_design_power(&self, calculation: &mut Calculation) {
        let (duty, power) = (self.duty, self.design_power);
        calculation
            .add(label::TRANSMITTED_POWER, duty.kw, "kW")
            .by(match duty.load {
                Load::Power(_) if duty.motion == Motion::Linear => {
                    message!("effective tension × speed")
                }
                Load::Power(_) => message!("given"),
                Load::Torque(torque) => {
                    message!("{torque} × 2π × {rpm} rpm", torque, rpm = duty.rpm)
                }
            });

        self.sizing
            .explain_factor(power, self.drive.teeth, calculation);
        let product = message!(
            "{load} × {factor}",
            load = Power::from_kw(power.load_kw),
            factor = power.factor
        );
        calculation
            .add(label::DESIGN_POWER, power.kw(), "kW")
            .by(product);
    }

    fn explain_pulleys(&self, calculation: &mut Calculation) {
        let (
            Drive {
                line,
                teeth,
                shafts,
                ..
            },
            rpm,
        ) = (self.drive, self.duty.rpm);
        let pitch = line.profile().pitch();
        let names = [
            [label::DRIVER_PITCH_DIAMETER, label::DRIVER_BORE],
            [label::DRIVEN_PITCH_DIAMETER, label::DRIVEN_BORE],
        ];
        for (([diameter, bore], pulley), shaft) in
            names.into_iter().zip(self.parts.pulleys).zip(shafts)
        {
            calculation
                .add(diameter, pulley.pitch_diameter().mm(), "mm")
                .by(message!(
                    "{teeth} teeth × {pitch} / π",
                    teeth = pulley.teeth,
                    pitch
                ))
                .citing(pulley.cell(Column::PitchDiameter))
                .citing(pulley.made);
            if let Some(shaft) = shaft {
                calculation
                    .add(bore, shaft.mm(), "mm")
                    .by("given")
                    .citing(pulley.bore_cells(shaft));
            }
        }

        if let Some(minimum) = self.capacity.minimum_teeth() {
            let speed = message!("at {rpm} rpm", rpm = teeth.small_rpm(rpm));
            calculation
                .read(label::MIN_TEETH, minimum.figure, "")
                .by(speed);
        }
        let Teeth { driver, driven } = teeth;
        calculation
            .add(label::DRIVEN_SPEED, teeth.driven_rpm(rpm), "rpm")
            .by(message!(
                "{rpm} rpm × {driver} / {driven}",
                rpm,
                driver,
                driven
            ));
        calculation
            .add(
                label::BELT_SPEED,
                self.belt_speed.metres_per_second(),
                "m/s",
            )
            .by(message!(
                "{driver} teeth × {pitch} × {rpm} rpm",
                driver,
                pitch,
                rpm
            ));
    }

    fn explain_geometry(&self, calculation: &mut Calculation) {
        let (
            Drive {
                line, belt_teeth, ..
            },
            geometry,
        ) = (self.drive, self.geometry);
        calculation
            .add(label::BELT_LENGTH, geometry.length().mm(), "mm")
            .by(message!(
                "{belt_teeth} teeth × {pitch}",
                belt_teeth,
                pitch = line.profile().pitch()
            ))
            .citing(line.belt_listing(belt_teeth, self.drive.width.mm()));
        calculation
            .add(label::CENTRE_DISTANCE, geometry.centre().mm(), "mm")
            .by("C in L = 2C cos φ + π (D + d) / 2 + φ (D − d), where sin φ = (D − d) / 2C");
        calculation
            .add(label::SPAN, geometry.span().mm(), "mm")
            .by("√(C² − (D − d)² / 4)");
        calculation
            .add(label::WRAP, self.wrap().degrees(), "°")
            .by("180° − 2φ");

        let divisor = line.figure(Role::MeshDivisor);
        let formula = match divisor {
            Some(Figure { value, .. }) => {
                format!("teeth × the lesser of wrap / 360° and 0.5 − (D − d) / {value}C")
            }
            None => "teeth × wrap / 360°".into(),
        };
        calculation
            .add(label::TEETH_IN_MESH, self.teeth_in_mesh, "")
            .by(formula)
            .citing(divisor);
    }

    fn explain_rating(&self, calculation: &mut Calculation) {
        let first = calculation.steps.len();
        self.capacity.explain(self.design_power.kw(), calculation);
        if let (Ok(base), Ok(factors)) = (self.capacity.base, self.capacity.factors) {
            // The maker works out the interim width before the rated power.
            let rated = calculation
                .steps
                .split_off(first.max(calculation.steps.len() - 1));
            self.explain_interim_width(&base, &factors, calculation);
            calculation.steps.extend(rated);
        }
        if let Ok(rated_kw) = self.capacity.rated_kw() {
            let margin = rated_kw / self.design_power.kw() - 1.0;
            calculation
                .add(label::MARGIN, margin * 100.0, "%")
                .by("rated power / design power − 1");
        }
    }

    fn explain_interim_width(
        &self,
        base: &BaseRating,
        factors: &BeltFactors,
        calculation: &mut Calculation,
    ) {
        let applies = self.sizing.rules.has_interim_width && base.basic_kw > 0.0;
        let reference = base
            .printed_width_factor()
            .and(self.drive.line.reference_width());
        if let Some(reference) = reference.filter(|_| applies) {
            let width_mm =
                self.design_power.kw() / (base.basic_kw * factors.mesh_factor()) * reference.mm();
            calculation
                .add(label::INTERIM_WIDTH, width_mm, "mm")
                .by(message!(
                    "design power / (basic rating × mesh factor) × {reference}",
                    reference
                ));
        }
    }

    fn explain_review(&self, calculation: &mut Calculation) {
        self.requirement
            .explain(self.duty, self.capacity.rated_kw().ok(), calculation);
        if let Some(peak_kw) = self.requirement.unruled_peak_kw() {
            self.capacity.explain_peak(peak_kw, calculation);
        }
        self.clearance().explain(calculation);
        if let Some(Installed {
            advice,
            loads,
            greatest_shaft_load,
            ..
        }) = self.installed()
        {
            advice.explain_review(calculation);
            loads.explain_shaft_load(greatest_shaft_load, calculation);
        }
        self.duty.motor_shaft.explain(calculation);
    }

    fn explain_settings(&self, calculation: &mut Calculation) {
        let Some(installed) = self.installed() else {
            return;
        };
        self.gauge.explain_settings(&installed.target, calculation);

        let is_borrowed = !self.sizing.rules.prints_shaft_load;
        calculation
            .add(
                label::SHAFT_LOAD_AT_REST,
                installed.shaft_load.newtons(),
                "N",
            )
            .by("2 × minimum tension × sin(wrap / 2)")
            .assuming(is_borrowed.then_some(
                "This maker gives no formula for the shaft load, so TBI Motion's is used.",
            ));
    }
}
