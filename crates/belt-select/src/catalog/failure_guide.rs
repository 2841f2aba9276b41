use crate::catalog::Catalogs;

/// A way in which drives fail, from MISUMI's guide to early failures, in our own words.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let symptom = &catalogs.diagnose("edge-wear")[0];
/// assert!(symptom.id == "edge-wear" && !symptom.remedies.is_empty());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Symptom {
    /// A short name, such as `edge-wear`.
    pub id: &'static str,
    /// What one sees or hears.
    pub symptom: &'static str,
    /// What may be behind it.
    pub causes: Vec<&'static str>,
    /// What to do.
    pub remedies: Vec<&'static str>,
}

impl Catalogs {
    /// The symptoms whose id or description holds each word of `query`; all of them for an empty
    /// one. If none does, those whose causes do.
    ///
    /// ```
    /// let found = belt_select::Catalogs::built_in().diagnose("swelling");
    /// assert_eq!(found[0].causes, ["Oil reaches the belt", "Water reaches the belt"]);
    /// ```
    pub fn diagnose(self, query: &str) -> Vec<Symptom> {
        let Some(table) = self.library().table("misumi", "failure-guide") else {
            return Vec::new();
        };
        let symptom = |row: usize| {
            let [id, symptom, causes, remedies] =
                [0, 1, 2, 3].map(|column| match table.value(row, column) {
                    belt_tables::Value::Text(text) => text,
                    _ => "",
                });
            let [causes, remedies] =
                [causes, remedies].map(|list| list.split('|').map(str::trim).collect());
            Symptom {
                id,
                symptom,
                causes,
                remedies,
            }
        };
        let query = query.to_lowercase();
        let matching = |text: fn(&Symptom) -> String| -> Vec<Symptom> {
            let has_every_word = |found: &Symptom| {
                query
                    .split_whitespace()
                    .all(|word| text(found).to_lowercase().contains(word))
            };
            (0..table.row_count())
                .map(symptom)
                .filter(has_every_word)
                .collect()
        };
        let by_symptom = matching(|found| format!("{} {}", found.id, found.symptom));
        if by_symptom.is_empty() {
            matching(|found| found.causes.join(" "))
        } else {
            by_symptom
        }
    }
}
