//! Are enough teeth in mesh? This asks it where no rating does, through its mesh factor.

use belt_tables::Role;

use crate::catalog::Catalogs;
use crate::result::warning::Warning;
use crate::tolerance::teeth_within;

impl Catalogs {
    /// A warning if a pulley has fewer teeth in mesh than ratings are made for.
    ///
    /// ```
    /// let catalogs = belt_select::Catalogs::built_in();
    /// assert!(catalogs.review_mesh(5.9).is_some() && catalogs.review_mesh(6.0).is_none());
    /// ```
    pub fn review_mesh(self, teeth_in_mesh: f64) -> Option<Warning> {
        // Every line has the review's figures.
        let full = self.lines().next()?.figure(Role::FullMesh)?.value as u32;
        let teeth_in_mesh = teeth_within(teeth_in_mesh);
        (teeth_in_mesh < full).then_some(Warning::LittleWrap {
            teeth_in_mesh,
            full,
        })
    }
}
