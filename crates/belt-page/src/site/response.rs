//! The answer to an address, in HTTP's terms.

pub const BAD_REQUEST: &str = "400 Bad Request";
/// The only media type here that is not text.
pub const STL: &str = "model/stl";

pub struct Response {
    pub status: &'static str,
    pub kind: &'static str,
    pub body: Vec<u8>,
    /// The name to save it under, if it is a download.
    pub download: Option<String>,
}

impl Response {
    pub fn ok(kind: &'static str, body: impl Into<Vec<u8>>) -> Self {
        Self {
            status: "200 OK",
            kind,
            body: body.into(),
            download: None,
        }
    }

    pub fn refusal(status: &'static str, message: impl ToString) -> Self {
        Self {
            status,
            ..Self::ok("text/plain", message.to_string() + "\n")
        }
    }
}
