use crate::{links_to, text_at};

#[test]
fn the_less_obvious_fields_lead_to_their_terms() {
    for (path, terms) in [
        (
            "/",
            "Centre distance, Service factor, Peak torque, Shaft load, Idler",
        ),
        ("/check", "Basic rating, Marking, Inertia"),
        (
            "/linear",
            "Position error, Natural frequency, Open-ended belt",
        ),
        (
            "/tension",
            "Span, Span frequency, Deflection, Effective tension",
        ),
        ("/layout", "Pitch, Pitch line, Installation tension"),
        ("/pulley", "Groove clearance, Steps per turn"),
    ] {
        let links = links_to("/glossary", &text_at(path));
        for term in terms.split(", ") {
            let query = format!("term={}", term.replace(' ', "+"));
            assert!(links.contains(&query), "{path} lacks {term}");
            let marked = format!("autofocus><th scope=\"row\">{term}</th>");
            assert!(
                text_at(&format!("/glossary?{query}")).contains(&marked),
                "{term}"
            );
        }
    }
}

#[test]
fn the_page_has_every_term_of_the_manual() {
    let rows = include_str!("../../src/site/copies/glossary.md").lines();
    let terms = rows.filter(|row| {
        row.starts_with('|') && !row.starts_with("|--") && !row.starts_with("| Term")
    });
    assert_eq!(text_at("/glossary").matches("<tr ").count(), terms.count());
}
