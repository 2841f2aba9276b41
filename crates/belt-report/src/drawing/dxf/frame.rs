//! The tables, blocks and objects that a DXF 2000 file must have, whatever it shows.

use super::groups::{Groups, Handle};
use crate::drawing::{Layer, Xy};

const SPACES: [&str; 2] = ["*Model_Space", "*Paper_Space"];

/// The records that others refer to.
pub(super) struct Frame {
    pub(super) model_space: Handle,
    paper_space: Handle,
    plot_style: Handle,
}

/// A table whose records are being written.
struct Table {
    kind: &'static str,
    class: &'static str,
    handle: Handle,
}

impl Table {
    fn write(
        out: &mut Groups,
        [kind, class]: [&'static str; 2],
        count: usize,
        records: impl FnOnce(&mut Groups, &Self),
    ) {
        let handle = out.new_handle();
        out.add(0, "TABLE")
            .add(2, kind)
            .add(5, handle)
            .add(330, Handle::default());
        out.class("AcDbSymbolTable").add(70, count);
        if kind == "DIMSTYLE" {
            out.class("AcDbDimStyleTable");
        }
        records(
            out,
            &Self {
                kind,
                class,
                handle,
            },
        );
        out.add(0, "ENDTAB");
    }

    fn record_as<'a>(&self, out: &'a mut Groups, name: &str, handle: Handle) -> &'a mut Groups {
        out.start_as(self.kind, handle, self.handle);
        out.class("AcDbSymbolTableRecord")
            .class(self.class)
            .add(2, name)
    }

    fn record<'a>(&self, out: &'a mut Groups, name: &str) -> &'a mut Groups {
        let handle = out.new_handle();
        self.record_as(out, name, handle).add(70, 0)
    }
}

impl Frame {
    pub(super) fn new(out: &mut Groups) -> Self {
        Self {
            model_space: out.new_handle(),
            paper_space: out.new_handle(),
            plot_style: out.new_handle(),
        }
    }

    pub(super) fn tables(&self, out: &mut Groups, bounds: (Xy, Xy)) {
        viewport(out, bounds);
        Table::write(
            out,
            ["LTYPE", "AcDbLinetypeTableRecord"],
            3,
            |out, table| {
                for name in ["ByBlock", "ByLayer", "Continuous"] {
                    table
                        .record(out, name)
                        .add(3, "")
                        .add(72, 65)
                        .add(73, 0)
                        .number(40, 0.0);
                }
            },
        );
        self.layers(out);
        Table::write(
            out,
            ["STYLE", "AcDbTextStyleTableRecord"],
            1,
            |out, table| {
                table
                    .record(out, "Standard")
                    .number(40, 0.0)
                    .number(41, 1.0)
                    .number(50, 0.0);
                out.add(71, 0).number(42, 2.5).add(3, "txt").add(4, "");
            },
        );
        for empty in ["VIEW", "UCS"] {
            Table::write(out, [empty, ""], 0, |_, _| {});
        }
        for (kind, name) in [
            (["APPID", "AcDbRegAppTableRecord"], "ACAD"),
            (["DIMSTYLE", "AcDbDimStyleTableRecord"], "Standard"),
        ] {
            Table::write(out, kind, 1, |out, table| {
                table.record(out, name);
            });
        }
        Table::write(
            out,
            ["BLOCK_RECORD", "AcDbBlockTableRecord"],
            2,
            |out, table| {
                for (name, handle) in self.spaces() {
                    table.record_as(out, name, handle);
                }
            },
        );
    }

    fn layers(&self, out: &mut Groups) {
        let own = Layer::ALL.map(|(_, name, _, colour)| (name, colour));
        Table::write(
            out,
            ["LAYER", "AcDbLayerTableRecord"],
            own.len() + 1,
            |out, table| {
                for (name, colour) in [("0", 7)].into_iter().chain(own) {
                    table
                        .record(out, name)
                        .add(62, colour)
                        .add(6, "Continuous")
                        .add(390, self.plot_style);
                }
            },
        );
    }

    fn spaces(&self) -> impl Iterator<Item = (&'static str, Handle)> {
        SPACES.into_iter().zip([self.model_space, self.paper_space])
    }

    pub(super) fn blocks(&self, out: &mut Groups) {
        for (name, owner) in self.spaces() {
            out.start("BLOCK", owner)
                .class("AcDbEntity")
                .add(8, "0")
                .class("AcDbBlockBegin");
            out.add(2, name)
                .add(70, 0)
                .point(10, (0.0, 0.0))
                .add(3, name)
                .add(1, "");
            out.start("ENDBLK", owner)
                .class("AcDbEntity")
                .add(8, "0")
                .class("AcDbBlockEnd");
        }
    }

    pub(super) fn objects(&self, out: &mut Groups) {
        let [root, groups, styles] = [(); 3].map(|()| out.new_handle());
        out.start_as("DICTIONARY", root, Handle::default())
            .class("AcDbDictionary");
        out.add(3, "ACAD_GROUP")
            .add(350, groups)
            .add(3, "ACAD_PLOTSTYLENAME")
            .add(350, styles);
        out.start_as("DICTIONARY", groups, root)
            .class("AcDbDictionary");
        out.start_as("ACDBDICTIONARYWDFLT", styles, root)
            .class("AcDbDictionary");
        out.add(3, "Normal")
            .add(350, self.plot_style)
            .class("AcDbDictionaryWithDefault")
            .add(340, self.plot_style);
        out.start_as("ACDBPLACEHOLDER", self.plot_style, styles);
    }
}

/// The file opens on the whole drawing.
fn viewport(out: &mut Groups, ((left, bottom), (right, top)): (Xy, Xy)) {
    Table::write(
        out,
        ["VPORT", "AcDbViewportTableRecord"],
        1,
        |out, table| {
            table
                .record(out, "*Active")
                .flat_point(10, (0.0, 0.0))
                .flat_point(11, (1.0, 1.0));
            out.flat_point(12, ((left + right) / 2.0, (bottom + top) / 2.0));
            out.number(40, 1.1 * (top - bottom).max((right - left) / 1.5))
                .number(41, 1.5);
        },
    );
}
