#![no_main]

use belt_select::{Centre, Power, Speed};

libfuzzer_sys::fuzz_target!(|text: &str| {
    assert!(
        text.parse::<Power>()
            .iter()
            .all(|power| power.kw().is_finite())
    );
    assert!(
        text.parse::<Speed>()
            .iter()
            .all(|speed| speed.rpm().is_finite())
    );
    assert!(
        text.parse::<Centre>()
            .iter()
            .all(|centre| !centre.nominal().mm().is_nan())
    );
});
