//! Just enough HTTP for one local page: bounded GET requests, one to a connection.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::{Duration, Instant};

const MAX_HEAD_BYTES: usize = 16 * 1024;
const PATIENCE: Duration = Duration::from_secs(5);
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; \
                      connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

pub(super) struct Response {
    pub(super) status: &'static str,
    pub(super) kind: &'static str,
    pub(super) body: String,
    /// The name to save it under, if it is a download.
    pub(super) download: Option<String>,
}

impl Response {
    pub(super) fn ok(kind: &'static str, body: impl Into<String>) -> Self {
        Self {
            status: "200 OK",
            kind,
            body: body.into(),
            download: None,
        }
    }

    pub(super) fn refusal(status: &'static str, message: impl ToString) -> Self {
        Self {
            status,
            ..Self::ok("text/plain", message.to_string() + "\n")
        }
    }
}

/// Answers one connection with `route`, which takes the path and the query.
pub(super) fn answer(
    mut stream: TcpStream,
    route: impl Fn(&str, &str) -> Response,
) -> io::Result<()> {
    let (port, head) = (stream.local_addr()?.port(), read_head(&mut stream)?);
    let mut headers = [httparse::EMPTY_HEADER; 100];
    let mut request = httparse::Request::new(&mut headers);
    let response = match request.parse(&head) {
        Ok(httparse::Status::Complete(_)) => admit(&request, port).unwrap_or_else(|| {
            let target = request.path.unwrap_or_default();
            let (path, query) = target.split_once('?').unwrap_or((target, ""));
            route(path, query)
        }),
        Ok(httparse::Status::Partial) if request.path.is_none() => {
            Response::refusal("414 URI Too Long", "the address is over 16 kB")
        }
        Ok(httparse::Status::Partial) | Err(httparse::Error::TooManyHeaders) => Response::refusal(
            "431 Request Header Fields Too Large",
            "the request is over 16 kB or 100 headers",
        ),
        Err(error) => Response::refusal("400 Bad Request", error),
    };
    let Response {
        status,
        kind,
        body,
        download,
    } = response;
    let download = download
        .map(|name| format!("Content-Disposition: attachment; filename=\"{name}\"\r\n"))
        .unwrap_or_default();
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {kind}; charset=utf-8\r\nContent-Length: {}\r\n{download}Allow: GET, HEAD\r\n\
         Content-Security-Policy: {POLICY}\r\nX-Content-Type-Options: nosniff\r\nReferrer-Policy: no-referrer\r\n\
         Cache-Control: no-cache\r\nConnection: close\r\n\r\n",
        body.len()
    );
    stream.set_write_timeout(Some(PATIENCE))?;
    stream.write_all(
        (head
            + if request.method == Some("HEAD") {
                ""
            } else {
                &body
            })
        .as_bytes(),
    )?;
    // Closing with input unread would reset the connection before the client has the refusal.
    stream.shutdown(Shutdown::Write)?;
    read_until(&mut stream, Duration::from_secs(1), |_| false)
}

/// The request up to its blank line, or its first 16 kB.
fn read_head(stream: &mut TcpStream) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    let is_whole = |head: &[u8]| {
        head.len() >= MAX_HEAD_BYTES
            || head
                .windows(3)
                .any(|end| end == b"\n\r\n" || end.starts_with(b"\n\n") || end.ends_with(b"\n\n"))
    };
    read_until(stream, PATIENCE, |bytes| {
        head.extend_from_slice(bytes);
        is_whole(&head)
    })?;
    head.truncate(MAX_HEAD_BYTES);
    if is_whole(&head) {
        Ok(head)
    } else {
        Err(io::ErrorKind::UnexpectedEof.into())
    }
}

/// Reads until `take` has had enough, the client has finished, or `time` has passed in all.
fn read_until(
    stream: &mut TcpStream,
    time: Duration,
    mut take: impl FnMut(&[u8]) -> bool,
) -> io::Result<()> {
    let (deadline, mut buffer) = (Instant::now() + time, [0; 4096]);
    loop {
        let left = deadline
            .checked_duration_since(Instant::now())
            .filter(|left| !left.is_zero());
        stream.set_read_timeout(Some(left.ok_or(io::ErrorKind::TimedOut)?))?;
        let count = stream.read(&mut buffer)?;
        if count == 0 || take(&buffer[..count]) {
            return Ok(());
        }
    }
}

/// A refusal, unless the request is a plain GET for this computer. Checking the host keeps a
/// foreign site from reaching the page by pointing its own name here.
fn admit(request: &httparse::Request<'_, '_>, port: u16) -> Option<Response> {
    let values = |name: &'static str| {
        let headers = request
            .headers
            .iter()
            .filter(move |header| header.name.eq_ignore_ascii_case(name));
        headers.map(|header| String::from_utf8_lossy(header.value).trim().to_lowercase())
    };
    let is_local = |host: &str| {
        ["127.0.0.1", "localhost"].contains(&host.strip_suffix(&format!(":{port}")).unwrap_or(host))
    };
    if !matches!(&values("host").collect::<Vec<_>>()[..], [host] if is_local(host)) {
        Some(Response::refusal(
            "403 Forbidden",
            format!("this page answers only to http://127.0.0.1:{port}/"),
        ))
    } else if values("content-length").any(|length| length != "0")
        || values("transfer-encoding").next().is_some()
    {
        Some(Response::refusal(
            "413 Content Too Large",
            "no request here has a body",
        ))
    } else if !matches!(request.method, Some("GET" | "HEAD")) {
        Some(Response::refusal("405 Method Not Allowed", "use GET"))
    } else {
        None
    }
}
