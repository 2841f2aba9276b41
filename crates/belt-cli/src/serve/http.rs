//! Just enough HTTP for one local page: bounded GET requests, one to a connection.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::net::{Ipv6Addr, Shutdown, TcpStream};
use std::panic::{self, AssertUnwindSafe};
use std::time::{Duration, Instant, SystemTime};

use belt_page::site::Site;
use belt_page::site::response::{BAD_REQUEST, Response, STL};

const MAX_HEAD_BYTES: usize = 32 * 1024;
const MAX_HEADERS: usize = 100;
const BUSY: &str = "503 Service Unavailable";
const PATIENCE: Duration = Duration::from_secs(5);
/// How long a worker waits for one client before it turns to the next.
const TURN: Duration = Duration::from_millis(2);
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; \
                      connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

fn head_of(response: &Response) -> String {
    let Response {
        status,
        kind,
        body,
        download,
    } = response;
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

/// One client's request and its answer, which go forward a turn at a time.
pub(super) struct Connection {
    stream: TcpStream,
    stage: Stage,
    deadline: Instant,
}

enum Stage {
    /// With the request so far.
    Reading(Vec<u8>),
    Writing {
        answer: Vec<u8>,
        sent: usize,
        has_unread_input: bool,
    },
    /// Closing with input unread would reset the connection before the client has its answer.
    Draining,
}

impl Connection {
    pub(super) fn new(stream: TcpStream) -> io::Result<Self> {
        stream.set_read_timeout(Some(TURN))?;
        stream.set_write_timeout(Some(TURN))?;
        Ok(Self {
            stream,
            stage: Stage::Reading(Vec::new()),
            deadline: Instant::now() + PATIENCE,
        })
    }

    /// Whether it needs another turn. A client that hangs up or dawdles needs no answer.
    pub(super) fn take_turn(&mut self, site: &Site) -> bool {
        use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
        loop {
            match self.advance(site) {
                Ok(true) => {}
                Err(error) if matches!(error.kind(), WouldBlock | TimedOut | Interrupted) => {
                    return Instant::now() < self.deadline;
                }
                Ok(false) | Err(_) => return false,
            }
        }
    }

    /// One read or write. False once all is done.
    fn advance(&mut self, site: &Site) -> io::Result<bool> {
        let mut buffer = [0; 4096];
        match &mut self.stage {
            Stage::Reading(head) => {
                let count = self.stream.read(&mut buffer)?;
                head.extend_from_slice(&buffer[..count]);
                if let Some(writing) = answer(head, site) {
                    (self.stage, self.deadline) = (writing, Instant::now() + PATIENCE);
                }
                Ok(count > 0)
            }
            Stage::Writing { answer, sent, .. } if *sent < answer.len() => {
                let count = self.stream.write(&answer[*sent..])?;
                *sent += count;
                self.deadline = Instant::now() + PATIENCE;
                Ok(count > 0)
            }
            &mut Stage::Writing {
                has_unread_input, ..
            } => {
                self.stream.shutdown(Shutdown::Write)?;
                (self.stage, self.deadline) =
                    (Stage::Draining, Instant::now() + Duration::from_secs(1));
                Ok(has_unread_input)
            }
            Stage::Draining => {
                Ok(self.stream.read(&mut buffer)? > 0 && Instant::now() < self.deadline)
            }
        }
    }
}

/// `None` until the request has reached its blank line, or 32 kB.
fn answer(head: &[u8], site: &Site) -> Option<Stage> {
    let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
    let mut request = httparse::Request::new(&mut headers);
    let parsed = request.parse(&head[..head.len().min(MAX_HEAD_BYTES)]);
    let admitted = match parsed {
        Ok(httparse::Status::Complete(_)) => admit(&request),
        Ok(httparse::Status::Partial) if head.len() < MAX_HEAD_BYTES => return None,
        Ok(httparse::Status::Partial) if request.path.is_none() => Err(Response::refusal(
            "414 URI Too Long",
            "the address is over 32 kB",
        )),
        Ok(httparse::Status::Partial) | Err(httparse::Error::TooManyHeaders) => {
            Err(Response::refusal(
                "431 Request Header Fields Too Large",
                "the request is over 32 kB or 100 headers",
            ))
        }
        Err(error) => Err(Response::refusal(BAD_REQUEST, error)),
    };
    let has_unread_input =
        admitted.is_err() || parsed != Ok(httparse::Status::Complete(head.len()));
    let response = admitted.map_or_else(|refusal| refusal, |target| routed(target, site));
    let body = if request.method == Some("HEAD") {
        &[]
    } else {
        &response.body[..]
    };
    Some(Stage::Writing {
        answer: [head_of(&response).as_bytes(), body].concat(),
        sent: 0,
        has_unread_input,
    })
}

/// A fault of ours in one answer must not cost the server a worker.
fn routed(target: &str, site: &Site) -> Response {
    panic::catch_unwind(AssertUnwindSafe(|| site.answer(target))).unwrap_or_else(|_| {
        Response::refusal("500 Internal Server Error", "belt failed on this request")
    })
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
            .and_then(|()| stream.write_all(head_of(&busy).as_bytes()));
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
    let header_name = host_name(host)?;
    let name = authority.map_or(Ok(header_name), host_name)?;

    let lengths = values("content-length");
    let mut numbers: Vec<&str> = lengths
        .iter()
        .map(|length| length.trim_start_matches('0'))
        .collect();
    numbers.dedup();
    if numbers.len() > 1
        || lengths
            .iter()
            .any(|length| length.is_empty() || !is_digits(length))
    {
        Err(Response::refusal(
            BAD_REQUEST,
            "Content-Length is not one number",
        ))
    } else if !["127.0.0.1", "localhost", "[::1]"]
        .iter()
        .any(|own| own.eq_ignore_ascii_case(name))
    {
        Err(Response::refusal(
            "403 Forbidden",
            "this page answers only to 127.0.0.1 and localhost",
        ))
    } else if numbers.iter().any(|number| !number.is_empty())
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

/// Without its port (RFC 3986, 3.2.2). Any port will do, as a forwarded one is not ours.
fn host_name(host: &str) -> Result<&str, Response> {
    let (name, port) = host
        .rsplit_once(':')
        .filter(|_| !host.ends_with(']'))
        .unwrap_or((host, ""));
    let is_escape = |after: &str| after.bytes().take_while(u8::is_ascii_hexdigit).count() >= 2;
    let is_name = match name.strip_prefix('[') {
        Some(rest) => rest
            .strip_suffix(']')
            .is_some_and(|address| address.parse::<Ipv6Addr>().is_ok()),
        None => {
            !name.is_empty()
                && name
                    .chars()
                    .all(|c| c.is_ascii_alphanumeric() || "-._~%".contains(c))
                && name.split('%').skip(1).all(is_escape)
        }
    };
    let is_port = port.is_empty() || is_digits(port) && port.parse::<u16>().is_ok();
    (is_name && is_port)
        .then_some(name)
        .ok_or_else(|| Response::refusal(BAD_REQUEST, "the Host is not a name and a port"))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
