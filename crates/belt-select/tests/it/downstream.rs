//! What a crate that depends on this one expects of its types.

use std::collections::HashSet;

use belt_select::{Force, Length, Mass, Power, Speed, Torque, Velocity};

use crate::{CATALOGS, assert_near, mm};

#[test]
fn units_add_scale_and_multiply() {
    let mut centre = mm(500.0) + Length::from_inches(1.0) - mm(0.4) * 2.0;
    centre -= 0.5 * mm(9.2);
    assert_near(centre / mm(260.0), 2.0, 1e-12);
    assert_eq!(
        [mm(1.0), -mm(4.0)].into_iter().sum::<Length>().abs(),
        mm(3.0)
    );

    // Gates' worked example: 5 kW at 1800 rpm and 6.72 m/s, on a radius of 35.65 mm.
    let (power, speed) = (Power::from_kw(5.0), Speed::from_rpm(1800.0));
    let (torque, pull): (Torque, Force) = (
        power / speed,
        power / Velocity::from_metres_per_second(6.72),
    );
    assert_near(torque.nm(), 26.526, 1e-3);
    assert_near((torque / pull).mm(), 35.65, 1e-2);
    assert_near((speed * (pull * mm(35.6507))).kw(), 5.0, 1e-4);
    assert_near(
        (Mass::from_kg(12.0) * "5".parse::<belt_select::Acceleration>().unwrap()).newtons(),
        60.0,
        0.0,
    );
}

#[test]
fn units_honour_width_fill_and_sign() {
    let (length, angle) = (mm(515.937), belt_select::Angle::from_degrees(90.0));
    assert_eq!(
        format!("[{length:12.1}][{length:<11}][{angle:*^7}][{length:+.0}][{length:2}]"),
        "[    515.9 mm][515.94 mm  ][**90°**][+516 mm][515.94 mm]"
    );
}

#[test]
fn lines_can_be_keys() {
    let twice: HashSet<_> = CATALOGS.lines().chain(CATALOGS.lines()).collect();
    assert_eq!(twice.len(), CATALOGS.lines().count());
}

#[cfg(feature = "serde")]
mod stored {
    use belt_select::{
        Drive, Duty, Idler, Inertia, Request, Service, Sort, Speed, Stock, Time, Torque,
    };
    use serde_json::{Value, from_value, json, to_value};

    use crate::{CATALOGS, mm};

    fn request() -> Request {
        let duty = Duty::new(
            Torque::from_nm(2.4),
            Speed::from_rpm(3000.0),
            Service::machine("lathe", "servo", 3.0),
        )
        .peak_torque(Torque::from_nm(7.2))
        .idler(Idler::SlackOutside)
        .starts_per_day(40)
        .sudden_stop(Inertia::from_kg_m2(0.001), Time::from_seconds(0.5))
        .seasonal();
        let mut stock = Stock::new();
        for marking in ["8MGT-640-21", "8MGT-640-12", "600-8M-20", "250S5M500"] {
            stock
                .add(CATALOGS.read_marking(marking).unwrap().only().unwrap())
                .unwrap();
        }
        Request::new(duty, 3.0, "100..200".parse().unwrap())
            .ratio_tolerance(0.1)
            .shafts(Some(mm(14.0)), None)
            .sort(Sort::Size)
            .stock(stock)
            .max_width(mm(30.0))
            .limit(3)
    }

    #[test]
    fn requests_and_drives_come_back_the_same() {
        let back: Request = from_value(to_value(request()).unwrap()).unwrap();
        assert_eq!(back, request());

        let design = &CATALOGS.select(&back).unwrap().designs[0];
        let drive: Drive = from_value(to_value(design.drive()).unwrap()).unwrap();
        assert_eq!(&CATALOGS.check(back.duty(), &drive).unwrap(), design);
    }

    #[test]
    fn a_request_needs_only_what_its_constructor_does() {
        let duty = json!({"power_kw": 5, "rpm": 1800, "service": {"factor": 1.5}});
        let read: Request =
            from_value(json!({"duty": duty, "ratio": 2, "centre": {"nominal_mm": 510}})).unwrap();
        assert_eq!(
            read,
            Request::new(
                crate::duty(5.0, 1800.0, Service::factor(1.5)),
                2.0,
                "510".parse().unwrap()
            )
        );
    }

    #[test]
    fn bad_values_are_refused_as_they_are_read() {
        let with = |mut good: Value, pointer: &str, bad: Value| {
            let (parent, key) = pointer.rsplit_once('/').unwrap();
            good.pointer_mut(parent).unwrap()[key] = bad;
            good
        };
        for (pointer, bad, words) in [
            ("/duty/rpm", json!(-1), "rpm is -1"),
            ("/duty/power_kw", json!(1), "give one of"),
            ("/duty/peak_torque", json!(9), "unknown field `peak_torque`"),
            ("/duty/peak_torque_nm", json!(1), "below the running torque"),
            ("/duty/stop_time_s", json!(null), "give both"),
            ("/duty/service/machine", json!("lath"), "did you mean"),
            ("/centre/min_mm", json!(300), "in order"),
            ("/ratio", json!(0), "ratio is 0"),
            ("/max_width_mm", json!(-3), "max width"),
            ("/stock/belts/gates-8mgt/0/teeth", json!(0), "teeth is 0"),
        ] {
            let error = from_value::<Request>(with(to_value(request()).unwrap(), pointer, bad))
                .unwrap_err();
            assert!(error.to_string().contains(words), "{pointer}: {error}");
        }

        let drive = to_value(Drive::new(
            crate::line("gates-8mgt"),
            [28, 34],
            160,
            mm(12.0),
        ))
        .unwrap();
        for (pointer, bad, words) in [
            ("/line", json!("gates"), "no line"),
            ("/width_mm", json!(13), "use 12 mm, 21 mm"),
            ("/driver_teeth", json!(1), "driver teeth"),
        ] {
            let error = from_value::<Drive>(with(drive.clone(), pointer, bad)).unwrap_err();
            assert!(error.to_string().contains(words), "{pointer}: {error}");
        }
    }
}
