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
