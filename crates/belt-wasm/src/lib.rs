//! `belt-page` for a browser. `worker.js` writes an address into the buffer, calls [`answer`], and
//! reads the response from the same buffer.

use std::cell::RefCell;

use belt_page::site::Site;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Gives the buffer this length, and says where it now is in the memory.
#[expect(unsafe_code, reason = "worker.js finds it by its name")]
#[unsafe(no_mangle)]
pub extern "C" fn buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the address in the buffer with its response, and gives the length of that.
///
/// Three lines come before the body: the status, the media type, and the name of a download.
#[expect(unsafe_code, reason = "worker.js finds it by its name")]
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        let response = Site::built_in().answer(&String::from_utf8_lossy(buffer));
        let download = response.download.unwrap_or_default();
        *buffer = format!("{}\n{}\n{download}\n", response.status, response.kind).into_bytes();
        buffer.extend(response.body);
        buffer.len()
    })
}
