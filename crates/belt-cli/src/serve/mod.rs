//! `belt serve`: the design page on loopback. A request can name no file, so none is ever read.

mod http;
mod pool;

use std::net::{Ipv4Addr, TcpListener};

use belt_page::failure::Failure;
use belt_page::input::Inputs;
use belt_page::input::fields::PORT;
use belt_page::request::Finder;
use belt_page::site::Site;

use crate::exit::Result;
use crate::{output, read};

const DEFAULT_PORT: u32 = 8037;

pub(crate) fn run(inputs: &Inputs) -> Result {
    let catalogs = read::catalogs(inputs)?;
    let (stock, own_sizes) = read::rated_store(catalogs, inputs)?
        .map(|store| (store.rated, store.sizes))
        .unzip();
    let site = &Site::new(Finder { catalogs, stock }, own_sizes);
    let listener = listen(inputs.get(&PORT)?.unwrap_or(DEFAULT_PORT))?;

    pool::serve(&listener, site);
    Err(Failure::new("the server stopped listening").into())
}

fn listen(port: u32) -> Result<TcpListener> {
    let refuse = |message| Failure::at(PORT.name, message);
    let port = u16::try_from(port)
        .map_err(|_| refuse(format!("port is {port}; it must be from 0 to 65535")))?;
    let cannot = |error| {
        refuse(format!(
            "cannot listen on port {port}: {error}; choose another, or 0 for any"
        ))
    };
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(cannot)?;
    let address = listener.local_addr().map_err(cannot)?;
    output::print(&format!(
        "Open http://{address}/ in a browser. Press Ctrl+C to stop.\n"
    ))?;
    Ok(listener)
}
