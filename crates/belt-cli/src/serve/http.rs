//! Just enough HTTP for one local page: bounded GET requests, one to a connection.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::{Duration, Instant, SystemTime};

const MAX_HEAD_BYTES: usize = 16 * 1024;
const MAX_HEADERS: usize = 100;
pub(super) const BAD_REQUEST: &str = "400 Bad Request";
/// The only media type here that is not text.
pub(super) const STL: &str = "model/stl";
const BUSY: &str = "503 Service Unavailable";
const PATIENCE: Duration = Duration::from_secs(5);
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; \
                      connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

pub(super) struct Response {
    pub(super) status: &'static str,
    pub(super) kind: &'static str,
    pub(super) body: Vec<u8>,
    /// The name to save it under, if it is a download.
    pub(super) download: Option<String>,
}

impl Response {
    pub(super) fn ok(kind: &'static str, body: impl Into<Vec<u8>>) -> Self {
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

    fn head(&self) -> String {
        let Self {
            status,
            kind,
            body,
            download,
        } = self;
        let download = download
            .as_ref()
            .map(|name| format!("Content-Disposition: attachment; filename=\"{name}\"\r\n"));
        let retry = if *status == BUSY {
            "Retry-After: 1\r\n"
        } else {
            ""
        };
        let charset = if *kind == STL { "" } else { "; charset=utf-8" };
        format!(
            "HTTP/1.1 {status}\r\nDate: {}\r\nContent-Type: {kind}{charset}\r\nContent-Length: {}\r\n{}{retry}\
             Allow: GET, HEAD\r\nContent-Security-Policy: {POLICY}\r\nX-Content-Type-Options: nosniff\r\n\
             Referrer-Policy: no-referrer\r\nCache-Control: no-cache\r\nConnection: close\r\n\r\n",
            httpdate::fmt_http_date(SystemTime::now()),
            body.len(),
            download.unwrap_or_default()
        )
    }
}

/// Answers one connection with `route`, which takes the path and the query.
pub(super) fn answer(
    mut stream: TcpStream,
    route: impl Fn(&str, &str) -> Response,
) -> io::Result<()> {
    let head = read_head(&mut stream)?;
    let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
    let mut request = httparse::Request::new(&mut headers);
    let response = match request.parse(&head) {
        Ok(httparse::Status::Complete(_)) => match admit(&request) {
            Ok(target) => {
                let (path, query) = target.split_once('?').unwrap_or((target, ""));
                route(if path.is_empty() { "/" } else { path }, query)
            }
            Err(refusal) => refusal,
        },
        Ok(httparse::Status::Partial) if request.path.is_none() => {
            Response::refusal("414 URI Too Long", "the address is over 16 kB")
        }
        Ok(httparse::Status::Partial) | Err(httparse::Error::TooManyHeaders) => Response::refusal(
            "431 Request Header Fields Too Large",
            "the request is over 16 kB or 100 headers",
        ),
        Err(error) => Response::refusal(BAD_REQUEST, error),
    };

    let body = if request.method == Some("HEAD") {
        &[]
    } else {
        &response.body[..]
    };
    stream.set_write_timeout(Some(PATIENCE))?;
    stream.write_all(&[response.head().as_bytes(), body].concat())?;
    // Closing with input unread would reset the connection before the client has the refusal.
    stream.shutdown(Shutdown::Write)?;
    read_until(&mut stream, Duration::from_secs(1), |_| false)
}

/// Connections that have been told to come back later. They are held open without a thread, as
/// closing one before its request has arrived would reset it.
#[derive(Default)]
pub(super) struct TurnedAway(VecDeque<TcpStream>);

impl TurnedAway {
    const MOST_HELD: usize = 256;

    pub(super) fn add(&mut self, mut stream: TcpStream) {
        // It has no body, as the request may be a HEAD.
        let busy = Response {
            status: BUSY,
            ..Response::ok("text/plain", "")
        };
        let told = stream
            .set_nonblocking(true)
            .and_then(|()| stream.write_all(busy.head().as_bytes()));
        if told.and_then(|()| stream.shutdown(Shutdown::Write)).is_ok() {
            self.0.push_back(stream);
        }
        self.0.retain_mut(is_still_open);
        self.0.drain(..self.0.len().saturating_sub(Self::MOST_HELD));
    }
}

/// Discards what has arrived.
fn is_still_open(stream: &mut TcpStream) -> bool {
    match stream.read(&mut [0; MAX_HEAD_BYTES]) {
        Ok(count) => count > 0,
        Err(error) => error.kind() == io::ErrorKind::WouldBlock,
    }
}

/// The request up to its blank line, or its first 16 kB.
fn read_head(stream: &mut TcpStream) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    let is_whole = |head: &[u8]| {
        let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
        head.len() >= MAX_HEAD_BYTES
            || httparse::Request::new(&mut headers).parse(head) != Ok(httparse::Status::Partial)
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

/// The path and query of a plain GET for this computer. Checking the host keeps a foreign site from
/// reaching the page by pointing its own name here.
fn admit<'a>(request: &httparse::Request<'_, 'a>) -> Result<&'a str, Response> {
    let values = |name: &str| -> Vec<String> {
        let headers = request
            .headers
            .iter()
            .filter(|header| header.name.eq_ignore_ascii_case(name));
        headers
            .map(|header| String::from_utf8_lossy(header.value).trim().to_owned())
            .collect()
    };
    let [host] = &values("host")[..] else {
        return Err(Response::refusal(
            BAD_REQUEST,
            "a request needs one Host header",
        ));
    };
    let (authority, target) = split_target(request.path.unwrap_or_default());
    check_host(authority.unwrap_or(host))?;

    let lengths = values("content-length");
    if lengths
        .iter()
        .any(|length| length.is_empty() || !is_digits(length))
    {
        Err(Response::refusal(
            BAD_REQUEST,
            "Content-Length is not a number",
        ))
    } else if lengths
        .iter()
        .any(|length| length.bytes().any(|digit| digit != b'0'))
        || !values("transfer-encoding").is_empty()
    {
        Err(Response::refusal(
            "413 Content Too Large",
            "no request here has a body",
        ))
    } else if !matches!(request.method, Some("GET" | "HEAD")) {
        Err(Response::refusal("405 Method Not Allowed", "use GET"))
    } else {
        Ok(target)
    }
}

/// A target may be a whole URL, whose host then counts in place of the header (RFC 9112, 3.2.2).
fn split_target(target: &str) -> (Option<&str>, &str) {
    match target
        .split_once("://")
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("http"))
    {
        Some((_, rest)) => {
            let (authority, target) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
            (Some(authority), target)
        }
        None => (None, target),
    }
}

/// Any port will do, as a forwarded one is not ours.
fn check_host(host: &str) -> Result<(), Response> {
    let (name, port) = host
        .rsplit_once(':')
        .filter(|_| !host.ends_with(']'))
        .unwrap_or((host, ""));
    let is_name = |c: char| {
        c.is_ascii_alphanumeric()
            || "-._~%".contains(c)
            || name.starts_with('[') && "[:]".contains(c)
    };
    if !is_digits(port) || !name.chars().all(is_name) {
        Err(Response::refusal(
            BAD_REQUEST,
            "the Host is not a name and a port",
        ))
    } else if ["127.0.0.1", "localhost", "[::1]"]
        .iter()
        .any(|own| own.eq_ignore_ascii_case(name))
    {
        Ok(())
    } else {
        Err(Response::refusal(
            "403 Forbidden",
            "this page answers only to 127.0.0.1 and localhost",
        ))
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
