//! Walks one XML part of a workbook.

use std::io::BufReader;

use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event};

use super::{Archive, damaged};

/// Names are without their prefixes.
pub(super) enum Node<'a> {
    Open(&'a str, Element<'a>),
    Close(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Element<'a>(&'a BytesStart<'a>);

impl Element<'_> {
    pub(super) fn get(self, name: &str) -> Option<String> {
        let mut attributes = self.0.attributes();
        let mut all = attributes.with_checks(false).map_while(Result::ok);
        let found = all.find(|attribute| attribute.key.local_name().as_ref() == name)?;
        Some(unescape(&found.value).ok()?.into_owned())
    }

    pub(super) fn number(self, name: &str) -> Option<u32> {
        Some(self.get(name)?.trim().parse().unwrap_or(u32::MAX))
    }

    pub(super) fn is(self, name: &str, values: &[&str]) -> bool {
        self.get(name)
            .is_some_and(|value| values.contains(&&*value))
    }
}

/// False if the archive has no such part, in any letter case.
pub(super) fn walk(
    archive: &mut Archive,
    path: &str,
    mut visit: impl FnMut(Node<'_>) -> Result<(), String>,
) -> Result<bool, String> {
    let is_it = |&index: &usize| {
        let name = archive.name_for_index(index).and_then(Result::ok);
        name.is_some_and(|name| name.replace('\\', "/").eq_ignore_ascii_case(path))
    };
    let Some(index) = (0..archive.len()).find(is_it) else {
        return Ok(false);
    };
    let part = BufReader::new(archive.by_index(index).map_err(damaged)?);
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(part), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(start) => visit(Node::Open(start.local_name().as_ref(), Element(&start)))?,
            Event::End(end) => visit(Node::Close(end.local_name().as_ref()))?,
            Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                Some(letter) => visit(Node::Text(letter.encode_utf8(&mut [0; 4])))?,
                None => visit(Node::Text(resolve_xml_entity(&entity).unwrap_or_default()))?,
            },
            Event::Eof => return Ok(true),
            _ => {}
        }
    }
}
