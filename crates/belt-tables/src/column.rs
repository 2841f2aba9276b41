use crate::Table;

macro_rules! columns {
    ($($variant:ident = $heading:expr,)*) => {
        /// A column that calculations find by its heading. The reader of catalogs and the
        /// calculations share this list, so that no heading can be known to one alone.
        #[doc(hidden)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Column {
            $($variant,)*
        }

        impl Column {
            pub const ALL: &'static [Self] = &[$(Self::$variant,)*];

            pub const fn heading(self) -> &'static str {
                match self {
                    $(Self::$variant => $heading,)*
                }
            }
        }
    };
}

columns! {
    Designation = "Designation",
    Profile = "Profile",
    Teeth = "Teeth",
    Type = "Type",
    Bush = "Bush",
    MinBore = "Min bore",
    MaxBore = "Max bore",
    MaxInchBore = "Max bore inch",
    PitchDiameter = Table::PITCH_DIAMETER,
    OutsideDiameter = "Outside diameter",
    HubDiameter = "Hub diameter",
    FlangeDiameter = "Flange diameter",
    MadeToOrder = "Made to order",
    KeywayWidth = "Keyway width",
    KeywayDepth = "Keyway depth",
    ShallowDepth = "Shallow depth",
    Limit = "Limit",
    Rule = "Rule",
    Material = "Material",
    Weight = "Weight",
    Inertia = "Inertia",
}

impl Column {
    /// The key of the row of a table of bores that holds the start of each bush's order code.
    pub const PREFIX_ROW: &'static str = "Prefix";

    pub fn find(self, table: &Table) -> Option<usize> {
        table.column(self.heading())
    }
}
