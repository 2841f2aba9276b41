//! Where a spreadsheet could mean two things, or holds something that we do not understand, we say so.

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};

use crate::sheets::{
    FACTOR, answers, archive, assert_read, assert_row_refused, batch, duties, factors,
};
use crate::{Desk, Run};

const HEADINGS: [&str; 6] = ["Tag", "Power", "RPM", "Ratio", "Centre", "SF"];
const DUTY: [f64; 4] = [200.0, 1450.0, 2.0, 5.0];

#[track_caller]
fn assert_told(run: &Run, words: &str) {
    assert!(
        run.err.contains(words),
        "expected `{words}` in: {}",
        run.err
    );
}

#[track_caller]
fn assert_error(run: &Run, row: usize, words: &str) {
    let error = answers(run)[row]["error"].to_string();
    assert!(run.status == 2 && error.contains(words), "{error}");
}

#[test]
fn two_columns_for_one_input_agree_or_the_user_chooses() {
    for (sheet, choice) in [
        (
            "RPM,Power,Motor RPM,Fan RPM,Centre\n725,0.2,1450,725,500±20\n",
            "Motor RPM=rpm",
        ),
        (
            "Motor kW,Power,RPM,Ratio,Centre\n0.37,0.2,1450,2,500±20\n",
            "Power=power",
        ),
        (
            "kW,Motor rpm,Gearbox output rpm,Driven rpm,Centre\n0.2,2900,1450,725,500±20\n",
            "Gearbox output rpm=rpm",
        ),
    ] {
        batch(sheet, FACTOR).assert_refused("they differ; choose one");
        assert_eq!(
            duties(&batch(sheet, &format!("{FACTOR} --column '{choice}'"))),
            [DUTY]
        );
    }
    assert_row_refused(
        "Power,Motor torque,RPM,Ratio,Centre\n1,20,1450,2,500\n",
        "correct one",
    );
}

#[test]
fn a_column_that_is_left_alone_is_doubted_by_its_heading() {
    for (heading, cell, doubt) in [
        ("Gearbox ratio", "10", "a speed"),
        ("Brake kW", "3", "a power"),
        ("Centre tol", "±5", "a tolerance"),
    ] {
        let sheet = format!("Power,RPM,Ratio,Centre,{heading}\n0.2,1450,2,500,{cell}\n");
        assert_told(
            &batch(&sheet, FACTOR),
            &format!("`{heading}` is not used, but may give {doubt}"),
        );
        assert!(
            !batch(&sheet, &format!("{FACTOR} --column '{heading}='"))
                .err
                .contains("warning")
        );
    }
    let harmless = batch(
        "Power,RPM,Ratio,Centre,Speed control\n0.2,1450,2,500,VFD\n",
        FACTOR,
    );
    assert!(!harmless.err.contains("warning"), "{}", harmless.err);
}

#[test]
fn a_bracket_that_we_do_not_know_is_not_ignored() {
    assert_row_refused(
        "Power,RPM,Ratio,Centre (pulgadas)\n1,1450,2,30\n",
        "`pulgadas` is not a unit",
    );
    assert_row_refused(
        "Power,RPM,Ratio,Centre\nkW,rpm,,Zoll\n1,1450,2,30\n",
        "`Zoll` is not a unit",
    );
    let run = batch(
        "Power (kW) (each of two),RPM,Ratio,Centre\n0.2,1450,2,500\n",
        FACTOR,
    );
    assert_told(&run, "`each of two` in the heading");
    assert_row_refused(
        "Power,Speed (x100 rpm),Ratio,Centre\n1,14.5,2,300\n",
        "`x100 rpm` is not a unit",
    );
    let footnote = batch(
        "Tag,Power,RPM,Ratio,Centre\nA,0.01,1450,2,48\nNote: sizes in inches.\n",
        FACTOR,
    );
    assert_told(&footnote, "a note speaks of in");
    assert_read("Power (measured),RPM,Ratio,Centre\n0.2,1450,2,500±20\n");
    let inches = batch("HP,RPM,Ratio,Centre\n0.1,1750,2,48\n1,1750,2,500\n", FACTOR);
    assert_eq!(inches.err.matches("probably means inches").count(), 1);
}

#[test]
fn a_minimum_and_a_maximum_make_a_range() {
    assert_read("Power,RPM,Ratio,Centre min,Centre max\n0.2,1450,2,480,520\n");
    assert_read("Power,Speed (rpm),,Centre (in),\nW,Driver,Driven,Min,Max\n200,1450,725,19,20\n");
    assert_row_refused(
        "Power,RPM,Ratio,Centre min,Centre max\n0.2,1450,2,480,\n",
        "give both",
    );
}

#[test]
fn titles_totals_and_footnotes_are_copied_and_not_designed() {
    let sheet = "Tag,Power,RPM,Ratio,Centre\nPacking hall\nP-1,0.2,1450,2,500±20\nTotal,0.2\n* at full load, 2024\n";
    let run = batch(sheet, FACTOR);
    let designed = Vec::from_iter(answers(&run).iter().map(|row| row["design"].is_object()));
    assert_eq!((run.status, designed), (0, vec![false, true, false, false]));
    assert_told(&run, "without a design: line 2, 4 and 5");
    for unfinished in ["P-2", "P-2,TBD,TBD", "Mixer,0.2"] {
        assert_eq!(
            batch(&format!("{sheet}{unfinished}\n"), FACTOR).status,
            2,
            "{unfinished}"
        );
    }
}

/// Two like rows from row 2, which `edit` then changes.
fn xlsx(edit: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, HEADINGS).unwrap();
    for row in [1, 2] {
        sheet.write(row, 0, "P-1").unwrap();
        sheet.write_row(row, 1, [0.2, 1450.0, 2.0, 500.0]).unwrap();
    }
    edit(sheet);
    workbook.save_to_buffer().unwrap()
}

fn of_workbook(bytes: Vec<u8>) -> Run {
    let desk = Desk::new();
    desk.write("book", bytes);
    desk.belt(&format!("batch book --json {FACTOR}"))
}

#[test]
fn a_merged_cell_counts_in_each_of_its_rows() {
    let run = of_workbook(xlsx(|sheet| {
        sheet.merge_range(1, 5, 2, 5, "", &Format::new()).unwrap();
        sheet.write(1, 5, 2.2).unwrap();
    }));
    assert_eq!(factors(&run), [2.2, 2.2]);
    let titled = of_workbook(xlsx(|sheet| {
        sheet
            .merge_range(3, 0, 3, 5, "Hall2", &Format::new())
            .unwrap();
    }));
    assert_eq!((titled.status, answers(&titled).len()), (0, 3));
}

#[test]
fn a_unit_in_a_format_is_read_and_written_back() {
    let with_format = |column, number: f64, code: &str| {
        let format = Format::new().set_num_format(code);
        xlsx(|sheet| {
            sheet.write_with_format(1, column, number, &format).unwrap();
        })
    };
    for (column, number, code) in [
        (1, 200.0, "0\" W\""),
        (1, 200.0, "#,##0.0\\ \\W;[Red]-0"),
        (1, 200.0, "0.0,\" kW\""),
        (1, 200.0, "0 W"),
        (1, 200.0, "0 [$W-409]"),
        (1, 200.0, "General\\ \\W"),
        (2, 1450.0, "0.00E+00"),
        (3, 2.0, "0.0\":1\""),
        (4, 19.7, "0\\\""),
        (2, 1450.0, "#,##0_);(#,##0)"),
    ] {
        let desk = Desk::new();
        desk.write("book.xlsx", with_format(column, number, code));
        desk.belt(&format!("batch book.xlsx {FACTOR} -o out.csv"));
        for file in ["book.xlsx", "out.csv"] {
            assert_eq!(
                duties(&desk.belt(&format!("batch {file} --json {FACTOR}"))),
                [DUTY; 2],
                "{code}"
            );
        }
    }
    assert_error(&of_workbook(with_format(5, 1.5, "0%")), 0, "`150%`");
    assert_error(
        &of_workbook(with_format(1, 0.2, "[<1]0\" W\";0\" kW\"")),
        0,
        "plain format",
    );
    assert_error(
        &of_workbook(with_format(3, 0.125694, "h:mm")),
        0,
        "is a date or a time",
    );
    assert_row_refused(
        "Power,RPM,Ratio,Centre\n1,1450,03:01:00,500\n",
        "is a date or a time",
    );
}

#[test]
fn struck_and_hidden_cells_are_seen() {
    let (plain, struck) = (Format::new(), Format::new().set_font_strikethrough());
    let corrected = of_workbook(xlsx(|sheet| {
        sheet
            .write_rich_string(1, 1, &[(&struck, "4"), (&plain, "0.2")])
            .unwrap();
        sheet
            .set_column_hidden(2)
            .unwrap()
            .set_row_hidden(2)
            .unwrap();
    }));
    assert_eq!(duties(&corrected), [DUTY; 2]);
    assert_told(&corrected, "the column `RPM` is hidden");
    assert_told(&corrected, "hidden rows are read too, from row 3");

    let cancelled = of_workbook(xlsx(|sheet| {
        sheet.write_with_format(1, 1, 0.2, &struck).unwrap();
        sheet
            .write_row_with_format(2, 1, [0.2, 1450.0, 2.0, 500.0], &struck)
            .unwrap();
    }));
    assert_error(&cancelled, 0, "is struck through");
    assert_told(&cancelled, "without a design: line 3");
}

#[test]
fn a_formula_needs_its_saved_value() {
    let book = xlsx(|sheet| {
        sheet.write(1, 5, Formula::new("1.8+0.4")).unwrap();
        sheet
            .write(2, 5, Formula::new("1.8+0.4").set_result("2.2"))
            .unwrap();
    });
    let run = of_workbook(book.clone());
    assert_error(&run, 0, "`=1.8+0.4` is a formula with no saved value");
    assert_eq!(answers(&run)[1]["design"]["service_factor"], 2.2);

    let mut parts = zip::ZipArchive::new(std::io::Cursor::new(book)).unwrap();
    let mut part = |name: &str| std::io::read_to_string(parts.by_name(name).unwrap()).unwrap();
    let names = [
        "_rels/.rels",
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels",
        "xl/sharedStrings.xml",
        "xl/worksheets/sheet1.xml",
    ];
    let texts = names.map(|name| {
        part(name)
            .replace("<v>0</v>", "<v/>")
            .replace("fullCalcOnLoad", "other")
    });
    let without_zero = Vec::from_iter(names.into_iter().zip(texts.iter().map(String::as_bytes)));
    assert_error(&of_workbook(archive(&without_zero)), 0, "no saved value");
}

#[test]
fn an_ods_file_is_read_as_it_is_shown() {
    let text = |text: &str| {
        format!(
            r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#
        )
    };
    let number = |value: f64, shown: &str, more: &str| {
        format!(
            r#"<table:table-cell office:value-type="float" office:value="{value}" {more}><office:annotation><text:p>9 hp</text:p></office:annotation><text:p>{shown}</text:p></table:table-cell>"#
        )
    };
    let rest = number(1450.0, "1.450 1/min", "") + &number(2.0, "2", "") + &text("480&#8211;520");
    let rows = [
        HEADINGS.map(text).concat(),
        text("A")
            + &number(200.0, "200,0 W", "")
            + &rest
            + &number(2.2, "2,2", r#"table:number-rows-spanned="2""#),
        text("B")
            + &text(r#"<text:span text:style-name="T1">4</text:span>0.2"#)
            + &rest
            + "<table:covered-table-cell/>",
    ];
    let content = format!(
        r#"<style:style style:name="T1"><style:text-properties style:text-line-through-style="solid"/></style:style>
        <table:table table:name="S"><table:table-row>{}</table:table-row></table:table>"#,
        rows.join("</table:table-row><table:table-row>")
    );
    let run = of_workbook(archive(&[("content.xml", content.as_bytes())]));
    assert_eq!((duties(&run), factors(&run)), (vec![DUTY; 2], vec![2.2; 2]));
    let locked = archive(&[
        ("content.xml", b"?"),
        ("META-INF/manifest.xml", b"<manifest:encryption-data/>"),
    ]);
    of_workbook(locked).assert_refused("needs a password");
}

#[test]
fn an_xls_file_is_read_and_a_password_is_named() {
    let xls = include_bytes!("merged.xls").to_vec();
    let run = of_workbook(xls.clone());
    assert_eq!((duties(&run), factors(&run)), (vec![DUTY; 2], vec![2.2; 2]));
    assert_told(&run, "save it as .xlsx");

    // An .xlsx file with a password is the same container, with a stream of this name. A stream's
    // name takes 64 bytes, and its length follows.
    let utf16 = |name: &str| Vec::from_iter(name.encode_utf16().flat_map(u16::to_le_bytes));
    let mut locked = xls;
    let at = locked
        .windows(16)
        .position(|bytes| bytes == utf16("Workbook"))
        .unwrap();
    locked[at..at + 32].copy_from_slice(&utf16("EncryptedPackage"));
    locked[at + 64] = 34;
    of_workbook(locked).assert_refused("needs a password");
}

#[test]
fn a_remark_that_contradicts_a_headings_unit_is_named() {
    let (headings, duty) = ("Power (kW),RPM,Ratio,Centre (mm)", "0.2,1450,2,500");
    for sheet in [
        format!("Power is in hp\n{headings}\n{duty}\n"),
        format!("{headings},power is in hp\n{duty},\n"),
        format!("{headings},Remark\n{duty},figures are horsepower\n"),
        format!("{headings}\n{duty}\nNote: power is in HP.\n"),
    ] {
        assert_told(
            &batch(&sheet, FACTOR),
            "speaks of hp, but `Power (kW)` is read in kW",
        );
    }
    let agreeing = batch(
        &format!("Power is in kW; units in kW\n{headings}\n{duty}\n"),
        FACTOR,
    );
    assert!(!agreeing.err.contains("speaks of"), "{}", agreeing.err);
}
