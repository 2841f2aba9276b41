use belt_report::{Drawing, Text, Units};
use belt_select::{
    Axis, Catalogs, Centre, Design, Drive, Duty, Error, Length, Line, Power, RatingSource, Request,
    Selection, Service, Speed, Stock,
};
use proptest::prelude::*;
use proptest::sample::select;

use crate::{CATALOGS, assert_near, duty, mm, seeded};

fn rated_line() -> impl Strategy<Value = Line> {
    select(
        CATALOGS
            .lines()
            .filter(|line| line.rating_source() != RatingSource::None)
            .collect::<Vec<_>>(),
    )
}

/// Mostly a usable number, so that the odd one is reached.
fn any_number(usual: std::ops::Range<f64>) -> impl Strategy<Value = f64> {
    prop_oneof![8 => usual, 1 => proptest::num::f64::ANY, 1 => select(&[0.0, -1.0, 1e-9, 1e-3, 0.1, 100.0, 1e6, f64::NAN, f64::INFINITY][..])]
}

fn assert_no_nan(shown: &str) {
    assert!(
        !shown
            .split(|c: char| !c.is_alphabetic())
            .any(|word| word == "NaN" || word == "inf"),
        "{shown}"
    );
}

/// This compiles only while the types can be shared between threads.
const _: () = {
    const fn shareable<T: Send + Sync>() {}
    shareable::<(
        Catalogs,
        Request,
        Selection,
        Error,
        Stock,
        Axis,
        belt_select::LayoutAnalysis,
    )>();
};

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn more_power_never_gives_a_narrower_belt_on_the_same_pulleys(line in rated_line(), scale in 0.3..30.0, more in 1.0..3.0, rpm in 100.0..900.0_f64) {
        let Some([least, _]) = line.capacity(Speed::from_rpm(rpm)) else { return Ok(()) };
        let centre = Centre::around(mm(60.0 * line.profile().pitch().mm()), mm(3.0 * line.profile().pitch().mm()));
        let designs = |kw| CATALOGS.select(&Request::new(duty(kw, rpm, Service::factor(1.0)), 2.0, centre).line(line.id()).limit(0)).unwrap().designs;
        let pulleys = |design: &Design| (design.driver_teeth, design.driven_teeth);
        let light = designs(least.kw() * scale);
        for heavy in designs(least.kw() * scale * more) {
            let same = light.iter().filter(|design| pulleys(design) == pulleys(&heavy));
            prop_assert!(same.clone().next().is_some());
            // Pulleys of other teeth are listed with one belt, which may change with the load.
            let widths = same.filter(|design| design.belt_teeth == heavy.belt_teeth).map(|design| design.width.mm());
            prop_assert!(widths.reduce(f64::min).is_none_or(|narrowest| narrowest <= heavy.width.mm()));
        }
    }

    #[test]
    fn a_rating_lies_between_its_cells_and_never_touches_a_vacant_one(line in rated_line(), across in 0.0..1.0, down in 0.0..1.0) {
        prop_assume!(![RatingSource::Standard, RatingSource::Fitted].contains(&line.rating_source()));
        let grid = CATALOGS.library().line(line.id()).unwrap().ratings[0];
        let sizes: Vec<f64> = grid.columns.iter().map(|band| band.low()).collect();
        let between = |keys: &[f64], part: f64| (keys[0] * (keys[keys.len() - 1] / keys[0]).powf(part)).round();
        let (teeth, rpm) = (between(&sizes, across), between(grid.speeds, down));
        // T5's withdrawn slow rows have a test of their own.
        prop_assume!(line.profile().name() != Some("T5") || rpm >= 300.0);
        let around = |keys: &[f64], key: f64| keys.iter().rposition(|&known| known <= key).unwrap()..=keys.iter().position(|&known| known >= key).unwrap();
        let cells = around(grid.speeds, rpm).flat_map(|speed| around(&sizes, teeth).map(move |column| grid.kilowatts(speed, column)));
        let rating = line.basic_rating(teeth as u32, Speed::from_rpm(rpm), None).unwrap().power.map(Power::kw);
        match (cells.collect::<Option<Vec<f64>>>(), rating) {
            (Some(cells), Some(kw)) => prop_assert!(cells.iter().any(|&cell| cell <= kw + 1e-12) && cells.iter().any(|&cell| cell >= kw - 1e-12)),
            (cells, rating) => prop_assert_eq!((cells, rating), (None, None)),
        }
    }

    #[test]
    fn inches_and_horsepower_give_the_same_drive(hp in 0.01..50.0_f64, inches in 5..40_u32, ratio in 1.0..3.0) {
        let designs = |power: String, centre: String| {
            let duty = Duty::new(power.parse::<Power>().unwrap(), Speed::from_rpm(1750.0), Service::factor(1.5));
            CATALOGS.select(&Request::new(duty, ratio, centre.parse().unwrap())).unwrap().designs
        };
        let imperial = designs(format!("{hp}hp"), format!("{inches}±1in"));
        let metric = designs(format!("{}W", hp * 745.699_871_582_27), format!("{:.1}±25.4", f64::from(inches) * 25.4));
        prop_assert_eq!(imperial.len(), metric.len());
        for (a, b) in imperial.iter().zip(&metric) {
            prop_assert_eq!((&a.belt, a.driver_teeth, a.driven_teeth), (&b.belt, b.driver_teeth, b.driven_teeth));
            assert_near(a.margin.unwrap() + 1.0, b.margin.unwrap() + 1.0, 1e-9 * (a.margin.unwrap() + 1.0));
        }
    }

    #[test]
    fn no_input_gives_a_panic_or_nan(
        [kw, rpm, factor, ratio, centre, size] in [any_number(0.001..20.0), any_number(10.0..5000.0), any_number(1.0..3.0), any_number(0.2..5.0), any_number(50.0..900.0), any_number(5.0..40.0)],
        teeth in [0..130_u32, 0..130_u32],
        belt in prop_oneof![9 => 0..600_u32, 1 => any::<u32>()],
        line in select(CATALOGS.lines().collect::<Vec<_>>()),
    ) {
        let duty = duty(kw, rpm, Service::factor(factor));
        let request = Request::new(duty.clone(), ratio, Centre::near(mm(centre))).shafts(None, Some(mm(size))).limit(1);
        assert_no_nan(&CATALOGS.select(&request).map_or_else(|error| error.to_string(), |selection| format!("{:?}", (selection.text(Units::Metric), selection.rejected))));
        let drive = Drive::new(line, teeth, belt, line.widths().last().copied().unwrap_or(Length::from_mm(size)));
        for drive in [drive, drive.basic_rating(Power::from_kw(size))] {
            let shown = |design: Design| format!("{design:?}{:?}{}", design.steps(), Drawing::of_design(&design, Units::Inch).svg());
            assert_no_nan(&CATALOGS.check(&duty, &drive).map_or_else(|error| error.to_string(), shown));
        }
    }
}
