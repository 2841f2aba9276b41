//! Rules that no built-in line reaches. Every figure here is made up.

use std::path::Path;

use belt_select::{Catalogs, Drive, Inertia, Service, Time};

use crate::{CATALOGS, duty, mm};

/// The built-in catalogs, and one more with these lines and plain tables.
fn extended(folder: &str, lines: &str, tables: &[(&str, &str)]) -> Catalogs {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    std::fs::create_dir_all(&folder).unwrap();
    let write =
        |id: &str, text: &str| std::fs::write(folder.join(format!("{id}.csv")), text).unwrap();
    let mut manifest = "table,title,publisher,document,kind\n".to_owned();
    for (id, text) in tables {
        write(id, text);
        manifest += &format!("{id},T,Acme,Manual,plain\n");
    }
    write("manifest", &manifest);
    write("catalog", "format,id,name\n1,acme,Acme\n");
    write("lines", lines);
    Catalogs::from(belt_catalog::extend(CATALOGS.library(), &folder).unwrap())
}

#[test]
fn more_starts_than_a_table_has_take_its_last_row() {
    let catalogs = extended(
        "starts",
        "line,name,profile,procedure,starts_factor\n\
         kq,Kq,5M,bando,starts: Starts -> K\n\
         ko,Ko,3GT,misumi-gt,starts: Starts -> K\n",
        &[("starts", "Starts,K\n1 to 10,2.5\n11 to 100,3\n")],
    );
    for id in ["kq", "ko"] {
        let drive = Drive::new(catalogs.line(id).unwrap(), [30, 30], 150, mm(9.0));
        let factor = |starts| {
            let duty = duty(0.1, 1000.0, Service::machine("fan", "normal-torque", 8.0))
                .sudden_stop(Inertia::from_kg_m2(0.01), Time::from_seconds(0.5))
                .starts_per_day(starts);
            catalogs.check(&duty, &drive).unwrap().service_factor
        };
        assert_eq!([factor(100), factor(101)], [3.0; 2], "{id}");
    }
}

#[test]
fn lines_with_different_tooth_forces_are_not_the_same_belt() {
    let catalogs = extended(
        "tooth-force",
        "line,name,profile,procedure,material,tooth_force,allowable_tension,widths\n\
         acme-at10,Acme AT10,AT10,tooth-force,polyurethane,force: rpm -> Force,cords: Width -> Allowable,cords\n",
        &[
            ("force", "rpm,Force\n0,70\n400,60\n800,50\n3000,35\n"),
            ("cords", "Width,Allowable\n25,1200\n50,3500\n"),
        ],
    );
    let marking = catalogs.read_marking("25 AT10/1000").unwrap();
    let error = catalogs.line_for(marking.only().unwrap()).unwrap_err();
    assert_eq!(error.input(), Some("line"));
}
