#![no_main]

use belt_select::{Catalogs, Stock};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let catalogs = Catalogs::built_in();
    let _ = (catalogs.profile(text), catalogs.looks_like_marking(text));
    let Ok(marking) = catalogs.read_marking(text) else {
        return;
    };
    assert!(!marking.readings.is_empty());
    for reading in &marking.readings {
        if let Some((length, teeth)) = reading.length.zip(reading.teeth) {
            assert!((length.mm() - f64::from(teeth) * reading.pitch.mm()).abs() < 1e-3);
        }
        assert!(
            reading
                .width
                .iter()
                .all(|width| width.mm() > 0.0 && width.mm().is_finite())
        );
        let _ = Stock::new().add(reading);
    }
});
