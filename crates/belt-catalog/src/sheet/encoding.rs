//! Works out how a text file is encoded.

use std::io::{self, Cursor, Read, Seek};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use super::ReadError;

const CHUNK: usize = 64 * 1024;
/// No-break space, °, ±, ², µ, · and ×: too little for a detector, and the same in most code pages.
const SYMBOLS: &[u8] = b"\xA0\xB0\xB1\xB2\xB5\xB7\xD7";

/// Reads a whole text file in any usual encoding, with line ends as `\n`. A legacy code page can
/// only be guessed, so its name comes back too, for the user to be told.
///
/// ```
/// assert_eq!(belt_catalog::decode(b"510\xB120\r\n")?, ("510±20\n".into(), Some("windows-1252")));
/// # Ok::<(), belt_catalog::ReadError>(())
/// ```
///
/// # Errors
/// The bytes are not text.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<&'static str>), ReadError> {
    let mut source = Cursor::new(bytes);
    let encoding = detect(&mut source)?;
    let mut text = String::new();
    reader(source, encoding)?.read_to_string(&mut text)?;
    Ok((
        text.replace("\r\n", "\n").replace('\r', "\n"),
        guess(encoding),
    ))
}

pub(super) fn guess(encoding: &'static Encoding) -> Option<&'static str> {
    (encoding.output_encoding() != UTF_8).then(|| encoding.name())
}

/// `source` from its start, as UTF-8 without a byte-order mark.
pub(super) fn reader<R: Read + Seek>(
    mut source: R,
    encoding: &'static Encoding,
) -> io::Result<DecodeReaderBytes<R, Vec<u8>>> {
    source.rewind()?;
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(Some(encoding))
        .strip_bom(true)
        .build(source))
}

pub(super) fn detect(source: &mut (impl Read + Seek)) -> Result<&'static Encoding, ReadError> {
    let mut head = Vec::new();
    source.by_ref().take(1024).read_to_end(&mut head)?;
    if head.starts_with(b"PK\x03\x04") || head.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(ReadError::new("it is a workbook, not text; save it as CSV"));
    }
    let zeros = |parity| {
        head.iter()
            .skip(parity)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let marked = Encoding::for_bom(&head).map(|(encoding, _)| encoding);
    let declared = match (marked, zeros(0), zeros(1)) {
        (None, 0, 0) => None,
        // UTF-16 has a zero in every digit and delimiter, so a lone one is damage.
        (None, even, odd) if even + odd == 1 && head.len() > 4 => {
            return Err(ReadError::new(
                "it holds a NUL byte, so it is damaged or not text; save it again as CSV",
            ));
        }
        (None, even, odd) if odd > even * 8 => Some(UTF_16LE),
        (None, even, odd) if even > odd * 8 => Some(UTF_16BE),
        (None, ..) => return Err(ReadError::new("it is not text; save it as CSV in UTF-8")),
        (marked, ..) => marked,
    };
    let encoding = declared.unwrap_or(UTF_8);
    if is_valid(source, encoding)? {
        return Ok(encoding);
    }
    if declared.is_some() {
        let name = encoding.name();
        return Err(ReadError::new(format!(
            "it is damaged {name} text; save it again as UTF-8"
        )));
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let mut only_symbols = true;
    each_chunk(source, |chunk| {
        only_symbols &= chunk
            .iter()
            .all(|byte| byte.is_ascii() || SYMBOLS.contains(byte));
        detector.feed(chunk, chunk.is_empty());
    })?;
    Ok(if only_symbols {
        WINDOWS_1252
    } else {
        detector.guess(None, Utf8Detection::Deny)
    })
}

fn is_valid(source: &mut (impl Read + Seek), encoding: &'static Encoding) -> io::Result<bool> {
    let mut decoder = encoding.new_decoder();
    let (mut valid, mut scratch) = (true, Vec::new());
    each_chunk(source, |chunk| {
        scratch.resize(chunk.len() * 3 + 16, 0);
        valid = valid
            && decoder
                .decode_to_utf8_without_replacement(chunk, &mut scratch, chunk.is_empty())
                .0
                == DecoderResult::InputEmpty;
    })?;
    Ok(valid)
}

/// Visits the whole source; the last chunk is empty.
fn each_chunk(source: &mut (impl Read + Seek), mut visit: impl FnMut(&[u8])) -> io::Result<()> {
    source.rewind()?;
    let mut chunk = Vec::new();
    loop {
        chunk.clear();
        source.by_ref().take(CHUNK as u64).read_to_end(&mut chunk)?;
        visit(&chunk);
        if chunk.is_empty() {
            return Ok(());
        }
    }
}
