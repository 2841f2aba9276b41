//! Tokens for the plain values of `belt-tables`.

use std::fmt::{Debug, Display};
use std::ops::Bound;

use belt_tables::{Band, Digits, Erratum, Table, Value};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

/// A float with the digits of `text`; `quote!` alone would turn `1.10` into `1.1f64`.
pub(super) fn float(text: impl Display) -> TokenStream {
    let text = text.to_string();
    let text = text.trim_start_matches('0');
    let lead = if text.is_empty() || text.starts_with('.') {
        "0"
    } else {
        ""
    };
    let tail = if text.contains('.') { "" } else { ".0" };
    format!("{lead}{text}{tail}")
        .parse()
        .expect("a finite number is a token")
}

pub(super) fn whole(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub(super) fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(quote!(None), |value| quote!(Some(#value)))
}

/// A variant without fields, which `Debug` names.
pub(super) fn variant(value: impl Debug) -> proc_macro2::Ident {
    format_ident!("{}", format!("{value:?}"))
}

pub(super) fn band(band: Band) -> TokenStream {
    let bound = |bound: Bound<f64>| match bound.map(float) {
        Bound::Included(edge) => quote!(Included(#edge)),
        Bound::Excluded(edge) => quote!(Excluded(#edge)),
        Bound::Unbounded => quote!(Unbounded),
    };
    let (low, high, edge) = (bound(band.0), bound(band.1), band.low());
    match band {
        Band::ALL => quote!(Band::ALL),
        _ if band == Band::at(edge) => {
            let edge = float(edge);
            quote!(Band::at(#edge))
        }
        _ => quote!(Band(#low, #high)),
    }
}

pub(super) fn errata(errata: &[Erratum]) -> TokenStream {
    let each = errata.iter().map(|&Erratum { row, column, cell, printed, corrected, evidence }| {
        let cell = option(cell.map(|(row, column)| {
            let (row, column) = (whole(row), whole(column));
            quote!((#row, #column))
        }));
        quote!(Erratum { row: #row, column: #column, cell: #cell, printed: #printed, corrected: #corrected, evidence: #evidence })
    });
    quote!(&[#(#each),*])
}

/// `TABLE`, and the `ROWS` that it points to.
pub(super) fn table(table: &Table) -> TokenStream {
    let rows = (0..table.row_count()).map(|row| {
        let cells = (0..table.headings.len()).map(|column| cell(table, row, column));
        quote!([#(#cells),*])
    });
    let (row_count, column_count) = (whole(table.row_count()), whole(table.headings.len()));
    let cell_count = whole(table.cells.len());
    let table = with_cells(table, quote!(&CELLS));
    quote! {
        pub(crate) static TABLE: Table = #table;
        const ROWS: [[Value; #column_count]; #row_count] = [#(#rows),*];
        static CELLS: [Value; #cell_count] = flatten(&ROWS);
    }
}

fn cell(table: &Table, row: usize, column: usize) -> TokenStream {
    match table.value(row, column) {
        Value::Number(_) => {
            let number = float(table.text(row, column));
            quote!(N(#number))
        }
        Value::Text(text) => quote!(T(#text)),
        other => quote::ToTokens::into_token_stream(variant(other)),
    }
}

/// What the manifest says of a table, around an expression for its cells.
pub(super) fn with_cells(table: &Table, cells: TokenStream) -> TokenStream {
    let Table {
        catalog,
        id,
        title,
        publisher,
        document,
        profile,
        units,
        note,
        headings,
        ..
    } = table;
    let (kind, status) = (variant(table.kind), variant(table.status));
    let width = option(table.width_mm.map(float));
    let (keys, errata) = (whole(table.keys), errata(table.errata));
    let digits = table.digits.iter().map(|&Digits(before, after)| {
        let (before, after) = (whole(before.into()), whole(after.into()));
        quote!(Digits(#before, #after))
    });
    quote! {
        Table {
            catalog: #catalog, id: #id, title: #title, publisher: #publisher, document: #document,
            kind: Kind::#kind, profile: #profile, width_mm: #width, units: #units,
            status: Status::#status, note: #note, keys: #keys, headings: &[#(#headings),*],
            digits: &[#(#digits),*], cells: #cells, errata: #errata
        }
    }
}
