//! A few workers take the connections in turn, as each thread costs much address space.
//!
//! A connection that has nothing to read, or no room to write, goes to the back of the queue. So an
//! idle client, such as a browser that connects ahead of time, holds up nobody.

use std::net::TcpListener;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, mpsc};
use std::thread;

use belt_page::site::Site;

use super::http::{Connection, TurnedAway};

const WORKERS: usize = 4;
const MAX_CONNECTIONS: usize = 64;

pub(super) fn serve(listener: &TcpListener, site: &Site) {
    let (queue, waiting) = mpsc::channel::<Connection>();
    let (waiting, open) = (Mutex::new(waiting), AtomicUsize::new(0));
    let next = || waiting.lock().ok()?.recv().ok();
    let work = || {
        while let Some(mut connection) = next() {
            if connection.take_turn(site) {
                let _ = queue.send(connection);
            } else {
                open.fetch_sub(1, Ordering::Relaxed);
            }
        }
    };
    thread::scope(|threads| {
        let started = (0..WORKERS).map(|_| thread::Builder::new().spawn_scoped(threads, work));
        let has_workers = started.flatten().count() > 0;
        let mut turned_away = TurnedAway::default();
        for stream in listener.incoming().flatten() {
            if open.load(Ordering::Relaxed) >= MAX_CONNECTIONS {
                turned_away.add(stream);
                continue;
            }
            let Ok(mut connection) = Connection::new(stream) else {
                continue;
            };
            if has_workers {
                open.fetch_add(1, Ordering::Relaxed);
                let _ = queue.send(connection);
            } else {
                // Where no thread can start, clients take turns.
                while connection.take_turn(site) {}
            }
        }
    });
}
