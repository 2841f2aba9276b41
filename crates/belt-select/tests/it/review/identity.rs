use super::*;

fn line_of(marking: &str) -> Result<&'static str, String> {
    let marking = CATALOGS.read_marking(marking).unwrap();
    let line = marking.only().unwrap().line();
    line.map(|line| line.id())
        .map_err(|error| error.to_string())
}

#[test]
fn a_trade_marking_is_never_a_premium_line() {
    for marking in ["1200-8M-50", "HTD 1200 8M 50"] {
        assert_eq!(line_of(marking).unwrap(), "htd-8m");
    }
    for marking in [
        "640-8MGT-12",
        "Gates 640 8MGT 12",
        "1400-14MGT-20",
        "12 8MGT 640",
    ] {
        assert!(
            line_of(marking).unwrap_err().contains("an ordinary belt"),
            "{marking}"
        );
    }
    for marking in [
        "8MGT-640-12",
        "8MGT 640",
        "GT2 8MGT-640-12",
        "Poly Chain 640-8MGT-12",
        "PC2 640 8MGT 12",
    ] {
        assert_eq!(line_of(marking), Ok("gates-8mgt"), "{marking}");
    }
    let named = CATALOGS
        .read_marking("1200-8M-50")
        .unwrap()
        .of_line(line("bando-hp-8m"))
        .unwrap();
    assert!(Drive::from_reading(named.only().unwrap(), [40, 40]).is_ok());
}

#[test]
fn polyurethane_is_never_rated_as_rubber() {
    for marking in ["100DS3M420U", "100S5M550U", "HTUN550S5M-100"] {
        assert!(
            line_of(marking).unwrap_err().contains("polyurethane"),
            "{marking}"
        );
    }
    for (marking, rubber) in [
        ("100DS3M420U", "tbi-ds3m"),
        ("100S3M459U", "bando-s3m"),
        ("110 T80 6.4", "bando-mxl"),
    ] {
        assert!(
            CATALOGS
                .read_marking(marking)
                .unwrap()
                .of_line(line(rubber))
                .is_err(),
            "{marking}"
        );
    }
}

#[test]
fn a_stock_list_of_any_trade_markings_opens_and_offers_no_premium_line() {
    let mut stock = Stock::new();
    for marking in [
        "1200-8M-50",
        "1200-8MGT-21",
        "400S8M1200 belt",
        "100S3M1200U",
        "100DS3M1200U",
        "1200-S3M-10",
    ] {
        stock
            .add(CATALOGS.read_marking(marking).unwrap().only().unwrap())
            .unwrap();
    }
    let request = Request::new(
        duty(0.05, 1450.0, Service::factor(1.5)),
        1.0,
        "450..560".parse().unwrap(),
    );
    let selection = CATALOGS.select(&request.stock(stock).limit(0)).unwrap();
    let lines: std::collections::BTreeSet<_> = selection
        .designs
        .iter()
        .map(|design| design.line.id())
        .collect();
    assert_eq!(
        Vec::from_iter(lines),
        ["bando-s3m", "htd-8m", "misumi-s3m", "tbi-s3m"]
    );
    let unnamed = selection
        .rejected
        .iter()
        .filter(|miss| miss.code == "line-not-named");
    assert_eq!(
        unnamed.map(|miss| miss.line.id()).collect::<Vec<_>>(),
        ["bando-ceptor-vi-s3m", "bando-hp-8m", "gates-8mgt"]
    );
}

#[test]
fn a_size_is_called_listed_only_where_it_is() {
    let stock = |id, teeth, width_mm| {
        let design = check(
            &duty(0.001, 500.0, Service::factor(1.0)),
            id,
            [20, 40],
            teeth,
            width_mm,
        );
        [design.belt_stock, design.pulley_stock]
    };
    use Availability::{Listed, ListedElsewhere, Unlisted};
    for (width_mm, belt) in [
        (7.0, Unlisted),
        (8.0, Unlisted),
        (10.0, ListedElsewhere),
        (14.0, Unlisted),
    ] {
        assert_eq!(
            stock("bando-ceptor-vi-s3m", 167, width_mm),
            [belt, ListedElsewhere]
        );
    }
    // TBI makes finished S2M pulleys only to order.
    assert_eq!(stock("tbi-s2m", 100, 6.0), [Listed, Unlisted]);
}
